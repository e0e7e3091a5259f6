package dev.clout.family.path;

import static dev.clout.structure.Lanes.WIDTH;

import dev.clout.structure.Lanes;
import dev.clout.structure.Lanes.Level;
import dev.clout.traversal.FoldedGraph;

/**
 * The two passes of Brandes' algorithm from eight sources at once, over levels that are known, in a folded graph. From
 * level to level is a sparse matrix product in the cheaper direction. It pays the inner nodes and the far ends of the
 * paths, and counts their targets. One thread's scratch space.
 */
final class LaneSweep {
    private final FoldedGraph graph;
    private final BatchLevels levels;
    private final boolean countsPaths;
    private final Lanes lanes;

    /** By node and lane, the paths from one source to all the twins that the node stands for. */
    private final double[] paths;

    /**
     * By node and lane, Brandes' dependency per path: what a path to the node is worth with all its continuations. It
     * is 0 until the backward pass reaches the node.
     */
    private final double[] onward;

    private final double[] sums;

    /** The twins of the nodes, and their leaves, as the targets of paths. */
    final LaneTargets twins;

    final LaneTargets leaves;
    private final Lanes.Prices prices;

    LaneSweep(FoldedGraph graph, BatchLevels levels, boolean countsPaths, Lanes lanes) {
        this.graph = graph;
        this.levels = levels;
        this.countsPaths = countsPaths;
        this.lanes = lanes;
        paths = new double[WIDTH * graph.nodeCount()];
        onward = new double[paths.length];
        sums = new double[paths.length];
        twins = new LaneTargets(graph.nodeCount());
        leaves = new LaneTargets(graph.nodeCount());
        prices = new Lanes.Prices(twins.weight, leaves.weight, twins.inner, leaves.inner);
    }

    /** Sets the share of the paths to a node that are paid. */
    void setShare(int v, double share) {
        twins.weight[v] = share * graph.size[v];
        leaves.weight[v] = share * graph.leaves[v];
    }

    /** False if there are too many paths to divide by. */
    boolean countPaths() {
        for (int lane = 0; lane < levels.sourceCount(); lane++) {
            paths[WIDTH * levels.source(lane) + lane] = 1;
        }
        for (int l = 1; l < levels.count; l++) {
            Level level = levels.level(l);
            if (levels.pullsForward(l)) {
                lanes.gather(graph.in, level, paths, sums);
            } else {
                lanes.clear(level, sums);
                lanes.scatter(graph.out, levels.level(l - 1), paths, sums);
            }
            lanes.keep(level, sums, graph.size, paths);
        }
        return LevelSearch.isTooShallowToOverflow(levels.count, graph.wholeNodeCount()) || countsAreSafe();
    }

    private boolean countsAreSafe() {
        Level all = levels.all();
        for (int entry = all.first(); entry < all.end(); entry++) {
            for (int lane = 0; lane < WIDTH; lane++) {
                if (!(paths[WIDTH * all.nodes()[entry] + lane] <= LevelSearch.MOST_PATHS)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Pays a level at the prices that are set, and counts its targets. Levels come from the last down to 1. */
    void payLevel(int l, double[] gains, double[] losses) {
        Level level = levels.level(l);
        if (l + 1 == levels.count) {
            lanes.clear(level, sums);
        } else if (levels.pullsBack(l)) {
            lanes.gather(graph.out, level, onward, sums);
        } else {
            lanes.clear(level, sums);
            lanes.scatter(graph.in, levels.level(l + 1), onward, sums);
        }
        if (countsPaths) {
            for (int entry = level.first(); entry < level.end(); entry++) {
                payByPath(level.nodes()[entry], level.mask(entry), gains, losses);
            }
            return;
        }
        lanes.passBack(level, sums, graph.size, paths, prices, onward, gains);
        twins.sumPricesByMask();
        leaves.sumPricesByMask();
        payByPair(level, gains, losses);
        twins.moveCountsToLanes();
        leaves.moveCountsToLanes();
    }

    /** Where a pair's paths share its price, the ends, and a node on the way to its own leaves, need no path counts. */
    private void payByPair(Level level, double[] gains, double[] losses) {
        for (int entry = level.first(); entry < level.end(); entry++) {
            int v = level.nodes()[entry];
            int mask = level.mask(entry);
            losses[v] += twins.weight[v] * twins.endOfMask[mask];
            twins.countOfMask[mask] += twins.weight[v];
            double leafWeight = leaves.weight[v];
            if (leafWeight > 0) {
                gains[v] += leafWeight * leaves.innerOfMask[mask];
                losses[graph.leafCell[v]] += leafWeight * leaves.endOfMask[mask];
                leaves.countOfMask[mask] += leafWeight;
            }
        }
    }

    private void payByPath(int v, int mask, double[] gains, double[] losses) {
        double size = graph.size[v];
        double eachTwin = twins.weight[v] / size;
        double gain = 0;
        double loss = 0;
        double leafLoss = 0;
        for (int left = mask; left != 0; left &= left - 1) {
            int lane = Integer.numberOfTrailingZeros(left);
            int at = WIDTH * v + lane;
            double sum = sums[at] + leaves.weight[v] * leaves.inner[lane];
            onward[at] = size * sum + twins.weight[v] * twins.inner[lane];
            gain += paths[at] * sum;
            loss += paths[at] * twins.end[lane];
            leafLoss += paths[at] * leaves.end[lane];
            twins.count[lane] += paths[at] * eachTwin;
            leaves.count[lane] += paths[at] * leaves.weight[v];
        }
        gains[v] += gain;
        losses[v] += loss * eachTwin;
        losses[graph.leafCell[v]] += leafLoss * leaves.weight[v];
    }

    /** Resets the onward worths, for the backward pass of another value. */
    void clearOnward() {
        lanes.clear(levels.all(), onward);
    }

    /** Resets the path counts, for another batch of sources. */
    void clearPaths() {
        lanes.clear(levels.all(), paths);
    }
}
