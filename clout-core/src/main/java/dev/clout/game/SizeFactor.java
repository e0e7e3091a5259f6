package dev.clout.game;

import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The factor g(|C|) by which a game scales the worth of a group C. It is asked only for sizes 1..n. */
@FunctionalInterface
public interface SizeFactor extends Serializable {
    /** g for a group of {@code size} of the {@code n} nodes. */
    double of(int size, int n);

    /** {@code sum} times g for this group; 0 for the empty group. */
    default double scale(double sum, BitSet group, int n) {
        return group.isEmpty() ? 0 : sum * of(group.cardinality(), n);
    }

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

    /** Whether g is 0 or more for every size from 1 to n. */
    default boolean isNeverNegative(int n) {
        return IntStream.rangeClosed(1, n).allMatch(size -> of(size, n) >= 0);
    }
}
