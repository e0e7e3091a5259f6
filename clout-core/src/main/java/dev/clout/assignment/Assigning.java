package dev.clout.assignment;

import dev.clout.graph.Graph;

/** A game that can say what a group does to each node. */
public interface Assigning {
    /** Where two members serve a node equally well, it goes to the earlier in {@code group}. */
    Assignment assign(Graph graph, int[] group);

    /** The nodes that count, and that stand between even this group and a target, which is a worth of the game. */
    default int[] outOfReach(Graph graph, int[] group, double target) {
        return assign(graph, group).unserved();
    }
}
