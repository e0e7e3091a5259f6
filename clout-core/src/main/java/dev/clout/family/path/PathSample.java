package dev.clout.family.path;

import dev.clout.reduction.Cumulative;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Problem;
import dev.clout.search.Workers;
import dev.clout.search.cover.SampledCover;
import dev.clout.search.cover.SetSystem;
import dev.clout.search.cover.StoredSets;
import dev.clout.traversal.SourceSampler;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Random shortest paths, as sets of the players on them, whose weights make a group's covered weight an unbiased estimate
 * of the paths that meet it. Every source is used while that is affordable, and else a sample of them. Each draws some
 * targets, and one path to each by walking back. A set omits the path's ends, so the cover counts paths that end in the
 * group although the game does not. It is never below the game, which keeps its bound true.
 *
 * <p>Half of all draws follow the node weights and half ignore them, so that heavy nodes neither escape the sample nor
 * take all of it.
 */
final class PathSample {
    /** The searches from the sources may take this much, at an effort of 1. */
    static final WorkLimit SEARCHES = WorkLimit.ofSteps(3.6e9);

    /** At an effort of 1: the most paths, and the most players on them all together. */
    private static final double MOST_PATHS = 2e6;

    private static final double MOST_ENTRIES = 2e7;

    private static final int LEAST_SOURCES = 256;
    private static final int MOST_TARGETS = 4000;
    private static final int PILOT_SOURCES = 8;
    private static final int SOURCES_A_BLOCK = 8;

    final SampledCover cover;

    /** The same paths, valued as the game values them. */
    final SampledPaths paths;

    private final ShortestPaths all;
    private final double[] weight;

    /** By label, how much more often than a usual node it is drawn; 0 if it weighs nothing. */
    private final double[] emphasis;

    /** A source is used with this chance times its emphasis; infinite if all are used. */
    private final double sourceRate;

    @SuppressWarnings("ArrayRecordComponent")
    private record Block(int[] sets, int[] ends, double[] weights) {}

    /** {@code weight} is by label. */
    PathSample(ShortestPaths all, double[] weight, Options options) {
        this.all = all;
        this.weight = weight;
        int n = weight.length;
        double mean = Arrays.stream(weight).filter(w -> w > 0).average().orElse(1);
        emphasis =
                Arrays.stream(weight).map(w -> w > 0 ? (w / mean + 1) / 2 : 0).toArray();
        long counted = Arrays.stream(weight).filter(w -> w > 0).count();
        double wanted = (double) options.samples()
                .orElse((long) Math.max(LEAST_SOURCES, options.effort() * options.steps(SEARCHES) / all.searchSteps()));
        sourceRate = wanted >= (double) counted ? Double.POSITIVE_INFINITY : wanted / (double) counted;
        long seed = Streams.derive(options.seed(), "paths");
        SplittableRandom coin = Streams.of(seed, 1);
        int[] sources = Arrays.stream(SourceSampler.drawSources(n, n, seed))
                .filter(v -> coin.nextDouble() < chance(v))
                .toArray();
        Block[] blocks = draw(sources, targets(sources, options), options);

        StoredSets sets = new StoredSets(all.playerCount);
        Arrays.stream(blocks).forEach(block -> sets.add(block.sets));
        double[] weights = Arrays.stream(blocks)
                .flatMapToDouble(block -> Arrays.stream(block.weights))
                .toArray();
        SetSystem system = sets.toSystem(weights);
        cover = new SampledCover(
                system, 1, Math.max(Arrays.stream(weights).max().orElse(0), largestSource()));
        paths = new SampledPaths(
                system.itemsOf(),
                weights,
                Arrays.stream(blocks)
                        .flatMapToInt(block -> Arrays.stream(block.ends))
                        .toArray());
    }

    /** The members, each being the one that adds most to those before it on these paths. */
    int[] order(Problem problem, int[] members, Options options) {
        return paths.isOvercounted(problem, members)
                ? paths.order(problem, members, options)
                : cover.sets().order(problem, members, options);
    }

    /** The chance that a source is used. */
    private double chance(int source) {
        return emphasis[source] == 0 ? 0 : Math.min(1, sourceRate * emphasis[source]);
    }

    /** The targets of a usual source: as many as memory allows, by the lengths of a few paths. */
    private int targets(int[] sources, Options options) {
        int[] counted = Arrays.stream(SourceSampler.drawSources(weight.length, weight.length, options.seed()))
                .filter(v -> weight[v] > 0)
                .limit(PILOT_SOURCES)
                .toArray();
        Block pilot = new Walker().draw(counted, source -> 64, Streams.of(options.seed(), 0));
        double entries = Math.max(4, (double) pilot.sets.length / Math.max(1, pilot.weights.length));
        double count = Math.min(options.effort(), 8) * Math.min(MOST_PATHS, MOST_ENTRIES / entries);
        return (int) Math.max(1, Math.min(MOST_TARGETS, count / Math.max(1, sources.length)));
    }

    private Block[] draw(int[] sources, int targets, Options options) {
        Block[] blocks = new Block[(sources.length + SOURCES_A_BLOCK - 1) / SOURCES_A_BLOCK];
        long seed = Streams.derive(options.seed(), "targets");
        double usual = Arrays.stream(sources)
                .mapToDouble(v -> emphasis[v] / chance(v))
                .average()
                .orElse(1);
        IntUnaryOperator targetsOf =
                source -> (int) Math.max(1, Math.round(targets * emphasis[source] / chance(source) / usual));
        Budget budget = new Budget("Sampling shortest paths", blocks.length, options);
        new Workers<>(Walker::new, options).forEach(blocks.length, (walker, block) -> {
            int[] own = Arrays.copyOfRange(
                    sources, block * SOURCES_A_BLOCK, Math.min(sources.length, (block + 1) * SOURCES_A_BLOCK));
            blocks[block] = walker.draw(own, targetsOf, Streams.of(seed, block));
            budget.spend(1);
        });
        budget.finish();
        return blocks;
    }

    /**
     * The paths of a source that might not have been drawn come and go together, so they are one independent term. This
     * is the most that such a term can weigh, which is known only in plain betweenness.
     */
    private double largestSource() {
        double total = Arrays.stream(weight).sum();
        return IntStream.range(0, weight.length)
                .filter(v -> chance(v) > 0 && chance(v) < 1)
                .mapToDouble(v ->
                        all.worth.isShare() ? all.perSearch * weight[v] / chance(v) * total : Double.POSITIVE_INFINITY)
                .max()
                .orElse(0);
    }

    private final class Walker {
        private final PathDag dag = all.newDag();
        private final double[] cumulative = new double[weight.length];
        private final IntArrayList sets = new IntArrayList();
        private final IntArrayList ends = new IntArrayList();
        private final DoubleArrayList weights = new DoubleArrayList();

        Block draw(int[] sources, IntUnaryOperator targetsOf, SplittableRandom random) {
            sets.clear();
            ends.clear();
            weights.clear();
            for (int source : sources) {
                dag.from(source);
                for (int place = 1; place < dag.count; place++) {
                    cumulative[place] =
                            cumulative[place - 1] + emphasis[dag.search.order[place]] * all.worth.ofPathsTo(dag, place);
                }
                double total = cumulative[dag.count - 1];
                int targets = targetsOf.applyAsInt(source);
                double usual = all.perSearch / chance(source) * weight[source] * total / targets;
                for (int drawn = 0; drawn < targets && total > 0; drawn++) {
                    double point = (drawn + random.nextDouble()) / targets * total;
                    int place = Cumulative.firstAbove(cumulative, 1, dag.count - 1, point);
                    int target = dag.search.order[place];
                    if (emphasis[target] > 0 && walkBack(place, random)) {
                        weights.add(usual * (weight[target] / emphasis[target]));
                        ends.add(all.players.atEnd(source));
                        ends.add(all.players.atEnd(target));
                    }
                }
            }
            return new Block(sets.toIntArray(), ends.toIntArray(), weights.toDoubleArray());
        }

        /** Adds the set of one random path to a place, unless no player lies inside that path. */
        private boolean walkBack(int target, SplittableRandom random) {
            int head = sets.size();
            int end = all.players.atEnd(dag.search.order[target]);
            sets.add(0);
            for (int place = target; place > 0; ) {
                int k = dag.first[place];
                double luck = dag.first[place + 1] == k + 1 ? 0 : random.nextDouble();
                while (k + 1 < dag.first[place + 1] && luck >= dag.share[k]) {
                    luck -= dag.share[k++];
                }
                int player = all.players.onStep(dag, place, k);
                if (player != end) {
                    sets.add(player);
                }
                place = dag.predecessor[k];
            }
            if (sets.size() == head + 1) {
                sets.popInt();
                return false;
            }
            sets.set(head, sets.size() - head - 1);
            return true;
        }
    }
}
