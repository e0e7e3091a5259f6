package dev.clout.game.rules;

import dev.clout.reduction.Tally;
import dev.clout.structure.RadixSort;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongComparator;
import java.util.Arrays;

/**
 * One thread's sweep over a range of the keys of a {@link MeetInTheMiddle}, a window at a time. An entry packs, from the
 * top: the leading bits of its key within the window, its half, its left class and its right class.
 *
 * <p>A window is a range of keys that is listed and sorted at once. Its dense half is the half of the voters with more
 * entries in it, and the other is its sparse half.
 */
final class KeySweep {
    /** More than the voters of a half, and a multiple of 4. */
    static final int SIZES = 32;

    private static final int CLASS_BITS = 15;
    private static final int CLASS_MASK = (1 << CLASS_BITS) - 1;
    private static final int HALF_SHIFT = 2 * CLASS_BITS;
    private static final int KEY_SHIFT = HALF_SHIFT + 1;
    private static final int DIGIT_BITS = 11;

    /** Opening a window reads every class, so it should hold several entries for each. */
    private static final int ENTRIES_PER_CLASS = 8;

    private final MeetInTheMiddle vote;
    private final Side[] sides = new Side[2];
    private final RadixSort sorter = new RadixSort(DIGIT_BITS);
    private final LongComparator byKey = (a, b) -> Long.compare(key(a), key(b));

    /** By size, what a subset of the window's dense half earns and costs at the key at hand. */
    private final double[] densePay = new double[SIZES];

    private final double[] denseCost = new double[SIZES];

    private long[] entries = new long[0];
    private int count;

    KeySweep(MeetInTheMiddle vote) {
        this.vote = vote;
        Arrays.setAll(sides, half -> new Side(half, vote.halves[half]));
    }

    /** Adds to the tally what the subsets with keys from start up to end earn and cost. */
    void run(long start, long end, Tally tally) {
        for (Side side : sides) {
            side.startAt(start);
        }
        long[] bounds = vote.ranges(start, end, (long) ENTRIES_PER_CLASS * sides[1].right.classes());
        int costCell = vote.firstCell(4);
        for (int window = 0; window + 1 < bounds.length; window++) {
            Side dense = fill(bounds[window], bounds[window + 1]);
            tally.add(costCell, sweep(dense, sides[1 - dense.half]));
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            double[] earned = quarter % 2 == 0 ? sides[quarter / 2].leftEarned : sides[quarter / 2].rightEarned;
            int firstCell = vote.firstCell(quarter);
            for (int i = 0; i < earned.length; i++) {
                tally.add(firstCell + i, earned[i]);
            }
            Arrays.fill(earned, 0);
        }
    }

    /** Lists a window's entries, by rising key if both halves have some, and returns the half that has more. */
    private Side fill(long start, long end) {
        int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(end - start - 1) - 2 * DIGIT_BITS);
        count = 0;
        sides[0].list(start, end, dropped);
        int ofFirst = count;
        sides[1].list(start, end, dropped);
        if (ofFirst > 0 && ofFirst < count) {
            sorter.byTwoDigits(entries, count, KEY_SHIFT);
            if (dropped > 0) {
                sortEqualLeadingBits();
            }
        }
        return sides[2 * ofFirst > count ? 0 : 1];
    }

    private void sortEqualLeadingBits() {
        int first = 0;
        for (int i = 1; i <= count; i++) {
            if (i == count || (entries[i] ^ entries[first]) >>> KEY_SHIFT != 0) {
                if (i - first > 1) {
                    LongArrays.quickSort(entries, first, i, byKey);
                }
                first = i;
            }
        }
    }

    private long key(long entry) {
        Side side = sides[half(entry)];
        return side.left.sums[left(entry)] + side.right.sums[right(entry)];
    }

    /**
     * Pays each entry's classes for the groups that it wins with, and returns what those groups cost every voter, counted
     * from the first half. The dense half only looks its prices up; the entries of the sparse one keep them up to date.
     */
    private double sweep(Side dense, Side sparse) {
        Arrays.setAll(densePay, size -> dot(vote.pay, size, sparse.counted));
        Arrays.setAll(denseCost, size -> dense.half == 0 ? dot(vote.cost, size, sparse.counted) : 0);
        double cost = 0;
        for (int i = 0; i < count; i++) {
            long entry = entries[i];
            Side side = sides[half(entry)];
            int left = left(entry);
            int right = right(entry);
            int size = side.left.sizes[left] + side.right.sizes[right];
            double lefts = side.left.counts[left];
            double rights = side.right.counts[right];
            double subsets = lefts * rights;
            double pay;
            if (side == dense) {
                pay = densePay[size];
                cost += subsets * denseCost[size];
            } else {
                pay = dot(vote.pay, size, dense.counted);
                add(vote.pay, size, side.step * subsets, densePay);
                if (side.half == 0) {
                    cost += subsets * dot(vote.cost, size, dense.counted);
                } else {
                    add(vote.cost, size, subsets, denseCost);
                }
            }
            side.leftEarned[left] += pay * rights;
            side.rightEarned[right] += pay * lefts;
            side.counted[size] += side.step * subsets;
        }
        return cost;
    }

    private static void add(double[] prices, int size, double times, double[] bySize) {
        for (int k = 0; k < SIZES; k += 4) {
            bySize[k] += times * prices[size + k];
            bySize[k + 1] += times * prices[size + k + 1];
            bySize[k + 2] += times * prices[size + k + 2];
            bySize[k + 3] += times * prices[size + k + 3];
        }
    }

    /** Four sums, so that one addition need not wait for another. */
    private static double dot(double[] prices, int size, double[] partners) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int k = 0; k < SIZES; k += 4) {
            sum0 += prices[size + k] * partners[k];
            sum1 += prices[size + k + 1] * partners[k + 1];
            sum2 += prices[size + k + 2] * partners[k + 2];
            sum3 += prices[size + k + 3] * partners[k + 3];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    private static int half(long entry) {
        return (int) (entry >>> HALF_SHIFT) & 1;
    }

    private static int left(long entry) {
        return (int) (entry >>> CLASS_BITS) & CLASS_MASK;
    }

    private static int right(long entry) {
        return (int) entry & CLASS_MASK;
    }

    /** Where the sweep stands in one half. */
    private final class Side {
        final int half;
        final SubsetSums left;
        final SubsetSums right;
        final double[] leftEarned;
        final double[] rightEarned;

        /** By size, how many of this half's subsets make a winning group with the other half's current one. In the first half they are those that the sweep has yet to pass, and in the second those that it has passed. */
        final double[] counted = new double[SIZES];

        /** What passing a subset adds to {@link #counted}: −1 in the first half, and 1 in the second. */
        final double step;

        /** By left class, the first right class that the sweep has not passed. */
        private final int[] next;

        Side(int half, MeetInTheMiddle.Half classes) {
            this.half = half;
            left = classes.left();
            right = classes.right();
            leftEarned = new double[left.classes()];
            rightEarned = new double[right.classes()];
            step = half == 0 ? -1 : 1;
            next = new int[left.classes()];
        }

        void startAt(long key) {
            double[] rights = new double[SIZES / 2];
            for (int r = 0; r < right.classes() && half == 0; r++) {
                rights[right.sizes[r]] += right.counts[r];
            }
            Arrays.fill(counted, 0);
            int r = 0;
            for (int l = left.classes() - 1; l >= 0; l--) {
                for (; r < right.classes() && left.sums[l] + right.sums[r] < key; r++) {
                    rights[right.sizes[r]] += step * right.counts[r];
                }
                next[l] = r;
                for (int size = 0; size < rights.length; size++) {
                    counted[left.sizes[l] + size] += left.counts[l] * rights[size];
                }
            }
        }

        /** Appends the entries whose keys are below the end, with so many of their low bits dropped. */
        void list(long start, long end, int dropped) {
            long[] rightSums = right.sums;
            for (int l = 0; l < next.length; l++) {
                long[] room = LongArrays.grow(entries, count + rightSums.length);
                long offset = left.sums[l] - start;
                long classes = (long) half << HALF_SHIFT | (long) l << CLASS_BITS;
                int at = count;
                int r = next[l];
                for (; r < rightSums.length && offset + rightSums[r] < end - start; r++) {
                    room[at++] = (offset + rightSums[r]) >>> dropped << KEY_SHIFT | classes | r;
                }
                next[l] = r;
                entries = room;
                count = at;
            }
        }
    }
}
