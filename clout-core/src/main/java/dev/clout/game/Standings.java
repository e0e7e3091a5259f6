package dev.clout.game;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The order of a ranking's nodes, and their scores with ties made equal. In a large graph most callers want only the
 * top, so the best {@link #LEADERS} are selected with a heap, and the rest are sorted when first needed. Thread-safe.
 */
final class Standings {
    private static final int LEADERS = 1000;
    private static final int MANY = 50_000;

    private final double[] scores;

    /** The best {@link #LEADERS} nodes and any that may tie with the last of them, in order of node number. */
    private final int[] contenders;

    private final Sorted amongContenders;
    private volatile @Nullable Sorted all;

    /** Takes over the scores. With no {@code isRanked}, every node is. */
    Standings(double[] scores, boolean lowestFirst, @Nullable IntPredicate isRanked) {
        this.scores = scores;
        boolean isLazy = scores.length >= MANY && isRanked == null && !lowestFirst;
        contenders = isLazy ? contenders(scores) : new int[0];
        double[] theirs = new double[contenders.length];
        for (int i = 0; i < theirs.length; i++) {
            theirs[i] = scores[contenders[i]];
        }
        amongContenders = new Sorted(theirs, false, null);
        all = isLazy ? null : new Sorted(scores, lowestFirst, isRanked);
    }

    private static int[] contenders(double[] scores) {
        DoubleHeapPriorityQueue best = new DoubleHeapPriorityQueue(Arrays.copyOf(scores, LEADERS));
        double last = best.firstDouble();
        for (int node = LEADERS; node < scores.length; node++) {
            if (scores[node] > last) {
                best.dequeueDouble();
                best.enqueue(scores[node]);
                last = best.firstDouble();
            }
        }
        double least = last - 4 * ScoreOrder.TIE * Math.abs(last);
        IntArrayList nodes = new IntArrayList();
        for (int node = 0; node < scores.length; node++) {
            if (scores[node] >= least) {
                nodes.add(node);
            }
        }
        return nodes.toIntArray();
    }

    int size() {
        Sorted sorted = all;
        return sorted == null ? scores.length : sorted.order.length;
    }

    /** The node at a place, counted from 0. */
    int nodeAt(int place) {
        return all == null && place < LEADERS ? contenders[amongContenders.order[place]] : sorted().order[place];
    }

    double score(int node) {
        int contender = all == null ? Arrays.binarySearch(contenders, node) : -1;
        return contender >= 0 && amongContenders.ranks[contender] <= LEADERS
                ? amongContenders.scores[contender]
                : sorted().scores[node];
    }

    /** From 1; 0 for a node that is not ranked. */
    int rank(int node) {
        return sorted().ranks[node];
    }

    double[] copyOfScores() {
        return sorted().scores.clone();
    }

    private Sorted sorted() {
        Sorted sorted = all;
        return sorted == null ? sortOnce() : sorted;
    }

    private synchronized Sorted sortOnce() {
        Sorted sorted = all;
        if (sorted == null) {
            sorted = new Sorted(scores, false, null);
            all = sorted;
        }
        return sorted;
    }

    private static final class Sorted {
        final double[] scores;
        final int[] order;
        final int[] ranks;

        Sorted(double[] scores, boolean lowestFirst, @Nullable IntPredicate isRanked) {
            this.scores = scores;
            int[] every = ScoreOrder.sortAndTie(scores, lowestFirst);
            order = isRanked == null
                    ? every
                    : Arrays.stream(every).filter(isRanked).toArray();
            ranks = new int[scores.length];
            for (int place = 0; place < order.length; place++) {
                ranks[order[place]] = place + 1;
            }
        }
    }
}
