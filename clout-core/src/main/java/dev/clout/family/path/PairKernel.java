package dev.clout.family.path;

import dev.clout.reduction.Streams;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.ScoreAccumulator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;

/**
 * Estimates what each source pays in the betweenness games that share a pair's worth among its paths, from a few random
 * targets. A bidirectional search finds a pair's shortest paths after seeing little of a small-world graph (KADABRA,
 * Borassi and Natale 2016). Here the source's side is larger and serves all its targets, and all of a pair's paths are
 * paid, in the shares of a {@link Lean}, where KADABRA draws one.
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
    private final PathBall near;
    private final PathBall far;
    private final LocalSearch whole;

    /** The source's side grows until more arcs than this leave it. It then costs about as much as all the targets'. */
    private final double mostRimArcs;

    /** The arcs on which the two sides meet: a place in the near one, and a place in the far one. */
    private final IntArrayList meetings = new IntArrayList();

    private long scanned;
    private boolean overflowed;

    PairKernel(CompressedRows out, CompressedRows in, PathWorth worth, PathPrices[] prices, long seed) {
        this.in = in;
        this.worth = worth;
        this.prices = prices;
        this.seed = seed;
        near = new PathBall(out, in);
        far = new PathBall(in, out);
        whole = LocalSearch.on(out);
        mostRimArcs = Math.sqrt((double) TARGETS * out.arcCount()) / 4;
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
        if (overflowed) {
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
        return (double) (near.steps + far.steps + scanned) / sources.length;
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
        near.start(source);
        while (near.rimArcs > 0 && near.rimArcs <= mostRimArcs) {
            near.grow();
        }
        near.markHalo();
        SplittableRandom random = Streams.of(seed, source);
        for (int drawn = 0; drawn < TARGETS; drawn++) {
            int target = random.nextInt(in.nodeCount());
            if (target != source && (near.rimArcs > 0 || near.reaches(target))) {
                payPair(target, price, gains);
            }
        }
        near.payBack(price.lean.ofPlayer(0), 1, gains);
    }

    private void payPair(int target, PathPrices price, double[] gains) {
        far.start(target);
        meetings.clear();
        while (far.rimArcs > 0 && !meets(target)) {
            far.grow();
        }
        if (meetings.isEmpty()) {
            return;
        }
        double paths = 0;
        for (int i = 0; i < meetings.size(); i += 2) {
            paths += near.paths[meetings.getInt(i)] * far.paths[meetings.getInt(i + 1)];
        }
        overflowed |= paths > LevelSearch.MOST_PATHS;
        int distance = near.level[meetings.getInt(0)] + 1 + far.level[far.rim];
        price.prepare(distance + 1);
        double ofPair = worth.decay.at(distance) * price.inner[distance + 1] / price.lean.ofPath(distance);
        double ofPath = ofPair * in.nodeCount() / TARGETS / paths;
        for (int i = 0; i < meetings.size(); i += 2) {
            near.onward[meetings.getInt(i)] += ofPath * far.paths[meetings.getInt(i + 1)];
            far.onward[meetings.getInt(i + 1)] += ofPath * near.paths[meetings.getInt(i)];
        }
        far.payBack(price.lean.ofPlayer(distance), -1, gains);
    }

    /** Lists the arcs from the near side into the far side's outermost level that are on shortest paths, if any. */
    private boolean meets(int target) {
        int targetLevel = near.reaches(target) ? near.level[near.placeOf(target)] : Integer.MAX_VALUE;
        scanned += far.rimArcs;
        for (int place = far.rim; place < far.count; place++) {
            listMeetings(place, targetLevel);
        }
        return !meetings.isEmpty();
    }

    private void listMeetings(int place, int targetLevel) {
        for (int arc = in.start[far.order[place]], end = in.start[far.order[place] + 1]; arc < end; arc++) {
            int u = in.target[arc];
            if (near.reaches(u) && near.level[near.placeOf(u)] < targetLevel) {
                meetings.add(near.placeOf(u));
                meetings.add(place);
            }
        }
    }
}
