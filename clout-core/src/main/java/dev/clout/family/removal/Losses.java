package dev.clout.family.removal;

import dev.clout.game.Estimate;
import dev.clout.reduction.Moments;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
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
    private static final double STEPS = 1e9;
    private static final int FEWEST_RUNS = 256;
    private static final int MOST_RUNS = 200_000;
    private static final int MOST_BLOCKS = 128;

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
            long runs = options.samples().orElse((long)
                    Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, STEPS / (model.steps() + model.edgeCount()))));
            Tally sums = options.run(
                    "Simulating outbreaks",
                    new Runs(model, given, order, runs, Streams.derive(options.seed(), "outbreaks")));
            for (int cell = 0; cell < order.length + 3; cell++) {
                cells.add(Moments.mean(sums, cell, runs));
            }
            allowForRareEdges(model, given, order, runs, cells);
        }
        return new Losses(cells.subList(0, order.length + 1), cells.get(order.length + 1), cells.get(order.length + 2));
    }

    /** A count that never varied may yet hang on unlikely edges. What it is with all of them live shows how much. */
    private static void allowForRareEdges(
            Percolation model, BitSet given, int[] order, long runs, List<Estimate> cells) {
        Pass allLive = new Pass(model, given, order);
        allLive.run(model.new Builder().keep(edge -> model.chance(edge) > 0));
        for (int cell = 0; cell < cells.size(); cell++) {
            if (Moments.isConstant(cells.get(cell))) {
                cells.set(cell, Moments.allowingFor(cells.get(cell), allLive.counts[cell] / model.divisor, runs));
            }
        }
    }

    /** All the prefixes in one live graph, by putting the players back from the last to the first. */
    private static final class Pass {
        /** The prefixes, then the whole, then what is left. */
        final double[] counts;

        private final PairCounter counter;
        private final int[] given;
        private final int[] order;
        private final BitSet removed;

        Pass(Percolation model, BitSet given, int[] order) {
            this.given = given.stream().toArray();
            this.order = order;
            counter = new PairCounter(model);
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
