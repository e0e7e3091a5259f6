package dev.clout.game.threshold;

import dev.clout.graph.Adjacency;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.value.Semivalue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Sums the shares of the votes for all nodes with a positive cutoff. Votes are sampled apart, so variances add up. */
final class VoteJob implements Job<VoteJob.Sums> {
    private static final long serialVersionUID = 1L;
    private static final int MOST_BLOCKS = 1024;

    private final Adjacency in;
    private final double[] cutoffs;
    private final List<Semivalue> values;
    private final VoteBudget budget;

    VoteJob(Adjacency in, double[] cutoffs, List<Semivalue> values, VoteBudget budget) {
        this.in = in;
        this.cutoffs = cutoffs;
        this.values = List.copyOf(values);
        this.budget = budget;
    }

    @Override
    public int blocks() {
        return Math.min(MOST_BLOCKS, cutoffs.length);
    }

    @Override
    public Worker<Sums> newWorker() {
        VoteSolver solver = new VoteSolver(values, cutoffs.length, budget);
        Sums sums = new Sums(values.size(), cutoffs.length);
        return new Worker<>() {
            @Override
            public void run(int block) {
                for (int node = block; node < cutoffs.length; node += blocks()) {
                    if (cutoffs[node] > 0) {
                        Vote vote = new Vote(in, node, cutoffs[node]);
                        sums.add(vote, solver.solve(vote));
                    }
                }
            }

            @Override
            public Sums result() {
                return sums;
            }
        };
    }

    @Override
    public Sums merge(Sums left, Sums right) {
        for (int value = 0; value < values.size(); value++) {
            left.means[value].absorb(right.means[value]);
            left.variances[value].absorb(right.variances[value]);
        }
        left.sampledVotes += right.sampledVotes;
        return left;
    }

    /** By value and node. */
    static final class Sums implements Serializable {
        private static final long serialVersionUID = 1L;

        final Tally[] means;
        final Tally[] variances;
        int sampledVotes;

        private Sums(int values, int n) {
            means = new Tally[values];
            variances = new Tally[values];
            Arrays.setAll(means, value -> new Tally(n));
            Arrays.setAll(variances, value -> new Tally(n));
        }

        private void add(Vote vote, VoteSolver.Shares shares) {
            add(vote, shares.means(), means);
            double[][] spread = shares.variances();
            if (spread != null) {
                add(vote, spread, variances);
                sampledVotes++;
            }
        }

        private static void add(Vote vote, double[][] terms, Tally[] tallies) {
            for (int value = 0; value < terms.length; value++) {
                for (int player = 0; player < vote.players(); player++) {
                    tallies[value].add(vote.node(player), terms[value][player]);
                }
            }
        }
    }
}
