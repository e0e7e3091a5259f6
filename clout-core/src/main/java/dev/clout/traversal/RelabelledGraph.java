package dev.clout.traversal;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.structure.CompressedRows;
import dev.clout.text.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A graph relabelled for traversal: by falling degree, and in breadth-first order among equals. Hubs then share cache
 * lines, neighbours of a thin graph lie close, and loops over consecutive rows have lengths that a processor predicts.
 */
public final class RelabelledGraph {
    /** Distances that agree to this relative difference are tied. */
    public static final double TIE = 1e-10;

    private final Graph graph;
    private final int[] original;
    private final int[] label;
    private final int[] breadthFirst;
    private final CompressedRows out;
    private final CompressedRows in;

    public RelabelledGraph(Graph graph) {
        if (graph.weights() == Weights.PROBABILITY) {
            throw new InputException(
                    Note.error(Note.Kind.INPUT, "this game measures distances, and the weights are probabilities.")
                            .advising(
                                    "Use ",
                                    Setting.WEIGHTS.is("length"),
                                    " or ",
                                    Setting.WEIGHTS.is("strength"),
                                    ", or leave the weights out."));
        }
        this.graph = graph;
        int n = graph.nodeCount();
        breadthFirst = breadthFirstOrder(graph.out());
        original = byFallingDegree(graph, breadthFirst);
        label = new int[n];
        for (int v = 0; v < n; v++) {
            label[original[v]] = v;
        }
        for (int i = 0; i < n; i++) {
            breadthFirst[i] = label[breadthFirst[i]];
        }
        in = reverseOf(graph.out());
        out = graph.isDirected() ? reverseOf(graph.in()) : in;
        requireFiniteDistances(out);
    }

    /** The reverse of {@code arcs} under the new labels, each row sorted. An infinite length is no arc. */
    private CompressedRows reverseOf(Adjacency arcs) {
        int n = original.length;
        int[] start = new int[n + 1];
        for (int arc = 0; arc < arcs.arcCount(); arc++) {
            start[label[arcs.neighbour(arc)] + 1] += Double.isFinite(arcs.length(arc)) ? 1 : 0;
        }
        for (int v = 0; v < n; v++) {
            start[v + 1] += start[v];
        }
        CompressedRows rows =
                new CompressedRows(start, new int[start[n]], new double[arcs.hasWeights() ? start[n] : 0]);
        int[] next = start.clone();
        for (int v = 0; v < n; v++) {
            addReversed(arcs, v, rows, next);
        }
        return rows;
    }

    private void addReversed(Adjacency arcs, int v, CompressedRows rows, int[] next) {
        for (int arc = arcs.start(original[v]), end = arcs.end(original[v]); arc < end; arc++) {
            if (Double.isFinite(arcs.length(arc))) {
                int slot = next[label[arcs.neighbour(arc)]]++;
                rows.target[slot] = v;
                if (rows.hasLengths()) {
                    rows.length[slot] = arcs.length(arc);
                }
            }
        }
    }

    /** A warning if the shortest arc is within a tie of some distance, so that tied paths may be misjudged. */
    public Optional<Note> noteOnLengths() {
        if (!out.hasLengths()) {
            return Optional.empty();
        }
        LocalSearch search = LocalSearch.on(out);
        int reached = search.from(0, Double.MAX_VALUE);
        double longest = Math.max(
                search.sorted[reached - 1], Arrays.stream(out.length).max().orElse(0));
        double shortest = Arrays.stream(out.length).min().orElse(0);
        return shortest > 2 * TIE * longest
                ? Optional.empty()
                : Optional.of(
                        Note.warning(
                                Note.Kind.LIMIT,
                                "the lengths run from " + Wording.number(shortest) + " to " + Wording.number(longest)
                                        + ". Distances that agree in their first 10 digits count as equal, so the shortest edges may be"
                                        + " overlooked. If a huge length stands for no link, delete that edge; else bring the lengths closer."));
    }

    public int nodeCount() {
        return label.length;
    }

    public boolean isDirected() {
        return graph.isDirected();
    }

    public CompressedRows out() {
        return out;
    }

    public CompressedRows in() {
        return in;
    }

    /** The label here of a node of the graph. */
    public int label(int node) {
        return label[node];
    }

    /** The graph's node with this label. */
    public int node(int v) {
        return original[v];
    }

    /** Numbers indexed by the graph's nodes, indexed by label. */
    public double[] toLabels(double[] byNode) {
        return gather(byNode, original);
    }

    /** Numbers indexed by label, indexed by the graph's nodes. */
    public double[] toNodes(double[] byLabel) {
        return gather(byLabel, label);
    }

    /** Kernels that search along the arcs, and in a directed graph against them too. Each is made from its out and in rows. */
    public Kernel.Factory bothWays(BiFunction<CompressedRows, CompressedRows, Kernel.Factory> kernels) {
        Kernel.Factory forward = kernels.apply(out, in);
        return isDirected() ? forward.and(kernels.apply(in, out)) : forward;
    }

    /** How many nodes lie in components that have more than so many arcs, some weight by label, and none of these labels. */
    int nodesInComponentsWithout(int[] labels, int arcs, double[] weights) {
        boolean[] hasWeight = new boolean[label.length];
        long[] arcsIn = new long[label.length];
        Components components = Components.weak(graph);
        for (int node = 0; node < label.length; node++) {
            arcsIn[components.of(node)] += graph.out().degree(node);
            hasWeight[components.of(node)] |= weights[label[node]] > 0;
        }
        for (int v : labels) {
            arcsIn[components.of(original[v])] = 0;
        }
        return IntStream.range(0, components.count())
                .filter(component -> hasWeight[component] && arcsIn[component] > arcs)
                .map(components::size)
                .sum();
    }

    /** The labels of a group of the graph's nodes. */
    public int[] labels(BitSet group) {
        return group.stream().map(this::label).toArray();
    }

    /** Every label, in an order whose consecutive runs of {@code size} lie close together in the graph. */
    public int[] inClusters(int size) {
        int[] order = new int[nodeCount()];
        boolean[] taken = new boolean[nodeCount()];
        int count = 0;
        for (int seed : breadthFirst) {
            if (!taken[seed]) {
                count = growCluster(seed, order, count, (count / size + 1) * size, taken);
            }
        }
        return order;
    }

    private int growCluster(int seed, int[] order, int from, int full, boolean[] taken) {
        int count = from;
        order[count++] = seed;
        taken[seed] = true;
        for (int head = from; head < count && count < full; head++) {
            int u = order[head];
            for (int arc = out.start[u]; arc < out.start[u + 1] && count < full; arc++) {
                int v = out.target[arc];
                if (!taken[v]) {
                    taken[v] = true;
                    order[count++] = v;
                }
            }
        }
        return count;
    }

    private static double[] gather(double[] numbers, int[] index) {
        double[] gathered = new double[index.length];
        for (int i = 0; i < index.length; i++) {
            gathered[i] = numbers[index[i]];
        }
        return gathered;
    }

    private static void requireFiniteDistances(CompressedRows rows) {
        double total = 0;
        for (double length : rows.length) {
            total += length;
        }
        if (total > Double.MAX_VALUE / 2) {
            throw new InputException(
                    "the lengths add up to a number too large to compute (over 1e308). Scale the weights down.");
        }
    }

    private static int[] breadthFirstOrder(Adjacency arcs) {
        int[] order = new int[arcs.nodeCount()];
        boolean[] seen = new boolean[order.length];
        int count = 0;
        int root = 0;
        for (int head = 0; head < order.length; head++) {
            if (head == count) {
                while (seen[root]) {
                    root++;
                }
                seen[root] = true;
                order[count++] = root;
            }
            count = enqueueNeighbours(arcs, order[head], order, count, seen);
        }
        return order;
    }

    private static int enqueueNeighbours(Adjacency arcs, int u, int[] order, int queued, boolean[] seen) {
        int count = queued;
        for (int arc = arcs.start(u), end = arcs.end(u); arc < end; arc++) {
            int v = arcs.neighbour(arc);
            if (!seen[v]) {
                seen[v] = true;
                order[count++] = v;
            }
        }
        return count;
    }

    private static int[] byFallingDegree(Graph graph, int[] nodes) {
        Adjacency arcs = graph.out();
        int n = nodes.length;
        int[] next = new int[n + 1];
        for (int node : nodes) {
            next[n - arcs.degree(node)]++;
        }
        for (int i = 0; i < n; i++) {
            next[i + 1] += next[i];
        }
        int[] sorted = new int[n];
        for (int node : nodes) {
            sorted[next[n - 1 - arcs.degree(node)]++] = node;
        }
        return sorted;
    }
}
