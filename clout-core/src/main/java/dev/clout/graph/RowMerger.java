package dev.clout.graph;

import java.util.Arrays;

/** Sorts one row of weighted arcs at a time and merges its repeats. */
final class RowMerger {
    private final Weights meaning;
    private long[] keys = new long[0];
    private double[] rowWeights = new double[0];
    private double[] repeats = new double[0];

    RowMerger(Weights meaning) {
        this.meaning = meaning;
    }

    /**
     * Moves the arcs {@code from..to}, sorted and merged, down to {@code at}, and returns their new end. An entry
     * {@code ~neighbour} marks an undirected edge that was written from the other end.
     */
    int merge(int[] neighbours, double[] weights, int from, int to, int at) {
        int size = to - from;
        if (size > keys.length) {
            keys = new long[Math.max(size, 2 * keys.length)];
            rowWeights = new double[keys.length];
            repeats = new double[keys.length];
        }
        System.arraycopy(weights, from, rowWeights, 0, size);
        // A sort key packs the neighbour (high 32 bits), a bit for an edge written from the other end, and the arc's
        // index in the row.
        for (int i = 0; i < size; i++) {
            int marked = neighbours[from + i];
            keys[i] = marked >= 0 ? (long) marked << 32 | i : (long) ~marked << 32 | 1L << 31 | i;
        }
        Arrays.sort(keys, 0, size);
        int next = 0;
        while (next < size) {
            int neighbour = (int) (keys[next] >>> 32);
            int count = 0;
            int forward = 0;
            for (; next < size && keys[next] >>> 32 == neighbour; next++) {
                forward += (int) keys[next] >= 0 ? 1 : 0;
                repeats[count++] = rowWeights[(int) keys[next] & Integer.MAX_VALUE];
            }
            neighbours[at] = neighbour;
            weights[at++] = count == 1 ? repeats[0] : mergeRepeats(forward, count);
        }
        return at;
    }

    /**
     * The weight of one neighbour's repeated arcs, the first {@code forward} of which were written from this end. Two
     * that were written from opposite ends with the same weight are one edge, and count once. Weights are merged in
     * ascending order, so that both rows of an undirected edge get the same rounding.
     */
    private double mergeRepeats(int forward, int count) {
        Arrays.sort(repeats, 0, forward);
        Arrays.sort(repeats, forward, count);
        double merged = meaning == Weights.LENGTH ? Double.POSITIVE_INFINITY : 0;
        int i = 0;
        int j = forward;
        while (i < forward || j < count) {
            double a = i < forward ? repeats[i] : Double.POSITIVE_INFINITY;
            double b = j < count ? repeats[j] : Double.POSITIVE_INFINITY;
            merged = meaning.merge(merged, Math.min(a, b));
            i += a <= b ? 1 : 0;
            j += b <= a ? 1 : 0;
        }
        return merged;
    }
}
