package dev.clout.family.path;

import dev.clout.reduction.Cumulative;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Workers;
import dev.clout.traversal.SourceSampler;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Draws the paths of a {@link PathSample} by whole searches. Every source is used while that is affordable, and else a
 * sample of them. Each draws many targets, and one path to each by walking back.
 */
final class SourcePaths {
    private static final int MOST_TARGETS = 4000;
    private static final int PILOT_SOURCES = 8;
    private static final int SOURCES_A_BLOCK = 8;

    private final ShortestPaths all;
    private final double[] weight;
    private final double[] emphasis;

    /** A source is used with this chance times its emphasis; infinite if all are used. */
    private final double sourceRate;

    /** Plans about so many searches. The arrays are those of {@link PathSample}. */
    SourcePaths(ShortestPaths all, double[] weight, double[] emphasis, double searches) {
        this.all = all;
        this.weight = weight;
        this.emphasis = emphasis;
        double counted = (double) Arrays.stream(weight).filter(w -> w > 0).count();
        sourceRate = searches >= counted ? Double.POSITIVE_INFINITY : searches / counted;
    }

    /**
     * The paths of a source that might not have been drawn come and go together, so they are one independent term. This
     * is the most that such a term can weigh if no pair's paths are worth more than 1; 0 if every source is used.
     */
    double largestTerm() {
        double total = Arrays.stream(weight).sum();
        return IntStream.range(0, weight.length)
                .filter(v -> chance(v) > 0 && chance(v) < 1)
                .mapToDouble(v -> all.perSearch * weight[v] / chance(v) * total)
                .max()
                .orElse(0);
    }

    PathBlock[] draw(Options options) {
        int[] sources = sources(options);
        int targets = targets(sources, options);
        PathBlock[] blocks = new PathBlock[(sources.length + SOURCES_A_BLOCK - 1) / SOURCES_A_BLOCK];
        long seed = Streams.derive(options.seed(), "targets");
        double usual = Arrays.stream(sources)
                .mapToDouble(v -> emphasis[v] / chance(v))
                .average()
                .orElse(1);
        IntUnaryOperator targetsOf =
                source -> (int) Math.max(1, Math.round(targets * emphasis[source] / chance(source) / usual));
        Budget budget = new Budget(PathSample.TASK, blocks.length, options);
        new Workers<>(Walker::new, options).forEach(blocks.length, (walker, block) -> {
            int[] own = Arrays.copyOfRange(
                    sources, block * SOURCES_A_BLOCK, Math.min(sources.length, (block + 1) * SOURCES_A_BLOCK));
            blocks[block] = walker.draw(own, targetsOf, Streams.of(seed, block));
            budget.spend(1);
        });
        budget.finish();
        return blocks;
    }

    /** The chance that a source is used. */
    private double chance(int source) {
        return emphasis[source] == 0 ? 0 : Math.min(1, sourceRate * emphasis[source]);
    }

    private int[] sources(Options options) {
        long seed = Streams.derive(options.seed(), "paths");
        SplittableRandom coin = Streams.of(seed, 1);
        return Arrays.stream(SourceSampler.drawSources(weight.length, weight.length, seed))
                .filter(v -> coin.nextDouble() < chance(v))
                .toArray();
    }

    /** The targets of a usual source: as many as memory allows, by the lengths of a few paths. */
    private int targets(int[] sources, Options options) {
        int[] counted = Arrays.stream(SourceSampler.drawSources(weight.length, weight.length, options.seed()))
                .filter(v -> weight[v] > 0)
                .limit(PILOT_SOURCES)
                .toArray();
        PathBlock pilot = new Walker().draw(counted, source -> 64, Streams.of(options.seed(), 0));
        return (int) Math.max(1, Math.min(MOST_TARGETS, pilot.room(options.effort()) / Math.max(1, sources.length)));
    }

    private final class Walker {
        private final PathDag dag = all.newDag();
        private final double[] cumulative = new double[weight.length];
        private final IntArrayList nodes = new IntArrayList();
        private final PathBlock.Builder block = new PathBlock.Builder(all);

        PathBlock draw(int[] sources, IntUnaryOperator targetsOf, SplittableRandom random) {
            for (int source : sources) {
                drawFrom(source, targetsOf.applyAsInt(source), random);
            }
            return block.take();
        }

        /** Takes one target from each of so many equal parts of what the source's paths are worth. */
        private void drawFrom(int source, int targets, SplittableRandom random) {
            dag.from(source);
            for (int place = 1; place < dag.count; place++) {
                cumulative[place] =
                        cumulative[place - 1] + emphasis[dag.search.order[place]] * all.worth.ofPathsTo(dag, place);
            }
            double total = cumulative[dag.count - 1];
            double usual = all.perSearch / chance(source) * weight[source] * total / targets;
            for (int drawn = 0; drawn < targets && total > 0; drawn++) {
                double point = (drawn + random.nextDouble()) / targets * total;
                int place = Cumulative.firstAbove(cumulative, 1, dag.count - 1, point);
                int target = dag.search.order[place];
                if (emphasis[target] > 0) {
                    walkBack(place, random);
                    block.add(nodes, usual * (weight[target] / emphasis[target]));
                }
            }
        }

        private void walkBack(int target, SplittableRandom random) {
            nodes.clear();
            for (int place = target; place > 0; place = dag.predecessor[dag.drawPredecessor(place, random)]) {
                nodes.add(dag.search.order[place]);
            }
            nodes.add(dag.search.order[0]);
        }
    }
}
