package dev.clout.game;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;

/**
 * A rule that gives every group of a graph's nodes a worth, the empty group being worth 0. Games are immutable; the
 * published ones come from {@code dev.clout.Games}.
 */
public interface Game {
    /**
     * Scores every node under each of the values, which share one traversal or one set of samples.
     *
     * @return one ranking for each value, in their order
     * @throws InputException if the game is not defined on this graph
     */
    List<Ranking> rank(Graph graph, List<Semivalue> values, Options options);

    /** v(C) for the group of these node numbers. The set is left unchanged. */
    Estimate worth(Graph graph, BitSet group, Options options);

    /** Parts that add up to a node's score; none where the game has no structure of its own to show. */
    default List<Part> parts(Graph graph, int node, Semivalue value, Options options) {
        return List.of();
    }

    /**
     * This game with each node that it counts counting as much as its weight, and each pair the product of the two.
     * Weights are 0 or more. Divisors stay counts.
     *
     * @throws IllegalArgumentException if the game counts no nodes, so that weights could not affect it
     */
    default Game withNodeWeights(PerNode weights) {
        throw new IllegalArgumentException("this game does not count nodes, so node weights cannot affect it");
    }

    /**
     * The game as the search for the best group sees it. Without a method of its own, that asks only for worths.
     * {@link Options#top()} is the size of the group sought.
     */
    default Objective objective(Graph graph, Options options) {
        return new WorthObjective(this, graph);
    }

    /** Who plays. Where it is the edges, "node" in the other methods means an edge. */
    default PlayerKind players() {
        return PlayerKind.NODES;
    }

    /**
     * This game with the edges as its players.
     *
     * @throws IllegalArgumentException unless it is a removal game, or a betweenness game with no size factor
     */
    default Game onEdges() {
        throw new IllegalArgumentException("this game is not defined on edges");
    }
}
