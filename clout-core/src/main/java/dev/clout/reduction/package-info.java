/** The reduction that solves every closed-form game: a table for the value, a traversal for the game. */
@NullMarked
package dev.clout.reduction;

import org.jspecify.annotations.NullMarked;
