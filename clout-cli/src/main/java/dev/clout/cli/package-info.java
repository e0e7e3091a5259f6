/** The clout command. */
@NullMarked
package dev.clout.cli;

import org.jspecify.annotations.NullMarked;
