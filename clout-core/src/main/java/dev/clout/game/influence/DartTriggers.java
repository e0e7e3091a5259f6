package dev.clout.game.influence;

import dev.clout.graph.Adjacency;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Triggering sets where a node's in-arcs share one probability, at a cost that does not grow with its indegree.
 *
 * <p>A set is the arcs hit by some darts thrown at random. Throwing a Poisson number of darts with mean −d·ln(1 − p)
 * hits each of d arcs independently with chance p, which is the independent cascade; one dart with chance d·p is the
 * linear threshold model. The darts of many nodes are counted in one loop and thrown in another, neither of which has a
 * branch to mispredict, so their cache misses overlap.
 */
final class DartTriggers implements Triggers {
    private static final long serialVersionUID = 1L;

    /** Counts below this are read from a table. */
    private static final int TABLED = 4;

    /** Beyond this mean, skipping from arc to arc is as quick. */
    private static final double MOST_DARTS = 8;

    private static final int DEGREE_BITS = 27;
    private static final double CERTAIN = 0x1p62;

    private final Adjacency in;
    private final double[] chances;

    /** At TABLED·d + j, the chance of at most j darts for indegree d, in 2^−62; 0 where darts are not used. */
    private final long[] atMost;

    /** The mean number of darts for each indegree. */
    private final double[] means;

    private DartTriggers(Adjacency in, double[] chances) {
        this.in = in;
        this.chances = chances;
        this.atMost = new long[TABLED * chances.length];
        this.means = new double[chances.length];
    }

    /** Whether every indegree fits in a dart. */
    static boolean canHold(double[] chances) {
        return chances.length <= 1 << DEGREE_BITS;
    }

    static DartTriggers cascade(Adjacency in, double[] chances) {
        DartTriggers triggers = new DartTriggers(in, chances);
        for (int degree = 0; degree < chances.length; degree++) {
            double mean = -degree * StrictMath.log1p(-chances[degree]);
            triggers.means[degree] = mean;
            if (degree <= 1) {
                triggers.throwOneDart(degree);
            } else if (mean <= MOST_DARTS) {
                double exactly = StrictMath.exp(-mean);
                double sum = 0;
                for (int darts = 0; darts < TABLED; darts++) {
                    sum += exactly;
                    exactly *= mean / (darts + 1);
                    triggers.atMost[TABLED * degree + darts] = (long) (sum * CERTAIN);
                }
            }
        }
        return triggers;
    }

    static DartTriggers threshold(Adjacency in, double[] chances) {
        DartTriggers triggers = new DartTriggers(in, chances);
        for (int degree = 0; degree < chances.length; degree++) {
            triggers.throwOneDart(degree);
        }
        return triggers;
    }

    private void throwOneDart(int degree) {
        Arrays.fill(atMost, TABLED * degree, TABLED * (degree + 1), (long) CERTAIN);
        atMost[TABLED * degree] = (long) (Math.max(0, 1 - degree * chances[degree]) * CERTAIN);
    }

    @Override
    public void draw(long[] entries, int from, int to, SplittableRandom random, Entries found) {
        countDarts(entries, from, to, random, found);
        throwDarts(found.items, found.size, random);
    }

    /** Lists a dart as the first arc that it may hit, the number of such arcs, and its lane. */
    private void countDarts(long[] entries, int from, int to, SplittableRandom random, Entries found) {
        long[] darts = found.reserve((long) TABLED * (to - from));
        int size = 0;
        for (int i = from; i < to; i++) {
            int v = Entries.node(entries[i]);
            int start = in.start(v);
            int degree = in.end(v) - start;
            long dart = dart(start, degree, Entries.lane(entries[i]));
            long luck = random.nextLong() >>> 2;
            int at = TABLED * degree;
            if (luck < atMost[at + 3]) {
                darts[size] = dart;
                darts[size + 1] = dart;
                darts[size + 2] = dart;
                size += passes(luck, atMost[at]) + passes(luck, atMost[at + 1]) + passes(luck, atMost[at + 2]);
            } else {
                found.size = size;
                addManyDarts(start, degree, Entries.lane(entries[i]), luck, random, found);
                darts = found.reserve((long) TABLED * (to - i));
                size = found.size;
            }
        }
        found.size = size;
    }

    /** 1 if luck ≥ bound, else 0. */
    private static int passes(long luck, long bound) {
        return (int) ((bound - 1 - luck) >>> 63);
    }

    private void addManyDarts(int start, int degree, int lane, long luck, SplittableRandom random, Entries found) {
        double mean = means[degree];
        if (mean > MOST_DARTS) {
            double rate = mean / degree;
            for (double arc = CascadeTriggers.skip(rate, random);
                    arc < degree;
                    arc += 1 + CascadeTriggers.skip(rate, random)) {
                found.reserve(1)[found.size++] = dart(start + (int) arc, 1, lane);
            }
            return;
        }
        int count = TABLED;
        double exactly = atMost[TABLED * degree] * (mean * mean * mean * mean / 24);
        for (double left = (double) (luck - atMost[TABLED * degree + 3]); left >= exactly && exactly >= 1; ) {
            left -= exactly;
            exactly *= mean / ++count;
        }
        long[] darts = found.reserve(count);
        while (count-- > 0) {
            darts[found.size++] = dart(start, degree, lane);
        }
    }

    private static long dart(int start, int degree, int lane) {
        return ((long) start << DEGREE_BITS | degree) << Entries.LANE_BITS | lane;
    }

    private void throwDarts(long[] darts, int count, SplittableRandom random) {
        for (int i = 0; i < count; i++) {
            long dart = darts[i];
            long degree = dart >>> Entries.LANE_BITS & ((1 << DEGREE_BITS) - 1);
            int start = (int) (dart >>> (Entries.LANE_BITS + DEGREE_BITS));
            int arc = start + (int) Math.multiplyHigh(random.nextLong() >>> 1, 2 * degree);
            darts[i] = Entries.of(in.neighbour(arc), Entries.lane(dart));
        }
    }
}
