package dev.clout.containment;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The spectrum of a directed graph, whose largest eigenvalue is that of one of its strong components. Each is iterated
 * by itself with A + I, which has no period, until the Collatz-Wielandt bounds on the eigenvalue meet.
 */
final class PowerIteration implements Spectrum {
    private static final int MOST_ITERATIONS = 20_000;
    private static final double GAP = 1e-10;

    /** Entries are kept above this, and one that sinks so low has no say in the lower bound. */
    private static final double NEGLIGIBLE = 1e-200;

    private final int n;
    private final int[] kept;
    private final Graph rest;
    private final Components strong;
    private final double[] right;
    private final double[] upperBounds;
    private double radius;
    private boolean converged;

    PowerIteration(Graph graph, int[] removed) {
        BitSet gone = new BitSet();
        Arrays.stream(removed).forEach(gone::set);
        n = graph.nodeCount();
        kept = IntStream.range(0, n).filter(node -> !gone.get(node)).toArray();
        rest = graph.subgraph(kept);
        strong = Components.strong(rest);
        upperBounds = new double[strong.count()];
        right = iterate(rest.out());
    }

    private double[] iterate(Adjacency rows) {
        double[] vector = new double[kept.length];
        double[] next = new double[kept.length];
        double[] lowerBounds = new double[strong.count()];
        double[] totals = new double[strong.count()];
        Arrays.fill(vector, 1);
        converged = false;
        for (int step = 0; step < MOST_ITERATIONS && !converged; step++) {
            Arrays.fill(lowerBounds, Double.MAX_VALUE);
            Arrays.fill(upperBounds, 0);
            Arrays.fill(totals, 0);
            for (int node = 0; node < vector.length; node++) {
                int component = strong.of(node);
                double sum = sumWithin(rows, node, vector);
                upperBounds[component] = Math.max(upperBounds[component], sum / vector[node]);
                if (vector[node] > NEGLIGIBLE) {
                    lowerBounds[component] = Math.min(lowerBounds[component], sum / vector[node]);
                }
                next[node] = sum + vector[node];
                totals[component] += next[node];
            }
            for (int node = 0; node < vector.length; node++) {
                vector[node] = Math.max(NEGLIGIBLE, next[node] / totals[strong.of(node)]);
            }
            radius = Arrays.stream(upperBounds).max().orElse(0);
            converged = radius - Arrays.stream(lowerBounds).max().orElse(0) <= GAP * radius;
        }
        return vector;
    }

    private double sumWithin(Adjacency rows, int node, double[] vector) {
        int component = strong.of(node);
        double sum = 0;
        for (int arc = rows.start(node), end = rows.end(node); arc < end; arc++) {
            int neighbour = rows.neighbour(arc);
            sum += strong.of(neighbour) == component ? vector[neighbour] : 0;
        }
        return sum;
    }

    @Override
    public double radius() {
        return radius;
    }

    @Override
    public boolean converged() {
        return converged;
    }

    @Override
    public double[] leverage() {
        double[] left = iterate(rest.in());
        double[] leverage = new double[n];
        for (int node = 0; node < kept.length; node++) {
            boolean leads = upperBounds[strong.of(node)] >= radius * (1 - 2 * GAP);
            leverage[kept[node]] = leads ? left[node] * right[node] : 0;
        }
        return leverage;
    }
}
