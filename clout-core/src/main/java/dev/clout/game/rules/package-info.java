/** Games given by rules, not by a graph: their values and their stability. */
@NullMarked
package dev.clout.game.rules;

import org.jspecify.annotations.NullMarked;
