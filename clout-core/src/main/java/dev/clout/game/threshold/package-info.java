/** The weighted-threshold game. */
@NullMarked
package dev.clout.game.threshold;

import org.jspecify.annotations.NullMarked;
