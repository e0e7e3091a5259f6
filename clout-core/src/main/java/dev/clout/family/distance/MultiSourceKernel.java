package dev.clout.family.distance;

import static dev.clout.traversal.MultiSourceBfs.SOURCES;

import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.Payoffs;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.MultiSourceBfs;
import dev.clout.traversal.ScoreAccumulator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The closeness family without weights, 256 sources at a time. One pass over the log of a {@link MultiSourceBfs} counts
 * each source's levels, which fixes what a node earns from each source at each level. A second pass pays each entry the
 * sum of those prices over its bits. The small blocks of a sample share one search, and each has a second pass of its own.
 *
 * <p>In a {@link FoldedGraph}, a source's twins have balls of the same sizes, and its leaves have its balls one level
 * later, so both only add to its prices. A node's leaves are counted and paid one level after it.
 */
final class MultiSourceKernel implements Kernel {
    /** In place of a watched node. */
    static final int ALL = -1;

    private final FoldedGraph graph;
    private final int watched;
    private final TruncatedDecay truncated;
    private final PayoffTables payoffTables;
    private final MultiSourceBfs search;
    private final BitCounts counts = new BitCounts();
    private final BitPrices prices = new BitPrices();
    private @Nullable Kernel oneByOne;

    /** Where the sources of the last search start in their array. */
    private int firstSource;

    /** False if the last search gave up. */
    private boolean isLogged;

    /** The search's levels, and those that leaves and twins add. */
    private int levels;

    /** At level · SOURCES + s, how many nodes source s reaches within that level. */
    private int[] ballSizes = new int[0];

    /** The entries whose nodes have leaves, level by level. */
    private int[] withLeaves = new int[0];

    private final int[] withLeavesStart = new int[MultiSourceBfs.MOST_LEVELS + 2];

    /** For each source, and for its leaves, what a node is worth beyond the last ball that was priced. */
    private final double[] beyond = new double[SOURCES];

    private final double[] beyondForLeaves = new double[SOURCES];

    /**
     * Distances are measured to each source, so the search runs against the arcs.
     *
     * @param watched the one node of a whole graph that must be paid in full under the values after the first
     */
    MultiSourceKernel(FoldedGraph graph, TruncatedDecay truncated, PayoffTables payoffTables, int watched) {
        this.watched = watched;
        this.graph = graph;
        this.truncated = truncated;
        this.payoffTables = payoffTables;
        this.search = new MultiSourceBfs(graph.in, graph.out);
    }

    @Override
    public void prepare(int[] sources, int from, int to) {
        double horizon = 0;
        for (int i = from; i < to; i++) {
            horizon = Math.max(horizon, truncated.horizon(graph.label[sources[i]]));
        }
        firstSource = from;
        isLogged = search.from(sources, from, to, horizon);
        if (isLogged) {
            countBalls(to - from);
        }
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        if (!isLogged) {
            creditOneByOne(sources, from, to, accumulator);
            return;
        }
        Payoffs[] payoffs = payoffTables.tables();
        for (int value = 0; value < payoffs.length; value++) {
            int paid = value == 0 ? ALL : watched;
            accumulator.payEveryone(
                    value,
                    payBalls(from - firstSource, to - firstSource, payoffs[value], paid, accumulator.gains(value)));
        }
        accumulator.touch(search.nodes, search.size);
        for (int i = 0; i < withLeavesStart[search.levels]; i++) {
            accumulator.touch(graph.leafCell[search.nodes[withLeaves[i]]]);
        }
    }

    private void creditOneByOne(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        if (graph.nodeCount() < graph.wholeNodeCount()) {
            accumulator.giveUp();
            return;
        }
        if (oneByOne == null) {
            oneByOne = new BallKernel(LocalSearch.on(graph.in), truncated, payoffTables);
        }
        oneByOne.credit(sources, from, to, accumulator);
    }

    private void countBalls(int sources) {
        levels = Math.max(3, search.levels + 1);
        if (ballSizes.length < levels * SOURCES) {
            ballSizes = new int[2 * levels * SOURCES];
        }
        if (withLeaves.length < search.size) {
            withLeaves = new int[search.nodes.length];
        }
        Arrays.fill(ballSizes, 0, levels * SOURCES, 0);
        for (int s = 0; s < sources; s++) {
            ballSizes[s] = 1;
            ballSizes[graph.twinDistance(search.nodes[s]) * SOURCES + s] = graph.size[search.nodes[s]] - 1;
        }
        for (int level = 1; level <= search.levels; level++) {
            counts.start(ballSizes, level * SOURCES);
            countLeaves(level - 1);
            if (level < search.levels) {
                countNodes(search.levelStart[level], search.levelStart[level + 1]);
            }
            counts.finish();
        }
        for (int at = SOURCES; at < levels * SOURCES; at++) {
            ballSizes[at] += ballSizes[at - SOURCES];
        }
    }

    private void countLeaves(int level) {
        int used = withLeavesStart[level];
        for (int entry = search.levelStart[level], end = search.levelStart[level + 1]; entry < end; entry++) {
            withLeaves[used] = entry;
            used += -graph.leaves[search.nodes[entry]] >>> 31;
        }
        withLeavesStart[level + 1] = used;
        for (int i = withLeavesStart[level]; i < used; i++) {
            counts.add(search.bits, withLeaves[i], graph.leaves[search.nodes[withLeaves[i]]]);
        }
    }

    private void countNodes(int first, int end) {
        counts.addAll(search.bits, first, end);
        for (int entry = first; entry < end; entry++) {
            int otherTwins = graph.size[search.nodes[entry]] - 1;
            if (otherTwins > 0) {
                counts.add(search.bits, entry, otherTwins);
            }
        }
    }

    /** Pays the balls around a range of the search's sources, from the largest down, and returns what they pay everyone. */
    private double payBalls(int from, int to, Payoffs payoffs, int paid, double[] gains) {
        Arrays.fill(prices.ofSource, 0);
        Arrays.fill(beyondForLeaves, 0);
        for (int s = from; s < to; s++) {
            beyond[s] = truncated.floor(graph.label[search.nodes[s]]);
        }
        // Only a sample is paid in parts, and its graph is whole. Beyond a word of sources, one pass for all is
        // quicker.
        boolean isPart = to - from < search.levelStart[1] && to - from <= Long.SIZE;
        double everyone = 0;
        for (int level = levels - 1; level > 0; level--) {
            double ofLevel = 0;
            for (int s = from; s < to; s++) {
                ofLevel += priceBall(s, level, payoffs, gains);
            }
            everyone += ofLevel;
            if (isPart && level < search.levels) {
                prices.payRange(from, to, search, search.levelStart[level], search.levelStart[level + 1], gains);
            } else if (paid == ALL && level <= search.levels) {
                payLevel(level, gains);
            } else if (level < search.levels) {
                payOne(paid, level, gains);
            }
        }
        double innermost = 0;
        for (int s = from; s < to; s++) {
            innermost += payInnermost(s, payoffs, gains);
        }
        return everyone + innermost;
    }

    /** Adds a source's ball at this level to its price, and returns what the ball pays everyone. */
    private double priceBall(int s, int level, Payoffs payoffs, double[] gains) {
        int source = search.nodes[s];
        int ball = ballSizes[level * SOURCES + s];
        if (ball == ballSizes[(level - 1) * SOURCES + s]) {
            return 0;
        }
        double drop =
                drop(s, level, graph.size[source], beyond) + drop(s, level + 1, graph.leaves[source], beyondForLeaves);
        prices.ofSource[s] += drop * payoffs.member(ball);
        if (level == graph.twinDistance(source)) {
            gains[source] += (graph.size[source] - 1) * prices.ofSource[s];
        }
        return drop * payoffs.everyone(ball);
    }

    /** What a ball of this radius is worth more than the next, around so many centres. */
    private double drop(int s, int radius, int centres, double[] next) {
        int label = graph.label[search.nodes[s]];
        if (centres == 0 || radius > truncated.horizon(label)) {
            return 0;
        }
        double worth = truncated.decay.at(radius);
        double drop = centres * truncated.weight(label) * (worth - next[s]);
        next[s] = worth;
        return drop;
    }

    /** The balls of the source alone, of a leaf alone, and of a leaf with the source. */
    private double payInnermost(int s, Payoffs payoffs, double[] gains) {
        int source = search.nodes[s];
        double alone = drop(s, 0, graph.size[source], beyond);
        gains[source] += prices.ofSource[s] + alone * payoffs.member(1);
        if (graph.leaves[source] == 0) {
            return alone * payoffs.everyone(1);
        }
        double pair = drop(s, 1, graph.leaves[source], beyondForLeaves);
        double leafAlone = drop(s, 0, graph.leaves[source], beyondForLeaves);
        gains[source] += pair * payoffs.member(2);
        gains[graph.leafCell[source]] += pair * payoffs.member(2) + leafAlone * payoffs.member(1);
        return (alone + leafAlone) * payoffs.everyone(1) + pair * payoffs.everyone(2);
    }

    private void payOne(int v, int level, double[] gains) {
        prices.prepare(1);
        for (int entry = search.levelStart[level], end = search.levelStart[level + 1]; entry < end; entry++) {
            if (search.nodes[entry] == v) {
                gains[v] += prices.ofEntry(search.bits, entry);
            }
        }
    }

    /** Pays the nodes of a level, and the leaves of the one before. */
    private void payLevel(int level, double[] gains) {
        int first = search.levelStart[level];
        int end = level < search.levels ? search.levelStart[level + 1] : first;
        prices.prepare(end - first + withLeavesStart[level] - withLeavesStart[level - 1]);
        for (int entry = first; entry < end; entry++) {
            int v = search.nodes[entry];
            gains[v] += graph.size[v] * prices.ofEntry(search.bits, entry);
        }
        for (int i = withLeavesStart[level - 1]; i < withLeavesStart[level]; i++) {
            int v = search.nodes[withLeaves[i]];
            gains[graph.leafCell[v]] += graph.leaves[v] * prices.ofEntry(search.bits, withLeaves[i]);
        }
    }
}
