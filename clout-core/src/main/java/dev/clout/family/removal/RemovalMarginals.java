package dev.clout.family.removal;

import dev.clout.family.marginal.Marginals;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The marginals of a removal game. A sweep puts the players back from the last to the first. In an outbreak, each
 * permutation has a live graph of its own.
 *
 * @param nodes the players that are not given, by their numbers in the model
 * @param rareLoss a loss that may be too rare to be drawn
 */
@SuppressWarnings("ArrayRecordComponent")
record RemovalMarginals(Percolation model, BitSet given, int[] nodes, boolean isCertain, double rareLoss)
        implements Marginals {
    RemovalMarginals(Percolation model, BitSet given, int[] nodes) {
        this(model, given, nodes, model.uncertainEdges() == 0, rareLoss(model));
    }

    /** With uneven weights, what the two heaviest nodes count as a pair, or in dismantling the heaviest alone; else 0. */
    private static double rareLoss(Percolation model) {
        double[] rising = Arrays.stream(model.a, 0, model.firstPlayer > 0 ? model.firstPlayer : model.sites)
                .sorted()
                .toArray();
        int last = rising.length - 1;
        if (last < 1 || rising[0] == rising[last]) {
            return 0;
        }
        return model.game == Percolation.Kind.DISMANTLING ? rising[last] : rising[last] * rising[last - 1];
    }

    /** Two heavy nodes that lie far apart are seldom still joined, and any player may be the one that parts them. */
    @Override
    public double rareMarginal(int player) {
        return rareLoss;
    }

    @Override
    public int players() {
        return nodes.length;
    }

    @Override
    public long steps() {
        return (long) model.steps() + (isCertain ? 0 : model.edgeCount());
    }

    @Override
    public boolean isFixed(int size) {
        return isCertain && Marginals.super.isFixed(size);
    }

    @Override
    public Kernel newKernel() {
        return new Passes();
    }

    private final class Passes implements Kernel {
        private final Percolation.Builder builder = model.new Builder();
        private final Counter counter = model.newCounter();
        private final BitSet removed = new BitSet();
        private final double[] losses = new double[model.players];
        private CompressedRows rows = builder.keep(edge -> model.chance(edge) > 0);

        @Override
        public void redraw(SplittableRandom random) {
            rows = isCertain ? rows : builder.draw(random);
        }

        @Override
        public void sweep(int[] order, double[] bySize) {
            removed.set(0, model.players);
            counter.startWithout(rows, removed);
            for (int size = order.length - 1; size >= 0; size--) {
                bySize[size] = counter.putBack(rows, nodes[order[size]]) / model.divisor;
            }
        }

        /**
         * An outsider is credited with what its removal would cost once the first {@code size} players are gone. Each of
         * those is credited with what its return would add once the next player is gone too, which leaves {@code size} others.
         */
        @Override
        public void snapshot(int[] order, int size, double[] byPlayer) {
            removed.clear();
            removed.or(given);
            for (int place = 0; place < size; place++) {
                removed.set(nodes[order[place]]);
            }
            Arrays.fill(losses, 0);
            counter.addLosses(rows, removed, 1 / model.divisor, losses);
            for (int place = size; place < order.length; place++) {
                byPlayer[order[place]] = losses[nodes[order[place]]];
            }
            if (size > 0) {
                removed.set(nodes[order[size]]);
                counter.startWithout(rows, removed);
            }
            for (int place = 0; place < size; place++) {
                byPlayer[order[place]] = counter.wouldAdd(rows, nodes[order[place]]) / model.divisor;
            }
        }
    }
}
