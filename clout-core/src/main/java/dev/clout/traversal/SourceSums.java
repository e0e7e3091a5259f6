package dev.clout.traversal;

import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Tally;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Sums a kernel over sources. */
public final class SourceSums {
    private static final int LARGE_BLOCKS = 64;

    final RelabelledGraph relabelled;
    final int cells;
    final int values;
    final int blockSize;
    final Options options;
    private final UnaryOperator<double[]> toPlayers;

    /** For kernels that pay nodes, by label. */
    public SourceSums(RelabelledGraph relabelled, int values, int blockSize, Options options) {
        this(relabelled, relabelled.nodeCount(), relabelled::toNodes, values, blockSize, options);
    }

    /** For kernels that search from one source at a time, and pay {@code cells} things that are not nodes. */
    public static SourceSums ofCells(RelabelledGraph relabelled, int cells, int values, Options options) {
        return ofCells(relabelled, cells, values, singleSourcesPerBlock(relabelled), options);
    }

    /** The same for kernels that take so many sources at a time. */
    public static SourceSums ofCells(
            RelabelledGraph relabelled, int cells, int values, int blockSize, Options options) {
        return new SourceSums(relabelled, cells, UnaryOperator.identity(), values, blockSize, options);
    }

    /** For kernels that search a folded graph, and pay its cells. */
    public static SourceSums ofFolded(
            RelabelledGraph relabelled, FoldedGraph folded, int values, int blockSize, Options options) {
        UnaryOperator<double[]> toNodes = byCell -> relabelled.toNodes(folded.toLabels(byCell));
        return new SourceSums(relabelled, folded.cellCount(), toNodes, values, blockSize, options);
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

    /**
     * The same sums in few and large blocks, for kernels that search only a source's surroundings. Moving what a small
     * block has paid would take longer than its searches.
     */
    SourceSums inLargeBlocks() {
        int size = Math.max(blockSize, relabelled.nodeCount() / LARGE_BLOCKS);
        return new SourceSums(relabelled, cells, toPlayers, values, size, options);
    }

    /** The block size for searches from one source at a time: smaller in a huge graph, so that progress shows early. */
    public static int singleSourcesPerBlock(RelabelledGraph relabelled) {
        return Math.max(8, Math.min(64, (1 << 28) / (1 + relabelled.out().target.length)));
    }

    /** The exact sums over every source, one for each value. */
    public List<Sum> overAll(String task, Kernel.Factory factory) {
        int[] sources = relabelled.inClusters(blockSize);
        CompressedRows rows = relabelled.out();
        boolean folds = rows.hasLengths() && !relabelled.isDirected() && sources.length >= FoldedGraph.LEAST_NODES;
        return over(task, folds ? StandIns.inGroups(sources, StandIns.of(rows)) : sources, factory);
    }

    /** The exact sums over these labels, one for each value, by kernels that never give up. */
    public List<Sum> over(String task, int[] sources, Kernel.Factory factory) {
        return attempt(task, sources, factory).orElseThrow();
    }

    /** The same for kernels that may give up, in which case there are no sums. */
    public Optional<List<Sum>> attempt(String task, int[] sources, Kernel.Factory factory) {
        SourceJob.Result paid = options.run(task, new SourceJob(factory, cells, values, sources, blockSize, 1, false));
        if (paid.gaveUp()) {
            return Optional.empty();
        }
        List<Sum> sums = new ArrayList<>();
        for (Tally tally : paid.tallies()) {
            sums.add(new Sum(cells(tally, 0), cells(tally, 1), tally.get(2 * cells)));
        }
        return Optional.of(sums);
    }

    /** Every first or second cell of a tally, by player. */
    double[] cells(Tally tally, int which) {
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

        /** An amount for each of n nodes, and nothing else. */
        public static Sum toEveryone(int n, double amount) {
            return new Sum(new double[n], new double[n], amount);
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

        /** The sum over these sources and those. */
        public Sum plus(Sum other) {
            Sum both = new Sum(gains.clone(), losses.clone(), everyone + other.everyone);
            for (int node = 0; node < gains.length; node++) {
                both.gains[node] += other.gains[node];
                both.losses[node] += other.losses[node];
            }
            return both;
        }

        public double score(int node) {
            return Payoffs.net(gains[node] + everyone, losses[node]);
        }

        public double[] scores() {
            double[] scores = new double[gains.length];
            for (int node = 0; node < scores.length; node++) {
                scores[node] = score(node);
            }
            return scores;
        }
    }
}
