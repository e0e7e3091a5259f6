package dev.clout.game.component;

import dev.clout.structure.CompressedRows;
import java.io.Serializable;

/** A function of a node set that depends only on the sizes and edge counts of its components. */
interface ComponentRule extends Serializable {
    /** What one component adds to the sum. */
    double term(int size, int edges);

    /** Whether {@link #term} looks at the edges. If not, they are not counted. */
    default boolean countsEdges() {
        return false;
    }

    /** The function, for a set of {@code size} nodes, perhaps none, whose components' terms add up to {@code sum}. */
    double total(double sum, int components, int size);

    /** Whether the set is what a group leaves, and the function is −v(group). Otherwise they are the group and v. */
    boolean isOfRest();

    /** Whether the function changes steeply at sets of this size. */
    boolean isSteep(int size);

    /** A worth that no group of this size can pass; infinite if none is known. */
    default double bound(int size, CompressedRows rows) {
        return Double.POSITIVE_INFINITY;
    }
}
