package dev.clout.game.marginal;

import dev.clout.game.Worth;
import java.io.Serializable;
import java.util.SplittableRandom;

/** What the {@link Sampler} needs of a game: its marginal contributions along a permutation, and at one group size. */
public interface Marginals extends Serializable {
    /** The marginals of any function, found by calling it. */
    static Marginals of(int players, Worth worth) {
        return new FunctionMarginals(players, worth);
    }

    int players();

    /** Roughly how many elementary steps a sweep or a snapshot takes. */
    long steps();

    /** Scratch space for one thread. */
    Kernel newKernel();

    /** Whether a snapshot of this size is the same for every permutation. */
    default boolean isFixed(int size) {
        return size == 0 || size == players() - 1;
    }

    /** Whether marginals at this size are so large that the one player whom a sweep credits there would swamp the rest. */
    default boolean isSteep(int size) {
        return false;
    }

    /** A number near every player's marginal at this size, or 0. Snapshots then sample only the difference. */
    default double baseline(int size) {
        return 0;
    }

    /** Computes marginals. Leaves the permutation unchanged. */
    interface Kernel {
        /** Draws whatever else is random in the game. Called once for each permutation, before its passes. */
        default void redraw(SplittableRandom random) {}

        /** Sets {@code bySize[k]} to what {@code order[k]} adds to the k players before it, give or take a term of mean 0. */
        void sweep(int[] order, double[] bySize);

        /** Sets {@code byPlayer[i]} to an unbiased estimate of what i adds to a random group of {@code size} others. */
        void snapshot(int[] order, int size, double[] byPlayer);
    }
}
