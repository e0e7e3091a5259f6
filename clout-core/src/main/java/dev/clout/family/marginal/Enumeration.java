package dev.clout.family.marginal;

import dev.clout.game.Ranking;
import dev.clout.game.Worth;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import dev.clout.work.WorkLimit;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Exact semivalues of a game that pays for connected sets, on up to 64 nodes.
 *
 * <p>A connected set S is a component of a group just when the group holds S and none of its neighbours, so each S is
 * visited once, with its neighbours, in place of all 2^n groups. Any game at all is the case of a complete graph.
 */
public final class Enumeration implements Serializable {
    /** The most nodes that can be enumerated. */
    public static final int MOST_NODES = Long.SIZE;

    private static final long serialVersionUID = 1L;

    /** Connected sets are enumerated up to this much work, and sampled beyond. */
    static final WorkLimit WALK = WorkLimit.ofSteps(1 << 30);

    /** The steps that it takes to visit a set, and to visit it and ask for its worth. */
    private static final int COST_OF_A_VISIT = 16;

    private static final int COST_OF_A_CALL = 128;

    /** When a connected set is paid. */
    public enum Pay {
        /** Whenever it is a component of the group. */
        COMPONENTS,
        /** Only when it is the whole group. */
        WHOLE
    }

    /** The sets that hold {@code members} and none of {@code barred}, each counting {@code weight} times. */
    record Start(long members, long barred, double weight) implements Serializable {}

    final long[] neighbours;
    final Pay pay;
    final List<Start> starts;

    /** A set is worth its size's entry, times what {@link #worth} gives it if there is one. */
    final double[] bySize;

    final @Nullable Worth worth;

    private Enumeration(
            long[] neighbours, Pay pay, List<Start> starts, IntToDoubleFunction bySize, @Nullable Worth worth) {
        this.neighbours = neighbours;
        this.pay = pay;
        this.starts = starts;
        this.bySize = new double[neighbours.length + 1];
        Arrays.setAll(this.bySize, size -> size == 0 ? 0 : bySize.applyAsDouble(size));
        this.worth = worth;
    }

    public static Enumeration ofAll(int players, Worth worth) {
        long[] everyone = new long[players];
        Arrays.setAll(everyone, player -> ((1L << players) - 1) ^ (1L << player));
        return new Enumeration(everyone, Pay.WHOLE, byFirstNode(everyone), size -> 1, worth);
    }

    /** Each connected set has any worth. */
    public static Enumeration of(Graph graph, Pay pay, Worth worth) {
        long[] neighbours = neighbourBits(graph);
        return new Enumeration(neighbours, pay, byFirstNode(neighbours), size -> 1, worth);
    }

    /** A connected set's worth depends on its size alone, so whole families of sets are paid at once. */
    public static Enumeration bySize(Graph graph, Pay pay, IntToDoubleFunction worth) {
        long[] neighbours = neighbourBits(graph);
        return new Enumeration(neighbours, pay, byFirstNode(neighbours), worth, null);
    }

    /** A connected set is worth the weight of each edge whose two ends it holds. */
    public static Enumeration byEdges(Graph graph, Pay pay) {
        long[] neighbours = neighbourBits(graph);
        List<Start> starts = new ArrayList<>();
        Adjacency out = graph.out();
        for (int node = 0; node < neighbours.length; node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                if (graph.isDirected() || out.neighbour(arc) < node) {
                    starts.add(new Start(1L << node | 1L << out.neighbour(arc), 0, out.weight(arc)));
                }
            }
        }
        return new Enumeration(neighbours, pay, starts, size -> 1, null);
    }

    /** A connected set of two or more nodes is worth the weight of each. */
    public static Enumeration byNodes(Graph graph, Pay pay, IntToDoubleFunction weight) {
        List<Start> starts = IntStream.range(0, graph.nodeCount())
                .mapToObj(node -> new Start(1L << node, 0, weight.applyAsDouble(node)))
                .toList();
        return new Enumeration(neighbourBits(graph), pay, starts, size -> size > 1 ? 1 : 0, null);
    }

    /** Each node's neighbours in either direction, node i being bit i. */
    public static long[] neighbourBits(Graph graph) {
        if (graph.nodeCount() > MOST_NODES) {
            throw new IllegalArgumentException(graph.nodeCount() + " nodes are too many to enumerate");
        }
        Adjacency out = graph.undirected().out();
        long[] bits = new long[graph.nodeCount()];
        for (int node = 0; node < bits.length; node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                bits[node] |= 1L << out.neighbour(arc);
            }
        }
        return bits;
    }

    /** Sorts the sets by their node of highest degree, which leaves later starts a sparse graph. */
    private static List<Start> byFirstNode(long[] neighbours) {
        List<Integer> nodes = IntStream.range(0, neighbours.length)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -Long.bitCount(neighbours[node])))
                .toList();
        List<Start> starts = new ArrayList<>();
        long barred = 0;
        for (int node : nodes) {
            starts.add(new Start(1L << node, barred, 1));
            barred |= 1L << node;
        }
        return starts;
    }

    /** Whether the sets are few enough to enumerate, as found by a dry run that asks for no worth. */
    public boolean isQuick(Options options) {
        double visits = options.steps(WALK) / (worth == null ? COST_OF_A_VISIT : COST_OF_A_CALL);
        return new SetWalk(this, List.of(), 0).endsWithin((long) visits);
    }

    /** One exact ranking for each value. */
    public List<Ranking> rank(List<String> names, List<Semivalue> values, Options options) {
        int n = neighbours.length;
        // Blocks stay short where all 2^n sets are visited.
        int splits = worth == null ? 4 : Math.max(0, Math.min(n - 14, pay == Pay.WHOLE ? 16 : 8));
        Tally tally = options.run("enumerating groups", new Walks(this, List.copyOf(values), splits));
        List<Ranking> rankings = new ArrayList<>();
        for (int value = 0; value < values.size(); value++) {
            int first = value * n;
            double[] scores = new double[n];
            Arrays.setAll(scores, node -> tally.get(first + node));
            rankings.add(Ranking.exact(names, scores));
        }
        return List.copyOf(rankings);
    }

    /** A block is a start and its first {@code splits} decisions. */
    private record Walks(Enumeration game, List<Semivalue> values, int splits) implements Job<Tally> {
        @Override
        public int blocks() {
            return game.starts.size() << splits;
        }

        @Override
        public Worker<Tally> newWorker() {
            return new SetWalk(game, values, splits);
        }

        @Override
        public Tally merge(Tally left, Tally right) {
            return left.absorb(right);
        }
    }
}
