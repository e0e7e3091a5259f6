package dev.clout.family.distance;

import dev.clout.run.Options;
import dev.clout.search.Largest;
import dev.clout.search.Workers;
import dev.clout.traversal.LocalSearch;
import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A few candidates, each with a stored list of the nodes to which it gives more than their floors. A pass over the lists
 * prices them all, with no search. The lists only guide a
 * search and prove nothing, so they are kept in single precision. All by label.
 */
final class Core {
    /** At most 270 MB, unless the members alone need more. */
    private static final int MOST_ENTRIES = 1 << 25;

    /** Lists are made so many at a time, until the memory is full. */
    private static final int BATCH = 64;

    private static final int BLOCK_ENTRIES = 1 << 17;

    /** Whether an outsider may take a member's place. */
    @FunctionalInterface
    interface SwapRule {
        boolean allows(int newcomer, int member);
    }

    private final Coverage coverage;
    private final int n;
    private final Workers<Scratch> workers;

    /** The lists name nodes by their places in this order, in which neighbours share cache lines. */
    private final int[] nodeAt;

    private final int[] placeOf;

    /** Values are stored in this unit, which keeps them within the range of a float. */
    private final double unit;

    private final double[] floors;
    private final float[] levels;
    private final AtomicLong steps = new AtomicLong();

    /** By label, a candidate's list: the places of its nodes, and what it gives each. */
    private final int[][] places;

    private final float[][] values;
    private int[] candidates = new int[0];
    private long entries;

    /** An empty core. {@code nodeAt} has every label, with neighbours close together. */
    Core(Coverage coverage, int[] nodeAt, Options options) {
        this.coverage = coverage;
        this.nodeAt = nodeAt;
        n = coverage.nodeCount();
        workers = new Workers<>(Scratch::new, options);
        placeOf = new int[n];
        for (int place = 0; place < n; place++) {
            placeOf[nodeAt[place]] = place;
        }
        unit = IntStream.range(0, n).mapToDouble(coverage::span).reduce(Double.MIN_NORMAL, Math::max);
        floors = new double[n];
        levels = new float[n];
        places = new int[n][];
        values = new float[n][];
    }

    private final class Scratch {
        final LocalSearch search = LocalSearch.on(coverage.out);
        final int[] places = new int[n];
        final float[] values = new float[n];
    }

    /** Not a copy. */
    int[] candidates() {
        return candidates;
    }

    boolean isEmpty() {
        return candidates.length == 0;
    }

    double floor(int v) {
        return floors[v];
    }

    /** The steps taken since this was last asked. */
    long takeSteps() {
        return steps.getAndSet(0);
    }

    /**
     * Replaces the candidates by as many of these as fit, and at least by the first {@code needed}. Each lists the nodes
     * that it is nearer to than their radii.
     */
    void relist(int[] wanted, int needed, double[] radii) {
        for (int u : candidates) {
            places[u] = null;
            values[u] = null;
        }
        Arrays.setAll(floors, v -> coverage.value(v, radii[v]));
        double[] limits = alongPaths(radii);
        entries = 0;
        int count = 0;
        while (count < wanted.length && (count < needed || entries < MOST_ENTRIES)) {
            int from = count;
            int batch = Math.min(BATCH, wanted.length - from);
            workers.forEach(batch, (scratch, block) -> list(wanted[from + block], limits, scratch));
            for (; count < from + batch; count++) {
                entries += places[wanted[count]].length;
            }
        }
        candidates = Arrays.stream(wanted, 0, count)
                .map(u -> placeOf[u])
                .sorted()
                .map(place -> nodeAt[place])
                .toArray();
    }

    /** Raises the radii so that a search which stops at them still finds every shortest path that ends within one. */
    private double[] alongPaths(double[] radii) {
        double[] keys = Arrays.stream(radii).map(radius -> -radius).toArray();
        DoubleHeapIndirectPriorityQueue widest =
                new DoubleHeapIndirectPriorityQueue(keys, IntStream.range(0, n).toArray());
        while (!widest.isEmpty()) {
            int v = widest.dequeue();
            for (int arc = coverage.in.start(v); arc < coverage.in.end(v); arc++) {
                int u = coverage.in.neighbour(arc);
                if (keys[v] + coverage.in.length(arc) < keys[u]) {
                    keys[u] = keys[v] + coverage.in.length(arc);
                    widest.changed(u);
                }
            }
        }
        steps.addAndGet(50L * n + coverage.in.arcCount());
        return Arrays.stream(keys).map(key -> -key).toArray();
    }

    private void list(int u, double[] limits, Scratch scratch) {
        LocalSearch search = scratch.search;
        int count = search.below(u, coverage.widest, limits);
        int size = 0;
        for (int i = 0; i < count; i++) {
            int v = search.order[i];
            double value = coverage.value(v, search.sorted[i]);
            scratch.places[size] = placeOf[v];
            scratch.values[size] = (float) (value / unit);
            size += value > floors[v] ? 1 : 0;
        }
        places[u] = Arrays.copyOf(scratch.places, size);
        values[u] = Arrays.copyOf(scratch.values, size);
        steps.addAndGet(coverage.searchSteps(count, search.scanned(Long.MAX_VALUE)));
    }

    /** Stores levels by place, each raised to its floor. */
    private void store(IntToDoubleFunction level, float[] byPlace) {
        for (int v = 0; v < n; v++) {
            double wanted = level.applyAsDouble(v);
            byPlace[placeOf[v]] = (float) ((wanted > floors[v] ? wanted : floors[v]) / unit);
        }
        steps.addAndGet(n);
    }

    private int blocks() {
        return (int) Math.min(candidates.length, 1 + entries / BLOCK_ENTRIES);
    }

    private int firstOf(int block) {
        return (int) ((long) block * candidates.length / blocks());
    }

    /** For each of the {@link #candidates}, what it gives the nodes above these levels, less its cost. */
    double[] prices(double[] byNode) {
        store(v -> byNode[v], levels);
        double[] prices = new double[candidates.length];
        workers.forEach(blocks(), (scratch, block) -> {
            for (int c = firstOf(block), end = firstOf(block + 1); c < end; c++) {
                int u = candidates[c];
                prices[c] = unit * sumAbove(places[u], values[u], levels) - coverage.cost(u);
            }
        });
        steps.addAndGet(entries / 2 + 20L * candidates.length);
        return prices;
    }

    /** x + |x| is twice the positive part of x, and takes no branch. */
    private static double sumAbove(int[] places, float[] values, float[] levels) {
        double sum = 0;
        int i = 0;
        for (; i < places.length - 1; i += 2) {
            float one = values[i] - levels[places[i]];
            float other = values[i + 1] - levels[places[i + 1]];
            sum += (one + Math.abs(one)) + (other + Math.abs(other));
        }
        return sum / 2 + (i < places.length ? Math.max(0, values[i] - levels[places[i]]) : 0);
    }

    /** Sums, for each node, the shares of these candidates that give it more than the level that was priced last. */
    void countServers(int[] servers, double[] shares, double[] counts) {
        Arrays.fill(counts, 0);
        for (int s = 0; s < servers.length; s++) {
            int[] listed = places[servers[s]];
            float[] given = values[servers[s]];
            for (int i = 0; i < listed.length; i++) {
                if (given[i] > levels[listed[i]]) {
                    counts[nodeAt[listed[i]]] += shares[s];
                }
            }
            steps.addAndGet(listed.length);
        }
    }

    /** As {@link BallPricing#proposeSwaps}, among the swaps that the rule allows, with one newcomer for each member. */
    int[] proposeSwaps(int[] members, NearestMembers nearest, SwapRule rule) {
        float[] best = new float[n];
        float[] second = new float[n];
        store(v -> coverage.value(v, nearest.toFirst[v]), best);
        store(v -> coverage.value(v, nearest.toSecond[v]), second);
        int[] owners = owners(members, nearest);
        double[] losses = new double[members.length + 1];
        for (int place = 0; place < n; place++) {
            losses[owners[place]] += best[place] - second[place];
        }
        double[] changes = new double[candidates.length];
        int[] leaving = new int[candidates.length];
        workers.forEach(blocks(), (scratch, block) -> {
            double[] saved = new double[losses.length];
            for (int c = firstOf(block), end = firstOf(block + 1); c < end; c++) {
                int u = candidates[c];
                Arrays.fill(saved, 0);
                addSavings(u, best, second, owners, saved);
                double gain = unit * sumAbove(places[u], values[u], best) - coverage.cost(u);
                for (int m = 0; m < members.length && !nearest.isMember(u); m++) {
                    double change = gain + unit * (saved[m] - losses[m]) + coverage.cost(members[m]);
                    if (change > changes[c] && rule.allows(u, members[m])) {
                        changes[c] = change;
                        leaving[c] = m;
                    }
                }
            }
        });
        steps.addAndGet(2 * entries + 4L * n + (long) members.length * candidates.length);
        int[] gaining = IntStream.range(0, candidates.length)
                .filter(c -> changes[c] > 0)
                .toArray();
        boolean[] isReplaced = new boolean[members.length];
        IntStream.Builder proposed = IntStream.builder();
        for (int c : Largest.among(gaining, changes, gaining.length)) {
            if (!isReplaced[leaving[c]]) {
                isReplaced[leaving[c]] = true;
                proposed.add(candidates[c]);
            }
        }
        return proposed.build().toArray();
    }

    /** By place, the index of the nearest member; the number of members where that is given, or there is none. */
    private int[] owners(int[] members, NearestMembers nearest) {
        int[] indexOf = new int[n];
        Arrays.fill(indexOf, members.length);
        for (int m = 0; m < members.length; m++) {
            indexOf[members[m]] = m;
        }
        return Arrays.stream(nodeAt)
                .map(v -> nearest.first[v] == NearestMembers.NOBODY ? members.length : indexOf[nearest.first[v]])
                .toArray();
    }

    /** Adds, for each member, how much of its loss a newcomer would make up for. */
    private void addSavings(int u, float[] best, float[] second, int[] owners, double[] saved) {
        int[] listed = places[u];
        float[] given = values[u];
        for (int i = 0; i < listed.length; i++) {
            int place = listed[i];
            float aboveSecond = given[i] - second[place];
            float aboveBest = given[i] - best[place];
            saved[owners[place]] += (aboveSecond + Math.abs(aboveSecond) - (aboveBest + Math.abs(aboveBest))) / 2;
        }
    }
}
