package dev.clout.family.removal;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Workers;
import dev.clout.structure.CompressedRows;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Stored live graphs of a {@link Percolation}, with weights that sum to 1: all that can occur, or a sample. */
final class LiveGraphs implements Serializable {
    private static final long serialVersionUID = 1L;

    /** All the live graphs are listed if they have no more sites and arcs than this together, or there is only one. */
    private static final double MOST_LISTED = 4e6;

    final boolean isExact;
    private final CompressedRows[] graphs;
    private final double[] weights;
    private final double divisor;

    private LiveGraphs(Percolation model, CompressedRows[] graphs, double[] weights, boolean isExact) {
        this.graphs = graphs;
        this.weights = weights;
        this.isExact = isExact;
        divisor = model.divisor;
    }

    static boolean areFew(Percolation model) {
        int uncertain = model.uncertainEdges();
        return uncertain == 0 || Math.scalb(model.steps(), uncertain) <= MOST_LISTED;
    }

    static LiveGraphs all(Percolation model) {
        int[] uncertain = IntStream.range(0, model.edgeCount())
                .filter(edge -> model.chance(edge) > 0 && model.chance(edge) < 1)
                .toArray();
        Percolation.Builder builder = model.new Builder();
        CompressedRows[] graphs = new CompressedRows[1 << uncertain.length];
        double[] weights = new double[graphs.length];
        for (int world = 0; world < graphs.length; world++) {
            BitSet live = new BitSet();
            weights[world] = 1;
            for (int i = 0; i < uncertain.length; i++) {
                live.set(uncertain[i], (world >> i & 1) == 1);
                weights[world] *= live.get(uncertain[i]) ? model.chance(uncertain[i]) : 1 - model.chance(uncertain[i]);
            }
            graphs[world] = copy(builder.keep(edge -> live.get(edge) || model.chance(edge) == 1));
        }
        return new LiveGraphs(model, graphs, weights, true);
    }

    static LiveGraphs sample(Percolation model, int count, Options options) {
        long seed = Streams.derive(options.seed(), "live graphs");
        CompressedRows[] graphs = new CompressedRows[count];
        new Workers<>(() -> model.new Builder(), options)
                .forEach(count, (builder, world) -> graphs[world] = copy(builder.draw(Streams.of(seed, world))));
        double[] weights = new double[count];
        Arrays.fill(weights, 1.0 / count);
        return new LiveGraphs(model, graphs, weights, false);
    }

    private static CompressedRows copy(CompressedRows rows) {
        return new CompressedRows(rows.start.clone(), Arrays.copyOf(rows.target, rows.arcCount()));
    }

    int count() {
        return graphs.length;
    }

    CompressedRows graph(int world) {
        return graphs[world];
    }

    /** What one graph's counts are multiplied by. */
    double factor(int world) {
        return weights[world] / divisor;
    }

    /** What is left without a group, in a range of the graphs. */
    double left(Counter counter, BitSet group, int from, int to) {
        double sum = 0;
        for (int world = from; world < to; world++) {
            sum += factor(world) * counter.startWithout(graphs[world], group);
        }
        return sum;
    }

    /** What is lost without a group, in a range of the graphs. */
    double loss(Counter counter, BitSet group, int from, int to) {
        double sum = 0;
        for (int world = from; world < to; world++) {
            counter.startWithout(graphs[world], group);
            for (int player = group.nextSetBit(0); player >= 0; player = group.nextSetBit(player + 1)) {
                sum += factor(world) * counter.putBack(graphs[world], player);
            }
        }
        return sum;
    }
}
