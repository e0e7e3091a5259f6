package dev.clout.traversal;

import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.reduction.RareEvents;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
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

    /** Unbiased estimates of the sums over every source, from a sample drawn without replacement. */
    public List<Ranking> sample(String task, Kernel.Factory factory, List<String> names) {
        return sample(task, factory, names, Collections.nCopies(values, new double[cells]), drawn());
    }

    /**
     * The same, where what each source pays for its nearest surroundings is summed exactly, and only the rest is sampled.
     *
     * @param near for a sign, kernels that pay it times that part
     * @param nearArcs those cover the whole of a component that has no more arcs than this
     * @param toEveryone by value, an exact amount that every score gets on top
     */
    public List<Ranking> sampleBeyond(
            String task,
            Kernel.Factory all,
            IntFunction<Kernel.Factory> near,
            int nearArcs,
            List<String> names,
            IntToDoubleFunction toEveryone) {
        List<double[]> known = new ArrayList<>();
        for (Sum sum : overAll("Measuring short distances", near.apply(1))) {
            known.add(sum.plus(toEveryone.applyAsDouble(known.size())).scores());
        }
        int[] sources = drawn();
        int missed = relabelled.nodesInComponentsWithout(sources, nearArcs);
        List<Ranking> rankings = sample(task, all.and(near.apply(-1)), names, known, sources);
        String warning = "Warning: no sampled source lies in the components that hold " + Wording.count(missed, "node")
                + ", so their scores may be far off, whatever their standard errors say. Raise --samples, or leave it out.";
        return missed == 0
                ? rankings
                : rankings.stream().map(ranking -> ranking.withNote(warning)).toList();
    }

    private int[] drawn() {
        return drawSources(relabelled.nodeCount(), (int) options.samples().orElseThrow(), options.seed());
    }

    private List<Ranking> sample(
            String task, Kernel.Factory factory, List<String> names, List<double[]> known, int[] sources) {
        int n = relabelled.nodeCount();
        int size = sources.length;
        int perBlock = Math.max(1, Math.min(blockSize, size / SAMPLE_BLOCKS));
        SourceJob job = new SourceJob(factory, cells, values, sources, perBlock, true);
        List<Ranking> rankings = new ArrayList<>();
        Tally[] tallies = options.run(task, job);
        for (int value = 0; value < values; value++) {
            double[] exact = known.get(value);
            double[] scores = totals(tallies[2 * value], size);
            double[] errors = errors(tallies[2 * value], size, job.blocks());
            // Any score may owe a part to a few sources that were not drawn.
            double unseen = RareEvents.size(
                    totals(tallies[2 * value + 1], size), errors(tallies[2 * value + 1], size, job.blocks()), exact);
            for (int node = 0; node < cells; node++) {
                scores[node] += exact[node];
                errors[node] = Math.sqrt(errors[node] * errors[node] + unseen * unseen);
            }
            rankings.add(Ranking.sampled(names, scores, errors)
                    .withSamples(size)
                    .withNote("Estimated from " + size + " of " + n + " sources, without bias."));
        }
        return rankings;
    }

    private double[] totals(Tally tally, int size) {
        return Arrays.stream(cells(tally, 0))
                .map(sum -> relabelled.nodeCount() * (sum / size))
                .toArray();
    }

    /** From the spread between blocks. */
    private double[] errors(Tally tally, int size, int blocks) {
        int n = relabelled.nodeCount();
        double[] sums = cells(tally, 0);
        double[] errors = cells(tally, 1);
        for (int node = 0; node < cells; node++) {
            double variance = Math.max(0, errors[node] - sums[node] / size * sums[node]) / (blocks - 1);
            errors[node] = Math.sqrt(variance * n * (n - size) / size);
        }
        return errors;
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

        /** The same with more for everyone. */
        public Sum plus(double amount) {
            return new Sum(gains, losses, everyone + amount);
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
