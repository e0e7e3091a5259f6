/** Games of your own: any function of a coalition, or of an order of arrival. */
@NullMarked
package dev.clout.game.coalition;

import org.jspecify.annotations.NullMarked;
