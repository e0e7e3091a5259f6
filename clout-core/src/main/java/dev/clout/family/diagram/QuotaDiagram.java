package dev.clout.family.diagram;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds the smallest {@link Diagram} of a weighted vote, which is worth 1 where the votes present reach a quota.
 *
 * <p>After some voters have been asked, all that matters is how many votes are still needed. A node stands for the whole
 * interval of needs that the later voters meet in the same ways, so the work depends on the size of the diagram and not on
 * that of the numbers. A layer is no wider than the number of distinct sums before it, or after it.
 *
 * <p>Amounts are longs. They hold either whole votes, or doubles in an encoding that keeps their order and their sign.
 */
public final class QuotaDiagram {
    /** The most that whole votes may sum to. A few such sums still fit in a long. */
    public static final long MOST_VOTES = 1_000_000_000_000_000_000L;

    /** The node after the last layer at which the quota is reached. At the other one it is missed. */
    public static final int REACHED = 0;

    private static final int NONE = Intervals.NONE;

    private final long[] votes;
    private final boolean isWhole;

    /** By voter, the needs that each node of its layer stands for. */
    private final Intervals[] layers;

    private final IntArrayList[] without;
    private final IntArrayList[] with;

    private QuotaDiagram(long[] votes, boolean isWhole) {
        this.votes = votes;
        this.isWhole = isWhole;
        layers = new Intervals[votes.length + 1];
        without = new IntArrayList[votes.length];
        with = new IntArrayList[votes.length];
        for (int voter = 0; voter < votes.length; voter++) {
            layers[voter] = new Intervals();
            without[voter] = new IntArrayList();
            with[voter] = new IntArrayList();
        }
        long endless = isWhole ? 4 * MOST_VOTES : encode(Double.POSITIVE_INFINITY);
        layers[votes.length] = new Intervals();
        layers[votes.length].add(0, -endless, 0);
        layers[votes.length].add(1, 0, endless);
    }

    /**
     * For one or more voters with whole votes of 0 or more, which are added exactly.
     *
     * @return null if the diagram has more than {@code limit} nodes
     */
    public static @Nullable Diagram of(long[] votes, long quota, int limit) {
        return new QuotaDiagram(votes, true).build(quota, limit);
    }

    /** The same for votes that are added in floating point. */
    public static @Nullable Diagram of(double[] votes, double quota, int limit) {
        long[] encoded = new long[votes.length];
        Arrays.setAll(encoded, voter -> encode(votes[voter]));
        return new QuotaDiagram(encoded, false).build(encode(quota), limit);
    }

    /** Depth first, with arrays as the stack, because a hub has too many neighbours for recursion. */
    private @Nullable Diagram build(long quota, int limit) {
        long[] needs = new long[votes.length];
        int[] ifAbsent = new int[votes.length];
        needs[0] = quota;
        ifAbsent[0] = NONE;
        int nodes = 0;
        int justMade = NONE;
        for (int voter = 0; voter >= 0; ) {
            long laterNeed = ifAbsent[voter] == NONE ? needs[voter] : sum(needs[voter], -votes[voter]);
            int child = justMade == NONE ? layers[voter + 1].find(laterNeed) : justMade;
            justMade = NONE;
            if (child == NONE) {
                voter++;
                needs[voter] = laterNeed;
                ifAbsent[voter] = NONE;
            } else if (ifAbsent[voter] == NONE) {
                ifAbsent[voter] = child;
            } else if (++nodes > limit) {
                return null;
            } else {
                justMade = addNode(voter, needs[voter], ifAbsent[voter], child);
                voter--;
            }
        }
        return new Diagram(toArrays(without), toArrays(with), new double[] {1, 0});
    }

    /** The new node stands for every need that leads to the same two children. */
    private int addNode(int voter, long need, int ifAbsent, int ifPresent) {
        Intervals next = layers[voter + 1];
        without[voter].add(ifAbsent);
        with[voter].add(ifPresent);
        return layers[voter].add(
                need,
                Math.max(next.above(ifAbsent), sum(next.above(ifPresent), votes[voter])),
                Math.min(next.upTo(ifAbsent), sum(next.upTo(ifPresent), votes[voter])));
    }

    private long sum(long one, long other) {
        return isWhole ? one + other : encode(decode(one) + decode(other));
    }

    /** The bits of doubles of 0 or more are in the same order as the doubles themselves. */
    private static long encode(double amount) {
        long size = Double.doubleToRawLongBits(Math.abs(amount));
        return amount < 0 ? -size : size;
    }

    private static double decode(long amount) {
        double size = Double.longBitsToDouble(Math.abs(amount));
        return amount < 0 ? -size : size;
    }

    private static int[][] toArrays(IntArrayList[] lists) {
        int[][] arrays = new int[lists.length][];
        Arrays.setAll(arrays, layer -> lists[layer].toIntArray());
        return arrays;
    }
}
