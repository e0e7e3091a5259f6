package dev.clout.game.influence;

import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Tariff;

/**
 * Sums what reverse-reachable sets pay their members, and the squares, storing no set. The sums are in fixed point, so
 * they are exact in any order, and lie beside the node's lanes, in a cache line that growing the set has just loaded.
 */
final class ScoreJob extends SetJob<long[]> {
    private static final long serialVersionUID = 1L;

    private final Tariff tariff;
    private final int stride;

    /** The fixed-point number 1: as large as lets every set pay a node in full. */
    private final double one;

    ScoreJob(Triggers triggers, int n, Tariff tariff, long sets, long seed) {
        super(triggers, n, sets, seed);
        this.tariff = tariff;
        this.stride = 1 + 2 * tariff.tables().length;
        this.one = Math.scalb(1.0, Math.min(52, Long.numberOfLeadingZeros(sets) - 2));
    }

    /** A node's total under a value. */
    double sum(long[] result, int value, int node) {
        return result[node * stride + 1 + 2 * value] / one;
    }

    /** The total of the squares of what a node got. */
    double squares(long[] result, int value, int node) {
        return result[node * stride + 2 + 2 * value] / one;
    }

    @Override
    public Worker<long[]> newWorker() {
        return new Scorer();
    }

    @Override
    public long[] merge(long[] left, long[] right) {
        for (int i = 0; i < left.length; i++) {
            left[i] += right[i];
        }
        return left;
    }

    private final class Scorer implements Worker<long[]> {
        private final SetBatch batch = newBatch(stride);
        private final Payoffs[] payoffs = tariff.tables();
        private final long[] pay = new long[Entries.LANES];
        private final long[] square = new long[Entries.LANES];

        @Override
        public void run(int block) {
            draw(block, batch, this::score);
        }

        private void score() {
            for (int value = 0; value < payoffs.length; value++) {
                int offset = 1 + 2 * value;
                for (int lane = 0; lane < batch.lanes; lane++) {
                    int size = batch.sizes[lane];
                    double exact = payoffs[value].member(size) * one;
                    pay[lane] = (long) exact;
                    square[lane] = (long) Math.ceil(exact * exact / one);
                    // What rounding takes from the members goes to the root, so Shapley scores sum to n.
                    int root = Entries.node(batch.members.items[lane]);
                    batch.cells[root * stride + offset] += Math.round((exact - (double) pay[lane]) * size);
                }
                payMembers(batch.members.items, batch.members.size, batch.cells, offset);
            }
        }

        private void payMembers(long[] members, int count, long[] cells, int offset) {
            for (int i = 0; i < count; i++) {
                int at = Entries.node(members[i]) * stride;
                int lane = Entries.lane(members[i]);
                cells[at] = 0;
                cells[at + offset] += pay[lane];
                cells[at + offset + 1] += square[lane];
            }
        }

        @Override
        public long[] result() {
            return batch.cells;
        }
    }
}
