/** Reads network files and writes scored graphs. Start at {@link dev.clout.io.GraphFiles}. */
@NullMarked
package dev.clout.io;

import org.jspecify.annotations.NullMarked;
