package dev.clout.family.influence;

import java.io.Serializable;
import java.util.SplittableRandom;

/** A triggering model on one graph. Immutable, and shared by all threads. */
interface Triggers extends Serializable {
    /**
     * Draws a triggering set for the node of each entry from {@code from} up to {@code to}, and fills the empty list
     * {@code found} with its members, in that entry's lane. A member may be listed more than once.
     */
    void draw(long[] entries, int from, int to, SplittableRandom random, Entries found);
}
