package dev.clout.testing;

import dev.clout.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The closed-form games by their bare definitions, for graphs of a few nodes. A group is a bit mask. */
public final class Definitions {
    private static final double TIE = 1e-10;

    private final int n;
    private final boolean directed;
    private final double[][] length;
    private final double[][] distance;

    public Definitions(Graph graph) {
        n = graph.nodeCount();
        directed = graph.isDirected();
        length = new double[n][n];
        distance = new double[n][];
        for (int u = 0; u < n; u++) {
            Arrays.fill(length[u], Double.POSITIVE_INFINITY);
            for (int arc = graph.out().start(u); arc < graph.out().end(u); arc++) {
                length[u][graph.out().neighbour(arc)] = graph.out().length(arc);
            }
            distance[u] = length[u].clone();
            distance[u][u] = 0;
        }
        for (int via = 0; via < n; via++) {
            for (int u = 0; u < n; u++) {
                for (int v = 0; v < n; v++) {
                    distance[u][v] = Math.min(distance[u][v], distance[u][via] + distance[via][v]);
                }
            }
        }
    }

    public int n() {
        return n;
    }

    public double distance(int from, int to) {
        return distance[from][to];
    }

    public int inNeighbours(int v, int group) {
        return (int) members(group).filter(u -> Double.isFinite(length[u][v])).count();
    }

    public int indegree(int v) {
        return inNeighbours(v, (1 << n) - 1);
    }

    public double count(IntPredicate counts) {
        return (double) IntStream.range(0, n).filter(counts).count();
    }

    /** Σ f(v) over the neighbours outside the group. */
    public double degree(int group, IntToDoubleFunction f) {
        return IntStream.range(0, n)
                .filter(v -> !BruteForce.has(group, v) && inNeighbours(v, group) > 0)
                .mapToDouble(f)
                .sum();
    }

    public double gap(int group, int v) {
        return members(group).mapToDouble(u -> distance[u][v]).min().orElseThrow();
    }

    public boolean within(int group, int v, double cutoff) {
        return gap(group, v) <= cutoff * (1 + TIE);
    }

    public double closeness(int group, DoubleUnaryOperator f) {
        return IntStream.range(0, n)
                .mapToDouble(v -> gap(group, v))
                .filter(Double::isFinite)
                .map(f)
                .sum();
    }

    /** Lists every shortest path between outsiders, and sums those that meet the group. */
    public double between(int group, boolean shared, DoubleUnaryOperator f) {
        double sum = 0;
        for (int s = 0; s < n; s++) {
            for (int t = directed ? 0 : s; t < n; t++) {
                if (s != t
                        && !BruteForce.has(group, s)
                        && !BruteForce.has(group, t)
                        && Double.isFinite(distance[s][t])) {
                    List<Integer> paths = paths(s, t);
                    long met =
                            paths.stream().filter(path -> (path & group) != 0).count();
                    sum += f.applyAsDouble(distance[s][t]) * (double) met / (shared ? paths.size() : 1);
                }
            }
        }
        return sum;
    }

    public int outsiders(int group) {
        return n - Integer.bitCount(group);
    }

    public double outsidePairs(int group) {
        return outsiders(group) * (outsiders(group) - 1) / (directed ? 1.0 : 2.0);
    }

    private List<Integer> paths(int s, int t) {
        if (s == t) {
            return List.of(1 << t);
        }
        return IntStream.range(0, n)
                .filter(v -> length[s][v] + distance[v][t] <= distance[s][t] * (1 + TIE))
                .boxed()
                .flatMap(v -> paths(v, t).stream())
                .map(rest -> rest | 1 << s)
                .toList();
    }

    private IntStream members(int group) {
        return IntStream.range(0, n).filter(u -> BruteForce.has(group, u));
    }
}
