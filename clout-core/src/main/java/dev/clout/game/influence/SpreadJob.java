package dev.clout.game.influence;

import dev.clout.game.Estimate;
import dev.clout.game.context.NodeWeights;
import dev.clout.graph.Adjacency;
import dev.clout.reduction.Moments;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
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
    private final NodeWeights weights;
    private final int[] seeds;
    private final long runs;
    private final long blockSize;
    private final long seed;

    private SpreadJob(Adjacency out, Triggers triggers, NodeWeights weights, int[] seeds, long runs, long seed) {
        this.out = out;
        this.triggers = triggers;
        this.weights = weights;
        this.seeds = seeds;
        this.runs = runs;
        this.blockSize = Math.max(8, runs / MOST_BLOCKS);
        this.seed = seed;
    }

    /** The spread of the first 1, 2, … seeds. Unless the options say how many runs, a pilot decides. */
    static List<Estimate> estimate(
            Adjacency out, Triggers triggers, NodeWeights weights, int[] seeds, Options options) {
        long runs = options.samples()
                .orElseGet(() -> new SpreadJob(
                                out, triggers, weights, seeds, PILOT_RUNS, Streams.derive(options.seed(), "pilot"))
                        .runsNeeded(options));
        SpreadJob job = new SpreadJob(out, triggers, weights, seeds, runs, Streams.derive(options.seed(), "spread"));
        Tally sums = options.run("Simulating the spread", job);
        return IntStream.range(0, seeds.length)
                .mapToObj(prefix -> Moments.mean(sums, prefix, runs))
                .toList();
    }

    private long runsNeeded(Options options) {
        Tally sums = options.run("Sizing the simulation", this);
        Estimate all = Moments.mean(sums, seeds.length - 1, runs);
        double relative = all.value() == 0 ? 0 : all.standardError() / all.value();
        double wanted = Math.max(FEWEST_RUNS, (double) runs * Math.pow(relative / RELATIVE_ERROR, 2));
        double affordable = MOST_WORK / Moments.mean(sums, seeds.length, runs).value();
        return (long) Math.max(PILOT_RUNS, Math.min(MOST_RUNS, Math.min(wanted, affordable)));
    }

    @Override
    public int blocks() {
        return (int) ((runs + blockSize - 1) / blockSize);
    }

    /** The result holds the moments of each prefix's spread, and last those of the work. */
    @Override
    public Worker<Tally> newWorker() {
        Cascade cascade = new Cascade(out, triggers, weights);
        Moments moments = new Moments(seeds.length + 1);
        return new Worker<>() {
            @Override
            public void run(int block) {
                SplittableRandom random = Streams.of(seed, block);

                for (long left = Math.min(blockSize, runs - block * blockSize); left > 0; left--) {
                    cascade.restart();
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
