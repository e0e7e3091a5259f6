package dev.clout.game;

import dev.clout.structure.RadixSort;
import java.util.Arrays;

/** Sorts nodes by score, with a stable radix sort on the scores' bits. */
final class ScoreOrder {
    static final double TIE = 1e-13;
    private static final int DIGIT_BITS = 11;
    private static final int PIECE_BITS = 2 * DIGIT_BITS;

    private ScoreOrder() {}

    /** The nodes from best to worst, ties by number. Scores that differ only by rounding are made equal, in place. */
    static int[] sortAndTie(double[] scores, boolean lowestFirst) {
        int n = scores.length;
        long[] keys = new long[n];
        int[] order = new int[n];
        long flip = lowestFirst ? 0 : -1;
        for (int node = 0; node < n; node++) {
            scores[node] += 0.0; // −0 becomes 0
            long bits = Double.doubleToRawLongBits(scores[node]);
            keys[node] = bits ^ ((bits >> 63) | Long.MIN_VALUE) ^ flip;
            order[node] = node;
        }
        // The 64-bit keys are sorted 22 bits at a time, lowest first. An entry has those bits in its high half, and the
        // node in its low half.
        RadixSort radix = new RadixSort(DIGIT_BITS);
        long[] entries = new long[n];
        for (int shift = 0; shift < Long.SIZE; shift += PIECE_BITS) {
            for (int i = 0; i < n; i++) {
                entries[i] = keys[order[i]] >>> shift << Integer.SIZE | order[i];
            }
            radix.byTwoDigits(entries, n, Integer.SIZE);
            for (int i = 0; i < n; i++) {
                order[i] = (int) entries[i];
            }
        }
        tie(scores, order);
        return order;
    }

    private static void tie(double[] scores, int[] order) {
        int start = 0;
        while (start < order.length) {
            double first = scores[order[start]];
            int end = start + 1;
            while (end < order.length && Math.abs(scores[order[end]] - first) <= TIE * Math.abs(first)) {
                end++;
            }
            if (scores[order[end - 1]] != first) {
                double median = scores[order[(start + end) >>> 1]];
                for (int place = start; place < end; place++) {
                    scores[order[place]] = median;
                }
                Arrays.sort(order, start, end);
            }
            start = end;
        }
    }
}
