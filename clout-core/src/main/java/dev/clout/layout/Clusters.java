package dev.clout.layout;

import dev.clout.graph.Graph;
import dev.clout.modularity.Louvain;

/** Rough communities, to summarise a graph that is too large to draw. Far quicker than {@code Communities.refined}. */
public final class Clusters {
    private Clusters() {}

    /** Each node's cluster, numbered from 0. Direction and weights are ignored. */
    public static int[] of(Graph graph) {
        return Louvain.roughly(graph.undirected().out());
    }
}
