package dev.clout.family.path;

import dev.clout.graph.EdgeList;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.RelabelledGraph;
import java.io.Serializable;
import java.util.BitSet;

/** The rows of a relabelled graph, with the edge that each arc belongs to. */
final class EdgeRows implements Serializable {
    private static final long serialVersionUID = 1L;

    final CompressedRows out;
    final CompressedRows in;
    final int[] outEdge;
    final int[] inEdge;

    /** By edge: 0 if it is given, and else 1. */
    final byte[] open;

    final boolean hasGiven;

    EdgeRows(RelabelledGraph relabelled, EdgeList edges, BitSet given) {
        out = relabelled.out();
        in = relabelled.in();
        outEdge = new int[out.arcCount()];
        inEdge = in.equals(out) ? outEdge : new int[in.arcCount()];
        for (int u = 0; u < out.nodeCount(); u++) {
            for (int arc = out.start(u); arc < out.end(u); arc++) {
                int v = out.neighbour(arc);
                outEdge[arc] = edges.find(relabelled.node(u), relabelled.node(v));
                inEdge[in.find(v, u)] = outEdge[arc];
            }
        }
        open = new byte[edges.count()];
        for (int edge = 0; edge < open.length; edge++) {
            open[edge] = (byte) (given.get(edge) ? 0 : 1);
        }
        hasGiven = !given.isEmpty();
    }

    private EdgeRows(EdgeRows forward) {
        out = forward.in;
        in = forward.out;
        outEdge = forward.inEdge;
        inEdge = forward.outEdge;
        open = forward.open;
        hasGiven = forward.hasGiven;
    }

    /** The same with every arc turned round. */
    EdgeRows reversed() {
        return new EdgeRows(this);
    }
}
