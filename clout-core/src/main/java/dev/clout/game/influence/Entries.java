package dev.clout.game.influence;

import java.util.Arrays;

/** A growing list of (node, lane) pairs, each packed in a long. A lane tells apart up to 64 things drawn together. */
final class Entries {
    static final int LANE_BITS = 6;
    static final int LANES = 1 << LANE_BITS;

    long[] items = new long[1024];
    int size;

    static long of(int node, int lane) {
        return (long) node << LANE_BITS | lane;
    }

    static int node(long entry) {
        return (int) (entry >>> LANE_BITS);
    }

    static int lane(long entry) {
        return (int) entry & (LANES - 1);
    }

    /** Makes room for {@code more} entries, and returns the array. */
    long[] reserve(long more) {
        if (size + more > items.length) {
            items = Arrays.copyOf(items, Math.toIntExact((size + more) * 3 / 2));
        }
        return items;
    }

    void add(int node, int lane) {
        reserve(1)[size++] = of(node, lane);
    }
}
