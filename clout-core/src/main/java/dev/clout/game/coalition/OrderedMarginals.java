package dev.clout.game.coalition;

import dev.clout.family.marginal.Marginals;
import dev.clout.family.marginal.Members;
import dev.clout.traversal.Kernel;
import java.util.Arrays;

/** Marginals of a game on ordered coalitions, where a player joins at the end. It needs no scratch space. */
record OrderedMarginals(int players, OrderedWorth worth) implements Marginals, Marginals.Kernel {
    double worthOf(int[] arrivals) {
        double value = arrivals.length == 0 ? 0 : worth.of(arrivals);
        if (!Double.isFinite(value)) {
            throw Members.notFinite(value, Arrays.toString(arrivals));
        }
        return value;
    }

    @Override
    public long steps() {
        return (long) players * players;
    }

    @Override
    public boolean isFixed(int size) {
        return size == 0;
    }

    @Override
    public Kernel newKernel() {
        return this;
    }

    @Override
    public void sweep(int[] order, double[] bySize) {
        Arrays.setAll(bySize, size -> worthOf(Arrays.copyOf(order, size + 1)));
        for (int size = players - 1; size > 0; size--) {
            bySize[size] -= bySize[size - 1];
        }
    }

    @Override
    public void snapshot(int[] order, int size, double[] byPlayer) {
        for (int place = 0; place < players; place++) {
            int[] arrivals = Arrays.copyOf(order, size + 1);
            if (place < size) {
                System.arraycopy(order, place + 1, arrivals, place, size - place);
            }
            arrivals[size] = order[place];
            double before = worthOf(Arrays.copyOf(arrivals, size));
            byPlayer[order[place]] = worthOf(arrivals) - before;
        }
    }
}
