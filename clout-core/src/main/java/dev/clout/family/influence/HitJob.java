package dev.clout.family.influence;

import java.util.BitSet;

/** Counts the reverse-reachable sets that hold a seed, storing none. */
final class HitJob extends SetJob<Long> {
    private static final long serialVersionUID = 1L;

    private final BitSet seeds;

    HitJob(Triggers triggers, Roots roots, BitSet seeds, long sets, long seed) {
        super(triggers, roots, sets, seed);
        this.seeds = seeds;
    }

    @Override
    public Worker<Long> newWorker() {
        return new Counter();
    }

    @Override
    public Long merge(Long left, Long right) {
        return left + right;
    }

    private final class Counter implements Worker<Long>, SetLanes.Sink {
        private final SetLanes lanes = newLanes(new long[n], 1, this);
        private long hits;

        @Override
        public void run(int block) {
            draw(block, lanes);
        }

        @Override
        public void accept(int[] members, int size) {
            hits += meets(seeds, members, size) ? 1 : 0;
        }

        @Override
        public Long result() {
            return hits;
        }
    }
}
