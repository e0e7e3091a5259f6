package dev.clout.game.influence;

import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.Payoffs;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Sums what reverse-reachable sets pay their members, and the squares, storing no set. The sums are in fixed point, so
 * they are exact in any order, and lie beside the node's lanes, in a cache line that growing the set has just loaded.
 */
final class ScoreJob extends SetJob<long[]> {
    private static final long serialVersionUID = 1L;

    private final PayoffTables payoffTables;
    private final Roulette roulette;
    private final BitSet given;
    private final int stride;

    /** The fixed-point number 1: as large as lets every set pay a node in full. */
    private final double one;

    ScoreJob(
            Triggers triggers,
            Roots roots,
            BitSet given,
            PayoffTables payoffTables,
            Roulette roulette,
            long sets,
            long seed) {
        super(triggers, roots, sets, seed);
        this.given = given;
        this.roulette = roulette;
        this.payoffTables = payoffTables;
        this.stride = 1 + 2 * payoffTables.tables().length;
        this.one = Math.scalb(1.0, Math.min(52, Long.numberOfLeadingZeros(sets) - 2));
    }

    /** A node's total under a value. */
    double sum(long[] result, int value, int node) {
        return result[node * stride + 1 + 2 * value] / one;
    }

    /** The total of all nodes under a value. */
    double total(long[] result, int value) {
        return IntStream.range(0, n)
                .mapToDouble(node -> sum(result, value, node))
                .sum();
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

    private final class Scorer implements Worker<long[]>, SetLanes.Sink {
        private final long[] cells = new long[Math.multiplyExact(n, stride)];
        private final Payoffs[] payoffs = payoffTables.tables();
        private final SetLanes lanes = newLanes(cells, stride, this);

        @Override
        public void run(int block) {
            draw(block, lanes);
        }

        @Override
        public double chanceToFinish(int size) {
            return roulette.chanceToFinish(payoffs, size);
        }

        @Override
        public void accept(int[] members, int size) {
            if (!given.isEmpty() && meetsGiven(members, size)) {
                return;
            }
            for (int value = 0; value < payoffs.length; value++) {
                int offset = 1 + 2 * value;
                double exact = payoffs[value].member(size) / chanceToFinish(size) * one;
                long pay = (long) exact;
                long square = (long) Math.ceil(exact * exact / one);
                for (int i = 0; i < size; i++) {
                    cells[members[i] * stride + offset] += pay;
                    cells[members[i] * stride + offset + 1] += square;
                }
                // What rounding takes from the members goes to the root, so Shapley scores sum to n.
                cells[members[0] * stride + offset] += Math.round((exact - (double) pay) * size);
            }
        }

        private boolean meetsGiven(int[] members, int size) {
            for (int i = 0; i < size; i++) {
                if (given.get(members[i])) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public long[] result() {
            return cells;
        }
    }
}
