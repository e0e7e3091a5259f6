package dev.clout.family.path;

import dev.clout.reduction.PayoffRows;
import dev.clout.reduction.PayoffTables;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.ScoreAccumulator;
import dev.clout.traversal.Searches;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Pays the edges of the shortest paths from each source. A path of h edges that avoids the given ones pays each of them
 * member(h). Without weights it goes level by level, as {@link LevelKernel} does; with them, or with too many paths, by
 * the {@link PathSizes} of tied paths.
 */
final class EdgeKernel implements Kernel {
    /** What every worker needs. */
    record Plan(EdgeRows rows, PathWorth worth, EndWeights weights, PayoffTables payoffTables, Lean lean)
            implements Serializable {
        /** Kernels that pay a share of all the paths from each source. */
        Kernel.Factory all(double share, long sources) {
            Searches searches = new Searches(rows.out, rows.in, sources, Double.MAX_VALUE);
            return () -> new EdgeKernel(
                    this, share, !rows.out.hasLengths(), () -> new PathDag(searches.newSearch(), rows.in));
        }

        /** Kernels that pay a share of the paths that each source finds within so many arcs. */
        Kernel.Factory near(double share, int arcs) {
            return () -> new EdgeKernel(this, share, false, () -> PathDag.near(rows.out, rows.in, arcs));
        }

        Plan with(EndWeights others, Lean otherLean) {
            return new Plan(rows, worth, others, payoffTables, otherLean);
        }

        Plan reversed() {
            return new Plan(rows.reversed(), worth, weights, payoffTables, lean);
        }
    }

    private final Plan plan;
    private final double share;
    private final boolean goesByLevels;
    private final Supplier<PathDag> newDag;
    private final EdgeRows rows;
    private final PayoffRows[] payoffs;
    private final LevelSearch search;

    /** By label: the shortest paths that avoid the given edges, and what a path to there earns each of its edges. */
    private final double[] avoiding;

    private final double[] onward;
    private @Nullable Weighted weighted;

    private EdgeKernel(Plan plan, double share, boolean goesByLevels, Supplier<PathDag> newDag) {
        this.share = share;
        this.goesByLevels = goesByLevels;
        this.newDag = newDag;
        this.plan = plan;
        rows = plan.rows;
        payoffs = PayoffRows.of(plan.payoffTables.tables());
        search = new LevelSearch(rows.out, rows.in);
        avoiding = rows.hasGiven ? new double[rows.out.nodeCount()] : search.paths;
        onward = new double[rows.out.nodeCount()];
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            if (plan.weights.source()[sources[i]] > 0 && !(goesByLevels && creditByLevels(sources[i], accumulator))) {
                if (weighted == null) {
                    weighted = new Weighted();
                }
                weighted.credit(sources[i], accumulator);
            }
        }
        if (goesByLevels) {
            accumulator.touchAll();
        }
    }

    /** False, with nothing paid, if there are too many paths. */
    private boolean creditByLevels(int source, ScoreAccumulator accumulator) {
        search.from(source);
        if (!search.countsAreSafe()) {
            return false;
        }
        if (rows.hasGiven) {
            countAvoiding();
        }
        for (int value = 0; value < payoffs.length; value++) {
            payBack(payoffs[value].member(search.levels), accumulator.gains(value));
        }
        if (rows.hasGiven) {
            search.clearReached(avoiding);
        }
        return true;
    }

    private void countAvoiding() {
        avoiding[search.order[0]] = 1;
        for (int level = 1; level < search.levels; level++) {
            for (int i = search.levelStart[level]; i < search.levelStart[level + 1]; i++) {
                int v = search.order[i];
                double sum = 0;
                for (int arc = rows.in.start[v], end = rows.in.start[v + 1]; arc < end; arc++) {
                    sum += rows.open[rows.inEdge[arc]] * avoiding[rows.in.target[arc]];
                }
                search.sums[v] = sum;
            }
            for (int i = search.levelStart[level]; i < search.levelStart[level + 1]; i++) {
                avoiding[search.order[i]] = search.sums[search.order[i]];
            }
        }
    }

    /** Onward worths are 0 but in deeper levels, so every arc can be paid with no test of where it leads. */
    private void payBack(double[] member, double[] gains) {
        for (int level = search.levels - 1; level >= 0; level--) {
            int first = search.levelStart[level];
            int end = search.levelStart[level + 1];
            for (int i = first; i < end; i++) {
                search.sums[search.order[i]] = level == search.levels - 1
                        ? 0
                        : payArcs(search.order[i], plan.lean.ofPlayer(level + 0.5), gains);
            }
            double price = share * plan.weights.source()[search.order[0]] * member[level] / plan.lean.ofPath(level);
            double f = level == 0 ? 0 : price * plan.worth.decay.at(level);
            for (int i = first; i < end; i++) {
                int v = search.order[i];
                onward[v] =
                        search.sums[v] + f * plan.weights.target()[v] / (plan.worth.countsPaths ? 1 : search.paths[v]);
            }
        }
        search.clearReached(onward);
    }

    /** Returns the total onward worth of the node's successors. */
    private double payArcs(int u, double lever, double[] gains) {
        int[] target = rows.out.target;
        int[] edges = rows.outEdge;
        boolean hasGiven = rows.hasGiven;
        double paths = lever * avoiding[u];
        double sum = 0;
        for (int arc = rows.out.start[u], end = rows.out.start[u + 1]; arc < end; arc++) {
            double worth = hasGiven ? rows.open[edges[arc]] * onward[target[arc]] : onward[target[arc]];
            gains[edges[arc]] += paths * worth;
            sum += worth;
        }
        return sum;
    }

    private final class Weighted {
        private final PathDag dag = newDag.get();
        private final PathSizes sizes = new PathSizes(dag);
        private final int[] edges = new int[dag.share.length];
        private final boolean[] open = new boolean[edges.length];

        void credit(int source, ScoreAccumulator accumulator) {
            dag.from(source);
            sizes.count();
            for (int i = 1; i < dag.count; i++) {
                for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
                    edges[k] = rows.inEdge[dag.arc(i, k)];
                    open[k] = rows.open[edges[k]] == 1;
                }
            }
            sizes.keepOpen(open);
            for (int value = 0; value < payoffs.length; value++) {
                payBack(
                        share * plan.weights.source()[source],
                        payoffs[value].member(sizes.longest),
                        accumulator.gains(value));
            }
            accumulator.touch(edges, dag.first[dag.count]);
        }

        private void payBack(double scale, double[] member, double[] gains) {
            Arrays.fill(sizes.onward, 0, sizes.slot[dag.count], 0);
            for (int i = dag.count - 1; i > 0; i--) {
                double f = scale
                        * plan.weights.target()[dag.search.order[i]]
                        * plan.worth.ofPathsTo(dag, i)
                        / plan.lean.ofPath(dag.search.sorted[i]);
                for (int j = 0; j < sizes.width(i); j++) {
                    sizes.onward[sizes.slot[i] + j] += f * member[sizes.fewest[i] + j - 1];
                }
                for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
                    int p = dag.predecessor[k];
                    if (open[k]) {
                        double lever = plan.lean.ofPlayer((dag.search.sorted[p] + dag.search.sorted[i]) / 2);
                        for (int j = 0, from = sizes.continuation(i, p); j < sizes.width(p); j++) {
                            gains[edges[k]] +=
                                    lever * dag.share[k] * sizes.shares[sizes.slot[p] + j] * sizes.onward[from + j];
                        }
                        sizes.passBack(i, k);
                    }
                }
            }
        }
    }
}
