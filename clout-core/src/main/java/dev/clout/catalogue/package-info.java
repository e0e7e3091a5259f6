/** The games by name, with their parameters, for the command line, Spark and other front ends. */
@NullMarked
package dev.clout.catalogue;

import org.jspecify.annotations.NullMarked;
