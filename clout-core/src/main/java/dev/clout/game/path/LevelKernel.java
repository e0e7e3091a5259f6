package dev.clout.game.path;

import dev.clout.structure.CompressedRows;

import dev.clout.traversal.ScoreAccumulator;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import org.jspecify.annotations.Nullable;

/**
 * The betweenness family without weights: Brandes' algorithm, in which a target at level l is worth the price of a
 * path of l + 1 nodes. The way back takes each level as {@link LevelSearch} took it on the way out.
 */
final class LevelKernel implements Kernel {
    /** Beyond this, a price divided by a path count could lose digits. */
    private static final double MOST_PATHS = 1e200;

    private final LevelSearch search;
    private final PathWorth worth;
    private final PathPrices[] prices;

    /** What a path to each node is worth, with all its continuations; 0 until the way back reaches the node. */
    private final double[] onward;

    private @Nullable DagKernel scaled;

    LevelKernel(CompressedRows out, CompressedRows in, PathWorth worth, PathPrices[] prices) {
        this.search = new LevelSearch(out, in);
        this.worth = worth;
        this.prices = prices;
        this.onward = new double[out.nodeCount()];
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            search.from(sources[i]);
            if (countsAreSafe()) {
                for (int value = 0; value < prices.length; value++) {
                    payBack(value, accumulator);
                }
                accumulator.touch(search.order, search.count);
            } else {
                if (scaled == null) {
                    scaled = new DagKernel(new PathDag(LocalSearch.on(search.out), search.in), worth, prices);
                }
                scaled.credit(sources, i, i + 1, accumulator);
            }
        }
    }

    private boolean countsAreSafe() {
        // No count passes n to the power of the depth, which settles it for a shallow graph.
        if (search.levels * Math.log(onward.length) < Math.log(MOST_PATHS)) {
            return true;
        }
        for (int i = 0; i < search.count; i++) {
            if (search.paths[search.order[i]] > MOST_PATHS) {
                return false;
            }
        }
        return true;
    }

    private void payBack(int value, ScoreAccumulator accumulator) {
        PathPrices price = prices[value];
        price.prepare(search.levels);
        double sourceLoss = 0;
        for (int level = search.levels - 1; level > 0; level--) {
            int first = search.levelStart[level];
            int end = search.levelStart[level + 1];
            sumSuccessors(level, first, end);
            double f = worth.decay.at(level);
            double loss = f * price.end[level + 1];
            double lever = price.lever(level);
            double inner = f * price.inner[level + 1] / lever;
            double targets = worth.countsPaths
                    ? payByPath(first, end, inner, lever, loss, accumulator.gains(value), accumulator.losses(value))
                    : payByPair(first, end, inner, lever, loss, accumulator.gains(value), accumulator.losses(value));
            sourceLoss += targets * loss;
            accumulator.payEveryone(value, targets * f * price.everyone[level + 1]);
        }
        if (price.paysSource()) {
            accumulator.losses(value)[search.order[0]] += sourceLoss;
        }
        search.clearReached(onward);
    }

    /** Sets each sum in a level to the total onward worth of the node's successors. */
    private void sumSuccessors(int level, int first, int end) {
        double[] sums = search.sums;
        int from = search.arcStart[level];
        int to = search.arcStart[level + 1];
        boolean isWide = from == to && level + 1 < search.levels;
        if (isWide && LevelSearch.pullIsCheaper(search.arcsOut[level], search.arcsIn[level + 1])) {
            LevelSearch.gather(search.out, search.order, first, end, onward, sums);
            return;
        }
        LevelSearch.clear(sums, search.order, first, end);
        if (isWide) {
            LevelSearch.scatter(search.in, search.order, end, search.levelStart[level + 2], onward, sums);
        } else {
            sumRecorded(search.tails, search.heads, from, to, sums);
        }
    }

    private void sumRecorded(int[] tails, int[] heads, int from, int to, double[] sums) {
        for (int arc = from; arc < to; arc++) {
            sums[tails[arc]] += onward[heads[arc]];
        }
    }

    /** Pays a level whose targets are each worth {@code price} in all. Returns the number of pairs. */
    private double payByPair(
            int first, int end, double price, double lever, double loss, double[] gains, double[] losses) {
        int[] order = search.order;
        double[] paths = search.paths;
        double[] sums = search.sums;
        for (int i = first; i < end; i++) {
            int v = order[i];
            double sum = sums[v];
            double count = paths[v];
            gains[v] += count * sum * lever;
            losses[v] += loss;
            onward[v] = sum + price / count;
        }
        return end - first;
    }

    /** Pays a level whose targets are worth {@code price} for each path. Returns the number of paths. */
    private double payByPath(
            int first, int end, double price, double lever, double loss, double[] gains, double[] losses) {
        int[] order = search.order;
        double[] paths = search.paths;
        double[] sums = search.sums;
        double total = 0;
        for (int i = first; i < end; i++) {
            int v = order[i];
            double sum = sums[v];
            double count = paths[v];
            gains[v] += count * sum * lever;
            losses[v] += count * loss;
            onward[v] = sum + price;
            total += count;
        }
        return total;
    }
}
