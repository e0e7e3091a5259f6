/** Clout's games and values on JGraphT graphs. */
@NullMarked
package dev.clout.jgrapht;

import org.jspecify.annotations.NullMarked;
