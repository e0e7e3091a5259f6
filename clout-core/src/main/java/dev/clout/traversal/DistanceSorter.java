package dev.clout.traversal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Sorts nodes by distance: two radix passes on the distances' leading bits, then insertion for what those leave. */
final class DistanceSorter {
    private final int digitBits;
    private final long floor;
    private final int[] lowCounts;
    private final int[] highCounts;

    /** A sort key in the high half, and the node in the low half. */
    private final long[] entries;

    private final long[] spare;

    /** For distances that are 0 or at least {@code shortest}. */
    DistanceSorter(int n, double shortest) {
        digitBits = Math.min(15, (Integer.SIZE - Integer.numberOfLeadingZeros(n) + 8) / 2);
        floor = Double.doubleToRawLongBits(shortest);
        lowCounts = new int[1 << digitBits];
        highCounts = new int[1 << digitBits];
        entries = new long[n + 1];
        spare = new long[n];
    }

    /** Fills {@code search} with the nodes whose distance, given as bits, is at most {@code horizon}. */
    int sort(long[] bits, double horizon, Search search) {
        long limit = Double.doubleToRawLongBits(Math.min(horizon, Double.MAX_VALUE));
        long farthest = floor;
        int count = 0;
        for (int v = 0; v < bits.length; v++) {
            if (bits[v] <= limit) {
                search.distance[v] = Double.longBitsToDouble(bits[v]);
                farthest = Math.max(farthest, bits[v]);
                entries[count++] = v;
            } else {
                search.distance[v] = Double.POSITIVE_INFINITY;
            }
        }
        addKeys(bits, count, Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(farthest - floor) - 2 * digitBits));
        scatter(entries, spare, count, lowCounts, Integer.SIZE);
        scatter(spare, entries, count, highCounts, Integer.SIZE + digitBits);
        if (!insert(count, search)) {
            sortByComparison(count, search);
        }
        return count;
    }

    private void addKeys(long[] bits, int count, int shift) {
        Arrays.fill(lowCounts, 0);
        Arrays.fill(highCounts, 0);
        for (int i = 0; i < count; i++) {
            long key = Math.max(bits[(int) entries[i]] - floor, 0) >>> shift;
            lowCounts[(int) key & (lowCounts.length - 1)]++;
            highCounts[(int) (key >>> digitBits) & (highCounts.length - 1)]++;
            entries[i] |= key << Integer.SIZE;
        }
    }

    private static void scatter(long[] from, long[] to, int count, int[] next, int shift) {
        int place = 0;
        for (int digit = 0; digit < next.length; digit++) {
            int size = next[digit];
            next[digit] = place;
            place += size;
        }
        for (int i = 0; i < count; i++) {
            long entry = from[i];
            to[next[(int) (entry >>> shift) & (next.length - 1)]++] = entry;
        }
    }

    /** False if the distances crowd so closely that insertion would take quadratic time. */
    private boolean insert(int count, Search search) {
        int[] order = search.order;
        double[] sorted = search.sorted;
        long movesLeft = 32L * count;
        for (int i = 0; i < count; i++) {
            int v = (int) entries[i];
            double distance = search.distance[v];
            int place = i;
            for (; place > 0 && sorted[place - 1] > distance; place--) {
                sorted[place] = sorted[place - 1];
                order[place] = order[place - 1];
                if (--movesLeft < 0) {
                    return false;
                }
            }
            sorted[place] = distance;
            order[place] = v;
        }
        return true;
    }

    private void sortByComparison(int count, Search search) {
        for (int i = 0; i < count; i++) {
            search.order[i] = (int) entries[i];
        }
        IntArrays.quickSort(search.order, 0, count, (u, v) -> Double.compare(search.distance[u], search.distance[v]));
        for (int i = 0; i < count; i++) {
            search.sorted[i] = search.distance[search.order[i]];
        }
    }
}
