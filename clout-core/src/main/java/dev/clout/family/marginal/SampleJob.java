package dev.clout.family.marginal;

import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import java.util.List;
import java.util.SplittableRandom;

/** One round of uniformly random permutations. It estimates every player under the first value, then the next. */
record SampleJob(Marginals game, List<SamplePlan> plans, Round round) implements Job<Tally> {
    @Override
    public int blocks() {
        return round.blocks();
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
        private final Tally tally = Round.newTally(plans.size() * n);
        private final boolean sweeps = plans.stream().anyMatch(plan -> plan.sweepWeights.length > 0);

        @Override
        public void run(int block) {
            SplittableRandom random = round.random(block);
            for (long sample = round.samples(block); sample > 0; sample--) {
                Round.shuffle(order, 0, n, random);
                kernel.redraw(random);
                if (sweeps) {
                    sweep();
                }
                for (int value = 0; value < sums.length; value++) {
                    snapshots(plans.get(value).strata, random, sums[value]);
                }
            }
            for (int value = 0; value < sums.length; value++) {
                round.moveTo(tally, value * n, sums[value], block);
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
