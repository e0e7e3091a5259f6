/** Reads the formats that have a syntax of their own, and writes GraphML and GEXF. */
@NullMarked
package dev.clout.io.format;

import org.jspecify.annotations.NullMarked;
