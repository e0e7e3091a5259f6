package dev.clout.family.path;

import dev.clout.reduction.Cumulative;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Workers;
import dev.clout.search.cover.SetSystem;
import dev.clout.search.cover.StoredSets;
import dev.clout.traversal.SourceSampler;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Random shortest paths, as sets of the players on them, whose weights make a group's covered weight an unbiased
 * estimate of the paths that meet it. Every source is used while that is affordable, and else a sample of them. Each
 * draws its targets by their weights, and one path to each by walking back. Ends are left out, so a member's own paths
 * still count: the cover is never below the game.
 */
final class PathSample {
    /** At an effort of 1: the steps of the searches, the paths, and the players on them all together. */
    private static final double SEARCH_STEPS = 3.6e9;

    private static final double MOST_PATHS = 2e6;
    private static final double MOST_ENTRIES = 2e7;
    private static final int LEAST_SOURCES = 256;
    private static final int MOST_TARGETS = 4000;
    private static final int PILOT_SOURCES = 8;
    private static final int SOURCES_A_BLOCK = 8;

    final SetSystem system;
    final int sourceCount;

    /** The most that one independent term of a group's covered weight can be; infinite if that is not known. */
    final double largestTerm;

    private final ShortestPaths paths;
    private final Workers<Walker> walkers;

    @SuppressWarnings("ArrayRecordComponent")
    private record Block(int[] sets, double[] weights, double heaviest) {}

    PathSample(ShortestPaths paths, Options options) {
        this.paths = paths;
        int n = paths.relabelled.nodeCount();
        walkers = new Workers<>(Walker::new, options);
        sourceCount = (int) Math.min(n, options.samples().orElse((long)
                Math.max(LEAST_SOURCES, options.effort() * SEARCH_STEPS / paths.searchSteps())));
        int[] sources = SourceSampler.drawSources(n, sourceCount, Streams.derive(options.seed(), "paths"));
        int targets = targets(options);
        Block[] blocks = new Block[(sourceCount + SOURCES_A_BLOCK - 1) / SOURCES_A_BLOCK];
        long seed = Streams.derive(options.seed(), "targets");
        Budget budget = new Budget("Sampling shortest paths", blocks.length, options);
        walkers.forEach(blocks.length, (walker, block) -> {
            int[] own = Arrays.copyOfRange(
                    sources, block * SOURCES_A_BLOCK, Math.min(sourceCount, (block + 1) * SOURCES_A_BLOCK));
            blocks[block] = walker.draw(own, targets, paths.perSearch * n / sourceCount, Streams.of(seed, block));
            budget.spend(1);
        });
        budget.finish();
        StoredSets sets = new StoredSets(paths.playerCount);
        Arrays.stream(blocks).forEach(block -> sets.add(block.sets));
        system = sets.toSystem(Arrays.stream(blocks)
                .flatMapToDouble(block -> Arrays.stream(block.weights))
                .toArray());
        largestTerm = sourceCount == n
                ? Arrays.stream(blocks).mapToDouble(Block::heaviest).max().orElse(0)
                : largestSource();
    }

    /** As many targets for each source as memory allows, by the lengths of a few paths. */
    private int targets(Options options) {
        int n = paths.relabelled.nodeCount();
        int[] sources = SourceSampler.drawSources(n, Math.min(n, PILOT_SOURCES), options.seed());
        Block pilot = new Walker().draw(sources, 64, 1, Streams.of(options.seed(), 0));
        double entries = Math.max(4, (double) pilot.sets.length / Math.max(1, pilot.weights.length));
        double count = Math.min(options.effort(), 8) * Math.min(MOST_PATHS, MOST_ENTRIES / entries);
        return (int) Math.max(1, Math.min(MOST_TARGETS, count / sourceCount));
    }

    /** With sampled sources, a term is all the paths of one. Only in plain betweenness is their weight known. */
    private double largestSource() {
        double heaviest = Arrays.stream(paths.weight).max().orElse(0);
        return paths.worth.isShare()
                ? paths.perSearch
                        * paths.weight.length
                        / sourceCount
                        * heaviest
                        * Arrays.stream(paths.weight).sum()
                : Double.POSITIVE_INFINITY;
    }

    private final class Walker {
        private final PathDag dag = paths.newDag();
        private final double[] cumulative = new double[paths.weight.length];
        private final IntArrayList sets = new IntArrayList();
        private final DoubleArrayList weights = new DoubleArrayList();

        Block draw(int[] sources, int targets, double scale, SplittableRandom random) {
            sets.clear();
            weights.clear();
            double heaviest = 0;
            for (int source : sources) {
                if (paths.weight[source] == 0) {
                    continue;
                }
                dag.from(source);
                // A target is drawn by all that its paths are worth, so that the source's paths weigh the same.
                for (int place = 1; place < dag.count; place++) {
                    cumulative[place] = cumulative[place - 1]
                            + paths.weight[dag.search.order[place]] * paths.worth.ofPathsTo(dag, place);
                }
                double total = cumulative[dag.count - 1];
                double weight = scale * paths.weight[source] * total / targets;
                heaviest = Math.max(heaviest, weight);
                for (int drawn = 0; drawn < targets && total > 0; drawn++) {
                    double point = (drawn + random.nextDouble()) / targets * total;
                    walkBack(Cumulative.firstAbove(cumulative, 1, dag.count - 1, point), weight, random);
                }
            }
            return new Block(sets.toIntArray(), weights.toDoubleArray(), heaviest);
        }

        private void walkBack(int target, double weight, SplittableRandom random) {
            int head = sets.size();
            int end = paths.players.atEnd(dag.search.order[target]);
            sets.add(0);
            for (int place = target; place > 0; ) {
                int k = dag.first[place];
                double luck = dag.first[place + 1] == k + 1 ? 0 : random.nextDouble();
                while (k + 1 < dag.first[place + 1] && luck >= dag.share[k]) {
                    luck -= dag.share[k++];
                }
                int player = paths.players.onStep(dag, place, k);
                if (player != end) {
                    sets.add(player);
                }
                place = dag.predecessor[k];
            }
            if (sets.size() == head + 1) {
                sets.popInt();
            } else {
                sets.set(head, sets.size() - head - 1);
                weights.add(weight);
            }
        }
    }
}
