package dev.clout.game.path;

import dev.clout.traversal.ScoreAccumulator;
import dev.clout.traversal.Kernel;
import java.util.Arrays;

/**
 * The betweenness family with weights. Tied paths can differ in their number of nodes, on which their price depends,
 * so each node keeps its paths' shares, and their onward worth, for every node count in the range that occurs. Most
 * nodes have one predecessor and one node count, and take a short cut through both passes.
 */
final class DagKernel implements Kernel {
    private final PathDag dag;
    private final PathWorth worth;
    private final PathPrices[] prices;

    /** The fewest nodes on a shortest path to each place. */
    private final int[] fewest;

    /** Place i owns the slots from slot[i] up to slot[i + 1], one for each node count from its fewest. */
    private final int[] slot;

    private int longest;

    /** The share of a place's paths that have a slot's node count. Not filled for a place with one slot. */
    private double[] shares;

    /** What a path of a slot's node count earns from the targets beyond its place. */
    private double[] onward;

    DagKernel(PathDag dag, PathWorth worth, PathPrices[] prices) {
        int n = dag.first.length;
        this.dag = dag;
        this.worth = worth;
        this.prices = prices;
        fewest = new int[n];
        slot = new int[n + 1];
        shares = new double[2 * n];
        onward = new double[2 * n];
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        for (int i = from; i < to; i++) {
            dag.from(sources[i]);
            countNodes();
            for (int value = 0; value < prices.length; value++) {
                payBack(value, accumulator);
            }
            accumulator.touch(dag.search.order, dag.count);
        }
    }

    private void countNodes() {
        fewest[0] = 1;
        slot[1] = 1;
        int most = 1;
        for (int i = 1; i < dag.count; i++) {
            int p = dag.predecessor[dag.first[i]];
            if (dag.first[i + 1] - dag.first[i] == 1 && width(p) == 1) {
                fewest[i] = fewest[p] + 1;
                slot[i + 1] = slot[i] + 1;
            } else {
                mergeRanges(i);
            }
            most = Math.max(most, fewest[i] + width(i) - 1);
        }
        longest = most;
    }

    private int width(int place) {
        return slot[place + 1] - slot[place];
    }

    private void mergeRanges(int i) {
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
            int p = dag.predecessor[k];
            low = Math.min(low, fewest[p]);
            high = Math.max(high, fewest[p] + width(p));
        }
        fewest[i] = low + 1;
        slot[i + 1] = slot[i] + high - low;
        if (high - low == 1) {
            return;
        }
        int needed = Math.addExact(slot[i + 1], fewest.length);
        if (needed > shares.length) {
            shares = Arrays.copyOf(shares, Math.addExact(needed, needed / 2));
            onward = new double[shares.length];
        }
        for (int s = slot[i]; s < slot[i + 1]; s++) {
            shares[s] = 0;
        }
        for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
            int p = dag.predecessor[k];
            int into = slot[i] + fewest[p] - low;
            for (int j = 0; j < width(p); j++) {
                shares[into + j] += dag.share[k] * shareOf(p, j);
            }
        }
    }

    private double shareOf(int place, int j) {
        return width(place) == 1 ? 1 : shares[slot[place] + j];
    }

    private void payBack(int value, ScoreAccumulator accumulator) {
        PathPrices price = prices[value];
        price.prepare(longest);
        double[] gains = accumulator.gains(value);
        double[] losses = accumulator.losses(value);
        int[] order = dag.search.order;
        double sourceLoss = 0;
        double everyone = 0;
        Arrays.fill(onward, 0, slot[dag.count], 0);
        for (int i = dag.count - 1; i > 0; i--) {
            double f = worth.ofPathsTo(dag, i);
            double lever = price.lever(dag.search.sorted[i]);
            double onwardWorth = f / lever;
            int at = slot[i];
            int h = fewest[i];
            double gain = 0;
            double loss = 0;
            if (width(i) == 1) {
                gain = onward[at];
                loss = f * price.end[h];
                everyone += f * price.everyone[h];
                passBack(i, gain + onwardWorth * price.inner[h]);
            } else {
                for (int j = 0; j < width(i); j++) {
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
            onward[slot[dag.predecessor[k]]] += dag.share[k] * amount;
        } while (++k < dag.first[i + 1]);
    }

    private void passBackRange(int i) {
        for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
            int p = dag.predecessor[k];
            int from = slot[i] + fewest[p] + 1 - fewest[i];
            for (int j = 0; j < width(p); j++) {
                onward[slot[p] + j] += dag.share[k] * onward[from + j];
            }
        }
    }
}
