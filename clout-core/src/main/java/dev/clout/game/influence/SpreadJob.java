package dev.clout.game.influence;

import dev.clout.game.context.NodeWeights;

import dev.clout.game.Estimate;
import dev.clout.graph.Adjacency;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Forward simulation of the spread of each prefix of a list of seeds. */
final class SpreadJob implements Job<Tally> {
    private static final long serialVersionUID = 1L;
    private static final int PILOT_RUNS = 256;
    private static final int FEWEST_RUNS = 2000;
    private static final int MOST_RUNS = 1_000_000;
    private static final int MOST_BLOCKS = 512;
    private static final double RELATIVE_ERROR = 0.001;

    /** Arcs to look at in all: some seconds' work. */
    private static final double MOST_WORK = 5e8;

    private final Adjacency out;
    private final Triggers triggers;
    private final NodeWeights weights; private final int[] seeds;
    private final long runs;
    private final long blockSize;
    private final long seed;

    private SpreadJob(Adjacency out, Triggers triggers, NodeWeights weights, int[] seeds, long runs, long seed) {
        this.out = out;
        this.triggers = triggers;
        this.weights = weights; this.seeds = seeds;
        this.runs = runs;
        this.blockSize = Math.max(8, runs / MOST_BLOCKS);
        this.seed = seed;
    }

    /** The spread of the first 1, 2, … seeds. Unless the options say how many runs, a pilot decides. */
    static List<Estimate> estimate(Adjacency out, Triggers triggers, NodeWeights weights, int[] seeds, Options options) {
        long runs = options.samples()
                .orElseGet(
                        () -> new SpreadJob(out, triggers, weights, seeds, PILOT_RUNS, Streams.derive(options.seed(), "pilot"))
                                .runsNeeded(options));
        SpreadJob job = new SpreadJob(out, triggers, weights, seeds, runs, Streams.derive(options.seed(), "spread"));
        Tally sums = options.run("Simulating the spread", job);
        return IntStream.range(0, seeds.length)
                .mapToObj(prefix -> job.estimate(sums, prefix))
                .toList();
    }

    private long runsNeeded(Options options) {
        Tally sums = options.run("Sizing the simulation", this);
        Estimate all = estimate(sums, seeds.length - 1);
        double relative = all.value() == 0 ? 0 : all.standardError() / all.value(); double wanted = Math.max(FEWEST_RUNS, (double) runs * Math.pow(relative / RELATIVE_ERROR, 2));
        double affordable = MOST_WORK * (double) runs / sums.get(2 * seeds.length);
        return (long) Math.max(PILOT_RUNS, Math.min(MOST_RUNS, Math.min(wanted, affordable)));
    }

    private Estimate estimate(Tally sums, int prefix) {
        double mean = sums.get(2 * prefix) / (double) runs;
        double variance = Math.max(0, sums.get(2 * prefix + 1) / (double) runs - mean * mean);
        return Estimate.sampled(mean, Math.sqrt(variance / (double) (runs - 1)));
    }

    @Override
    public int blocks() {
        return (int) ((runs + blockSize - 1) / blockSize);
    }

    /** The result holds each prefix's spread and its square, and last the work. */
    @Override
    public Worker<Tally> newWorker() {
        Cascade cascade = new Cascade(out, triggers, weights);
        double[] sums = new double[2 * seeds.length + 1];
        Tally tally = new Tally(sums.length);
        return new Worker<>() {
            @Override
            public void run(int block) {
                SplittableRandom random = Streams.of(seed, block);
                Arrays.fill(sums, 0);
                for (long left = Math.min(blockSize, runs - block * blockSize); left > 0; left--) {
                    cascade.restart();
                    for (int i = 0; i < seeds.length; i++) {
                        double spread = cascade.add(seeds[i], random);
                        sums[2 * i] += spread;
                        sums[2 * i + 1] += spread * spread;
                    }
                    sums[2 * seeds.length] += (double) cascade.work();
                }
                for (int cell = 0; cell < sums.length; cell++) {
                    tally.add(cell, sums[cell]);
                }
            }

            @Override
            public Tally result() {
                return tally;
            }
        };
    }

    @Override
    public Tally merge(Tally left, Tally right) {
        return left.absorb(right);
    }
}
