/** What every game offers, and the results that it gives. */
@NullMarked
package dev.clout.game;

import org.jspecify.annotations.NullMarked;
