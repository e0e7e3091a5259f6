package dev.clout.family.path;

import dev.clout.reduction.Cumulative;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceSums;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates how much each node matters as a source in stress. Path counts multiply along a path, so a few nodes are the
 * ends of most shortest paths, and a uniform sample of sources misses them.
 *
 * <p>The paths from a few trial sources to a node estimate all the paths that end there. Each trial draws its sources by
 * the estimate so far, so it homes in on the pairs with the most paths, as a power iteration would.
 */
final class PathCounts {
    private static final int TRIALS = 3;
    private static final int SOURCES_PER_TRIAL = 32;
    private static final int BLOCK_SIZE = 4;

    private PathCounts() {}

    /** By label: the node weights where a pair's paths share its worth, and else those mixed with the trials' estimates. */
    static double[] importance(RelabelledGraph relabelled, PathWorth worth, double[] weights, Options options) {
        if (!worth.countsPaths || Arrays.stream(weights).sum() == 0) {
            return weights;
        }
        int n = weights.length;
        double[] importance = new double[n];
        addShares(weights, importance);
        SplittableRandom random = Streams.of(Streams.derive(options.seed(), "path counts"), 0);
        SourceSums sums = SourceSums.ofCells(relabelled, n, 1, BLOCK_SIZE, options);
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] scaled = new double[n];
            Arrays.setAll(scaled, v -> importance[v] == 0 ? 0 : weights[v] / importance[v]);

            Kernel.Factory kernels = relabelled.bothWays((out, in) -> counting(out, in, worth, shares(scaled)));
            SourceSums.Sum ending = sums.over(
                            "Finding the nodes with the most paths", draw(importance, random), kernels)
                    .get(0);
            double[] paths = new double[n];
            Arrays.setAll(paths, ending::gain);
            double[] weighted = shares(paths);
            Arrays.setAll(weighted, v -> weights[v] * weighted[v]);
            addShares(weighted, importance);
        }
        return importance;
    }

    /** Each number's share of their sum; all 0 if that is. */
    private static double[] shares(double[] numbers) {
        double total = Arrays.stream(numbers).sum();
        return Arrays.stream(numbers).map(x -> total == 0 ? 0 : x / total).toArray();
    }

    private static void addShares(double[] numbers, double[] sums) {
        double[] shares = shares(numbers);
        Arrays.setAll(sums, v -> sums[v] + shares[v]);
    }

    private static int[] draw(double[] importance, SplittableRandom random) {
        double[] cumulative = importance.clone();
        int last = cumulative.length - 1;
        for (int v = 1; v <= last; v++) {
            cumulative[v] += cumulative[v - 1];
        }
        int[] sources = new int[SOURCES_PER_TRIAL];
        for (int i = 0; i < sources.length; i++) {
            double point = (i + random.nextDouble()) / sources.length * cumulative[last];
            sources[i] = Cumulative.firstAbove(cumulative, 0, last, point);
        }
        return sources;
    }

    /** Kernels that pay each node the worth of the paths to it, times the source's scale. */
    private static Kernel.Factory counting(CompressedRows out, CompressedRows in, PathWorth worth, double[] scale) {
        return () -> {
            PathDag dag = new PathDag(LocalSearch.on(out), in);
            return (sources, from, to, accumulator) -> {
                for (int i = from; i < to; i++) {
                    dag.from(sources[i]);
                    for (int place = 1; place < dag.count; place++) {
                        accumulator.gains(0)[dag.search.order[place]] +=
                                scale[sources[i]] * Math.abs(worth.ofPathsTo(dag, place));
                    }
                }
                accumulator.touchAll();
            };
        };
    }
}
