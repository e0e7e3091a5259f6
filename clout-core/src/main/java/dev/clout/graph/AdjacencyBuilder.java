package dev.clout.graph;

import java.util.Arrays;

/** Sorts edges into the rows of an {@link Adjacency}. Those without weights go through {@link BucketedRows}. */
final class AdjacencyBuilder {
    private AdjacencyBuilder() {}

    static Adjacency of(Edges edges, int n, boolean directed, Weights meaning, int threads) {
        if (!directed && edges.count() > Edges.MAX_EDGES / 2) {
            throw new InputException("a graph can have at most " + Edges.MAX_EDGES / 2 + " undirected edges");
        }
        if (meaning == Weights.NONE) {
            return BucketedRows.of(edges, n, directed, threads);
        }
        int[] starts = new int[n + 2];
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.source(edge) != edges.target(edge)) {
                starts[edges.source(edge) + 2]++;
                starts[edges.target(edge) + 2] += directed ? 0 : 1;
            }
        }
        accumulate(starts);
        int[] neighbours = new int[starts[n + 1]];
        double[] weights = new double[neighbours.length];
        for (int edge = 0; edge < edges.count(); edge++) {
            int source = edges.source(edge);
            int target = edges.target(edge);
            if (source != target) {
                neighbours[starts[source + 1]] = target;
                weights[starts[source + 1]++] = edges.weight(edge);
                if (!directed) {
                    neighbours[starts[target + 1]] = ~source;
                    weights[starts[target + 1]++] = edges.weight(edge);
                }
            }
        }
        int[] merged = new int[n + 1];
        RowMerger merger = new RowMerger(meaning);
        for (int node = 0; node < n; node++) {
            merged[node + 1] = merger.merge(neighbours, weights, starts[node], starts[node + 1], merged[node]);
        }
        return new Adjacency(merged, neighbours, weights, meaning);
    }

    static Adjacency transpose(Adjacency out, Weights meaning, int threads) {
        if (meaning == Weights.NONE) {
            return BucketedRows.transpose(out, threads);
        }
        int n = out.nodeCount();
        int[] starts = new int[n + 2];
        for (int arc = 0; arc < out.arcCount(); arc++) {
            starts[out.neighbour(arc) + 2]++;
        }
        accumulate(starts);
        int[] neighbours = new int[out.arcCount()];
        double[] weights = new double[neighbours.length];
        for (int node = 0; node < n; node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                int at = starts[out.neighbour(arc) + 1]++;
                neighbours[at] = node;
                weights[at] = out.weight(arc);
            }
        }
        return new Adjacency(Arrays.copyOf(starts, n + 1), neighbours, weights, meaning);
    }

    /**
     * The prefix sum of a counting sort. Node v's degree was counted at v + 2, so v + 1 now holds the start of its row.
     * Filling the row uses that entry as a cursor, and leaves it at the start of row v + 1, where it belongs.
     */
    private static void accumulate(int[] starts) {
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
    }
}
