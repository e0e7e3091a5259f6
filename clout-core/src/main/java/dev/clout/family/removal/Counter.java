package dev.clout.family.removal;

import dev.clout.structure.CompressedRows;
import java.util.BitSet;

/** Counts what is left of a live graph as players leave and come back. One thread's scratch space. */
interface Counter {
    /** Starts anew with all but these players, and returns what is counted. */
    double startWithout(CompressedRows rows, BitSet removed);

    /** Brings a player back, and returns what that adds. */
    double putBack(CompressedRows rows, int player);

    /** What {@link #putBack} would return. */
    double wouldAdd(CompressedRows rows, int player);

    /** Adds to each player that is not removed {@code factor} times what would be lost with it. */
    void addLosses(CompressedRows rows, BitSet removed, double factor, double[] byPlayer);
}
