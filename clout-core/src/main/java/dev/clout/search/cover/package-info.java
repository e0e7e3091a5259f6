/** The best group in a cover, where each item is worth what its best member gives it, and a bound on any group. */
@NullMarked
package dev.clout.search.cover;

import org.jspecify.annotations.NullMarked;
