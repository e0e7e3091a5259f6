package dev.clout.game.distance;

import dev.clout.structure.CompressedRows;

import dev.clout.game.Decay;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Part;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.reduction.PayoffTables;
import dev.clout.run.Options;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.Searches;
import dev.clout.traversal.SourceSums;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The closeness family: v(C) = g(|C|) · Σ f(d(C, v)), over the nodes v that C reaches within their cutoff.
 *
 * <p>Games 3 and 4 of
 * Aadithya, Ravindran, Michalak and Jennings, <i>Efficient Computation of the Shapley Value for Centrality in
 * Networks</i>, 2010, and table 3 of
 * Szczepański, Tarkowski, Michalak, Harrenstein and Wooldridge, <i>Efficient Computation of Semivalues for
 * Game-Theoretic Network Centrality</i>, 2015.
 *
 * <p>One search from each node: O(nm) without weights and O(nm + n² log n) with them, in O(n) memory a thread.
 */
public final class ClosenessGame implements Game {
    private static final String TASK = "Measuring distances";

    /** A sampled run pays exactly for the balls that each source finds within this many arcs. */
    private static final int INNER_ARCS = 1000;

    private final Decay decay;
    private final SizeFactor factor;
    private final PerNode cutoff;
    private final boolean isFarness;

    private ClosenessGame(Decay decay, SizeFactor factor, PerNode cutoff, boolean isFarness) {
        this.decay = decay;
        this.factor = factor;
        this.cutoff = cutoff;
        this.isFarness = isFarness;
    }

    public static ClosenessGame closeness(Decay decay, SizeFactor factor) {
        return new ClosenessGame(decay, factor, PerNode.constant(Double.POSITIVE_INFINITY), false);
    }

    public static ClosenessGame reach(PerNode cutoff) {
        return new ClosenessGame(Decay.none(), SizeFactor.one(), cutoff, false);
    }

    public static ClosenessGame farness(SizeFactor factor) {
        return new ClosenessGame(d -> d, factor, PerNode.constant(Double.POSITIVE_INFINITY), true);
    }

    @Override
    public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        RelabelledGraph relabelled = relabel(graph);
        TruncatedDecay truncated = truncated(graph, relabelled);
        PayoffTables payoffTables = new PayoffTables(values, factor, graph.nodeCount());
        SourceSums sums = sums(relabelled, values.size(), options);
        Kernel.Factory kernels = kernels(relabelled, truncated, payoffTables, options);
        List<Ranking> rankings = new ArrayList<>();
        if (SourceSums.isSampled(graph, options)) {
            rankings.addAll(sample(graph, relabelled.in(), truncated, payoffTables, sums, kernels));
        } else {
            for (SourceSums.Sum sum : sums.overAll(TASK, kernels)) {
                rankings.add(Ranking.exact(graph.names(), sum.scores()));
            }
        }
        if (isFarness) {
            rankings.replaceAll(Ranking::lowestFirst);
        }
        return rankings;
    }

    /** A source's smallest balls pay much to few nodes, which sampling would miss: only the rest is sampled. */
    private static List<Ranking> sample(
            Graph graph, CompressedRows in, TruncatedDecay truncated, PayoffTables payoffTables, SourceSums sums, Kernel.Factory kernels) {
        List<double[]> inner = new ArrayList<>();
        for (SourceSums.Sum sum : sums.overAll(
                "Measuring short distances", () -> BallKernel.innerBalls(in, truncated, payoffTables, INNER_ARCS, 1))) {
            inner.add(sum.scores());
        }
        Kernel.Factory outer = kernels.and(() -> BallKernel.innerBalls(in, truncated, payoffTables, INNER_ARCS, -1));
        return sums.sample(TASK, outer, graph.names(), inner);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        RelabelledGraph relabelled = relabel(graph);
        TruncatedDecay truncated = truncated(graph, relabelled);
        LocalSearch search = LocalSearch.on(relabelled.out());
        int count = search.from(relabelled.labels(group));
        double sum = 0;
        for (int i = 0; i < count; i++) {
            if (search.sorted[i] <= truncated.horizon(search.order[i])) {
                sum += decay.at(search.sorted[i]);
            }
        }
        return Estimate.exact(factor.scale(sum, group, graph.nodeCount()));
    }

    @Override
    public List<Part> parts(Graph graph, int node, Semivalue value, Options options) {
        if (SourceSums.isSampled(graph, options)) {
            return List.of();
        }
        RelabelledGraph relabelled = relabel(graph);
        PayoffTables payoffTables = new PayoffTables(List.of(value), factor, graph.nodeCount());
        Kernel.Factory kernels = kernels(relabelled, truncated(graph, relabelled), payoffTables, options);
        SourceSums sums = sums(relabelled, 1, options);
        List<Part> parts = new ArrayList<>();
        double everyone = 0;
        for (Ring ring : Ring.around(relabelled, relabelled.label(node), factor.equals(SizeFactor.one()))) {
            SourceSums.Sum sum = sums.over(TASK, ring.labels(), kernels).get(0);
            everyone += sum.everyone();
            if (sum.gain(node) != 0) {
                parts.add(new Part(ring.description(), sum.gain(node)));
            }
        }
        return Part.withSizeEffect(parts, everyone);
    }

    private RelabelledGraph relabel(Graph graph) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        if (isFarness && !(firstReachesAll(relabelled.out()) && firstReachesAll(relabelled.in()))) {
            throw new InputException("farness needs every node to reach every other, and here some cannot."
                    + " Use --game harmonic, which allows that, or add --largest-component.");
        }
        return relabelled;
    }

    private static boolean firstReachesAll(CompressedRows rows) {
        return rows.nodeCount() == 0 || LocalSearch.on(rows).from(0, Double.MAX_VALUE) == rows.nodeCount();
    }

    private TruncatedDecay truncated(Graph graph, RelabelledGraph relabelled) {
        return new TruncatedDecay(decay, relabelled.toLabels(cutoff.checked(graph, d -> d >= 0, "a cutoff must be 0 or more")));
    }

    private static SourceSums sums(RelabelledGraph relabelled, int values, Options options) {
        return new SourceSums(
                relabelled,
                values,
                relabelled.in().hasLengths() ? SourceSums.singleSourcesPerBlock(relabelled) : MultiSourceBfs.SOURCES,
                options);
    }

    private static Kernel.Factory kernels(RelabelledGraph relabelled, TruncatedDecay truncated, PayoffTables payoffTables, Options options) {
        CompressedRows in = relabelled.in();
        CompressedRows out = relabelled.out();
        if (!in.hasLengths()) {
            return () -> new MultiSourceKernel(in, out, truncated, payoffTables);
        }
        Searches searches = new Searches(in, options.samples().orElse(Long.MAX_VALUE), truncated.widest());
        return () -> new BallKernel(searches.newSearch(), truncated, payoffTables);
    }
}
