package dev.clout.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sorts edges into the rows of an {@link Adjacency}. */
final class Rows {
    private Rows() {}

    static Adjacency of(Edges edges, int n, boolean directed, Weights meaning) {
        int[] starts = new int[n + 2];
        for (int edge = 0; edge < edges.count(); edge++) {
            int source = edges.source(edge);
            int target = edges.target(edge);
            if (source != target) {
                starts[source + 2]++;
                starts[target + 2] += directed ? 0 : 1;
            }
        }
        for (int node = 0; node < n; node++) {
            starts[node + 2] += starts[node + 1];
        }
        int[] neighbours = new int[starts[n + 1]];
        double[] weights = meaning == Weights.NONE ? null : new double[neighbours.length];
        for (int edge = 0; edge < edges.count(); edge++) {
            int source = edges.source(edge);
            int target = edges.target(edge);
            if (source != target) {
                put(starts[source + 1]++, target, edges.weight(edge), neighbours, weights);
                if (!directed) {
                    put(
                            starts[target + 1]++,
                            weights == null ? source : ~source,
                            edges.weight(edge),
                            neighbours,
                            weights);
                }
            }
        }
        int[] tidy = new int[n + 1];
        RowMerger merger = new RowMerger(meaning);
        for (int node = 0; node < n; node++) {
            tidy[node + 1] = merger.merge(neighbours, weights, starts[node], starts[node + 1], tidy[node]);
        }
        return new Adjacency(tidy, neighbours, weights, meaning);
    }

    private static void put(int arc, int neighbour, double weight, int[] neighbours, double @Nullable [] weights) {
        neighbours[arc] = neighbour;
        if (weights != null) {
            weights[arc] = weight;
        }
    }

    static Adjacency transpose(Adjacency out, Weights meaning) {
        int n = out.nodeCount();
        int[] starts = new int[n + 2];
        for (int arc = 0; arc < out.arcCount(); arc++) {
            starts[out.neighbour(arc) + 2]++;
        }
        for (int node = 0; node < n; node++) {
            starts[node + 2] += starts[node + 1];
        }
        int[] neighbours = new int[out.arcCount()];
        double[] weights = out.hasWeights() ? new double[neighbours.length] : null;
        for (int node = 0; node < n; node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                put(starts[out.neighbour(arc) + 1]++, node, out.weight(arc), neighbours, weights);
            }
        }
        return new Adjacency(Arrays.copyOf(starts, n + 1), neighbours, weights, meaning);
    }
}
