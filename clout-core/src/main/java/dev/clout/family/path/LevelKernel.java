package dev.clout.family.path;

import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.ScoreAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * The betweenness family without lengths: Brandes' algorithm, in which a target at level l is worth the price of a path
 * of l + 1 nodes. The backward pass treats each level as narrow or wide, as {@link LevelSearch} did going forward.
 */
final class LevelKernel implements Kernel {

    private final LevelSearch search;
    private final PathWorth worth;
    private final PathPrices[] prices;

    /**
     * Brandes' dependency per path: what a path to each node is worth with all its continuations. It is 0 until the
     * backward pass reaches the node.
     */
    private final double[] onward;

    private final PathContext context;

    /** The number of shortest paths to each node that avoid the given ones. */
    private final double[] avoiding;

    private @Nullable DagKernel scaled;

    LevelKernel(CompressedRows out, CompressedRows in, PathWorth worth, PathPrices[] prices, PathContext context) {
        this.search = new LevelSearch(out, in);
        this.worth = worth;
        this.prices = prices;
        this.onward = new double[out.nodeCount()];
        this.context = context;
        this.avoiding = context.hasGiven ? new double[onward.length] : search.paths;
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            if (context.sourceWeight[sources[i]] == 0) {
                continue;
            }
            search.from(sources[i]);
            if (search.countsAreSafe()) {
                if (context.hasGiven) {
                    countAvoiding();
                }
                for (int value = 0; value < prices.length; value++) {
                    if (context.isPlain()) {
                        payBack(value, accumulator);
                    } else {
                        payBackInContext(value, accumulator);
                    }
                }
                if (context.hasGiven) {
                    search.clearReached(avoiding);
                }
                accumulator.touch(search.order, search.count);
            } else {
                if (scaled == null) {
                    scaled = new DagKernel(new PathDag(LocalSearch.on(search.out), search.in), worth, prices, context);
                }
                scaled.credit(sources, i, i + 1, accumulator);
            }
        }
    }

    private void countAvoiding() {
        avoiding[search.order[0]] = 1;
        for (int level = 1; level < search.levels; level++) {
            int first = search.levelStart[level];
            int end = search.levelStart[level + 1];
            LevelSearch.gather(search.in, search.order, first, end, avoiding, search.sums);
            for (int i = first; i < end; i++) {
                int v = search.order[i];
                avoiding[v] = context.isGiven[v] ? 0 : search.sums[v];
            }
        }
    }

    /** As {@link #payBack}, where only the paths that avoid the given nodes pay their inner nodes. */
    private void payBackInContext(int value, ScoreAccumulator accumulator) {
        PathPrices price = prices[value];
        price.prepare(search.levels);
        double[] gains = accumulator.gains(value);
        double[] losses = accumulator.losses(value);
        double endIfMet = price.endIfMet();
        double everyoneIfMet = price.everyoneIfMet();
        double sourceLoss = 0;
        double everyone = 0;
        for (int level = search.levels - 1; level > 0; level--) {
            int first = search.levelStart[level];
            int end = search.levelStart[level + 1];
            sumSuccessors(level, first, end);
            double f = context.sourceWeight[search.order[0]] * worth.decay.at(level);
            double lever = price.lean.ofPlayer(level);
            double inner = price.inner[level + 1] / price.lean.ofPath(level);
            for (int i = first; i < end; i++) {
                int v = search.order[i];
                double perPath = f * context.weight[v] / (worth.countsPaths ? 1 : search.paths[v]);
                double met = search.paths[v] - avoiding[v];
                double loss = perPath * (avoiding[v] * price.end[level + 1] + met * endIfMet);
                gains[v] += avoiding[v] * search.sums[v] * lever;
                losses[v] += loss;
                sourceLoss += loss;
                everyone += perPath * (avoiding[v] * price.everyone[level + 1] + met * everyoneIfMet);
                onward[v] = context.isGiven[v] ? 0 : search.sums[v] + perPath * inner;
            }
        }
        if (price.paysSource()) {
            losses[search.order[0]] += sourceLoss;
        }
        accumulator.payEveryone(value, everyone);
        search.clearReached(onward);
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
            double lever = price.lean.ofPlayer(level);
            double inner = f * price.inner[level + 1] / price.lean.ofPath(level);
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
