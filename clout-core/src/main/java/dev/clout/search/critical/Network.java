package dev.clout.search.critical;

import dev.clout.structure.CompressedRows;
import java.util.function.BiPredicate;

/**
 * An undirected graph from which nodes may be removed.
 *
 * @param weight a connected pair counts the product of its two
 * @param removable the nodes that may go
 * @param cost by node, what removing it costs: above 0, and about 1 on average
 * @param firstEdge where edges play, the sites from this one on are edges, each between two nodes; else 0
 * @param allows whether the limits other than cost let some removed sites and some more go together
 */
@SuppressWarnings("ArrayRecordComponent")
public record Network(
        CompressedRows rows,
        double[] weight,
        int[] removable,
        double[] cost,
        int firstEdge,
        BiPredicate<int[], int[]> allows) {
    int nodeCount() {
        return weight.length;
    }

    /** The steps of one pass. */
    double size() {
        return (double) nodeCount() + rows.arcCount();
    }
}
