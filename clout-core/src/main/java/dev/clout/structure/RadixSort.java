package dev.clout.structure;

import java.util.Arrays;

/**
 * A stable radix sort, least digit first. One thread's scratch space.
 *
 * <p>With fastutil's radix sort in its place, whole commands took 1.6 times as long to read 28 million arcs or to rank 3
 * million nodes, and 2.9 times as long for closeness on a road network.
 */
public final class RadixSort {
    private final int digitBits;
    private final int[] next;
    private final int[] nextHigh;
    private long[] spareEntries = new long[0];
    private int[] spareKeys = new int[0];

    public RadixSort(int digitBits) {
        this.digitBits = digitBits;
        next = new int[1 << digitBits];
        nextHigh = new int[1 << digitBits];
    }

    /** Sorts the first {@code count} entries by the two digits that start at bit {@code shift}. */
    public void byTwoDigits(long[] entries, int count, int shift) {
        if (spareEntries.length < count) {
            spareEntries = new long[entries.length];
        }
        int mask = next.length - 1;
        Arrays.fill(next, 0);
        Arrays.fill(nextHigh, 0);
        for (int i = 0; i < count; i++) {
            long key = entries[i] >>> shift;
            next[(int) key & mask]++;
            nextHigh[(int) (key >>> digitBits) & mask]++;
        }
        move(entries, spareEntries, count, next, shift);
        move(spareEntries, entries, count, nextHigh, shift + digitBits);
    }

    /** Sorts a range of unsigned keys by their bits from {@code lowBit} up to {@code highBit}. */
    public void sort(int[] keys, int from, int size, int lowBit, int highBit) {
        if (spareKeys.length < size) {
            spareKeys = new int[size];
        }
        // A short range uses narrower digits: more passes, but fewer counters to clear in each.
        int bits = Math.max(4, Math.min(digitBits, Integer.SIZE - Integer.numberOfLeadingZeros(size)));
        boolean isSpare = false;
        for (int shift = lowBit; shift < highBit && size > 1; shift += bits) {
            if (isSpare) {
                pass(spareKeys, 0, keys, from, size, shift, bits);
            } else {
                pass(keys, from, spareKeys, 0, size, shift, bits);
            }
            isSpare = !isSpare;
        }
        if (isSpare) {
            System.arraycopy(spareKeys, 0, keys, from, size);
        }
    }

    private static void move(long[] from, long[] to, int count, int[] next, int shift) {
        toStarts(next, next.length, 0);
        for (int i = 0; i < count; i++) {
            long entry = from[i];
            to[next[(int) (entry >>> shift) & (next.length - 1)]++] = entry;
        }
    }

    private void pass(int[] from, int fromAt, int[] to, int toAt, int size, int shift, int bits) {
        int mask = (1 << bits) - 1;
        Arrays.fill(next, 0, mask + 1, 0);
        for (int i = fromAt; i < fromAt + size; i++) {
            next[from[i] >>> shift & mask]++;
        }
        toStarts(next, mask + 1, toAt);
        for (int i = fromAt; i < fromAt + size; i++) {
            to[next[from[i] >>> shift & mask]++] = from[i];
        }
    }

    /** Turns each digit's count into the place where its first key goes. */
    private static void toStarts(int[] counts, int digits, int first) {
        int place = first;
        for (int digit = 0; digit < digits; digit++) {
            int count = counts[digit];
            counts[digit] = place;
            place += count;
        }
    }
}
