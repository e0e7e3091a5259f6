package dev.clout.family.removal;

import dev.clout.game.Estimate;
import dev.clout.reduction.Moments;
import dev.clout.reduction.SamplingLoop;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.work.WorkLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What a network loses as players are removed in order: exactly where the live graphs are few, and else from fresh ones.
 *
 * @param byPrefix the worth of the given players with the first 0, 1, … of the order
 * @param whole what the network holds with nothing removed
 * @param left what it holds with all of them removed
 */
record Losses(List<Estimate> byPrefix, Estimate whole, Estimate left) {
    /** The simulation of outbreaks stops after this much work. */
    static final WorkLimit SIMULATION = WorkLimit.ofSteps(1e9);

    private static final int FEWEST_RUNS = 256;
    private static final int MOST_RUNS = 200_000;
    private static final int MOST_BLOCKS = 128;
    private static final double MOST_GROWTH = 16;

    /** A large outbreak is this many standard deviations above the mean. */
    private static final double LARGE_OUTBREAK = 4;

    static Losses of(Percolation model, BitSet given, int[] order, Options options) {
        List<Estimate> cells = new ArrayList<>();
        if (LiveGraphs.areFew(model) && (options.samples().isEmpty() || model.uncertainEdges() == 0)) {
            LiveGraphs worlds = LiveGraphs.all(model);
            Pass pass = new Pass(model, given, order);
            double[] sums = new double[pass.counts.length];
            for (int world = 0; world < worlds.count(); world++) {
                pass.run(worlds.graph(world));
                for (int cell = 0; cell < sums.length; cell++) {
                    sums[cell] += worlds.factor(world) * pass.counts[cell];
                }
            }
            Arrays.stream(sums).mapToObj(Estimate::exact).forEach(cells::add);
        } else {
            cells.addAll(new Simulation(model, given, order, options).estimates());
        }
        return new Losses(cells.subList(0, order.length + 1), cells.get(order.length + 1), cells.get(order.length + 2));
    }

    /** Outbreaks on random live graphs, with the mean of each count of a {@link Pass}. */
    private static final class Simulation implements SamplingLoop.Sample {
        private final Percolation model;
        private final BitSet given;
        private final int[] order;
        private final Options options;

        /** The counts with every edge live that can be, which show how much could hang on unlikely edges. */
        private final double[] allLive;

        private final Tally sums;
        private long runs;

        Simulation(Percolation model, BitSet given, int[] order, Options options) {
            this.model = model;
            this.given = given;
            this.order = order;
            this.options = options;
            Pass pass = new Pass(model, given, order);
            pass.run(model.new Builder().keep(edge -> model.chance(edge) > 0));
            allLive = Arrays.stream(pass.counts)
                    .map(count -> count / model.divisor)
                    .toArray();
            sums = new Moments(allLive.length).tally();
        }

        List<Estimate> estimates() {
            if (options.samples().isPresent()) {
                growTo(options.samples().getAsLong());
            } else {
                new SamplingLoop(FEWEST_RUNS, MOST_GROWTH).run(this);
            }
            double unseen = unseenLoss();
            List<Estimate> cells = new ArrayList<>();
            for (int cell = 0; cell < allLive.length; cell++) {
                Estimate mean = Moments.mean(sums, cell, runs);
                double most = Moments.isConstant(mean) ? allLive[cell] : mean.value();
                boolean mayLoseMore = cell <= order.length && (cell > 0 || !given.isEmpty());
                cells.add(Moments.allowingFor(mean, mayLoseMore ? Math.max(most, unseen) : most, runs));
            }
            return cells;
        }

        /**
         * With uneven node weights, a loss that may be too rare to have been seen: all that the network holds in a large
         * outbreak, as when a heavy node is reached only through the group. Otherwise 0.
         */
        private double unseenLoss() {
            int nodes = model.firstPlayer > 0 ? model.firstPlayer : model.sites;
            if (Arrays.stream(model.b, 0, nodes).allMatch(weight -> weight == model.b[0])) {
                return 0;
            }
            Estimate whole = Moments.mean(sums, order.length + 1, runs);
            double deviation = whole.standardError() * Math.sqrt((double) runs);
            return Math.min(allLive[order.length + 1], whole.value() + LARGE_OUTBREAK * deviation);
        }

        @Override
        public long growTo(long size) {
            long seed = Streams.derive(options.seed(), runs == 0 ? "outbreaks" : "outbreaks after " + runs);
            sums.absorb(options.run("Simulating outbreaks", new Runs(model, given, order, size - runs, seed)));
            runs = size;
            return runs;
        }

        /** Judges the loss to the whole group, which cannot pass what the network holds with every edge live. */
        @Override
        public double sizeWanted() {
            return Moments.runsWanted(Moments.mean(sums, order.length, runs), allLive[order.length + 1], runs);
        }

        @Override
        public long largestSize() {
            return (long) Math.min(MOST_RUNS, options.steps(SIMULATION) / (model.steps() + model.edgeCount()));
        }
    }

    /** All the prefixes in one live graph, by putting the players back from the last to the first. */
    private static final class Pass {
        /** The prefixes, then the whole, then what is left. */
        final double[] counts;

        private final Counter counter;
        private final int[] given;
        private final int[] order;
        private final BitSet removed;

        Pass(Percolation model, BitSet given, int[] order) {
            this.given = given.stream().toArray();
            this.order = order;
            counter = model.newCounter();
            counts = new double[order.length + 3];
            removed = (BitSet) given.clone();
            Arrays.stream(order).forEach(removed::set);
        }

        void run(CompressedRows rows) {
            double left = counter.startWithout(rows, removed);
            for (int place = order.length - 1; place >= 0; place--) {
                counts[place + 1] = counter.putBack(rows, order[place]);
            }
            counts[0] = 0;
            for (int player : given) {
                counts[0] += counter.putBack(rows, player);
            }
            for (int place = 0; place < order.length; place++) {
                counts[place + 1] += counts[place];
            }
            counts[order.length + 1] = left + counts[order.length];
            counts[order.length + 2] = left;
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Runs(Percolation model, BitSet given, int[] order, long runs, long seed) implements Job<Tally> {
        @Override
        public int blocks() {
            return (int) Math.min(MOST_BLOCKS, runs);
        }

        @Override
        public Worker<Tally> newWorker() {
            Percolation.Builder builder = model.new Builder();
            Pass pass = new Pass(model, given, order);
            Moments moments = new Moments(pass.counts.length);
            return new Worker<>() {
                @Override
                public void run(int block) {
                    SplittableRandom random = Streams.of(seed, block);
                    for (long run = block; run < runs; run += blocks()) {
                        pass.run(builder.draw(random));
                        for (int cell = 0; cell < pass.counts.length; cell++) {
                            moments.add(cell, pass.counts[cell] / model.divisor);
                        }
                    }
                    moments.endBlock();
                }

                @Override
                public Tally result() {
                    return moments.tally();
                }
            };
        }

        @Override
        public Tally merge(Tally left, Tally right) {
            return left.absorb(right);
        }
    }
}
