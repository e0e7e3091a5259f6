package dev.clout.family.path;

import static dev.clout.structure.Lanes.WIDTH;
import static dev.clout.traversal.MultiSourceBfs.MOST_LEVELS;
import static dev.clout.traversal.MultiSourceBfs.WORDS;

import dev.clout.structure.CompressedRows;
import dev.clout.structure.Lanes.Level;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.MultiSourceBfs;

/**
 * The levels of a batch of up to eight sources, from one byte of a {@link MultiSourceBfs}. An entry is a node with the
 * mask of the lanes in which it is at that level.
 */
final class BatchLevels {
    private final FoldedGraph graph;
    private final int[] nodes;
    private final byte[] masks;

    /** Level l is the entries from start[l] up to start[l + 1]. */
    private final int[] start = new int[MOST_LEVELS + 2];

    /** How many arcs leave, and how many enter, each level. */
    private final int[] arcsOut = new int[MOST_LEVELS + 1];

    private final int[] arcsIn = new int[MOST_LEVELS + 1];

    int count;

    BatchLevels(FoldedGraph graph) {
        this.graph = graph;
        nodes = new int[WIDTH * graph.nodeCount() + 1];
        masks = new byte[nodes.length];
    }

    void take(MultiSourceBfs log, int batch) {
        for (count = 0; count < log.levels; count++) {
            start[count + 1] = copyLevel(log, batch);
            if (start[count + 1] == start[count]) {
                break;
            }
            arcsOut[count] = arcs(graph.out);
            arcsIn[count] = graph.isDirected() ? arcs(graph.in) : arcsOut[count];
        }
    }

    /** Copies the entries whose mask is not empty, without a branch: it writes each, and advances only past those. */
    private int copyLevel(MultiSourceBfs log, int batch) {
        long[] bits = log.bits;
        int[] logged = log.nodes;
        int word = batch / Long.BYTES;
        int shift = batch % Long.BYTES * Byte.SIZE;
        int used = start[count];
        for (int entry = log.levelStart[count], end = log.levelStart[count + 1]; entry < end; entry++) {
            int mask = (int) (bits[WORDS * entry + word] >>> shift) & 0xFF;
            nodes[used] = logged[entry];
            masks[used] = (byte) mask;
            used += -mask >>> 31;
        }
        return used;
    }

    private int arcs(CompressedRows rows) {
        int arcs = 0;
        for (int entry = start[count], end = start[count + 1]; entry < end; entry++) {
            arcs += rows.degree(nodes[entry]);
        }
        return arcs;
    }

    Level level(int level) {
        return new Level(nodes, masks, start[level], start[level + 1]);
    }

    /** The entries of every level. */
    Level all() {
        return new Level(nodes, masks, 0, start[count]);
    }

    int sourceCount() {
        return start[1];
    }

    int source(int lane) {
        return nodes[lane];
    }

    /** Whether a level should sum its predecessors, rather than have them add to it. */
    boolean pullsForward(int level) {
        return LevelSearch.pullIsCheaper(arcsIn[level], arcsOut[level - 1]);
    }

    /** Whether a level should sum its successors, rather than have them add to it. */
    boolean pullsBack(int level) {
        return LevelSearch.pullIsCheaper(arcsOut[level], arcsIn[level + 1]);
    }
}
