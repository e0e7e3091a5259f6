/** The search for the best group in any game: exhaustive, greedy and by swaps. */
@NullMarked
package dev.clout.search;

import org.jspecify.annotations.NullMarked;
