package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.graph.InputException;
import dev.clout.reduction.Cumulative;
import java.io.Serializable;

/**
 * Chooses the root of each reverse-reachable set, every node in proportion to its weight. Each set of a batch draws from
 * its own equal slice of the total weight. The sets stay independent, which is all that the bounds need, and those that
 * follow each other share a root, whose surroundings are then in the cache.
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

    /** Whether a batch of so many sets may leave out a node. */
    boolean maySkip(long sets) {
        return cumulative.length > 0 || (sets < 2L * n && sets != n);
    }

    /** The node that lies at this share of the total weight. */
    int at(double share) {
        return cumulative.length == 0
                ? Math.min(n - 1, (int) (share * n))
                : Cumulative.firstAbove(cumulative, 0, n - 1, share * cumulative[n - 1]);
    }
}
