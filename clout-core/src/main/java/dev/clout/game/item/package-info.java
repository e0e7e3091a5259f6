/** Games of your own that are sums of items, solved exactly. */
@NullMarked
package dev.clout.game.item;

import org.jspecify.annotations.NullMarked;
