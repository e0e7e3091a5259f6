/** The way in: {@link dev.clout.Clout} ranks a graph by one of the {@link dev.clout.Games}. */
@NullMarked
package dev.clout;

import org.jspecify.annotations.NullMarked;
