package dev.clout.family.path;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.Estimate;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.reduction.Moments;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Searches;
import dev.clout.traversal.SourceKernels;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The shortest paths of one graph as a game counts them, before any size factor: group worths, and random paths. */
final class ShortestPaths {
    static final String TASK = "Counting shortest paths";

    /** A sampled run may always put this much work, about a second, into summing short paths exactly. */
    static final WorkLimit SHORT_PATHS = WorkLimit.ofSteps(2e8);

    private static final int MOST_NEAR_ARCS = 1000;

    final RelabelledGraph relabelled;
    final PathWorth worth;
    final PathPlayers players;
    final int playerCount;

    /** By label. */
    final double[] weight;

    /** ½ in an undirected graph, where a search from either end finds a path. */
    final double perSearch;

    private final Searches searches;

    ShortestPaths(
            Graph graph,
            RelabelledGraph relabelled,
            PathWorth worth,
            NodeWeights weights,
            PathPlayers players,
            int playerCount) {
        this.relabelled = relabelled;
        this.worth = worth;
        this.players = players;
        this.playerCount = playerCount;
        weight = relabelled.toLabels(weights.toArray(graph.nodeCount()));
        perSearch = graph.isDirected() ? 1 : 0.5;
        searches = new Searches(relabelled.out(), relabelled.in(), graph.nodeCount(), Double.MAX_VALUE);
    }

    /** How many arcs the exact part of a sampled run scans from each source: about a second's work, or a tenth of the rest. */
    static int nearArcs(CompressedRows out, Options options) {
        double n = out.nodeCount();
        double squares = 0;
        for (int v = 0; v < n; v++) {
            squares += (double) out.degree(v) * out.degree(v);
        }
        // Each arc scanned finds a node, whose own arcs are then checked.
        double stepsPerArc = 10 + squares / Math.max(1, out.arcCount());
        double steps = Math.max(
                options.steps(SHORT_PATHS),
                0.1 * (double) SourceSampler.expectedSources(options) * (n + out.arcCount()));
        return (int) Math.min(MOST_NEAR_ARCS, steps / n / stepsPerArc);
    }

    PathDag newDag() {
        return new PathDag(searches.newSearch(), relabelled.in());
    }

    /** The steps of one search. */
    double searchSteps() {
        return (double) relabelled.nodeCount() + relabelled.out().arcCount();
    }

    /** The exact worth of one group. */
    double worth(BitSet group, Options options) {
        return prefixes(group, new int[0], options.withoutSamples()).get(0).value();
    }

    /** The worths of {@code given} with the first 0, 1, … of the order; from sampled sources if the options say so. */
    List<Estimate> prefixes(BitSet given, int[] order, Options options) {
        int count = order.length + 1;
        Prefixes kernels = new Prefixes(prefixOf(given, order), count, options);
        SourceSums sums = SourceSums.ofCells(relabelled, count, 1, options);
        Optional<List<Ranking>> sampled = options.samples().orElse(Long.MAX_VALUE) < relabelled.nodeCount()
                ? new SourceSampler(sums, TASK, Collections.nCopies(count, "a group"), UnaryOperator.identity())
                        .sample(kernels)
                : Optional.empty();
        // A sample that met none of the group's paths says nothing of how many there are.
        if (sampled.isEmpty()
                || (!sampled.get().get(0).isExact() && sampled.get().get(0).score(count - 1) == 0)) {
            SourceSums.Sum sum =
                    sums.overAll(TASK, kernels.drawn(EndWeights.of(weight))).get(0);
            return IntStream.range(0, count)
                    .mapToObj(prefix -> Estimate.exact(perSearch * sum.gain(prefix)))
                    .toList();
        }
        Ranking worths = sampled.get().get(0);
        return IntStream.range(0, count)
                .mapToObj(prefix -> estimate(worths, prefix).times(perSearch))
                .toList();
    }

    /** By player, the first prefix that holds it; the number of prefixes if none does. */
    int[] prefixOf(BitSet given, int[] order) {
        int[] prefixOf = new int[playerCount];
        Arrays.setAll(prefixOf, player -> given.get(player) ? 0 : order.length + 1);
        for (int place = 0; place < order.length; place++) {
            prefixOf[order[place]] = place + 1;
        }
        return prefixOf;
    }

    /** Where all the drawn sources paid the same, the error allows for one that would have paid nothing. */
    private static Estimate estimate(Ranking worths, int prefix) {
        if (worths.isExact()) {
            return Estimate.exact(worths.score(prefix));
        }
        Estimate mean = Estimate.sampled(worths.score(prefix), worths.standardError(prefix));
        return Moments.isConstant(mean)
                ? Moments.allowingFor(mean, 2 * mean.value(), worths.samples().orElseThrow())
                : mean;
    }

    /** Kernels that pay each prefix the worth of the paths that it meets, counting an undirected path from both ends. */
    private final class Prefixes implements SourceKernels {
        private final int[] prefixOf;
        private final int count;
        private final Options options;

        Prefixes(int[] prefixOf, int count, Options options) {
            this.prefixOf = prefixOf;
            this.count = count;
            this.options = options;
        }

        @Override
        public double[] weights() {
            return weight;
        }

        @Override
        public double[] importance() {
            return PathCounts.importance(relabelled, worth, weight, options);
        }

        @Override
        public Kernel.Factory drawn(EndWeights ends) {
            return kernels(searches, relabelled.in(), worth, players, ends, prefixOf, count);
        }

        @Override
        public Kernel.Factory whole(EndWeights ends) {
            if (!relabelled.isDirected()) {
                double[] twice =
                        Arrays.stream(ends.source()).map(each -> 2 * each).toArray();
                return drawn(new EndWeights(twice, ends.target()));
            }
            Searches backwards = new Searches(relabelled.in(), relabelled.out(), ends.sourceCount(), Double.MAX_VALUE);
            return drawn(ends)
                    .and(kernels(backwards, relabelled.out(), worth, players.reversed(), ends, prefixOf, count));
        }
    }

    /** Static, so that a cluster is sent only what the kernel needs. */
    private static Kernel.Factory kernels(
            Searches searches,
            CompressedRows in,
            PathWorth worth,
            PathPlayers players,
            EndWeights weights,
            int[] prefixOf,
            int count) {
        return () -> new PrefixKernel(new PathDag(searches.newSearch(), in), worth, players, weights, prefixOf, count);
    }
}
