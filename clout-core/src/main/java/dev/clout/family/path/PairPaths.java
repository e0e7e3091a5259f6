package dev.clout.family.path;

import dev.clout.game.Estimate;
import dev.clout.reduction.Cumulative;
import dev.clout.reduction.Moments;
import dev.clout.reduction.Steadiness;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * Draws the paths of a {@link PathSample} by a {@link PairSearch}: independent random sources, each with a few random
 * targets and one path to each. In a small world the same work then buys far more sources than whole searches do, and
 * the number of sources is what makes a bound tight. For graphs without lengths, and games other than stress.
 */
final class PairPaths {
    static final int TARGETS = 16;

    private static final int SOURCES_A_BLOCK = 64;

    /** An estimate with a larger error, as a share of itself, rests on too few paths for that error to be trusted. */
    private static final double MOST_ERROR = 0.1;

    private final ShortestPaths all;

    /** By label, the running sum of the emphases, by which both ends are drawn. */
    private final double[] cumulative;

    /** By label, a node's weight divided by its chance in one draw. */
    private final double[] scaled;

    /** Some node must have weight. The arrays are those of {@link PathSample}. */
    PairPaths(ShortestPaths all, double[] weight, double[] emphasis) {
        this.all = all;
        cumulative = emphasis.clone();
        for (int v = 1; v < cumulative.length; v++) {
            cumulative[v] += cumulative[v - 1];
        }
        double total = cumulative[cumulative.length - 1];
        scaled = IntStream.range(0, weight.length)
                .mapToDouble(v -> emphasis[v] == 0 ? 0 : weight[v] / emphasis[v] * total)
                .toArray();
    }

    /**
     * The most that one of so many sources can weigh, if no pair's paths are worth more than 1. Its paths come and go
     * together, so they are one independent term.
     */
    double largestTerm(int sources) {
        double most = Arrays.stream(scaled).max().orElse(0);
        return all.perSearch * most / sources * most;
    }

    /**
     * How many sources fit in so many steps and in memory, by a trial. It ends early where the searches are long, and
     * has random numbers of its own, since a bound holds only for a size that is fixed before the sample is drawn.
     */
    int affordableSources(double steps, Options options) {
        Walker walker = new Walker();
        SplittableRandom random = Streams.of(Streams.derive(options.seed(), "trial pairs"), 0);
        int tried = 0;
        do {
            walker.drawSource(1, random);
            tried++;
        } while (tried < SOURCES_A_BLOCK && walker.search.steps() < SOURCES_A_BLOCK * all.searchSteps() / 8);
        // Each source also copies a bit for every node, and each draw of an end is a binary search.
        double each = (double) walker.search.steps() / tried + cumulative.length / 256.0 + TARGETS * Integer.SIZE;
        PathBlock trial = walker.block.take();
        double pathsEach = Math.max(1, (double) trial.weights().length / tried);
        return (int) Math.max(1, Math.min(steps / each, trial.room(options.effort()) / pathsEach));
    }

    /** At least so many sources, and enough whole blocks for {@link #prefixes}. */
    static int inWholeBlocks(int sources) {
        return Math.max(Steadiness.LEAST_SAMPLES, (sources + SOURCES_A_BLOCK - 1) / SOURCES_A_BLOCK) * SOURCES_A_BLOCK;
    }

    /**
     * As {@link ShortestPaths#prefixes}, from fresh sources in {@link #inWholeBlocks whole blocks}. The errors come from
     * the spread between blocks, and allow for one more path. Nothing if the whole group meets too few paths.
     */
    Optional<List<Estimate>> prefixes(BitSet given, int[] order, int sources, Options options) {
        int[] prefixOf = all.prefixOf(given, order);
        double onePath = largestTerm(sources) / TARGETS * all.worth.decay.at(1);
        return draw(sources, "fresh pairs", options)
                .map(blocks -> estimates(blocks, prefixOf, order.length + 1, onePath))
                .filter(worths -> worths.get(order.length).standardError()
                        < MOST_ERROR * worths.get(order.length).value());
    }

    private static List<Estimate> estimates(PathBlock[] blocks, int[] prefixOf, int prefixes, double onePath) {
        Moments moments = new Moments(prefixes);
        for (PathBlock block : blocks) {
            double[] worths = block.worths(prefixOf, prefixes);
            for (int prefix = 0; prefix < prefixes; prefix++) {
                moments.add(prefix, blocks.length * worths[prefix]);
            }
        }
        moments.endBlock();
        return IntStream.range(0, prefixes)
                .mapToObj(prefix -> Moments.mean(moments.tally(), prefix, blocks.length))
                .map(mean -> Estimate.sampled(mean.value(), Math.hypot(mean.standardError(), onePath)))
                .toList();
    }

    /** The paths of so many sources, on a stream of this name; nothing if some pair has too many paths to count. */
    Optional<PathBlock[]> draw(int sources, String stream, Options options) {
        PathBlock[] blocks = new PathBlock[(sources + SOURCES_A_BLOCK - 1) / SOURCES_A_BLOCK];
        long seed = Streams.derive(options.seed(), stream);
        AtomicBoolean overflowed = new AtomicBoolean();
        Budget budget = new Budget(PathSample.TASK, blocks.length, options);
        new Workers<>(Walker::new, options).forEach(blocks.length, (walker, block) -> {
            SplittableRandom random = Streams.of(seed, block);
            for (int i = 0; i < Math.min(SOURCES_A_BLOCK, sources - block * SOURCES_A_BLOCK); i++) {
                walker.drawSource(sources, random);
            }
            blocks[block] = walker.block.take();
            overflowed.compareAndSet(false, walker.search.overflowed);
            budget.spend(1);
        });
        budget.finish();
        return overflowed.get() ? Optional.empty() : Optional.of(blocks);
    }

    private int drawEnd(SplittableRandom random) {
        int last = cumulative.length - 1;
        return Cumulative.firstAbove(cumulative, 0, last, random.nextDouble() * cumulative[last]);
    }

    private final class Walker {
        final PairSearch search = new PairSearch(all.relabelled.out(), all.relabelled.in(), TARGETS);
        final PathBlock.Builder block = new PathBlock.Builder(all);
        private final IntArrayList nodes = new IntArrayList();

        /** Adds the paths of one source in a sample of so many. */
        void drawSource(int sources, SplittableRandom random) {
            int source = drawEnd(random);
            double usual = all.perSearch * scaled[source] / sources / TARGETS;
            search.from(source);
            for (int drawn = 0; drawn < TARGETS; drawn++) {
                int target = drawEnd(random);
                if (search.to(target)) {
                    search.drawPath(random, nodes);
                    block.add(nodes, usual * scaled[target] * all.worth.decay.at(search.distance()));
                }
            }
        }
    }
}
