package dev.clout.testing;

import dev.clout.game.PerNode;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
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

    private final double[] mass;

    public Definitions(Graph graph) {
        this(graph, PerNode.constant(1));
    }

    public Definitions(Graph graph, PerNode weights) {
        mass = weights.of(graph);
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
        return IntStream.range(0, n).filter(counts).mapToDouble(v -> mass[v]).sum();
    }

    /** Σ f(v) over the neighbours outside the group. */
    public double degree(int group, IntToDoubleFunction f) {
        return IntStream.range(0, n)
                .filter(v -> !BruteForce.has(group, v) && inNeighbours(v, group) > 0)
                .mapToDouble(v -> mass[v] * f.applyAsDouble(v))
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
                .filter(v -> Double.isFinite(gap(group, v)))
                .mapToDouble(v -> mass[v] * f.applyAsDouble(gap(group, v)))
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
                    List<Integer> paths = paths(s, t, (u, v) -> 1 << v);
                    long met =
                            paths.stream().filter(path -> (path & group) != 0).count();
                    sum += mass[s]
                            * mass[t]
                            * f.applyAsDouble(distance[s][t])
                            * (double) met
                            / (shared ? paths.size() : 1);
                }
            }
        }
        return sum;
    }

    /** Over all pairs, the shortest paths that use one of these edges, which are numbered as in the list. */
    public double throughEdges(EdgeList edges, int group, boolean shared, DoubleUnaryOperator f) {
        double sum = 0;
        for (int s = 0; s < n; s++) {
            for (int t = directed ? 0 : s; t < n; t++) {
                if (s != t && Double.isFinite(distance[s][t])) {
                    List<Integer> paths = paths(s, t, (u, v) -> 1 << edges.find(u, v));
                    long met =
                            paths.stream().filter(path -> (path & group) != 0).count();
                    sum += mass[s]
                            * mass[t]
                            * f.applyAsDouble(distance[s][t])
                            * (double) met
                            / (shared ? paths.size() : 1);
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

    /** Each shortest path as the union of the bits of its steps. */
    private List<Integer> paths(int s, int t, IntBinaryOperator step) {
        if (s == t) {
            return List.of(0);
        }
        return IntStream.range(0, n)
                .filter(v -> length[s][v] + distance[v][t] <= distance[s][t] * (1 + TIE))
                .boxed()
                .flatMap(v -> paths(v, t, step).stream().map(rest -> rest | step.applyAsInt(s, v)))
                .toList();
    }

    private IntStream members(int group) {
        return IntStream.range(0, n).filter(u -> BruteForce.has(group, u));
    }
}
