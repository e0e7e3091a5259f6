package dev.clout.traversal;

import dev.clout.structure.RadixSort;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Sorts nodes by distance: two radix passes on the distances' leading bits, then insertion for what those leave. */
final class DistanceSorter {
    private final int digitBits;
    private final long floor;
    private final RadixSort radix;

    /** A sort key in the high half, and the node in the low half. */
    private final long[] entries;

    /** For distances that are 0 or at least {@code shortest}. */
    DistanceSorter(int n, double shortest) {
        digitBits = Math.min(15, (Integer.SIZE - Integer.numberOfLeadingZeros(n) + 8) / 2);
        floor = Double.doubleToRawLongBits(shortest);
        radix = new RadixSort(digitBits);
        entries = new long[n + 1];
    }

    /** Lists in {@code search} the nodes whose distance is at most {@code horizon}, and forgets the others'. */
    int sort(double horizon, Search search) {
        double[] distance = search.distance;
        double limit = Math.min(horizon, Double.MAX_VALUE);
        long farthest = floor;
        int count = 0;
        for (int v = 0; v < distance.length; v++) {
            if (distance[v] <= limit) {
                farthest = Math.max(farthest, Double.doubleToRawLongBits(distance[v]));
                entries[count++] = v;
            } else {
                distance[v] = Double.POSITIVE_INFINITY;
            }
        }
        addKeys(distance, count, Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(farthest - floor) - 2 * digitBits));
        radix.byTwoDigits(entries, count, Integer.SIZE);
        for (int i = 0; i < count; i++) {
            search.order[i] = (int) entries[i];
        }
        gather(count, search);
        if (!insert(count, search.order, search.sorted)) {
            IntArrays.quickSort(search.order, 0, count, (u, v) -> Double.compare(distance[u], distance[v]));
            gather(count, search);
        }
        return count;
    }

    private void addKeys(double[] distance, int count, int shift) {

        for (int i = 0; i < count; i++) {
            long key = Math.max(Double.doubleToRawLongBits(distance[(int) entries[i]]) - floor, 0) >>> shift;
            entries[i] |= key << Integer.SIZE;
        }
    }

    private static void gather(int count, Search search) {
        for (int i = 0; i < count; i++) {
            search.sorted[i] = search.distance[search.order[i]];
        }
    }

    /** False if the distances crowd so closely that insertion would take quadratic time. */
    private static boolean insert(int count, int[] order, double[] sorted) {
        long movesLeft = 32L * count;
        for (int i = 1; i < count && movesLeft >= 0; i++) {
            if (sorted[i - 1] > sorted[i]) {
                movesLeft -= moveDown(i, order, sorted);
            }
        }
        return movesLeft >= 0;
    }

    /** Returns how far the entry moved. */
    private static int moveDown(int from, int[] order, double[] sorted) {
        int v = order[from];
        double distance = sorted[from];
        int place = from;
        for (; place > 0 && sorted[place - 1] > distance; place--) {
            sorted[place] = sorted[place - 1];
            order[place] = order[place - 1];
        }
        sorted[place] = distance;
        order[place] = v;
        return from - place;
    }
}
