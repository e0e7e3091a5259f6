/** Games given by any function of a coalition, and the enumerator and sampler that solve them. */
@NullMarked
package dev.clout.game.coalition;

import org.jspecify.annotations.NullMarked;
