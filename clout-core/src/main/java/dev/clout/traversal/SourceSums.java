package dev.clout.traversal;

import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Options;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** Sums a kernel over sources: over all that are given, or over a random sample, with standard errors. */
public final class SourceSums {
    /** Standard errors come from the spread between blocks, so a sample is cut into at least this many. */
    private static final int SAMPLE_BLOCKS = 32;

    private final RelabelledGraph relabelled;
    private final int cells;
    private final UnaryOperator<double[]> toPlayers;
    private final int values;
    private final int blockSize;
    private final Options options;

    /** For kernels that pay nodes, by label. */
    public SourceSums(RelabelledGraph relabelled, int values, int blockSize, Options options) {
        this(relabelled, relabelled.nodeCount(), relabelled::toNodes, values, blockSize, options);
    }

    /** For kernels that search from one source at a time, and pay {@code cells} things that are not nodes. */
    public static SourceSums ofCells(RelabelledGraph relabelled, int cells, int values, Options options) {
        return new SourceSums(
                relabelled, cells, UnaryOperator.identity(), values, singleSourcesPerBlock(relabelled), options);
    }

    private SourceSums(
            RelabelledGraph relabelled,
            int cells,
            UnaryOperator<double[]> toPlayers,
            int values,
            int blockSize,
            Options options) {
        this.cells = cells;
        this.toPlayers = toPlayers;
        this.relabelled = relabelled;
        this.values = values;
        this.blockSize = blockSize;
        this.options = options;
    }

    /** The block size for searches from one source at a time: smaller in a huge graph, so that progress shows early. */
    public static int singleSourcesPerBlock(RelabelledGraph relabelled) {
        return Math.max(8, Math.min(64, (1 << 28) / (1 + relabelled.out().target.length)));
    }

    /** Whether the options ask for fewer sources than the graph has. */
    public static boolean isSampled(Graph graph, Options options) {
        return options.samples().orElse(Long.MAX_VALUE) < graph.nodeCount();
    }

    /** The exact sums over every source, one for each value. */
    public List<Sum> overAll(String task, Kernel.Factory factory) {
        return over(task, relabelled.inClusters(blockSize), factory);
    }

    /** The exact sums over these labels, one for each value. */
    public List<Sum> over(String task, int[] sources, Kernel.Factory factory) {
        List<Sum> sums = new ArrayList<>();
        for (Tally tally : options.run(task, new SourceJob(factory, cells, values, sources, blockSize, false))) {
            sums.add(new Sum(cells(tally, 0), cells(tally, 1), tally.get(2 * cells)));
        }
        return sums;
    }

    /**
     * Unbiased estimates of the sums over every source, from a sample drawn without replacement.
     *
     * @param known for each value, exact amounts by node to add to the estimate
     */
    public List<Ranking> sample(String task, Kernel.Factory factory, List<String> names, List<double[]> known) {
        int n = relabelled.nodeCount();
        int size = (int) options.samples().orElseThrow();
        int perBlock = Math.max(1, Math.min(blockSize, size / SAMPLE_BLOCKS));
        SourceJob job = new SourceJob(
                factory, cells, values, drawSources(relabelled.nodeCount(), size, options.seed()), perBlock, true);
        List<Ranking> rankings = new ArrayList<>();
        for (Tally tally : options.run(task, job)) {
            double[] scores = cells(tally, 0);
            double[] errors = cells(tally, 1);
            for (int node = 0; node < cells; node++) {
                double mean = scores[node] / size;
                double variance = Math.max(0, errors[node] - mean * scores[node]) / (job.blocks() - 1);
                errors[node] = Math.sqrt(variance * n * (n - size) / size);
                scores[node] = known.get(rankings.size())[node] + n * mean;
            }
            rankings.add(Ranking.sampled(names, scores, errors)
                    .withSamples(size)
                    .withNote("Estimated from " + size + " of " + n + " sources, without bias."));
        }
        return rankings;
    }

    /** So many of the labels 0 to n − 1, drawn without replacement. */
    public static int[] drawSources(int n, int size, long seed) {
        SplittableRandom random = Streams.of(Streams.derive(seed, "sources"), 0);
        int[] labels = new int[n];
        Arrays.setAll(labels, v -> v);
        for (int i = 0; i < size; i++) {
            IntArrays.swap(labels, i, i + random.nextInt(labels.length - i));
        }
        return Arrays.copyOf(labels, size);
    }

    private double[] cells(Tally tally, int which) {
        double[] byLabel = new double[cells];
        for (int v = 0; v < byLabel.length; v++) {
            byLabel[v] = tally.get(2 * v + which);
        }
        return toPlayers.apply(byLabel);
    }

    /** What some sources pay under one value, by the graph's node numbers. */
    public static final class Sum {
        private final double[] gains;
        private final double[] losses;
        private final double everyone;

        Sum(double[] gains, double[] losses, double everyone) {
            this.gains = gains;
            this.losses = losses;
            this.everyone = everyone;
        }

        public double gain(int node) {
            return gains[node];
        }

        public double loss(int node) {
            return losses[node];
        }

        public double everyone() {
            return everyone;
        }

        public double[] scores() {
            double[] scores = new double[gains.length];
            for (int node = 0; node < scores.length; node++) {
                scores[node] = Payoffs.net(gains[node] + everyone, losses[node]);
            }
            return scores;
        }
    }
}
