package dev.clout.game.marginal;

import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One round of permutations. For each value and player, a cell sums the estimates, and the next one sums S²/b over the
 * blocks, S being the sum of a block's b estimates: the blocks are the batches of a batch-means standard error.
 */
record SampleJob(Marginals game, List<SamplePlan> plans, long seed, long firstBlock, int blocks, long samples)
        implements Job<Tally> {
    /** The first of the two cells of a value and a player. */
    static int cell(int value, int players, int player) {
        return 2 * (value * players + player);
    }

    @Override
    public Worker<Tally> newWorker() {
        return new Shuffler();
    }

    @Override
    public Tally merge(Tally left, Tally right) {
        return left.absorb(right);
    }

    private final class Shuffler implements Worker<Tally> {
        private final int n = game.players();
        private final Marginals.Kernel kernel = game.newKernel();
        private final int[] order = new int[n];
        private final double[] marginals = new double[n];
        private final double[][] sums = new double[plans.size()][n];
        private final Tally tally = new Tally(cell(plans.size(), n, 0));
        private final boolean sweeps = plans.stream().anyMatch(plan -> plan.sweepWeights.length > 0);

        @Override
        public void run(int block) {
            SplittableRandom random = Streams.of(seed, firstBlock + block);
            long count = samples / blocks + (block < samples % blocks ? 1 : 0);
            for (long sample = 0; sample < count; sample++) {
                shuffle(random);
                kernel.redraw(random);
                if (sweeps) {
                    sweep();
                }
                for (int value = 0; value < sums.length; value++) {
                    snapshots(plans.get(value).strata, random, sums[value]);
                }
            }
            for (int value = 0; value < sums.length; value++) {
                for (int player = 0; player < n; player++) {
                    double sum = sums[value][player];
                    tally.add(cell(value, n, player), sum);
                    tally.add(cell(value, n, player) + 1, sum * sum / (double) count);
                }
                Arrays.fill(sums[value], 0);
            }
        }

        /** The inside-out shuffle, which owes nothing to the permutation before. */
        private void shuffle(SplittableRandom random) {
            for (int player = 0; player < n; player++) {
                // Multiplying avoids a division; with 63 random bits the bias is under n/2^63.
                int place = (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * (player + 1));
                order[player] = order[place];
                order[place] = player;
            }
        }

        private void sweep() {
            kernel.sweep(order, marginals);
            for (int value = 0; value < sums.length; value++) {
                double[] weights = plans.get(value).sweepWeights;
                double[] sum = sums[value];
                for (int size = 0; size < weights.length; size++) {
                    sum[order[size]] += weights[size] * marginals[size];
                }
            }
        }

        private void snapshots(List<SamplePlan.Stratum> strata, SplittableRandom random, double[] sum) {
            for (SamplePlan.Stratum stratum : strata) {
                int size = stratum.draw(random);
                double baseline = game.baseline(size);
                double mass = stratum.mass();
                kernel.snapshot(order, size, marginals);
                for (int player = 0; player < n; player++) {
                    sum[player] += mass * (marginals[player] - baseline);
                }
            }
        }

        @Override
        public Tally result() {
            return tally;
        }
    }
}
