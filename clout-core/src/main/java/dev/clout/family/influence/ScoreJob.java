package dev.clout.family.influence;

import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.Payoffs;
import java.util.BitSet;

/**
 * Sums what reverse-reachable sets pay their members, and the squares, storing no set. The sums are in fixed point, so
 * they are exact in any order, and lie beside the node's lanes, in a cache line that growing the set has just loaded.
 */
final class ScoreJob extends FixedPointJob {
    private static final long serialVersionUID = 1L;

    /** What sets up to this size pay is worked out beforehand. */
    private static final int TABLED = 64;

    private final PayoffTables payoffTables;
    private final Roulette roulette;
    private final BitSet given;
    private final int stride;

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
    }

    /** Adds what a result holds for one value. */
    void addTo(Payments paid, long[] result, int value) {
        double unit = 1 / one;
        for (int node = 0; node < n; node++) {
            int at = node * stride + 1 + 2 * value;
            paid.sums[node] += unit * (double) result[at];
            paid.squares[node] += unit * (double) result[at + 1];
        }
        paid.countSets(sets);
    }

    @Override
    public Worker<long[]> newWorker() {
        return new Scorer();
    }

    /**
     * What a set pays each member, in fixed point.
     *
     * @param rest what rounding takes from the members; it goes to the root, so that Shapley scores sum to n
     */
    private record Share(long pay, long square, long rest) {}

    private final class Scorer implements Worker<long[]>, SetLanes.Sink {
        private final long[] cells = new long[Math.multiplyExact(n, stride)];
        private final Payoffs[] payoffs = payoffTables.tables();
        private final SetLanes lanes = newLanes(cells, stride, this);
        private final Share[][] shares = new Share[payoffs.length][TABLED + 1];

        Scorer() {
            for (int value = 0; value < payoffs.length; value++) {
                for (int size = 1; size <= TABLED; size++) {
                    shares[value][size] = share(value, size);
                }
            }
        }

        @Override
        public void run(int block) {
            draw(block, lanes);
        }

        @Override
        public int safeSize() {
            return roulette.safeSize(payoffs);
        }

        @Override
        public double chanceToFinish(int size) {
            return roulette.chanceToFinish(payoffs, size);
        }

        @Override
        public void accept(int[] members, int size) {
            if (!given.isEmpty() && meets(given, members, size)) {
                return;
            }
            for (int value = 0; value < payoffs.length; value++) {
                int offset = 1 + 2 * value;
                Share share = size <= TABLED ? shares[value][size] : share(value, size);
                for (int i = 0; i < size; i++) {
                    int at = members[i] * stride + offset;
                    cells[at] += share.pay;
                    cells[at + 1] += share.square;
                }
                cells[members[0] * stride + offset] += share.rest;
            }
        }

        private Share share(int value, int size) {
            double exact = payoffs[value].member(size) / chanceToFinish(size) * one;
            long pay = (long) exact;
            return new Share(pay, (long) Math.ceil(exact * exact / one), Math.round((exact - (double) pay) * size));
        }

        @Override
        public long[] result() {
            return cells;
        }
    }
}
