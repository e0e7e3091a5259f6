package dev.clout.game.influence;

import java.util.SplittableRandom;

/**
 * Up to 64 reverse-reachable sets, grown side by side, one in each lane. Every step then works through a list of
 * unrelated nodes, so the processor waits for many cache misses at once. One thread's scratch space.
 */
final class SetBatch {
    /** Entries are expanded in runs that stay in the first-level cache. */
    private static final int RUN = 512;

    private final Triggers triggers;
    private final Entries found = new Entries();

    /** For each node, {@code stride} longs: first the lanes that hold it, then whatever the job sums for it. */
    final long[] cells;

    final int stride;

    /** The members of all the sets. The first of each lane is its root. */
    final Entries members = new Entries();

    final int[] sizes = new int[Entries.LANES];
    int lanes;

    SetBatch(Triggers triggers, int n, int stride) {
        this.triggers = triggers;
        this.stride = stride;
        this.cells = new long[Math.multiplyExact(n, stride)];
    }

    /** Starts a batch. Whoever used the last one must have set its members' first cells to 0. */
    void clear() {
        members.size = 0;
        lanes = 0;
    }

    void addRoot(int root) {
        cells[root * stride] |= 1L << lanes;
        sizes[lanes] = 1;
        members.add(root, lanes++);
    }

    void grow(SplittableRandom random) {
        int head = 0;
        while (head < members.size) {
            int end = Math.min(members.size, head + RUN);
            found.size = 0;
            triggers.draw(members.items, head, end, random, found);
            keepNew(found.items, found.size);
            head = end;
        }
    }

    private void keepNew(long[] candidates, int count) {
        long[] items = members.reserve(count);
        int size = members.size;
        for (int i = 0; i < count; i++) {
            long entry = candidates[i];
            int lane = Entries.lane(entry);
            int at = Entries.node(entry) * stride;
            long held = cells[at];
            if ((held >>> lane & 1) == 0) {
                cells[at] = held | 1L << lane;
                items[size++] = entry;
                sizes[lane]++;
            }
        }
        members.size = size;
    }
}
