package dev.clout.family.path;

import static dev.clout.structure.Lanes.WIDTH;

import dev.clout.structure.Lanes;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.MultiSourceBfs;
import dev.clout.traversal.ScoreAccumulator;
import java.util.Arrays;

/**
 * The exact betweenness family without weights, on a {@link FoldedGraph}. Prices are linear, so a source's twins
 * multiply its prices, and its leaves add them shifted by one level. A bit-parallel search finds the levels of a whole
 * block of sources, and a {@link LaneSweep} then counts and pays the paths.
 *
 * <p>An undirected path is paid from the end that comes first among the sources, so nodes that lead only to earlier
 * sources are left out of the levels. Where there are too many levels or paths for this method, it gives up.
 */
final class LaneKernel implements Kernel {
    private final FoldedGraph graph;
    private final PathWorth worth;
    private final PathPrices[] prices;
    private final MultiSourceBfs log;
    private final BatchLevels batch;
    private final LaneSweep sweep;

    LaneKernel(FoldedGraph graph, PathWorth worth, PathPrices[] prices, Lanes lanes) {
        this.graph = graph;
        this.worth = worth;
        this.prices = prices;
        log = new MultiSourceBfs(graph.out, graph.in);
        batch = new BatchLevels(graph);
        sweep = new LaneSweep(graph, batch, worth.countsPaths, lanes);
    }

    /** The sources must be all the nodes. */
    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = 0; i < sources.length; i++) {
            sweep.setShare(sources[i], i >= to || graph.isDirected() ? 1 : i >= from ? 0.5 : 0);
        }
        if (!payAll(sources, from, to, accumulator)) {
            accumulator.giveUp();
        }
        accumulator.touchAll();
    }

    private boolean payAll(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        if (!log.from(sources, from, to, Double.MAX_VALUE)) {
            int middle = from + (to - from) / 2 / WIDTH * WIDTH;
            return middle > from
                    && payAll(sources, from, middle, accumulator)
                    && payAll(sources, middle, to, accumulator);
        }
        log.keepPathsTo(sweep.twins.weight);
        for (int first = 0; first < to - from; first += WIDTH) {
            batch.take(log, first / WIDTH);
            if (!sweep.countPaths()) {
                return false;
            }
            for (int value = 0; value < prices.length; value++) {
                accumulator.payEveryone(
                        value, payBack(prices[value], accumulator.gains(value), accumulator.losses(value)));
            }
            sweep.clearPaths();
        }
        return true;
    }

    /** Like all that pay below, it returns what everyone gets. */
    private double payBack(PathPrices price, double[] gains, double[] losses) {
        price.prepare(batch.count + 2);
        double everyone = 0;
        for (int level = batch.count - 1; level > 0; level--) {
            setPrices(price, level, sweep.twins);
            setPrices(price, level + 1, sweep.leaves);
            sweep.payLevel(level, gains, losses);
            everyone += paySources(price, level, sweep.twins.count, gains, losses);
            everyone += paySources(price, level + 1, sweep.leaves.count, gains, losses);
        }
        sweep.clearOnward();
        for (int lane = 0; lane < batch.sourceCount(); lane++) {
            everyone += payBetweenLeaves(price, batch.source(lane), gains, losses);
            everyone += payBetweenTwins(price, batch.source(lane), gains, losses);
        }
        return everyone;
    }

    /** The prices of a target at this distance from each source, for its twins and its leaves together. */
    private void setPrices(PathPrices price, int distance, LaneTargets targets) {
        Arrays.fill(targets.count, 0);
        for (int lane = 0; lane < batch.sourceCount(); lane++) {
            int source = batch.source(lane);
            double twins = graph.size[source] * worth.decay.at(distance);
            double leaves = graph.leaves[source] * worth.decay.at(distance + 1);
            targets.inner[lane] = twins * price.inner[distance + 1] + leaves * price.inner[distance + 2];
            targets.end[lane] = twins * price.end[distance + 1] + leaves * price.end[distance + 2];
        }
    }

    /** Pays each source and its leaves as ends, and the source as an inner node of its leaves' paths. */
    private double paySources(PathPrices price, int distance, double[] targets, double[] gains, double[] losses) {
        double everyone = 0;
        for (int lane = 0; lane < batch.sourceCount(); lane++) {
            int source = batch.source(lane);
            double paths = graph.size[source] * targets[lane] * worth.decay.at(distance);
            losses[source] += paths * price.end[distance + 1];
            everyone += paths * price.everyone[distance + 1];
            if (graph.leaves[source] > 0) {
                double longer = graph.leaves[source] * targets[lane] * worth.decay.at(distance + 1);
                gains[source] += longer * price.inner[distance + 2];
                losses[graph.leafCell[source]] += longer * price.end[distance + 2];
                everyone += longer * price.everyone[distance + 2];
            }
        }
        return everyone;
    }

    private double payBetweenLeaves(PathPrices price, int v, double[] gains, double[] losses) {
        if (graph.leaves[v] < 2) {
            return 0;
        }
        double paths = pairs(graph.leaves[v]) * worth.decay.at(2);
        gains[v] += paths * price.inner[3];
        losses[graph.leafCell[v]] += 2 * paths * price.end[3];
        return paths * price.everyone[3];
    }

    /** Twins that are not adjacent are joined through each of their neighbours. An edge pays nobody. */
    private double payBetweenTwins(PathPrices price, int v, double[] gains, double[] losses) {
        if (graph.size[v] < 2 || graph.twinDistance(v) == 1) {
            return 0;
        }
        double neighbours = 0;
        for (int arc = graph.out.start(v); arc < graph.out.end(v); arc++) {
            neighbours += graph.size[graph.out.neighbour(arc)];
        }
        double paths = pairs(graph.size[v]) * worth.decay.at(2) * (worth.countsPaths ? neighbours : 1);
        for (int arc = graph.out.start(v); arc < graph.out.end(v); arc++) {
            int u = graph.out.neighbour(arc);
            gains[u] += paths * graph.size[u] / neighbours * price.inner[3];
        }
        losses[v] += 2 * paths * price.end[3];
        return paths * price.everyone[3];
    }

    private static double pairs(int nodes) {
        return nodes * (nodes - 1.0) / 2;
    }
}
