package dev.clout.family.influence;

import dev.clout.graph.Adjacency;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Triggering sets where a node's in-arcs share one probability, at a cost that does not grow with its indegree.
 *
 * <p>A set is the arcs hit by some darts thrown at random. Throwing a Poisson number of darts with mean −d·ln(1 − p)
 * hits each of d arcs independently with chance p, which is the independent cascade; one dart with chance d·p is the
 * linear threshold model. Each step is a short loop over many nodes with no branch to
 * mispredict, so their cache misses overlap.
 */
final class DartTriggers implements Triggers {
    private static final long serialVersionUID = 1L;

    /** Numbers of darts below this are drawn from a table of the Poisson distribution. */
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
        int count = to - from;
        long[] darts = found.scratch(2 * count);
        for (int i = 0; i < count; i++) {
            int v = Entries.node(entries[from + i]);
            darts[i] = dart(in.start(v), in.degree(v), Entries.lane(entries[from + i]));
        }
        countDarts(darts, count, random, found);
        listDarts(darts, count, found);
        throwDarts(found.items, found.size, random);
    }

    /**
     * Draws each node's number of darts, and stores it after the darts in the same array. A node whose number is too
     * large for the table has its darts listed at once.
     */
    private void countDarts(long[] darts, int count, SplittableRandom random, Entries found) {
        for (int i = 0; i < count; i++) {
            long luck = random.nextLong() >>> 2;
            int at = TABLED * degree(darts[i]);
            if (luck < atMost[at + 3]) {
                darts[count + i] =
                        passes(luck, atMost[at]) + passes(luck, atMost[at + 1]) + passes(luck, atMost[at + 2]);
            } else {
                darts[count + i] = 0;
                addManyDarts(darts[i], luck, random, found);
            }
        }
    }

    /** 1 if luck ≥ bound, else 0. */
    private static long passes(long luck, long bound) {
        return (bound - 1 - luck) >>> 63;
    }

    /**
     * Lists each dart as often as its count says, without a branch: it writes three copies and advances by the count.
     */
    private static void listDarts(long[] darts, int count, Entries found) {
        long[] listed = found.reserve((long) TABLED * count);
        int size = found.size;
        for (int i = 0; i < count; i++) {
            long dart = darts[i];
            int copies = (int) darts[count + i];
            listed[size] = dart;
            listed[size + 1] = dart;
            listed[size + 2] = dart;
            size += copies;
        }
        found.size = size;
    }

    private void addManyDarts(long dart, long luck, SplittableRandom random, Entries found) {
        int degree = degree(dart);
        double mean = means[degree];
        if (mean > MOST_DARTS) {
            double rate = mean / degree;
            for (double arc = CascadeTriggers.skip(rate, random);
                    arc < degree;
                    arc += 1 + CascadeTriggers.skip(rate, random)) {
                found.reserve(1)[found.size++] = dart(start(dart) + (int) arc, 1, Entries.lane(dart));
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
            darts[found.size++] = dart;
        }
    }

    /** Packs a dart into a long: the first arc of its row, the length of the row, and its lane. */
    private static long dart(int start, int degree, int lane) {
        return ((long) start << DEGREE_BITS | degree) << Entries.LANE_BITS | lane;
    }

    private static int start(long dart) {
        return (int) (dart >>> (Entries.LANE_BITS + DEGREE_BITS));
    }

    private static int degree(long dart) {
        return (int) (dart >>> Entries.LANE_BITS) & ((1 << DEGREE_BITS) - 1);
    }

    private void throwDarts(long[] darts, int count, SplittableRandom random) {
        for (int i = 0; i < count; i++) {
            long dart = darts[i];
            int arc = start(dart) + (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * degree(dart));
            darts[i] = Entries.of(arc, Entries.lane(dart));
        }
        for (int i = 0; i < count; i++) {
            darts[i] = Entries.of(in.neighbour(Entries.node(darts[i])), Entries.lane(darts[i]));
        }
    }
}
