package dev.clout.game;

import java.io.Serializable;

/** The function f(d) by which a game weighs a distance. It is asked only about finite distances. */
@FunctionalInterface
public interface Decay extends Serializable {
    /** f at this distance. */
    double at(double distance);

    /** 1/(1+d). */
    static Decay inverse() {
        return d -> 1 / (1 + d);
    }

    /** 1/(1+d²). */
    static Decay inverseSquare() {
        return d -> 1 / (1 + d * d);
    }

    /** e^(−rate·d). */
    static Decay exponential(double rate) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("exp:R needs a rate R of 0 or more, as in exp:0.5");
        }
        // StrictMath gives the same bits before and after compilation, and on every machine of a cluster.
        return d -> StrictMath.exp(-rate * d);
    }

    /** 1/d, and 0 at distance 0. */
    static Decay reciprocal() {
        return d -> d == 0 ? 0 : 1 / d;
    }

    /** 1 at every distance. */
    static Decay none() {
        return d -> 1;
    }
}
