package dev.clout.family.influence;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Grows up to 64 reverse-reachable sets side by side, one in each lane, a level at a time; a lane whose set is done
 * takes the next root. Every step then works through hundreds of unrelated nodes, so the processor waits for many cache
 * misses at once. One thread's scratch space.
 */
final class SetLanes {
    /** A level is expanded in runs that stay in the first-level cache. */
    private static final int RUN = 1024;

    /** Receives each finished set. Its root comes first. */
    @FunctionalInterface
    interface Sink {
        void accept(int[] members, int size);

        /** The size up to which every set is wanted. */
        default int safeSize() {
            return Integer.MAX_VALUE;
        }

        /** The chance with which a larger set is wanted. It must not rise with the size. */
        default double chanceToFinish(int size) {
            return 1;
        }
    }

    private final Triggers triggers;
    private final int stride;
    private final Sink sink;
    private final long[] cells;
    private final int[][] members = new int[Entries.LANES][64];
    private final int[] sizes = new int[Entries.LANES];
    private final int safeSize;

    /** For each lane, the chance that its set survived the {@link Roulette} so far. */
    private final double[] chances = new double[Entries.LANES];

    private final Entries found = new Entries();
    private Entries level = new Entries();
    private Entries nextLevel = new Entries();

    /** The lanes in use, as bits. */
    private long busy;

    /** The lanes that grew in this level, and those of them that are past the safe size. */
    private long grown;

    private long atRisk;

    private long finishedSets;
    private long finishedMembers;

    /** {@code cells} has {@code stride} longs for each node, of which the first is for the lanes that hold it. */
    SetLanes(Triggers triggers, long[] cells, int stride, Sink sink) {
        this.triggers = triggers;
        this.cells = cells;
        this.stride = stride;
        this.sink = sink;
        this.safeSize = sink.safeSize();
    }

    /** Draws {@code count} sets, the i-th from the root that {@code roots} gives for i. */
    void draw(int count, IntUnaryOperator roots, SplittableRandom random) {
        finishedSets = 0;
        finishedMembers = 0;
        int started = 0;
        while (started < count || busy != 0) {
            for (int free = lanesAllowed() - Long.bitCount(busy); free > 0 && started < count; free--) {
                start(roots.applyAsInt(started++));
            }
            expand(random);
            for (long done = busy & ~grown; done != 0; done &= done - 1) {
                int lane = Long.numberOfTrailingZeros(done);
                sink.accept(members[lane], sizes[lane]);
                release(lane);
            }
            abandonSome(random);
        }
    }

    /** Where sets span the graph, fewer lanes keep the memory in O(n). */
    private int lanesAllowed() {
        long fitting = Math.max(cells.length / stride, 1L << 18) * finishedSets / (finishedMembers + 1);
        return (int) Math.max(1, Math.min(Math.min(fitting, 1 + finishedSets), Entries.LANES));
    }

    /**
     * Russian roulette: a set that has grown survives with its chance at the new size, divided by that at the old one.
     */
    private void abandonSome(SplittableRandom random) {
        long before = busy;
        for (long lanes = atRisk; lanes != 0; lanes &= lanes - 1) {
            int lane = Long.numberOfTrailingZeros(lanes);
            double chance = sink.chanceToFinish(sizes[lane]);
            if (random.nextDouble() * chances[lane] >= chance) {
                release(lane);
            }
            chances[lane] = chance;
        }
        if (busy != before) {
            level.keepLanes(busy);
        }
    }

    private void start(int root) {
        int lane = Long.numberOfTrailingZeros(~busy);
        chances[lane] = 1;
        busy |= 1L << lane;
        cells[root * stride] |= 1L << lane;
        members[lane][0] = root;
        sizes[lane] = 1;
        level.add(root, lane);
    }

    /** Grows every set by one level of its breadth-first search. */
    private void expand(SplittableRandom random) {
        for (int from = 0; from < level.size; from += RUN) {
            found.size = 0;
            triggers.draw(level.items, from, Math.min(level.size, from + RUN), random, found);
            keepNew(found.items, found.size, found.scratch(found.size));
        }
        Entries spent = level;
        level = nextLevel;
        nextLevel = spent;
        nextLevel.size = 0;
        addMembers(level.items, level.size);
    }

    private void keepNew(long[] candidates, int count, long[] scratch) {
        long[] cells = this.cells;
        int stride = this.stride;
        // Java has no prefetch: this loop, with nothing to wait for, brings in the cells that the next one needs.
        for (int i = 0; i < count; i++) {
            scratch[i] = cells[Entries.node(candidates[i]) * stride];
        }
        long[] items = nextLevel.reserve(count);
        int size = nextLevel.size;
        for (int i = 0; i < count; i++) {
            long entry = candidates[i];
            int lane = Entries.lane(entry);
            int at = Entries.node(entry) * stride;
            long held = cells[at];
            cells[at] = held | 1L << lane;
            // Branch-free filter: write every entry, and advance only past those that are new to their set.
            items[size] = entry;
            size += (int) (~held >>> lane) & 1;
        }
        nextLevel.size = size;
    }

    private void addMembers(long[] entries, int count) {
        long grown = 0;
        long atRisk = 0;
        for (int i = 0; i < count; i++) {
            int lane = Entries.lane(entries[i]);
            int place = sizes[lane]++;
            if (place == members[lane].length) {
                members[lane] = Arrays.copyOf(members[lane], 2 * place);
            }
            members[lane][place] = Entries.node(entries[i]);
            grown |= 1L << lane;
            atRisk |= (long) ((safeSize - 1 - place) >>> 31) << lane;
        }
        this.grown = grown;
        this.atRisk = atRisk;
    }

    private void release(int lane) {
        int[] set = members[lane];
        int size = sizes[lane];
        long others = ~(1L << lane);
        for (int i = 0; i < size; i++) {
            cells[set[i] * stride] &= others;
        }
        busy &= others;
        finishedSets++;
        finishedMembers += size;
    }
}
