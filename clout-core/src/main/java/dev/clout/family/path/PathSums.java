package dev.clout.family.path;

import dev.clout.family.path.PathPrices.Sharing;
import dev.clout.game.Ranking;
import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Searches;
import dev.clout.traversal.SourceKernels;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The scores of a {@link BetweennessGame} on one graph, summed or sampled, by the kernel that suits the graph. */
final class PathSums implements SourceKernels {
    private static final int PILOT_SOURCES = 32;

    /** Pairs are sampled only where a whole search takes so many times the steps of a source's pairs. */
    private static final int LEAST_SAVING = 3;

    /** A block of sampled pairs takes the steps of so many whole searches, since it also pays for one. */
    private static final int SEARCHES_PER_BLOCK = 10;

    /** A graph that is deeper than this is no small world, and not worth a pilot. */
    private static final int MOST_LEVELS = 32;

    private final RelabelledGraph relabelled;
    private final Plan plan;
    private final Options options;
    private final SourceSums sums;
    private final CompressedRows out;
    private final boolean isPlainAndUnweighted;

    PathSums(
            RelabelledGraph relabelled,
            PathWorth worth,
            PayoffTables payoffTables,
            PathContext context,
            Options options) {
        this.relabelled = relabelled;
        this.options = options;
        plan = new Plan(worth, payoffTables, context);
        sums = new SourceSums(
                relabelled, payoffTables.tables().length, SourceSums.singleSourcesPerBlock(relabelled), options);
        out = relabelled.out();
        isPlainAndUnweighted = context.isPlain() && !out.hasLengths();
    }

    List<SourceSums.Sum> exact() {
        Optional<List<SourceSums.Sum>> inLanes = isPlainAndUnweighted && FoldedGraph.suits(relabelled)
                ? LaneSums.exact(relabelled, plan.worth, plan.payoffTables, options)
                : Optional.empty();
        Sharing sharing = relabelled.isDirected() ? Sharing.WHOLE : Sharing.HALVES;
        return inLanes.orElseGet(() ->
                sums.overAll(ShortestPaths.TASK, plan.all(out, relabelled.in(), sharing, Lean.NONE, Long.MAX_VALUE)));
    }

    /**
     * Sampled scores; none where the exact ones cost little more. What a source loses as the end of its own paths is
     * large, and would count only when it is drawn. So each search charges only the far ends, and a directed graph is
     * searched both ways.
     */
    Optional<List<Ranking>> sample(List<String> names, UnaryOperator<Ranking> shown) {
        Lean lean = Lean.on(out, 1);
        boolean mayTakePairs = options.isApproximate() && isPlainAndUnweighted && !plan.worth.countsPaths;
        Optional<List<Ranking>> fromPairs = mayTakePairs ? samplePairs(names, shown, lean) : Optional.empty();
        return fromPairs.or(() -> new SourceSampler(sums, ShortestPaths.TASK, names, shown).sample(this));
    }

    @Override
    public double[] weights() {
        return plan.context.weight;
    }

    @Override
    public double[] importance() {
        return PathCounts.importance(relabelled, plan.worth, weights(), options);
    }

    @Override
    public Kernel.Factory drawn(EndWeights weights) {
        long sources = SourceSampler.expectedSources(options);
        return relabelled.bothWays((along, against) ->
                plan.with(weights).all(along, against, Sharing.BY_DISTANCE, Lean.on(out, 1), sources));
    }

    @Override
    public Kernel.Factory whole(EndWeights weights) {
        return relabelled.bothWays((along, against) ->
                plan.with(weights).all(along, against, Sharing.WHOLE, Lean.NONE, weights.sourceCount()));
    }

    @Override
    public int nearArcs() {
        return ShortestPaths.nearArcs(out, options);
    }

    /** Short paths pay much to few nodes, which sampling would miss. */
    @Override
    public Kernel.Factory near(EndWeights weights, int sign) {
        return relabelled.bothWays(
                (along, against) -> plan.with(weights).near(along, against, Lean.on(out, 1), nearArcs(), sign));
    }

    /** Scores from random pairs; none unless a trial shows that a bidirectional search sees little of this graph. */
    private Optional<List<Ranking>> samplePairs(List<String> names, UnaryOperator<Ranking> shown, Lean lean) {
        int n = out.nodeCount();
        if (n < PILOT_SOURCES || depthFromFirstHub() > MOST_LEVELS) {
            return Optional.empty();
        }
        long seed = Streams.derive(options.seed(), "targets");
        double steps = plan.pairKernel(out, relabelled.in(), lean, seed)
                .stepsPerSource(SourceSampler.drawSources(n, PILOT_SOURCES, seed));
        double saving = ((double) n + out.arcCount()) / (steps + PairKernel.TARGETS);
        if (saving < LEAST_SAVING) {
            return Optional.empty();
        }
        Kernel.Factory kernels = relabelled.bothWays((along, against) -> plan.pairs(along, against, lean, seed));
        int blockSize = (int) Math.min(SEARCHES_PER_BLOCK * saving, n / 64.0 + 1);
        return new SourceSampler(sums, ShortestPaths.TASK, names, shown)
                .samplePairs(kernels, (relabelled.isDirected() ? 2 : 1) * PairKernel.TARGETS, blockSize);
    }

    private double depthFromFirstHub() {
        LocalSearch search = LocalSearch.on(out);
        int reached = search.from(0, Double.MAX_VALUE);
        return search.sorted[reached - 1];
    }

    /** Makes the kernels, and is all that a cluster is sent beside their rows. */
    private record Plan(PathWorth worth, PayoffTables payoffTables, PathContext context) implements Serializable {
        Plan with(EndWeights weights) {
            return new Plan(worth, payoffTables, context.with(weights));
        }

        Kernel.Factory all(CompressedRows out, CompressedRows in, Sharing sharing, Lean lean, long sources) {
            if (!out.hasLengths()) {
                return () -> new LevelKernel(out, in, worth, PathPrices.of(payoffTables, sharing, lean, 1), context);
            }
            Searches searches = new Searches(out, in, sources, Double.MAX_VALUE);
            return () -> new DagKernel(
                    new PathDag(searches.newSearch(), in),
                    worth,
                    PathPrices.of(payoffTables, sharing, lean, 1),
                    context);
        }

        Kernel.Factory near(CompressedRows out, CompressedRows in, Lean lean, int arcs, int sign) {
            return () -> new DagKernel(
                    PathDag.near(out, in, arcs),
                    worth,
                    PathPrices.of(payoffTables, Sharing.BY_DISTANCE, lean, sign),
                    context);
        }

        Kernel.Factory pairs(CompressedRows out, CompressedRows in, Lean lean, long seed) {
            return () -> pairKernel(out, in, lean, seed);
        }

        PairKernel pairKernel(CompressedRows out, CompressedRows in, Lean lean, long seed) {
            return new PairKernel(out, in, worth, PathPrices.of(payoffTables, Sharing.BY_DISTANCE, lean, 1), seed);
        }
    }
}
