package dev.clout.traversal;

import dev.clout.structure.RadixSort;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Sorts nodes by distance: two radix passes on the distances' leading bits, then an insertion sort to finish. */
final class DistanceSorter {
    private final long floor;
    private final int shift;
    private final RadixSort radix;

    /** A sort key in the high half, and the node in the low half. */
    private final long[] entries;

    /** For distances that are 0, or from {@code shortest} to {@code farthest}. */
    DistanceSorter(int n, double shortest, double farthest) {
        int digitBits = Math.min(15, (Integer.SIZE - Integer.numberOfLeadingZeros(n) + 8) / 2);
        floor = Double.doubleToRawLongBits(shortest);
        long range = Double.doubleToRawLongBits(farthest) - floor;
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(range) - 2 * digitBits);
        radix = new RadixSort(digitBits);
        entries = new long[n + 1];
    }

    /** Lists in {@code search} the nodes whose distance is at most {@code horizon}, and forgets the others'. */
    int sort(double horizon, Search search) {
        double[] distance = search.distance;
        int count = enter(distance, Math.min(horizon, Double.MAX_VALUE));
        radix.byTwoDigits(entries, count, Integer.SIZE);
        if (!insert(count, search)) {
            for (int i = 0; i < count; i++) {
                search.order[i] = (int) entries[i];
            }
            IntArrays.quickSort(search.order, 0, count, (u, v) -> Double.compare(distance[u], distance[v]));
            gather(count, search);
        }
        return count;
    }

    private int enter(double[] distance, double limit) {
        int count = 0;
        for (int v = 0; v < distance.length; v++) {
            if (distance[v] <= limit) {
                long key = Math.max(Double.doubleToRawLongBits(distance[v]) - floor, 0) >>> shift;
                entries[count++] = key << Integer.SIZE | v;
            } else {
                distance[v] = Double.POSITIVE_INFINITY;
            }
        }
        return count;
    }

    private static void gather(int count, Search search) {
        for (int i = 0; i < count; i++) {
            search.sorted[i] = search.distance[search.order[i]];
        }
    }

    /** False if the distances crowd so closely that insertion would take quadratic time. */
    private boolean insert(int count, Search search) {
        long movesLeft = 32L * count;
        double last = 0;
        for (int i = 0; i < count; i++) {
            int v = (int) entries[i];
            double distance = search.distance[v];
            search.order[i] = v;
            search.sorted[i] = distance;
            if (distance >= last) {
                last = distance;
                continue;
            }
            movesLeft -= moveDown(i, search.order, search.sorted);
            if (movesLeft < 0) {
                return false;
            }
        }
        return true;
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
