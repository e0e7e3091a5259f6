package dev.clout.family.marginal;

import dev.clout.game.Worth;

/** What the {@link Sampler} needs of a game: its marginal contributions along a permutation, and at one group size. */
public interface Marginals extends Sweeps {
    /** The marginals of any function, found by calling it. */
    static Marginals of(int players, Worth worth) {
        return new FunctionMarginals(players, worth, players);
    }

    @Override
    Kernel newKernel();

    /** Whether a snapshot of this size is the same for every permutation. */
    default boolean isFixed(int size) {
        return size == 0 || size == players() - 1;
    }

    /** A number near every player's marginal at this size, or 0. Snapshots then sample only the difference. */
    default double baseline(int size) {
        return 0;
    }

    /** Takes snapshots as well as sweeps. */
    interface Kernel extends Sweeper {
        /** Sets {@code byPlayer[i]} to an unbiased estimate of what i adds to a random group of {@code size} others. */
        void snapshot(int[] order, int size, double[] byPlayer);
    }
}
