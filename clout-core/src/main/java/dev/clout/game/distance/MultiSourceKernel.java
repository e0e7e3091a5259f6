package dev.clout.game.distance;

import static dev.clout.game.distance.MultiSourceBfs.SOURCES;
import static dev.clout.game.distance.MultiSourceBfs.WORDS;

import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.Payoffs;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.ScoreAccumulator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The closeness family without weights, 256 sources at a time. One pass over the log of a {@link MultiSourceBfs} counts
 * each source's levels, which fixes what a node earns from each source at each level. A second pass pays each entry the
 * sum of those prices over its bits, through one look-up table for each byte.
 */
final class MultiSourceKernel implements Kernel {
    private static final long LOW_BIT_OF_EACH_BYTE = 0x0101010101010101L;
    private static final int BYTE_VALUES = 256;

    /** A smaller level is paid bit by bit, since filling the tables would take longer. */
    private static final int ENTRIES_WORTH_TABLES = 128;

    private final CompressedRows against;
    private final TruncatedDecay truncated;
    private final PayoffTables payoffTables;
    private final MultiSourceBfs search;
    private @Nullable Kernel oneByOne;

    /** At level · SOURCES + s, how many nodes source s reaches within that level. */
    private int[] ballSizes = new int[0];

    private final double[] price = new double[SOURCES];
    private final double[] beyond = new double[SOURCES];
    private final double[] tables = new double[SOURCES / Byte.SIZE * BYTE_VALUES];

    /** Distances are measured to each source, so the search runs along {@code in}. */
    MultiSourceKernel(CompressedRows in, CompressedRows out, TruncatedDecay truncated, PayoffTables payoffTables) {
        this.against = in;
        this.truncated = truncated;
        this.payoffTables = payoffTables;
        this.search = new MultiSourceBfs(in, out);
    }

    @Override
    public void credit(int[] sources, int from, int to, ScoreAccumulator accumulator) {
        double horizon = 0;
        for (int i = from; i < to; i++) {
            horizon = Math.max(horizon, truncated.horizon(sources[i]));
        }
        if (!search.from(sources, from, to, horizon)) {
            if (oneByOne == null) {
                oneByOne = new BallKernel(LocalSearch.on(against), truncated, payoffTables);
            }
            oneByOne.credit(sources, from, to, accumulator);
            return;
        }
        countBalls();
        Payoffs[] payoffs = payoffTables.tables();
        for (int value = 0; value < payoffs.length; value++) {
            Arrays.fill(price, 0);
            for (int i = from; i < to; i++) {
                beyond[i - from] = truncated.floor(sources[i]);
            }
            for (int level = search.levels - 1; level >= 0; level--) {
                accumulator.payEveryone(value, updatePrices(sources, from, to, level, payoffs[value]));
                pay(search.levelStart[level], search.levelStart[level + 1], accumulator.gains(value));
            }
        }
        accumulator.touch(search.nodes, search.size);
    }

    private void countBalls() {
        if (ballSizes.length < search.levels * SOURCES) {
            ballSizes = new int[2 * search.levels * SOURCES];
        }
        Arrays.fill(ballSizes, 0, SOURCES, 1);
        for (int level = 1; level < search.levels; level++) {
            System.arraycopy(ballSizes, (level - 1) * SOURCES, ballSizes, level * SOURCES, SOURCES);
            int end = search.levelStart[level + 1];
            for (int first = search.levelStart[level]; first < end; first += BYTE_VALUES - 1) {
                for (int word = 0; word < WORDS; word++) {
                    countBits(first, Math.min(end, first + BYTE_VALUES - 1), word, level * SOURCES + word * Long.SIZE);
                }
            }
        }
    }

    /** Counts each of a word's 64 bits over up to 255 entries, in eight longs of eight one-byte counters. */
    private void countBits(int first, int end, int word, int into) {
        long[] bits = search.bits;
        long count0 = 0;
        long count1 = 0;
        long count2 = 0;
        long count3 = 0;
        long count4 = 0;
        long count5 = 0;
        long count6 = 0;
        long count7 = 0;
        for (int at = WORDS * first + word; at < WORDS * end; at += WORDS) {
            long x = bits[at];
            count0 += x & LOW_BIT_OF_EACH_BYTE;
            count1 += x >>> 1 & LOW_BIT_OF_EACH_BYTE;
            count2 += x >>> 2 & LOW_BIT_OF_EACH_BYTE;
            count3 += x >>> 3 & LOW_BIT_OF_EACH_BYTE;
            count4 += x >>> 4 & LOW_BIT_OF_EACH_BYTE;
            count5 += x >>> 5 & LOW_BIT_OF_EACH_BYTE;
            count6 += x >>> 6 & LOW_BIT_OF_EACH_BYTE;
            count7 += x >>> 7 & LOW_BIT_OF_EACH_BYTE;
        }
        addCounters(count0, into);
        addCounters(count1, into + 1);
        addCounters(count2, into + 2);
        addCounters(count3, into + 3);
        addCounters(count4, into + 4);
        addCounters(count5, into + 5);
        addCounters(count6, into + 6);
        addCounters(count7, into + 7);
    }

    private void addCounters(long counters, int into) {
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            ballSizes[into + shift] += (int) (counters >>> shift) & 0xFF;
        }
    }

    /** Adds each source's ball at this level to its price, and returns what the balls pay everyone. */
    private double updatePrices(int[] sources, int from, int to, int level, Payoffs payoffs) {
        double worth = truncated.decay.at(level);
        double everyone = 0;
        for (int s = 0; s < to - from; s++) {
            int ball = ballSizes[level * SOURCES + s];
            boolean grew = level == 0 || ball > ballSizes[(level - 1) * SOURCES + s];
            if (grew && level <= truncated.horizon(sources[from + s])) {
                double drop = truncated.weight(sources[from + s]) * (worth - beyond[s]);
                price[s] += drop * payoffs.member(ball);
                everyone += drop * payoffs.everyone(ball);
                beyond[s] = worth;
            }
        }
        return everyone;
    }

    private void pay(int first, int end, double[] gains) {
        if (end - first < ENTRIES_WORTH_TABLES) {
            for (int entry = first; entry < end; entry++) {
                gains[search.nodes[entry]] += priceByBits(entry);
            }
            return;
        }
        for (int source = 0; source < SOURCES; source++) {
            extendTable(source);
        }
        for (int entry = first; entry < end; entry++) {
            gains[search.nodes[entry]] += priceByTables(entry);
        }
    }

    /** Fills the entries of a byte's table whose highest bit is this source. */
    private void extendTable(int source) {
        int table = source / Byte.SIZE * BYTE_VALUES;
        int bit = 1 << (source % Byte.SIZE);
        double added = price[source];
        for (int lower = table; lower < table + bit; lower++) {
            tables[lower + bit] = tables[lower] + added;
        }
    }

    private double priceByBits(int entry) {
        double sum = 0;
        for (int word = 0; word < WORDS; word++) {
            for (long x = search.bits[WORDS * entry + word]; x != 0; x &= x - 1) {
                sum += price[word * Long.SIZE + Long.numberOfTrailingZeros(x)];
            }
        }
        return sum;
    }

    private double priceByTables(int entry) {
        long[] bits = search.bits;
        int at = WORDS * entry;
        return (priceOf(bits[at], 0) + priceOf(bits[at + 1], 8))
                + (priceOf(bits[at + 2], 16) + priceOf(bits[at + 3], 24));
    }

    private double priceOf(long word, int table) {
        return priceOf((int) word, table) + priceOf((int) (word >>> Integer.SIZE), table + 4);
    }

    private double priceOf(int half, int table) {
        int at = table * BYTE_VALUES;
        return (tables[at + (half & 0xFF)] + tables[at + BYTE_VALUES + (half >>> 8 & 0xFF)])
                + (tables[at + 2 * BYTE_VALUES + (half >>> 16 & 0xFF)] + tables[at + 3 * BYTE_VALUES + (half >>> 24)]);
    }
}
