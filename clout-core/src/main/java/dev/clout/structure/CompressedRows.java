package dev.clout.structure;

import java.io.Serializable;
import java.util.Arrays;

/** Arcs in compressed sparse rows, as bare arrays for the kernels to read. Those of arcs may have spare entries. */
public final class CompressedRows implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double[] UNIT_LENGTHS = new double[0];

    /** Node v's arcs are start[v] up to start[v + 1]. */
    public final int[] start;

    public final int[] target;

    /** Empty when every arc has length 1. */
    public final double[] length;

    /** Takes over the arrays. */
    public CompressedRows(int[] start, int[] target, double[] length) {
        this.start = start;
        this.target = target;
        this.length = length;
    }

    /** Arcs of length 1. Takes over the arrays. */
    public CompressedRows(int[] start, int[] target) {
        this(start, target, UNIT_LENGTHS);
    }

    public int nodeCount() {
        return start.length - 1;
    }

    public int arcCount() {
        return start[start.length - 1];
    }

    public int start(int node) {
        return start[node];
    }

    public int end(int node) {
        return start[node + 1];
    }

    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    public int neighbour(int arc) {
        return target[arc];
    }

    /** The arc of a sorted row that leads to {@code neighbour}; negative if there is none. */
    public int find(int node, int neighbour) {
        return Arrays.binarySearch(target, start[node], start[node + 1], neighbour);
    }

    /** The arcs turned round, without lengths, where they lead to so many nodes. Each row is ascending. */
    public CompressedRows transposed(int targets) {
        int[] first = new int[targets + 1];
        for (int arc = 0; arc < arcCount(); arc++) {
            first[target[arc] + 1]++;
        }
        for (int node = 0; node < targets; node++) {
            first[node + 1] += first[node];
        }
        int[] next = first.clone();
        int[] tails = new int[arcCount()];
        for (int node = 0; node < nodeCount(); node++) {
            for (int arc = start[node]; arc < start[node + 1]; arc++) {
                tails[next[target[arc]]++] = node;
            }
        }
        return new CompressedRows(first, tails);
    }

    public boolean hasLengths() {
        return length.length > 0;
    }

    public double length(int arc) {
        return hasLengths() ? length[arc] : 1;
    }
}
