package dev.clout.graph;

import dev.clout.structure.CompressedRows;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The arcs of a graph in one direction, as immutable compressed sparse rows. A row has no loops or repeats and is
 * sorted by neighbour. An undirected edge is an arc in each of its two rows.
 *
 * <pre>{@code
 * for (int arc = out.start(node); arc < out.end(node); arc++) {
 *     visit(out.neighbour(arc), out.length(arc));
 * }
 * }</pre>
 */
public final class Adjacency implements Serializable {
    private static final long serialVersionUID = 1L;

    private final CompressedRows rows;
    private final double @Nullable [] weights;

    /** Takes over the arrays. Those of arcs may be longer than the last row's end. */
    Adjacency(int[] starts, int[] neighbours, double @Nullable [] weights, Weights meaning) {
        this.weights = weights;
        if (weights != null && meaning == Weights.STRENGTH) {
            rows = new CompressedRows(starts, neighbours, new double[weights.length]);
            for (int arc = 0; arc < weights.length; arc++) {
                rows.length[arc] = 1 / weights[arc];
            }
        } else if (weights != null && meaning == Weights.LENGTH) {
            rows = new CompressedRows(starts, neighbours, weights);
        } else {
            rows = new CompressedRows(starts, neighbours);
        }
    }

    public int nodeCount() {
        return rows.nodeCount();
    }

    public int arcCount() {
        return rows.arcCount();
    }

    /** The first arc of a node's row. */
    public int start(int node) {
        return rows.start(node);
    }

    /** One past the last arc of a node's row. */
    public int end(int node) {
        return rows.end(node);
    }

    public int degree(int node) {
        return rows.degree(node);
    }

    /** The node at the far end of an arc. */
    public int neighbour(int arc) {
        return rows.neighbour(arc);
    }

    /** The arc's weight, with repeats merged; 1 when the graph has no weights. */
    public double weight(int arc) {
        return weights == null ? 1 : weights[arc];
    }

    /** The arc as a distance: a length itself, 1/w for a strength w (infinite for 0), and otherwise 1. */
    public double length(int arc) {
        return rows.length(arc);
    }

    /** The arc of a node's row that leads to {@code neighbour}; negative if there is none. */
    public int find(int node, int neighbour) {
        return rows.find(node, neighbour);
    }

    public boolean hasWeights() {
        return weights != null;
    }

    Adjacency withoutWeights() {
        return new Adjacency(rows.start, rows.target, null, Weights.NONE);
    }

    /** The arcs among the ascending nodes {@code kept}, whose new numbers {@code renumbered} gives; -1 for the rest. */
    Adjacency among(int[] kept, int[] renumbered, Weights meaning) {
        int most = 0;
        for (int node : kept) {
            most += degree(node);
        }
        int[] keptStarts = new int[kept.length + 1];
        int[] keptNeighbours = new int[most];
        double[] keptWeights = hasWeights() ? new double[most] : null;
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            for (int arc = start(kept[i]); arc < end(kept[i]); arc++) {
                if (renumbered[neighbour(arc)] >= 0) {
                    if (keptWeights != null) {
                        keptWeights[count] = weight(arc);
                    }
                    keptNeighbours[count++] = renumbered[neighbour(arc)];
                }
            }
            keptStarts[i + 1] = count;
        }
        return new Adjacency(keptStarts, keptNeighbours, keptWeights, meaning);
    }
}
