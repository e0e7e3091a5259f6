package dev.clout.traversal;

import dev.clout.graph.Adjacency;
import java.io.Serializable;

/** The arcs of a relabelled graph as bare arrays, for the kernels to read. Each row is sorted. */
public final class Rows implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Node v's arcs are start[v] up to start[v + 1]. */
    public final int[] start;

    public final int[] target;

    /** Empty when every arc has length 1. */
    public final double[] length;

    Rows(int[] start, int[] target, double[] length) {
        this.start = start;
        this.target = target;
        this.length = length;
    }

    /** The reverse of {@code arcs}, with node {@code original[v]} called v. An infinite length is no arc. */
    static Rows reverseOf(Adjacency arcs, int[] original, int[] label) {
        int n = original.length;
        int[] start = new int[n + 1];
        for (int arc = 0; arc < arcs.arcCount(); arc++) {
            start[label[arcs.neighbour(arc)] + 1] += Double.isFinite(arcs.length(arc)) ? 1 : 0;
        }
        for (int v = 0; v < n; v++) {
            start[v + 1] += start[v];
        }
        Rows rows = new Rows(start, new int[start[n]], new double[arcs.hasWeights() ? start[n] : 0]);
        int[] next = start.clone();
        for (int v = 0; v < n; v++) {
            rows.addReversed(arcs, original[v], v, label, next);
        }
        return rows;
    }

    private void addReversed(Adjacency arcs, int node, int v, int[] label, int[] next) {
        for (int arc = arcs.start(node), end = arcs.end(node); arc < end; arc++) {
            if (Double.isFinite(arcs.length(arc))) {
                int slot = next[label[arcs.neighbour(arc)]]++;
                target[slot] = v;
                if (hasLengths()) {
                    length[slot] = arcs.length(arc);
                }
            }
        }
    }

    public int nodeCount() {
        return start.length - 1;
    }

    public int degree(int v) {
        return start[v + 1] - start[v];
    }

    public boolean hasLengths() {
        return length.length > 0;
    }

    public double length(int arc) {
        return hasLengths() ? length[arc] : 1;
    }
}
