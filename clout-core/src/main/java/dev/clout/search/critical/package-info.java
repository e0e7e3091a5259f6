/** Removals that break a network up: those that leave the fewest connected pairs, or the smallest pieces. */
@NullMarked
package dev.clout.search.critical;

import org.jspecify.annotations.NullMarked;
