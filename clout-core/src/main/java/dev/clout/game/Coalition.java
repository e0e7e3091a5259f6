package dev.clout.game;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A read-only view of a group of players, given by number. The one passed to a {@link Worth} is reused after the call:
 * keep {@link #toBitSet()}, not the view.
 */
public interface Coalition {
    int size();

    boolean contains(int player);

    /** The members among players 0 to 63, player i being bit i. */
    long bits();

    /** A copy of the members. */
    BitSet toBitSet();

    /** The members, in ascending order. */
    default IntStream members() {
        return toBitSet().stream();
    }
}
