package dev.clout.family.path;

import dev.clout.family.marginal.Sweeps;
import dev.clout.text.Wording;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Samples the Owen value of a {@link BetweennessGame} on a graph with too many shortest paths to visit, such as a lattice.
 * One sample draws one of the shortest paths of every pair, and pays for it exactly. That has the same mean as the marginal
 * contributions along a random order and varies far less, so the order is not used.
 *
 * @param largestPair roughly the most that the paths between two nodes are worth
 */
record RandomTrees(TeamPathKernel.Plan plan, double largestPair) implements Sweeps {
    /** The steps that a search and the walk of its tree take for each node and arc. */
    private static final int COST_PER_ITEM = 4;

    /** The steps of one sample on a graph of this size. */
    static double stepsPerSample(double nodes, double arcs) {
        return COST_PER_ITEM * nodes * (nodes + arcs);
    }

    @Override
    public int players() {
        return plan.in().nodeCount();
    }

    @Override
    public long steps() {
        return (long) stepsPerSample(players(), plan.in().arcCount());
    }

    /** Any node may lie on an unlikely path of the largest pair. A path with an inner node has three nodes at least. */
    @Override
    public double rareMarginal(int player) {
        return largestPair / 3;
    }

    @Override
    public boolean mayApproximate() {
        return true;
    }

    @Override
    public String describe(long samples) {
        return Wording.count(samples, "random shortest path") + " from each node to each other";
    }

    @Override
    public Sweeper newKernel() {
        TeamPathKernel kernel = plan.newKernel();
        double[] scores = new double[plan.cells()];
        return new Sweeper() {
            @Override
            public void redraw(SplittableRandom random) {
                Arrays.fill(scores, 0);
                for (int source = 0; source < players(); source++) {
                    kernel.creditRandomTree(source, random, scores);
                }
            }

            @Override
            public void sweep(int[] order, double[] bySize) {
                Arrays.setAll(bySize, place -> scores[order[place]]);
            }
        };
    }
}
