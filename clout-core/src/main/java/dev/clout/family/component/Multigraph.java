package dev.clout.family.component;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.structure.CompressedRows;

/** A graph's edges without direction. Two opposite arcs stay two edges, so that edges can be counted. */
public final class Multigraph {
    private Multigraph() {}

    /** The rows have one spare entry at their end, so that the end of any row can be read to prefetch it. */
    public static CompressedRows of(Graph graph) {
        return of(graph, false);
    }

    /** The same, perhaps with each edge's weight as its length. */
    static CompressedRows of(Graph graph, boolean weighted) {
        Adjacency[] sides =
                graph.isDirected() ? new Adjacency[] {graph.out(), graph.in()} : new Adjacency[] {graph.out()};
        int[] starts = new int[graph.nodeCount() + 1];
        int[] neighbours = new int[Math.multiplyExact(2, graph.edgeCount()) + 1];
        double[] weights = new double[weighted ? neighbours.length : 0];
        int count = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (Adjacency side : sides) {
                for (int arc = side.start(node); arc < side.end(node); arc++) {
                    if (weighted) {
                        weights[count] = side.weight(arc);
                    }
                    neighbours[count++] = side.neighbour(arc);
                }
            }
            starts[node + 1] = count;
        }
        return new CompressedRows(starts, neighbours, weights);
    }
}
