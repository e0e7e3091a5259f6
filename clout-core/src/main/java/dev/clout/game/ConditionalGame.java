package dev.clout.game;

import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;

/**
 * A game with a method of its own for the case that some nodes S are in already. The other nodes then play
 * v(C ∪ S) − v(S). {@code Games.given} uses that method where there is one, and otherwise enumerates or samples.
 */
public interface ConditionalGame extends Game {
    /**
     * Scores the nodes outside {@code given}, of which there is at least one unless it is empty. The values weigh
     * groups of those nodes alone. The rankings cover all nodes; what they say of the given ones is discarded.
     */
    List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options);

    /** Parts that add up to the score of a node outside {@code given}; none where there is no structure to show. */
    default List<Part> parts(Graph graph, BitSet given, int node, Semivalue value, Options options) {
        return List.of();
    }

    @Override
    default List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        return rank(graph, new BitSet(), values, options);
    }

    @Override
    default List<Part> parts(Graph graph, int node, Semivalue value, Options options) {
        return parts(graph, new BitSet(), node, value, options);
    }
}
