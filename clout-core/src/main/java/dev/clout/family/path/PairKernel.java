package dev.clout.family.path;

import dev.clout.reduction.Streams;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.ScoreAccumulator;
import java.util.SplittableRandom;

/**
 * Estimates what each source pays in the betweenness games that share a pair's worth among its paths, from a few random
 * targets. A {@link PairSearch} finds their shortest paths, and all of a pair's paths are paid, in the shares of a
 * {@link Lean}.
 *
 * <p>A node is the end of a sampled pair too seldom to estimate what it loses as an end. So one full search from a
 * block's first source estimates that for the whole block.
 */
final class PairKernel implements Kernel {
    static final int TARGETS = 32;

    private final CompressedRows in;
    private final PathWorth worth;
    private final PathPrices[] prices;
    private final long seed;
    private final PairSearch search;
    private final LocalSearch whole;

    PairKernel(CompressedRows out, CompressedRows in, PathWorth worth, PathPrices[] prices, long seed) {
        this.in = in;
        this.worth = worth;
        this.prices = prices;
        this.seed = seed;
        search = new PairSearch(out, in, TARGETS);
        whole = LocalSearch.on(out);
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        int reached = whole.from(sources[from], Double.MAX_VALUE);
        for (int value = 0; value < prices.length; value++) {
            payEnds(reached, to - from, value, accumulator);
            for (int i = from; i < to; i++) {
                payInner(sources[i], prices[value], accumulator.gains(value));
            }
        }
        if (search.overflowed) {
            accumulator.giveUp();
        }
        accumulator.touchAll();
    }

    /** About how many arcs it scans for one of these sources. */
    double stepsPerSource(int[] sources) {
        double[] ignored = new double[in.nodeCount()];
        for (int source : sources) {
            payInner(source, prices[0], ignored);
        }
        return (double) search.steps() / sources.length;
    }

    private void payEnds(int reached, int sources, int value, ScoreAccumulator accumulator) {
        PathPrices price = prices[value];
        price.prepare((int) whole.sorted[reached - 1] + 1);
        double[] losses = accumulator.losses(value);
        double everyone = 0;
        for (int i = 1; i < reached; i++) {
            int distance = (int) whole.sorted[i];
            double f = sources * worth.decay.at(distance);
            losses[whole.order[i]] += f * price.end[distance + 1];
            everyone += f * price.everyone[distance + 1];
        }
        accumulator.payEveryone(value, everyone);
    }

    private void payInner(int source, PathPrices price, double[] gains) {
        search.from(source);
        SplittableRandom random = Streams.of(seed, source);
        for (int drawn = 0; drawn < TARGETS; drawn++) {
            if (search.to(random.nextInt(in.nodeCount()))) {
                payPair(price, gains);
            }
        }
        search.near.payBack(price.lean.ofPlayer(0), 1, gains);
    }

    private void payPair(PathPrices price, double[] gains) {
        int distance = search.distance();
        price.prepare(distance + 1);
        double ofPair = worth.decay.at(distance) * price.inner[distance + 1] / price.lean.ofPath(distance);
        search.share(ofPair * in.nodeCount() / TARGETS);
        search.far.payBack(price.lean.ofPlayer(distance), -1, gains);
    }
}
