package dev.clout.game.influence;

import dev.clout.graph.Graph;
import java.io.Serializable;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * A spreading process of your own (Kempe, Kleinberg and Tardos 2003). Each node draws a random set of its
 * in-neighbours, independently of the other nodes, and becomes active once any node of that set is.
 */
@FunctionalInterface
public interface TriggeringModel extends Serializable {
    /**
     * Draws one node's triggering set. It is called from many threads, and must take all its randomness from
     * {@code random} for results to be reproducible.
     *
     * @param trigger receives the node number of each in-neighbour in the set
     */
    void draw(Graph graph, int node, RandomGenerator random, IntConsumer trigger);
}
