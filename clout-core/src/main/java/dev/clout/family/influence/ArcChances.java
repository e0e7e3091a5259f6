package dev.clout.family.influence;

import dev.clout.graph.Adjacency;
import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The probability of each arc of a graph's in-rows. Where it depends only on the head's indegree, none is stored. */
public final class ArcChances implements Serializable {
    private static final long serialVersionUID = 1L;

    final Adjacency in;
    private final double[] chances;
    private final boolean isByIndegree;

    private ArcChances(Adjacency in, double[] chances, boolean isByIndegree) {
        this.in = in;
        this.chances = chances;
        this.isByIndegree = isByIndegree;
    }

    public static ArcChances byArc(Adjacency in, double[] chances) {
        return new ArcChances(in, chances, false);
    }

    public static ArcChances byIndegree(Adjacency in, IntToDoubleFunction chance) {
        int largest = 0;
        for (int v = 0; v < in.nodeCount(); v++) {
            largest = Math.max(largest, in.degree(v));
        }
        double[] chances = new double[largest + 1];
        for (int degree = 1; degree <= largest; degree++) {
            chances[degree] = chance.applyAsDouble(degree);
        }
        return new ArcChances(in, chances, true);
    }

    /** The probability for each indegree up to the largest; null if arcs have their own. */
    double @Nullable [] byIndegree() {
        return isByIndegree ? chances : null;
    }

    /** The probability of an arc in the row of {@code head}. */
    double of(int head, int arc) {
        return chances[isByIndegree ? in.degree(head) : arc];
    }

    double sumInto(int head) {
        if (isByIndegree) {
            return in.degree(head) * chances[in.degree(head)];
        }
        double sum = 0;
        for (int arc = in.start(head); arc < in.end(head); arc++) {
            sum += chances[arc];
        }
        return sum;
    }

    /** Whether there are arcs, and each is as likely as its reverse. */
    boolean isSymmetric() {
        for (int v = 0; v < in.nodeCount(); v++) {
            for (int arc = in.start(v); arc < in.end(v); arc++) {
                int u = in.neighbour(arc);
                int back = in.find(u, v);
                if (Math.abs(of(v, arc) - (back < 0 ? 0 : of(u, back))) > 1e-12 * of(v, arc)) {
                    return false;
                }
            }
        }
        return in.arcCount() > 0;
    }
}
