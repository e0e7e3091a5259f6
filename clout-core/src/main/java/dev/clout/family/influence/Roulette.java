package dev.clout.family.influence;

import dev.clout.reduction.Payoffs;
import java.io.Serializable;

/**
 * Abandons large reverse-reachable sets at random, without bias.
 *
 * <p>Most of the work goes into a few huge sets, which pay each member almost nothing. A set that would pay w is
 * finished only with chance q = min(1, w·S), and then pays w/q. The expected payment is the same, and a payment is still
 * at most 1, which is all that the confidence bounds assume. Since w falls as a set grows, a set can be
 * abandoned before it is whole.
 */
final class Roulette implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final double SCALE = 16;

    /** In a graph of up to so many nodes, no set is large enough to be worth the added variance. */
    private static final int SMALL_GRAPH = 256;

    /** Abandons no set. */
    static final Roulette NONE = new Roulette(Double.POSITIVE_INFINITY);

    /** S: under the Shapley value, sets up to this size are always finished. */
    private final double scale;

    private Roulette(double scale) {
        this.scale = scale;
    }

    static Roulette forGraph(int n) {
        return n > SMALL_GRAPH ? new Roulette(SCALE) : NONE;
    }

    boolean isPlayed() {
        return Double.isFinite(scale);
    }

    /** A size up to which every set is finished. It need not be the largest. */
    int safeSize(Payoffs[] payoffs) {
        int size = 1;
        while (size < SMALL_GRAPH && chanceToFinish(payoffs, size + 1) == 1) {
            size++;
        }
        return size;
    }

    /** q for a set of this size: enough for the value that pays it most. */
    double chanceToFinish(Payoffs[] payoffs, int size) {
        if (!isPlayed()) {
            return 1;
        }
        double most = 0;
        for (Payoffs value : payoffs) {
            most = Math.max(most, value.member(size));
        }
        return Math.min(1, most * scale);
    }
}
