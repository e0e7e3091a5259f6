package dev.clout.family.path;

import dev.clout.traversal.Kernel;
import dev.clout.traversal.ScoreAccumulator;
import java.util.Arrays;

/**
 * The betweenness family with weights, by the {@link PathSizes} of tied paths. Most nodes have one predecessor and one
 * node count, and take a short cut through both passes.
 */
final class DagKernel implements Kernel {
    private final PathDag dag;
    private final PathWorth worth;
    private final PathPrices[] prices;

    private final PathContext context;
    private final PathSizes sizes;
    private final boolean[] open;

    DagKernel(PathDag dag, PathWorth worth, PathPrices[] prices, PathContext context) {
        this.dag = dag;
        this.worth = worth;
        this.prices = prices;
        this.context = context;
        sizes = new PathSizes(dag);
        open = new boolean[context.isPlain() ? 0 : dag.share.length];
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            if (context.sourceWeight[sources[i]] == 0) {
                continue;
            }
            dag.from(sources[i]);
            sizes.count();
            if (!context.isPlain()) {
                closeGiven();
            }
            for (int value = 0; value < prices.length; value++) {
                if (context.isPlain()) {
                    payBack(value, accumulator);
                } else {
                    payBackInContext(value, accumulator);
                }
            }
            accumulator.touch(dag.search.order, dag.count);
        }
    }

    private void payBack(int value, ScoreAccumulator accumulator) {
        PathPrices price = prices[value];
        price.prepare(sizes.longest);
        double[] onward = sizes.onward;
        double[] shares = sizes.shares;
        double[] gains = accumulator.gains(value);
        double[] losses = accumulator.losses(value);
        int[] order = dag.search.order;
        double sourceLoss = 0;
        double everyone = 0;
        boolean isBare = worth.isShare() && !price.lean.isOn();
        Arrays.fill(onward, 0, sizes.slot[dag.count], 0);
        for (int i = dag.count - 1; i > 0; i--) {
            if (isBare && sizes.onlySlot[i] >= 0) {
                int v = order[i];
                int h = sizes.fewest[i];
                double gain = onward[sizes.slot[i]];
                gains[v] += gain;
                losses[v] += price.end[h];
                sourceLoss += price.end[h];
                everyone += price.everyone[h];
                onward[sizes.onlySlot[i]] += gain + price.inner[h];
                continue;
            }
            double f = worth.ofPathsTo(dag, i);
            double lever = price.lean.ofPlayer(dag.search.sorted[i]);
            double onwardWorth = f / price.lean.ofPath(dag.search.sorted[i]);
            int at = sizes.slot[i];
            int h = sizes.fewest[i];
            double gain = 0;
            double loss = 0;
            if (sizes.width(i) == 1) {
                gain = onward[at];
                loss = f * price.end[h];
                everyone += f * price.everyone[h];
                passBack(i, gain + onwardWorth * price.inner[h]);
            } else {
                for (int j = 0; j < sizes.width(i); j++) {
                    gain += shares[at + j] * onward[at + j];
                    loss += shares[at + j] * f * price.end[h + j];
                    everyone += shares[at + j] * f * price.everyone[h + j];
                    onward[at + j] += onwardWorth * price.inner[h + j];
                }
                passBackRange(i);
            }
            gains[order[i]] += gain * lever;
            losses[order[i]] += loss;
            sourceLoss += loss;
        }
        if (price.paysSource()) {
            losses[order[0]] += sourceLoss;
        }
        accumulator.payEveryone(value, everyone);
    }

    /** A place with one slot has only predecessors with one slot. */
    private void passBack(int i, double amount) {
        int k = dag.first[i];
        do {
            sizes.onward[sizes.slot[dag.predecessor[k]]] += dag.share[k] * amount;
        } while (++k < dag.first[i + 1]);
    }

    private void passBackRange(int i) {
        for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
            sizes.passBack(i, k);
        }
    }

    private void closeGiven() {
        for (int i = 1; i < dag.count; i++) {
            for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
                open[k] = !context.isGiven[dag.search.order[i]];
            }
        }
        sizes.keepOpen(open);
    }

    /** As {@link #payBack}, where only the paths that avoid the given nodes pay their inner nodes. */
    private void payBackInContext(int value, ScoreAccumulator accumulator) {
        PathPrices price = prices[value];
        price.prepare(sizes.longest);
        int[] order = dag.search.order;
        double endIfMet = price.endIfMet();
        double everyoneIfMet = price.everyoneIfMet();
        double sourceLoss = 0;
        double everyone = 0;
        Arrays.fill(sizes.onward, 0, sizes.slot[dag.count], 0);
        for (int i = dag.count - 1; i > 0; i--) {
            if (context.isGiven[order[i]]) {
                continue;
            }
            double f = context.sourceWeight[order[0]] * context.weight[order[i]] * worth.ofPathsTo(dag, i);
            double lever = price.lean.ofPlayer(dag.search.sorted[i]);
            double gain = 0;
            double loss = 0;
            double met = 1;
            for (int at = sizes.slot[i], h = sizes.fewest[i]; at < sizes.slot[i + 1]; at++, h++) {
                double share = sizes.shares[at];
                gain += share * sizes.onward[at];
                loss += share * f * price.end[h];
                everyone += share * f * price.everyone[h];
                met -= share;
                sizes.onward[at] += f / price.lean.ofPath(dag.search.sorted[i]) * price.inner[h];
            }
            passBackRange(i);
            loss += met * f * endIfMet;
            everyone += met * f * everyoneIfMet;
            accumulator.gains(value)[order[i]] += gain * lever;
            accumulator.losses(value)[order[i]] += loss;
            sourceLoss += loss;
        }
        if (price.paysSource()) {
            accumulator.losses(value)[order[0]] += sourceLoss;
        }
        accumulator.payEveryone(value, everyone);
    }
}
