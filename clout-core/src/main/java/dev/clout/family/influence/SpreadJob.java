package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.Estimate;
import dev.clout.graph.Adjacency;
import dev.clout.reduction.Moments;
import dev.clout.reduction.SamplingLoop;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Forward simulation of the spread of each prefix of a list of seeds. */
final class SpreadJob implements Job<Tally> {
    private static final long serialVersionUID = 1L;
    private static final int FIRST_RUNS = 256;
    private static final int FEWEST_RUNS = 2000;
    private static final int MOST_RUNS = 4_000_000;
    private static final int MOST_BLOCKS = 512;
    private static final double MOST_GROWTH = 16;

    /** An error allows for cascades too rare to be seen once they could move the spread by this share. */
    private static final double UNSEEN_SHARE = 0.05;

    /** The simulation stops after looking at this many nodes and arcs, which takes some seconds. */
    static final WorkLimit SIMULATION = WorkLimit.ofSteps(5e8);

    private final Cascade.Model model;
    private final NodeWeights weights;
    private final int[] seeds;
    private final long runs;
    private final long blockSize;
    private final long seed;

    private SpreadJob(Cascade.Model model, NodeWeights weights, int[] seeds, long runs, long seed) {
        this.model = model;
        this.weights = weights;
        this.seeds = seeds;
        this.runs = runs;
        this.blockSize = Math.max(8, runs / MOST_BLOCKS);
        this.seed = seed;
    }

    /** The spread of the first 1, 2, … seeds. Unless the options say how many runs, until the last is precise. */
    static List<Estimate> estimate(
            Adjacency out, Cascade.Model model, NodeWeights weights, int[] seeds, Options options) {
        double[] most = reachable(out, weights::of, seeds);
        Runs sample = new Runs(model, weights, seeds, most[seeds.length - 1], options);
        if (options.samples().isPresent()) {
            sample.growTo(options.samples().getAsLong());
        } else {
            new SamplingLoop(FIRST_RUNS, MOST_GROWTH).run(sample);
        }
        long runs = sample.count;

        double[] squares = weights.isNone()
                ? new double[seeds.length]
                : reachable(out, node -> weights.of(node) * weights.of(node), seeds);
        List<Estimate> spreads = new ArrayList<>();
        for (int prefix = 0; prefix < seeds.length; prefix++) {
            Estimate mean = sample.mean(prefix);
            boolean mayMiss = options.samples().isEmpty()
                    && most[prefix] / (double) runs > UNSEEN_SHARE * mean.value()
                    && prefix == seeds.length - 1;
            // A heavy node may be reached too seldom to be seen. The root of the sum of squares is about what the
            // heaviest weigh.
            double unseen = mayMiss || Moments.isConstant(mean)
                    ? most[prefix]
                    : Math.min(most[prefix], mean.value() + Math.sqrt(squares[prefix]));
            spreads.add(Moments.allowingFor(mean, unseen, runs));
        }
        return spreads;
    }

    /** The total of an amount over all that the first 1, 2, … seeds could reach. */
    private static double[] reachable(Adjacency out, IntToDoubleFunction amount, int[] seeds) {
        double[] totals = new double[seeds.length];
        boolean[] seen = new boolean[out.nodeCount()];
        IntArrayList waiting = new IntArrayList();
        double total = 0;
        for (int i = 0; i < seeds.length; i++) {
            waiting.add(seeds[i]);
            while (!waiting.isEmpty()) {
                int u = waiting.popInt();
                if (!seen[u]) {
                    seen[u] = true;
                    total += amount.applyAsDouble(u);
                    for (int arc = out.start(u); arc < out.end(u); arc++) {
                        if (!seen[out.neighbour(arc)]) {
                            waiting.add(out.neighbour(arc));
                        }
                    }
                }
            }
            totals[i] = total;
        }
        return totals;
    }

    /** The runs so far. */
    private static final class Runs implements SamplingLoop.Sample {
        private final Cascade.Model model;
        private final NodeWeights weights;
        private final int[] seeds;
        private final double reachable;
        private final Options options;
        private final Tally sums;
        private long count;

        Runs(Cascade.Model model, NodeWeights weights, int[] seeds, double reachable, Options options) {
            this.model = model;
            this.weights = weights;
            this.seeds = seeds;
            this.reachable = reachable;
            this.options = options;
            sums = new Moments(seeds.length + 1).tally();
        }

        Estimate mean(int quantity) {
            return Moments.mean(sums, quantity, count);
        }

        @Override
        public long growTo(long size) {
            long seed = Streams.derive(options.seed(), count == 0 ? "spread" : "spread after " + count);
            sums.absorb(options.run("Simulating the spread", new SpreadJob(model, weights, seeds, size - count, seed)));
            count = size;
            return count;
        }

        @Override
        public double sizeWanted() {
            return Math.max(FEWEST_RUNS, Moments.runsWanted(mean(seeds.length - 1), reachable, count));
        }

        @Override
        public long largestSize() {
            return (long) Math.min(
                    MOST_RUNS, options.steps(SIMULATION) / mean(seeds.length).value());
        }
    }

    @Override
    public int blocks() {
        return (int) ((runs + blockSize - 1) / blockSize);
    }

    /** The result holds the moments of each prefix's spread, and last those of the work. */
    @Override
    public Worker<Tally> newWorker() {
        Cascade cascade = model.newCascade(weights);
        Moments moments = new Moments(seeds.length + 1);
        return new Worker<>() {
            @Override
            public void run(int block) {
                SplittableRandom random = Streams.of(seed, block);

                for (long left = Math.min(blockSize, runs - block * blockSize); left > 0; left--) {
                    cascade.restart(random);
                    for (int i = 0; i < seeds.length; i++) {
                        moments.add(i, cascade.add(seeds[i], random));
                    }
                    moments.add(seeds.length, (double) cascade.work());
                }
                moments.endBlock();
            }

            @Override
            public Tally result() {
                return moments.tally();
            }
        };
    }

    @Override
    public Tally merge(Tally left, Tally right) {
        return left.absorb(right);
    }
}
