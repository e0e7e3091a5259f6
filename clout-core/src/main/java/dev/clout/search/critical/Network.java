package dev.clout.search.critical;

import dev.clout.structure.CompressedRows;

/**
 * An undirected graph from which nodes may be removed.
 *
 * @param weight a connected pair counts the product of its two
 * @param removable the nodes that may go
 */
@SuppressWarnings("ArrayRecordComponent")
public record Network(CompressedRows rows, double[] weight, int[] removable) {
    int nodeCount() {
        return weight.length;
    }
}
