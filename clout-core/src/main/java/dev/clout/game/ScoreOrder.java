package dev.clout.game;

import java.util.Arrays;

/** Sorts nodes by score, with a stable radix sort on the scores' bits. */
final class ScoreOrder {
    private static final double TIE = 1e-13;
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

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
        long[] spareKeys = new long[n];
        int[] spareOrder = new int[n];
        // Six passes, an even number, so the result ends where it began.
        for (int shift = 0; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
            pass(keys, order, spareKeys, spareOrder, shift);
            pass(spareKeys, spareOrder, keys, order, shift + DIGIT_BITS);
        }
        tie(scores, order);
        return order;
    }

    private static void pass(long[] keys, int[] nodes, long[] sortedKeys, int[] sortedNodes, int shift) {
        int[] next = new int[DIGIT_MASK + 2];
        for (long key : keys) {
            next[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
        }
        for (int digit = 1; digit < next.length; digit++) {
            next[digit] += next[digit - 1];
        }
        for (int i = 0; i < keys.length; i++) {
            int place = next[(int) (keys[i] >>> shift) & DIGIT_MASK]++;
            sortedKeys[place] = keys[i];
            sortedNodes[place] = nodes[i];
        }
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
