package dev.clout.value;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntToDoubleFunction;

/**
 * r ↦ Σ over k of w(k) · C(n−1−r, k) / C(n−1, k): the weights of the group sizes, each times the chance that a group
 * of that size misses r given nodes.
 *
 * <p>A sum is built from running ratios when it is first asked for. The chance falls like exp(−kr/n), so it needs
 * about 50n/r terms, and all n sums together cost O(n log n).
 *
 * <p>Threads tend to ask for the same sums at the same time. One that finds another at work on its sum takes on the
 * next ones meanwhile, so they share the table's cost. A sum has the same bits whoever computes it.
 */
final class MissSums implements IntToDoubleFunction {
    /** A tail that is smaller than a sum by this factor cannot change it. */
    static final double NEGLIGIBLE = 0x1p-56;

    private static final int TERMS_BETWEEN_CHECKS = 64;

    /**
     * While another thread computes the sum that it needs, a thread computes at most this many later ones. Then it
     * computes its own too.
     */
    private static final int MOST_HELP = 256;

    /**
     * The states of an entry whose sum is not yet known. Both decode to NaNs that {@code doubleToLongBits} never gives,
     * so no sum is mistaken for them.
     */
    private static final long UNTOUCHED = 0;

    private static final long CLAIMED = 1;

    private final int others;
    private final double[] weights;
    private final int first;
    private final int last;
    private final double totalWeight;

    /**
     * Each sum's bits, inverted so that a new array's zeros mean {@link #UNTOUCHED}; or {@link #CLAIMED} while a thread
     * computes it.
     */
    private final AtomicLongArray known;

    MissSums(int n, double[] weights) {
        this.others = n - 1;
        this.weights = weights;
        int low = weights.length;
        int high = -1;
        double total = 0;
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                low = Math.min(low, k);
                high = k;
                total += Math.abs(weights[k]);
            }
        }
        this.first = low;
        this.last = high;
        this.totalWeight = total;
        this.known = new AtomicLongArray(n + 1);
    }

    @Override
    public double applyAsDouble(int r) {
        long bits = known.getOpaque(r);
        return Double.longBitsToDouble(~(isKnown(bits) ? bits : await(r)));
    }

    private static boolean isKnown(long bits) {
        return bits != UNTOUCHED && bits != CLAIMED;
    }

    private long await(int r) {
        for (int next = r; next < known.length() && next - r <= MOST_HELP; next++) {
            if (known.compareAndSet(next, UNTOUCHED, CLAIMED)) {
                store(next);
            }
            long bits = known.get(r);
            if (isKnown(bits)) {
                return bits;
            }
        }
        return store(r);
    }

    private long store(int r) {
        long bits = ~Double.doubleToLongBits(sum(r));
        known.set(r, bits);
        return bits;
    }

    private double sum(int r) {
        int end = Math.min(last, others - r) + 1;
        if (first >= end) {
            return 0;
        }
        double chance = missChance(Math.min(r, first), Math.max(r, first));
        double sum = 0;
        int k = first;
        while (k < end && chance >= Double.MIN_NORMAL && chance * totalWeight > NEGLIGIBLE * Math.abs(sum)) {
            double part = 0;
            double left = others - k;
            for (int stop = Math.min(end, k + TERMS_BETWEEN_CHECKS); k < stop; k++) {
                part += weights[k] * chance;
                chance *= (left - r) / left;
                left--;
            }
            sum += part;
        }
        return sum;
    }

    /** The chance that two random sets of these sizes do not meet. */
    private double missChance(int smaller, int larger) {
        double chance = 1;
        for (int i = 0; i < smaller && chance >= Double.MIN_NORMAL; i++) {
            chance *= (double) (others - larger - i) / (others - i);
        }
        return chance;
    }
}
