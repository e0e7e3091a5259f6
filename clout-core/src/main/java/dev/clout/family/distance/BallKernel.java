package dev.clout.family.distance;

import dev.clout.game.Decay;
import dev.clout.reduction.PayoffRows;
import dev.clout.reduction.PayoffTables;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.ScoreAccumulator;
import dev.clout.traversal.Search;

/**
 * The closeness family, one source at a time. A search against the arcs lists the nodes by their distance to the
 * source. The nearest r of them form a ball that pays f(d_r) − f(d_{r+1}); tied distances make that 0, so levels need
 * no grouping. A node is in every ball from its own outwards, so one backward pass pays it a running sum.
 */
final class BallKernel implements Kernel {
    private final Search search;
    private final TruncatedDecay truncated;
    private final PayoffRows[] payoffs;

    /** At index r, what the ball of r nodes pays. */
    private final double[] drop;

    BallKernel(Search search, TruncatedDecay truncated, PayoffTables payoffTables) {
        this.search = search;
        this.truncated = truncated;
        this.payoffs = PayoffRows.of(payoffTables.tables());
        this.drop = new double[search.order.length];
    }

    /** A kernel that pays {@code sign} times the inner balls alone: those found by scanning at most so many arcs. */
    static Kernel innerBalls(
            CompressedRows rows, TruncatedDecay truncated, PayoffTables payoffTables, int arcs, int sign) {
        LocalSearch search = LocalSearch.on(rows);
        BallKernel balls = new BallKernel(search, truncated, payoffTables);
        return (sources, from, to, accumulator) -> {
            for (int i = from; i < to; i++) {
                int count = search.from(sources[i], truncated.horizon(sources[i]), arcs);
                balls.findDrops(sources[i], count, sign);
                balls.pay(search.gaveUp() ? count - 1 : count, accumulator);
            }
        };
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            int count = search.from(sources[i], truncated.horizon(sources[i]));
            findDrops(sources[i], count, 1);
            pay(count, accumulator);
        }
    }

    private void findDrops(int source, int count, double sign) {
        double weight = sign * truncated.weight(source);
        double[] sorted = search.sorted;
        Decay decay = truncated.decay;
        double beyond = weight * truncated.floor(source);
        for (int r = count; r > 0; r--) {
            double worth = weight * decay.at(sorted[r - 1]);
            drop[r] = worth - beyond;
            beyond = worth;
        }
    }

    private void pay(int balls, ScoreAccumulator accumulator) {
        for (int value = 0; value < payoffs.length; value++) {
            payMembers(balls, payoffs[value].member(balls), accumulator.gains(value));
            if (payoffs[value].paysEveryone()) {
                accumulator.payEveryone(value, total(balls, payoffs[value].everyone(balls)));
            }
        }
        accumulator.touch(search.order, balls);
    }

    private void payMembers(int balls, double[] member, double[] gains) {
        int[] order = search.order;
        double sum = 0;
        for (int r = balls; r > 0; r--) {
            sum += drop[r] * member[r];
            gains[order[r - 1]] += sum;
        }
    }

    private double total(int balls, double[] everyone) {
        double sum = 0;
        for (int r = 1; r <= balls; r++) {
            sum += drop[r] * everyone[r];
        }
        return sum;
    }
}
