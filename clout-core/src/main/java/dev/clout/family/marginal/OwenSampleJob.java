package dev.clout.family.marginal;

import dev.clout.game.Teams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import java.util.Arrays;
import java.util.SplittableRandom;

/** One round of orders that start with the given nodes and keep each team together. It estimates the nodes, then the teams. */
record OwenSampleJob(Sweeps game, Teams teams, Round round) implements Job<Tally> {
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
        private final int n = teams.nodeCount();
        private final Sweeps.Sweeper kernel = game.newKernel();
        private final int[] given = teams.given().stream().toArray();
        private final int[] order = Arrays.copyOf(given, n);
        private final int[] teamOrder = new int[teams.count()];
        private final double[] marginals = new double[n];
        private final double[] sums = new double[n + teams.count()];
        private final Tally tally = Round.newTally(sums.length);

        @Override
        public void run(int block) {
            SplittableRandom random = round.random(block);
            for (long sample = round.samples(block); sample > 0; sample--) {
                shuffle(random);
                kernel.redraw(random);
                kernel.sweep(order, marginals);
                for (int place = given.length; place < n; place++) {
                    sums[order[place]] += marginals[place];
                    sums[n + teams.of(order[place])] += marginals[place];
                }
            }
            round.moveTo(tally, 0, sums, block);
        }

        private void shuffle(SplittableRandom random) {
            Round.shuffle(teamOrder, 0, teamOrder.length, random);
            int first = given.length;
            for (int team : teamOrder) {
                int size = teams.size(team);
                Round.shuffle(order, first, size, random);
                for (int place = first; place < first + size; place++) {
                    order[place] = teams.member(team, order[place]);
                }
                first += size;
            }
        }

        @Override
        public Tally result() {
            return tally;
        }
    }
}
