package dev.clout.game;

import java.io.Serializable;

/** The function f(d) by which a game weighs a distance. It is asked only about finite distances. */
@FunctionalInterface
public interface Decay extends Serializable {
    /** f at this distance. */
    double at(double distance);

    /**
     * Whether f is known never to be negative and, over positive distances, never to rise. Only then can the search for
     * the best group treat the game as a cover, and prove a bound.
     */
    default boolean isFalling() {
        return false;
    }

    /** 1/(1+d). */
    static Decay inverse() {
        return StandardDecay.INVERSE;
    }

    /** 1/(1+d²). */
    static Decay inverseSquare() {
        return StandardDecay.INVERSE_SQUARE;
    }

    /** e^(−rate·d). */
    static Decay exponential(double rate) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("exp:R needs a rate R of 0 or more, as in exp:0.5");
        }
        return new StandardDecay.Exponential(rate);
    }

    /** 1/d, and 0 at distance 0. */
    static Decay reciprocal() {
        return StandardDecay.RECIPROCAL;
    }

    /** 1 at every distance. */
    static Decay none() {
        return StandardDecay.NONE;
    }
}
