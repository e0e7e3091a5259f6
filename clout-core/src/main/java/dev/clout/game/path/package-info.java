/** Games on shortest paths: betweenness and stress. */
@NullMarked
package dev.clout.game.path;

import org.jspecify.annotations.NullMarked;
