package dev.clout.family.distance;

import dev.clout.reduction.PayoffRows;
import dev.clout.reduction.PayoffTables;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.ScoreAccumulator;

/**
 * {@link BallKernel#innerBalls} for a graph without lengths: pays for the balls that a breadth-first search finds by
 * scanning at most so many arcs. A ball is a whole number of levels, so the search stops before a level that it could not
 * finish, which in a small world saves most of the arcs. Each level has one price.
 */
final class InnerLevelKernel implements Kernel {
    private final CompressedRows rows;
    private final TruncatedDecay truncated;
    private final PayoffRows[] payoffs;
    private final int arcs;
    private final int sign;

    /** 1 for each node that the search has found. A byte is small enough for the cache, and needs no branch. */
    private final byte[] isFound;

    private final int[] order;

    /** By radius, the number of nodes in the ball. They are the first of {@link #order}. */
    private final int[] ballSize;

    /** The radius of the largest ball that was found. */
    private int radius;

    /** Whether the search ran out of arcs, so that a larger ball is taken to follow. */
    private boolean isCutShort;

    /** Pays {@code sign} times what the balls are worth. */
    InnerLevelKernel(CompressedRows rows, TruncatedDecay truncated, PayoffTables payoffTables, int arcs, int sign) {
        this.rows = rows;
        this.truncated = truncated;
        this.arcs = arcs;
        this.sign = sign;
        payoffs = PayoffRows.of(payoffTables.tables());
        isFound = new byte[rows.nodeCount()];
        order = new int[arcs + 2];
        ballSize = new int[arcs + 1];
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            if (truncated.weight(sources[i]) != 0) {
                search(sources[i]);
                for (int value = 0; value < payoffs.length; value++) {
                    accumulator.payEveryone(value, pay(sources[i], payoffs[value], accumulator.gains(value)));
                }
                accumulator.touch(order, ballSize[radius]);
            }
        }
    }

    private void search(int source) {
        order[0] = source;
        isFound[source] = 1;
        ballSize[0] = 1;
        radius = 0;
        int left = arcs;
        for (int first = 0; radius + 1 <= truncated.horizon(source); first = ballSize[radius++]) {
            int end = ballSize[radius];
            for (int i = first; i < end && left >= 0; i++) {
                left -= rows.degree(order[i]);
            }
            int count = left < 0 ? end : addLevel(first, end);
            if (count == end) {
                break;
            }
            ballSize[radius + 1] = count;
        }
        isCutShort = left < 0;
        for (int i = 0; i < ballSize[radius]; i++) {
            isFound[order[i]] = 0;
        }
    }

    /** Appends the new neighbours of the last level, and returns how many nodes are then listed. */
    private int addLevel(int first, int end) {
        int[] target = rows.target;
        int count = end;
        for (int i = first; i < end; i++) {
            for (int arc = rows.start[order[i]], last = rows.start[order[i] + 1]; arc < last; arc++) {
                int v = target[arc];
                order[count] = v;
                count += 1 - isFound[v];
                isFound[v] = 1;
            }
        }
        return count;
    }

    /** Pays the balls from the largest down, and returns what they pay everyone. */
    private double pay(int source, PayoffRows prices, double[] gains) {
        double weight = sign * truncated.weight(source);
        double[] member = prices.member(ballSize[radius]);
        double[] all = prices.everyone(ballSize[radius]);
        double beyond = isCutShort ? truncated.decay.at(radius + 1) : truncated.floor(source);
        double price = 0;
        double everyone = 0;
        for (int level = radius; level >= 0; level--) {
            double worth = truncated.decay.at(level);
            double drop = weight * (worth - beyond);
            beyond = worth;
            price += drop * member[ballSize[level]];
            everyone += drop * all[ballSize[level]];
            for (int i = level == 0 ? 0 : ballSize[level - 1], end = ballSize[level]; i < end; i++) {
                gains[order[i]] += price;
            }
        }
        return everyone;
    }
}
