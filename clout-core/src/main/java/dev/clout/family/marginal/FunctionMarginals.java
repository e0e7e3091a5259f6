package dev.clout.family.marginal;

import dev.clout.game.Worth;
import dev.clout.traversal.Kernel;

/** Marginals by calling a function, about once for each player. */
record FunctionMarginals(int players, Worth worth, long stepsPerWorth) implements Marginals {
    @Override
    public long steps() {
        return (long) (players * (double) stepsPerWorth);
    }

    @Override
    public Kernel newKernel() {
        Members group = new Members(players);
        return new Kernel() {
            @Override
            public void sweep(int[] order, double[] bySize) {
                group.clear();
                double before = 0;
                for (int k = 0; k < players; k++) {
                    group.flip(order[k]);
                    double after = group.worth(worth);
                    bySize[k] = after - before;
                    before = after;
                }
            }

            /** Each player joins the first {@code size} of the others. */
            @Override
            public void snapshot(int[] order, int size, double[] byPlayer) {
                group.clear();
                for (int k = 0; k < size; k++) {
                    group.flip(order[k]);
                }
                double without = group.worth(worth);
                for (int k = size; k < players; k++) {
                    byPlayer[order[k]] = flipped(order[k]) - without;
                }
                group.flip(order[size]);
                double with = group.worth(worth);
                for (int k = 0; k < size; k++) {
                    byPlayer[order[k]] = with - flipped(order[k]);
                }
            }

            private double flipped(int player) {
                group.flip(player);
                double value = group.worth(worth);
                group.flip(player);
                return value;
            }
        };
    }
}
