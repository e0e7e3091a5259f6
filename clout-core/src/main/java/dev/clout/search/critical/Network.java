package dev.clout.search.critical;

import dev.clout.structure.CompressedRows;

/**
 * An undirected graph from which nodes may be removed.
 *
 * @param weight a connected pair counts the product of its two
 * @param removable the nodes that may go
 * @param cost by node, what removing it costs: above 0, and about 1 on average
 */
@SuppressWarnings("ArrayRecordComponent")
public record Network(CompressedRows rows, double[] weight, int[] removable, double[] cost) {
    int nodeCount() {
        return weight.length;
    }
}
