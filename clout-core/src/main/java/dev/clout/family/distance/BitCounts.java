package dev.clout.family.distance;

import static dev.clout.traversal.MultiSourceBfs.WORDS;

import java.util.Arrays;

/** Counts, for each of the 256 bits of a log's entries, the entries that have it. An entry may count several times. */
final class BitCounts {
    private static final long LOW_BIT_OF_EACH_BYTE = 0x0101010101010101L;

    /** The counters are single bytes, so they are emptied before this much weight has gone in. */
    private static final int MOST_WEIGHT = 255;

    private static final int GROUP = 8;

    private final long[] queued = new long[WORDS * MOST_WEIGHT];
    private final int[] weights = new int[MOST_WEIGHT];
    private int size;
    private int totalWeight;

    /** Single entries that wait for a group to fill. */
    private final long[] waiting = new long[WORDS * GROUP];

    private int waitingCount;

    /** The binary digits of counts below 8, and what overflows from them, as four entries. */
    private final long[] digits = new long[4 * WORDS];

    private int[] counts = new int[0];
    private int into;

    /** Counts from now on into {@code target}, with bit 0 at index {@code at}. */
    void start(int[] target, int at) {
        counts = target;
        into = at;
    }

    /** Counts each of some entries once. */
    void addAll(long[] bits, int first, int end) {
        int entry = first;
        for (; entry + GROUP <= end; entry += GROUP) {
            addGroup(bits, entry);
        }
        for (; entry < end; entry++) {
            add(bits, entry, 1);
        }
    }

    /** Counts an entry {@code weight} times. For a small weight, adding copies of it is cheaper than queueing it. */
    void add(long[] bits, int entry, int weight) {
        if (weight > GROUP / 2) {
            enqueue(bits, entry, weight);
            return;
        }
        for (int copy = 0; copy < weight; copy++) {
            System.arraycopy(bits, WORDS * entry, waiting, WORDS * waitingCount++, WORDS);
            if (waitingCount == GROUP) {
                addGroup(waiting, 0);
                waitingCount = 0;
            }
        }
    }

    /** Brings the target up to date. */
    void finish() {
        for (; waitingCount > 0; waitingCount--) {
            enqueue(waiting, waitingCount - 1, 1);
        }
        for (int digit = 0; digit < 3; digit++) {
            enqueue(digits, digit, 1 << digit);
        }
        Arrays.fill(digits, 0);
        countQueued();
    }

    /** Carry-save adders turn eight entries into one of weight 8 (Harley and Seal). */
    private void addGroup(long[] bits, int first) {
        for (int word = 0; word < WORDS; word++) {
            addGroup(bits, WORDS * first + word, word);
        }
        enqueue(digits, 3, GROUP);
    }

    private void addGroup(long[] bits, int at, int word) {
        long twos0 = carry(word, bits[at], bits[at + WORDS]);
        long twos1 = carry(word, bits[at + 2 * WORDS], bits[at + 3 * WORDS]);
        long twos2 = carry(word, bits[at + 4 * WORDS], bits[at + 5 * WORDS]);
        long twos3 = carry(word, bits[at + 6 * WORDS], bits[at + 7 * WORDS]);
        long fours0 = carry(WORDS + word, twos0, twos1);
        long fours1 = carry(WORDS + word, twos2, twos3);
        digits[3 * WORDS + word] = carry(2 * WORDS + word, fours0, fours1);
    }

    /** Adds two words to a digit, bit by bit, and returns the carries. */
    private long carry(int digit, long a, long b) {
        long before = digits[digit];
        digits[digit] = before ^ a ^ b;
        return (a & b) | (before & (a ^ b));
    }

    private void enqueue(long[] bits, int entry, int weight) {
        for (int left = weight; left > 0; ) {
            int part = Math.min(left, MOST_WEIGHT - totalWeight);
            System.arraycopy(bits, WORDS * entry, queued, WORDS * size, WORDS);
            weights[size++] = part;
            totalWeight += part;
            left -= part;
            if (totalWeight == MOST_WEIGHT) {
                countQueued();
            }
        }
    }

    private void countQueued() {
        for (int word = 0; word < WORDS; word++) {
            for (int shift = 0; shift < Byte.SIZE; shift++) {
                countQueued(word, shift);
            }
        }
        size = 0;
        totalWeight = 0;
    }

    /** Counts one bit of each byte of a word, in eight one-byte counters. */
    private void countQueued(int word, int shift) {
        long counters = 0;
        for (int i = 0; i < size; i++) {
            counters += (queued[WORDS * i + word] >>> shift & LOW_BIT_OF_EACH_BYTE) * weights[i];
        }
        for (int bit = 0; bit < Long.SIZE; bit += Byte.SIZE) {
            counts[into + word * Long.SIZE + shift + bit] += (int) (counters >>> bit) & 0xFF;
        }
    }
}
