package dev.clout.game.influence;

import dev.clout.reduction.Payoffs;
import java.io.Serializable;

/**
 * Abandons large reverse-reachable sets at random, without bias.
 *
 * <p>Most of the work goes into a few huge sets, which pay each member almost nothing. A set that would pay w is
 * finished only with chance q = min(1, w·S), and then pays w/q. The expected payment is the same, and a payment is still
 * at most 1, which is all that the Chernoff bounds of theorem 3 assume. Since w falls as a set grows, one uniform number
 * drawn at the root decides when to give up.
 */
final class Roulette implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The share of the allowed error that restoring the sum of Shapley scores may take. */
    static final double ERROR_SHARE = 1.0 / 24;

    /** Finishes every set. */
    static final Roulette NONE = new Roulette(Double.POSITIVE_INFINITY);

    /** S: under the Shapley value, sets up to this size are always finished. */
    private final double safeSize;

    private Roulette(double safeSize) {
        this.safeSize = safeSize;
    }

    /**
     * A roulette for scores that may be off by {@code epsilon · bound}; none for a small graph.
     *
     * <p>A set no longer pays exactly 1 in all, so Shapley scores are shifted by a common c, of mean 0, to sum to n. A
     * set pays at most n/S, so by Bernstein's inequality |c| ≤ ε·bound · (1/√(S·bound) + ε/(3S)), except with the
     * probability of one more node's estimate failing. This S makes the bracket at most 1/32 + 1/96.
     */
    static Roulette forError(int n, double epsilon, double bound) {
        double safeSize = Math.max(32 * Math.max(1, epsilon), 1024 / bound);
        return safeSize < n ? new Roulette(safeSize) : NONE;
    }

    boolean isPlayed() {
        return Double.isFinite(safeSize);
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
        return Math.min(1, most * safeSize);
    }
}
