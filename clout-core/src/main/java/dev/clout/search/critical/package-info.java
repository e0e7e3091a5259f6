/** The critical node problem: the nodes whose removal leaves the fewest connected pairs. */
@NullMarked
package dev.clout.search.critical;

import org.jspecify.annotations.NullMarked;
