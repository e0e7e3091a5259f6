package dev.clout.family.influence;

import java.util.Arrays;

/** What the sets drawn so far have paid each node under one value. A score is n times the mean payment. */
final class Payments {
    final double[] sums;
    final double[] squares;

    /**
     * Whether the scores are shifted to add up to n, as Shapley scores would if the {@link Roulette} abandoned no set.
     */
    private final boolean isShifted;

    private long sets;
    private double shift;

    Payments(int n, boolean isShifted) {
        this.isShifted = isShifted;
        sums = new double[n];
        squares = new double[n];
    }

    /** Counts the sets whose payments have just been added. */
    void countSets(long more) {
        sets += more;
        shift = isShifted ? ((double) sets - Arrays.stream(sums).sum()) / sums.length : 0;
    }

    long sets() {
        return sets;
    }

    /** The sum that stands for a score of 1. */
    double unit() {
        return (double) sets / sums.length;
    }

    /** What is added to every sum, so that Shapley scores add up to n. */
    double shift() {
        return shift;
    }
}
