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
}
