/** The best group of a game, and how good it is proved to be. */
@NullMarked
package dev.clout.pick;

import org.jspecify.annotations.NullMarked;
