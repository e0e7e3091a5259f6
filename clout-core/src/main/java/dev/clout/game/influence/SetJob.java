package dev.clout.game.influence;

import dev.clout.reduction.Streams;
import dev.clout.run.Job;
import java.util.SplittableRandom;

/**
 * Draws a number of reverse-reachable sets. Roots are taken in turn for as many whole rounds as fit, and at random for
 * the rest. Every node is then as likely a root as with random roots, and the sets stay independent, which is all that
 * the Chernoff bounds need.
 */
abstract class SetJob<R> implements Job<R> {
    private static final long serialVersionUID = 1L;
    private static final int SETS_PER_BLOCK = 2048;
    private static final int MOST_BLOCKS = 1 << 20;
    private static final int FIRST_LANES = 4;

    final int n;
    private final Triggers triggers;
    private final long sets;
    private final long blockSize;
    private final long seed;

    SetJob(Triggers triggers, int n, long sets, long seed) {
        this.triggers = triggers;
        this.n = n;
        this.sets = sets;
        this.blockSize = Math.max(SETS_PER_BLOCK, sets / MOST_BLOCKS);
        this.seed = seed;
    }

    @Override
    public final int blocks() {
        return (int) ((sets + blockSize - 1) / blockSize);
    }

    final SetBatch newBatch(int stride) {
        return new SetBatch(triggers, n, stride);
    }

    /** Draws a block's sets, and runs {@code use} on each full batch. */
    final void draw(int block, SetBatch batch, Runnable use) {
        SplittableRandom random = Streams.of(seed, block);
        long inTurn = sets - sets % n;
        long next = block * blockSize;
        long end = Math.min(sets, next + blockSize);
        int root = (int) (next % n);
        int lanes = FIRST_LANES;
        while (next < end) {
            batch.clear();
            for (; next < end && batch.lanes < lanes; next++) {
                batch.addRoot(next < inTurn ? root : random.nextInt(n));
                root = root + 1 == n ? 0 : root + 1;
            }
            batch.grow(random);
            use.run();
            // Where sets span the graph, fewer lanes keep the batch's memory in O(n).
            long fitting = Math.max(n, 1L << 18) * lanes / batch.members.size;
            lanes = (int) Math.max(1, Math.min(fitting, Math.min(Entries.LANES, 4 * lanes)));
        }
    }
}
