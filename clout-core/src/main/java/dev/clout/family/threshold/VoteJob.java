package dev.clout.family.threshold;

import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.value.Semivalue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Sums the shares of the votes for all nodes with a positive cutoff. Votes are sampled independently, so variances add up. */
final class VoteJob implements Job<VoteJob.Sums> {
    private static final long serialVersionUID = 1L;
    private static final int MOST_BLOCKS = 1024;

    private final Votes votes;
    private final List<Semivalue> values;
    private final VoteBudget budget;

    VoteJob(Votes votes, List<Semivalue> values, VoteBudget budget) {
        this.votes = votes;
        this.values = List.copyOf(values);
        this.budget = budget;
    }

    @Override
    public int blocks() {
        return Math.min(MOST_BLOCKS, votes.nodeCount());
    }

    @Override
    public Worker<Sums> newWorker() {
        VoteSolver solver = new VoteSolver(values, votes.players(), budget);
        Sums sums = new Sums(values.size(), votes.nodeCount());
        return new Worker<>() {
            @Override
            public void run(int block) {
                for (int node = block; node < votes.nodeCount(); node += blocks()) {
                    if (votes.need(node) > 0) {
                        Vote vote = votes.of(node);
                        sums.add(vote, solver.solve(vote), votes.weights.of(node));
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

        private void add(Vote vote, VoteSolver.Shares shares, double weight) {
            add(vote, shares.means(), weight, means);
            double[][] spread = shares.variances();
            if (spread != null) {
                add(vote, spread, weight * weight, variances);
                sampledVotes++;
            }
        }

        private static void add(Vote vote, double[][] terms, double factor, Tally[] tallies) {
            for (int value = 0; value < terms.length; value++) {
                for (int player = 0; player < vote.players(); player++) {
                    tallies[value].add(vote.node(player), factor * terms[value][player]);
                }
            }
        }
    }
}
