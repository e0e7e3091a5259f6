package dev.clout.family.influence;

import java.util.Arrays;

/** A growing list of (node, lane) pairs, each packed in a long. A lane tells apart up to 64 things drawn together. */
final class Entries {
    static final int LANE_BITS = 6;
    static final int LANES = 1 << LANE_BITS;

    long[] items = new long[1024];
    int size;
    private long[] scratch = new long[0];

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

    /** Working space for whoever fills the list. */
    long[] scratch(int length) {
        if (scratch.length < length) {
            scratch = new long[2 * length];
        }
        return scratch;
    }

    /** Drops the entries whose lane's bit is not set. */
    void keepLanes(long lanes) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long entry = items[i];
            items[kept] = entry;
            kept += (int) (lanes >>> lane(entry)) & 1;
        }
        size = kept;
    }

    void add(int node, int lane) {
        reserve(1)[size++] = of(node, lane);
    }
}
