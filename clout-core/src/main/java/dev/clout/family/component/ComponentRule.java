package dev.clout.family.component;

import java.io.Serializable;

/**
 * A function of a node set that depends only on the sizes and loads of its components. A component's load is the sum of
 * those of its nodes and edges.
 */
interface ComponentRule extends Serializable {
    /** What one component adds to the sum. A lone node's load must make no difference. */
    double term(int size, double load);

    /** Whether {@link #term} looks at the load. If not, it is not summed. */
    default boolean hasLoads() {
        return false;
    }

    default double nodeLoad(int node) {
        return 0;
    }

    /** The load of an edge, given either of its two arcs. */
    default double edgeLoad(int arc) {
        return 0;
    }

    /** The function, for a set of {@code size} nodes, perhaps none, whose components' terms add up to {@code sum}. */
    double total(double sum, int components, int size);

    /** True if the set is the nodes outside the group, and the function is −v(group). False if the set is the group, and the function is v. */
    boolean isOfRest();

    /** Whether the function changes steeply at sets of this size. */
    boolean isSteep(int size);

    /** A worth that no group of this size can pass; infinite if none is known. */
    default double bound(int size) {
        return Double.POSITIVE_INFINITY;
    }
}
