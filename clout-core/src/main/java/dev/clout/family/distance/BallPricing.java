package dev.clout.family.distance;

import dev.clout.run.Options;
import dev.clout.search.Largest;
import dev.clout.search.Workers;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.SourceSampler;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Passes over the {@link Balls} of many nodes at once, on all cores, which price every candidate. All by label. */
final class BallPricing {
    /** Each block sums prices in an array of its own, so that the threads change no bit. */
    private static final int MOST_BLOCKS = 32;

    private static final int MOST_BLOCK_CELLS = 1 << 23;

    /** Less work than this is not worth a block of its own. */
    private static final WorkLimit LEAST_BLOCK = WorkLimit.ofSteps(1 << 18);

    private static final int PILOT_NODES = 16;

    /** A sampled pass proposes this many newcomers for each member. */
    private static final int PROPOSALS = 3;

    private final Coverage coverage;
    private final int n;
    private final Workers<Scratch> workers;
    private final int[] all;
    private final int[] shuffled;
    private final double[][] blockSums;
    private final AtomicLong steps = new AtomicLong();
    private int nextSampled;

    /** What one node's ball took in the last pass. */
    private double stepsPerNode;

    BallPricing(Coverage coverage, boolean[] isCandidate, Options options) {
        this.coverage = coverage;
        n = coverage.nodeCount();
        Balls balls = new Balls(coverage, isCandidate);
        workers = new Workers<>(() -> new Scratch(balls.new Cursor()), options);
        all = IntStream.range(0, n).toArray();
        shuffled = SourceSampler.drawSources(n, n, options.seed());
        blockSums = new double[Math.max(2, Math.min(MOST_BLOCKS, MOST_BLOCK_CELLS / n))][0];
    }

    private final class Scratch {
        final Balls.Cursor ball;
        final double[] extra = new double[n];
        final int[] touched = new int[n];

        Scratch(Balls.Cursor ball) {
            this.ball = ball;
        }

        void finishBlock(long entries) {
            steps.addAndGet(entries / 2 + ball.steps);
            ball.steps = 0;
        }
    }

    /** The steps taken since this was last asked. */
    long takeSteps() {
        return steps.getAndSet(0);
    }

    /** All the nodes, if their balls above these levels take no more than so many steps; else a fresh sample that does. */
    int[] affordable(double[] levels, double allowed) {
        if ((double) n * (n + coverage.in.arcCount()) * (coverage.in.hasLengths() ? 6 : 2) <= allowed) {
            return all();
        }
        for (int size = PILOT_NODES; ; size *= 8) {
            long before = steps.get();
            prices(sample(Math.min(n, size)), levels);
            if (size >= n || steps.get() - before > allowed / 100) {
                double count = allowed / Math.max(1, stepsPerNode);
                return count >= n ? all() : sample((int) Math.max(PILOT_NODES, count));
            }
        }
    }

    /** Not a copy. */
    int[] all() {
        return all;
    }

    private int[] sample(int size) {
        int[] nodes = new int[Math.min(n, size)];
        Arrays.setAll(nodes, i -> shuffled[(nextSampled + i) % n]);
        nextSampled = (nextSampled + nodes.length) % n;
        Arrays.sort(nodes);
        return nodes;
    }

    private int blocks(int nodes) {
        double wanted =
                stepsPerNode == 0 ? MOST_BLOCKS : stepsPerNode * nodes / Math.max(LEAST_BLOCK.usualSteps(), 4.0 * n);
        return (int) Math.max(1, Math.min(Math.min(nodes, blockSums.length), wanted));
    }

    /** What each candidate gives these nodes above their levels. */
    double[] prices(int[] nodes, double[] levels) {
        return prices(nodes, 1, v -> 1, levels, Long.MAX_VALUE);
    }

    /**
     * What each candidate gives all nodes. A level rises where its ball would take more than its share of so many steps.
     *
     * @param order every node, in runs of so many. A thread takes a whole run, so close nodes find their balls in its cache
     */
    double[] wholePrices(int[] order, int run, double[] levels, double allowed) {
        return prices(order, run, v -> 1, levels, (long) Math.max(100, allowed / n));
    }

    /**
     * Estimates of what each candidate gives all nodes above their levels.
     *
     * @param wholeSteps about what the exact prices would take
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Estimates(double[] prices, double wholeSteps) {}

    /**
     * Estimates from about so many nodes, or fewer if they would take more than so many steps. A node's chance is in
     * proportion to the most that it can add to a price, and the draws are evenly spaced along an order of the nodes.
     *
     * @param offset where the first draw falls, from 0 to 1
     */
    Estimates estimates(double[] levels, int[] order, double count, double allowed, double offset) {
        double[] stakes = new double[n];
        Arrays.setAll(stakes, v -> Math.max(0, Math.min(coverage.span(v), coverage.value(v, 0) - levels[v])));
        double total = Arrays.stream(stakes).sum();
        if (total == 0) {
            return new Estimates(new double[n], n);
        }
        double pilot = Math.min(count, PILOT_NODES);
        double[] prices = drawnPrices(levels, order, stakes, pilot / total, offset);
        double draws = Math.min(count, allowed / Math.max(1, stepsPerNode));
        if (draws > 2 * pilot) {
            prices = drawnPrices(levels, order, stakes, draws / total, offset);
        }
        return new Estimates(prices, stepsPerNode * n);
    }

    private double[] drawnPrices(double[] levels, int[] order, double[] stakes, double rate, double offset) {
        IntArrayList drawn = new IntArrayList();
        double due = offset;
        for (int v : order) {
            due += Math.min(1, rate * stakes[v]);
            if (due >= 1) {
                due--;
                drawn.add(v);
            }
        }
        IntToDoubleFunction weight = v -> 1 / Math.min(1, rate * stakes[v]);
        double[] prices =
                drawn.isEmpty() ? new double[n] : prices(drawn.toIntArray(), 1, weight, levels, Long.MAX_VALUE);
        // What a candidate gives itself can dwarf the rest of its price, and needs no sample.
        IntToDoubleFunction own = v -> Math.max(0, coverage.value(v, 0) - levels[v]);
        drawn.forEach(v -> prices[v] -= weight.applyAsDouble(v) * own.applyAsDouble(v));
        Arrays.setAll(prices, v -> prices[v] + own.applyAsDouble(v));
        return prices;
    }

    private double[] prices(int[] nodes, int run, IntToDoubleFunction weight, double[] levels, long arcs) {
        int blocks = blocks(nodes.length);
        long before = steps.get();
        workers.forEach(blocks, (scratch, block) -> {
            double[] sums = blockSums[block].length == n ? blockSums[block] : new double[n];
            blockSums[block] = sums;
            Arrays.fill(sums, 0);
            long entries = 0;
            for (int i = block * run; i < nodes.length; i += (i + 1) % run == 0 ? (blocks - 1) * run + 1 : 1) {
                int v = nodes[i];
                if (levels[v] < coverage.value(v, 0)) {
                    levels[v] = scratch.ball.moveTo(v, levels[v], arcs);
                    entries += 20
                            + addAbove(
                                    scratch.ball.servers,
                                    scratch.ball.values,
                                    levels[v],
                                    weight.applyAsDouble(v),
                                    sums);
                }
            }
            scratch.finishBlock(entries);
        });
        stepsPerNode = (double) (steps.get() - before) / nodes.length;
        double[] prices = blockSums[0].clone();
        for (int block = 1; block < blocks; block++) {
            for (int u = 0; u < n; u++) {
                prices[u] += blockSums[block][u];
            }
        }
        steps.addAndGet((long) blocks * n / 2);
        return prices;
    }

    private static int addAbove(int[] servers, double[] values, double level, double weight, double[] sums) {
        int i = 0;
        for (; values[i] > level; i++) {
            sums[servers[i]] += weight * (values[i] - level);
        }
        return i;
    }

    /** Sums, for each node, the shares of the candidates that give it more than its level. */
    void countServers(double[] shares, double[] levels, double[] counts) {
        int blocks = blocks(n);
        workers.forEach(blocks, (scratch, block) -> {
            long entries = 0;
            for (int v = block; v < n; v += blocks) {
                double count = 0;
                if (levels[v] < coverage.value(v, 0)) {
                    scratch.ball.moveTo(v, levels[v], Long.MAX_VALUE);
                    int[] servers = scratch.ball.servers;
                    double[] values = scratch.ball.values;
                    int i = 0;
                    for (double level = levels[v]; values[i] > level; i++) {
                        count += shares[servers[i]];
                    }
                    entries += 20 + i;
                }
                counts[v] = count;
            }
            scratch.finishBlock(entries);
        });
    }

    /**
     * Prices every swap on these nodes (Resende and Werneck 2007). A swap gains what the newcomer adds, less what the
     * member's nodes lose by falling to their second best, plus what the newcomer saves them of that.
     *
     * @param best and {@code second}: what each node gets from its two nearest members
     * @return for each member, the newcomers that gain most in its place; those that gain most come first
     */
    int[] proposeSwaps(
            int[] nodes, int[] members, NearestMembers nearest, double[] best, double[] second, int[] outsiders) {
        double scale = (double) n / nodes.length;
        double[] gains = prices(nodes, best);
        Arrays.setAll(gains, u -> scale * gains[u] - coverage.cost(u));
        int anywhere = Largest.among(outsiders, gains, 1)[0];
        CompressedRows cells = cells(nodes, members, nearest);
        int each = nodes.length == n ? 1 : PROPOSALS;
        int[][] newcomers = new int[members.length][];
        double[] changes = new double[members.length];
        int blocks = Math.min(members.length, 4 * blocks(nodes.length) - 3);
        workers.forEach(blocks, (scratch, block) -> {
            for (int m = block; m < members.length; m += blocks) {
                double loss = 0;
                int count = 0;
                long entries = 0;
                for (int i = cells.start(m); i < cells.end(m); i++) {
                    int v = cells.neighbour(i);
                    if (best[v] > second[v]) {
                        loss += best[v] - second[v];
                        scratch.ball.moveTo(v, second[v], Long.MAX_VALUE);
                        int[] servers = scratch.ball.servers;
                        double[] values = scratch.ball.values;
                        for (int j = 0; values[j] > second[v]; j++, entries += 2) {
                            if (scratch.extra[servers[j]] == 0) {
                                scratch.touched[count++] = servers[j];
                            }
                            scratch.extra[servers[j]] += (values[j] < best[v] ? values[j] : best[v]) - second[v];
                        }
                    }
                }
                if (scratch.extra[anywhere] == 0) {
                    scratch.touched[count++] = anywhere;
                }
                changes[m] = coverage.cost(members[m]) - scale * loss;
                int[] tried = Arrays.stream(scratch.touched, 0, count)
                        .filter(u -> !nearest.isMember(u))
                        .toArray();
                for (int u : tried) {
                    scratch.extra[u] = changes[m] + gains[u] + scale * scratch.extra[u];
                }
                newcomers[m] = Arrays.stream(Largest.among(tried, scratch.extra, each))
                        .filter(u -> scratch.extra[u] > 0)
                        .toArray();
                changes[m] = newcomers[m].length == 0 ? 0 : scratch.extra[newcomers[m][0]];
                for (int i = 0; i < count; i++) {
                    scratch.extra[scratch.touched[i]] = 0;
                }
                scratch.finishBlock(entries + 10L * count + 400);
            }
        });
        return Arrays.stream(Largest.among(IntStream.range(0, members.length).toArray(), changes, members.length))
                .flatMap(m -> Arrays.stream(newcomers[m]))
                .distinct()
                .toArray();
    }

    /** For each member, those of the nodes to which it is nearest. */
    private CompressedRows cells(int[] nodes, int[] members, NearestMembers nearest) {
        int[] placePlusOne = new int[n];
        for (int m = 0; m < members.length; m++) {
            placePlusOne[members[m]] = m + 1;
        }
        int[] start = new int[members.length + 2];
        int[] served = Arrays.stream(nodes)
                .filter(v -> nearest.first[v] != NearestMembers.NOBODY && placePlusOne[nearest.first[v]] > 0)
                .toArray();
        for (int v : served) {
            start[placePlusOne[nearest.first[v]] + 1]++;
        }
        for (int m = 1; m < start.length; m++) {
            start[m] += start[m - 1];
        }
        int[] cell = new int[served.length];
        for (int v : served) {
            cell[start[placePlusOne[nearest.first[v]]]++] = v;
        }
        return new CompressedRows(start, cell);
    }
}
