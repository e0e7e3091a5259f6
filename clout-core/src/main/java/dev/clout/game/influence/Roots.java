package dev.clout.game.influence;

import dev.clout.game.context.NodeWeights;
import dev.clout.graph.InputException;
import dev.clout.reduction.Cumulative;
import java.io.Serializable;
import java.util.SplittableRandom;

/**
 * Chooses the root of each reverse-reachable set, every node in proportion to its weight. Equal weights are taken in
 * turn for as many whole rounds as fit, and at random for the rest. With unequal ones, each set draws from its own equal
 * slice of the total weight. Either way the sets stay independent, which is all that the Chernoff bounds need.
 */
final class Roots implements Serializable {
    private static final long serialVersionUID = 1L;

    final int n;
    final NodeWeights weights;

    /** Each node's weight plus those before it; empty if all count 1. */
    private final double[] cumulative;

    /** @throws InputException if every weight is 0 */
    Roots(int n, NodeWeights weights) {
        this.n = n;
        this.weights = weights;
        cumulative = weights.isNone() ? new double[0] : weights.toArray(n);
        for (int v = 1; v < cumulative.length; v++) {
            cumulative[v] += cumulative[v - 1];
        }
        if (meanWeight() == 0) {
            throw new InputException("every node weight is 0, so there is nobody to reach. Use another attribute.");
        }
    }

    /** Estimates are made as if the weights had a mean of 1, and are then multiplied by this. */
    double meanWeight() {
        return cumulative.length == 0 ? 1 : cumulative[n - 1] / n;
    }

    /** The root of one set out of so many. */
    int of(long set, long sets, SplittableRandom random) {
        if (cumulative.length == 0) {
            return set < sets - sets % n ? (int) (set % n) : random.nextInt(n);
        }
        double point = ((double) set + random.nextDouble()) / (double) sets * cumulative[n - 1];
        return Cumulative.firstAbove(cumulative, 0, n - 1, point);
    }
}
