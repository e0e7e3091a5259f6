package dev.clout.family.influence;

import dev.clout.reduction.Streams;
import dev.clout.run.Job;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Draws a number of reverse-reachable sets. */
abstract class SetJob<R> implements Job<R> {
    private static final long serialVersionUID = 1L;
    private static final int SMALLEST_BLOCK = 1024;
    private static final int LARGEST_BLOCK = 1 << 16;
    private static final int BLOCKS_WANTED = 128;

    final int n;
    final long sets;
    private final Triggers triggers;
    private final Roots roots;
    private final int blockSize;
    private final long seed;

    SetJob(Triggers triggers, Roots roots, long sets, long seed) {
        this.triggers = triggers;
        this.roots = roots;
        this.n = roots.n;
        this.sets = sets;
        this.blockSize = (int) Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, sets / BLOCKS_WANTED));
        this.seed = seed;
    }

    /** The sets of a run's first batch. A batch costs O(n) whatever it draws. */
    static long firstBatch(int n) {
        return Math.max(SMALLEST_BLOCK, n / 256);
    }

    @Override
    public final int blocks() {
        return (int) ((sets + blockSize - 1) / blockSize);
    }

    static boolean meets(BitSet nodes, int[] members, int size) {
        for (int i = 0; i < size; i++) {
            if (nodes.get(members[i])) {
                return true;
            }
        }
        return false;
    }

    final SetLanes newLanes(long[] cells, int stride, SetLanes.Sink sink) {
        return new SetLanes(triggers, cells, stride, sink);
    }

    final void draw(int block, SetLanes lanes) {
        SplittableRandom random = Streams.of(seed, block);
        long first = (long) block * blockSize;
        double slice = 1.0 / (double) sets;
        lanes.draw(
                (int) Math.min(blockSize, sets - first),
                i -> roots.at(((double) (first + i) + random.nextDouble()) * slice),
                random);
    }
}
