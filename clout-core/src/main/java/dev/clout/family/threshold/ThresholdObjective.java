package dev.clout.family.threshold;

import dev.clout.family.context.NodeWeights;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.search.Greedy;
import dev.clout.search.Problem;
import dev.clout.search.Relaxation;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.SwapAnnealing;
import dev.clout.search.SwapSearch;
import dev.clout.search.cover.SetSystem;
import java.util.Arrays;
import java.util.BitSet;

/** The threshold games for the search: a node counts if it is a member, or the weights from members reach its need. */
public final class ThresholdObjective implements Searchable {
    private final Graph graph;
    private final Adjacency out;
    private final double[] needs;
    private final NodeWeights weights;

    public ThresholdObjective(Graph graph, double[] needs, NodeWeights weights) {
        this.graph = graph;
        out = graph.out();
        this.needs = needs;
        this.weights = weights;
    }

    /** What each node still needs; 0 or less once it counts. */
    private double[] shortfalls(BitSet group) {
        double[] shortfalls = new double[needs.length];
        for (int u = group.nextSetBit(0); u >= 0; u = group.nextSetBit(u + 1)) {
            for (int arc = out.start(u); arc < out.end(u); arc++) {
                shortfalls[out.neighbour(arc)] += out.weight(arc);
            }
        }
        Arrays.setAll(shortfalls, v -> group.get(v) ? 0 : needs[v] - shortfalls[v]);
        return shortfalls;
    }

    private double won(double[] shortfalls) {
        double sum = 0;
        for (int v = 0; v < shortfalls.length; v++) {
            sum += shortfalls[v] <= 0 ? weights.of(v) : 0;
        }
        return sum;
    }

    @Override
    public double worth(BitSet group, Options options) {
        return group.isEmpty() ? 0 : won(shortfalls(group));
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        double[] shortfalls = shortfalls(group);
        double free = group.isEmpty() ? won(shortfalls) : 0;
        return Arrays.stream(outsiders)
                .mapToDouble(u -> free + gain(u, shortfalls, false))
                .toArray();
    }

    /** With {@code inPart}, a node that is not tipped counts by the share of its shortfall that is made up. */
    private double gain(int u, double[] shortfalls, boolean inPart) {
        double gain = shortfalls[u] > 0 ? weights.of(u) : 0;
        for (int arc = out.start(u), end = out.end(u); arc < end; arc++) {
            int v = out.neighbour(arc);
            if (shortfalls[v] > 0 && out.weight(arc) >= shortfalls[v]) {
                gain += weights.of(v);
            } else if (shortfalls[v] > 0 && inPart) {
                gain += weights.of(v) * out.weight(arc) / shortfalls[v];
            }
        }
        return gain;
    }

    private double[] shares(BitSet group, int[] outsiders) {
        double[] shortfalls = shortfalls(group);
        return Arrays.stream(outsiders)
                .mapToDouble(u -> gain(u, shortfalls, true))
                .toArray();
    }

    @Override
    public double steps(int outsiders) {
        return 100.0 + 3.0 * needs.length + out.arcCount();
    }

    /** The shares that members make up of a tipped node's shortfall add up to 1 or more. */
    @Override
    public double bound(Problem problem, Options options) {
        double[] shares = shares(problem.given(), problem.candidates());
        double bound = Relaxation.of(problem, problem.candidates(), shares, won(shortfalls(problem.given())))
                .bound();
        double safe = Math.min(weights.total(needs.length), bound * (1 + Solution.TIE));
        return SetSystem.areWhole(weights.toArray(needs.length)) ? Math.floor(safe) : safe;
    }

    /** No single node tips one that needs several, so plain greedy starts blind. One that counts shares does not. */
    @Override
    public Solution search(Problem problem, Options options) {
        int[] members = Greedy.choose(this, problem, this::shares, "Building a group", options);
        double bound = bound(problem, options);
        Adjacency in = graph.in();
        int[] annealed = new SwapAnnealing(this, () -> new ThresholdTracker(out, in, needs, weights), problem, options)
                .from(members, bound);
        return Solution.of(SwapSearch.polishing(this, problem, bound, options).fromGreedy(annealed))
                .withBound(bound);
    }

    @Override
    public Solution cheapest(Problem problem, Options options) {
        return Searchable.super.cheapest(
                problem.withStart(Greedy.choose(this, problem, this::shares, "Building a group", options)), options);
    }
}
