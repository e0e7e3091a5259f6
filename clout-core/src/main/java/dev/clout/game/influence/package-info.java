/** Influence centrality under triggering models, from reverse-reachable sets. */
@NullMarked
package dev.clout.game.influence;

import org.jspecify.annotations.NullMarked;
