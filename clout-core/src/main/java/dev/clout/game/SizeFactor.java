package dev.clout.game;

import java.io.Serializable;

/** The factor g(|C|) by which a game scales the worth of a group C. It is asked only for sizes 1..n. */
@FunctionalInterface
public interface SizeFactor extends Serializable {
    /** g for a group of {@code size} of the {@code n} nodes. */
    double of(int size, int n);

    /** g = 1. */
    static SizeFactor one() {
        return StandardFactor.ONE;
    }

    /** g = 1/|C|. */
    static SizeFactor perMember() {
        return StandardFactor.PER_MEMBER;
    }

    /** g = 1/(n−|C|), and 0 for the whole graph. */
    static SizeFactor perOutsider() {
        return StandardFactor.PER_OUTSIDER;
    }
}
