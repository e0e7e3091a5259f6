package dev.clout.family.marginal;

import dev.clout.text.Wording;
import java.io.Serializable;
import java.util.SplittableRandom;

/** A game's marginal contributions along a permutation of its players. */
public interface Sweeps extends Serializable {
    int players();

    /** Roughly how many elementary steps a pass over the players takes. */
    long steps();

    /** Scratch space for one thread. */
    Sweeper newKernel();

    /** Whether marginals at this size are so large that the one player whom a sweep credits there would swamp the rest. */
    default boolean isSteep(int size) {
        return false;
    }

    /**
     * The size of a marginal contribution of this player that may be too rare for a sample to hold, as where it cuts off a
     * very heavy node. The player's standard error allows for one such.
     */
    default double rareMarginal(int player) {
        return 0;
    }

    /** Whether an approximation may stop at a top that is steady but not yet sharp, as in the games on distances. */
    default boolean mayApproximate() {
        return false;
    }

    /** What so many samples are, for a note. */
    default String describe(long samples) {
        return Wording.count(samples, "random order") + " of joining";
    }

    /** Computes marginals. Leaves the permutation unchanged. */
    interface Sweeper {
        /** Draws whatever else is random in the game. Called once for each permutation, before its passes. */
        default void redraw(SplittableRandom random) {}

        /** Sets {@code bySize[k]} to what {@code order[k]} adds to the k players before it, give or take a term of mean 0. */
        void sweep(int[] order, double[] bySize);
    }
}
