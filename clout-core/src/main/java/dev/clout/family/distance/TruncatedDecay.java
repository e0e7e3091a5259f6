package dev.clout.family.distance;

import dev.clout.game.Decay;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import java.io.Serializable;

/**
 * How much a node is worth to a group at each distance: its weight times f(d) up to its own horizon, and its floor
 * beyond. Without given nodes the floor is 0. With them, the horizon ends just short of the nearest one, and the floor
 * is f of that distance. Nodes are known by their labels.
 */
final class TruncatedDecay implements Serializable {
    private static final long serialVersionUID = 1L;

    final Decay decay;
    private final double[] horizons;
    private final double[] floors;
    private final double[] weights;

    /** Takes over the weights. A distance that ties with a cutoff is within it. */
    TruncatedDecay(Decay decay, double[] cutoffs, double[] weights) {
        this.decay = decay;
        this.weights = weights;
        horizons = new double[cutoffs.length];
        floors = new double[cutoffs.length];
        for (int v = 0; v < cutoffs.length; v++) {
            horizons[v] = Math.min(cutoffs[v] * (1 + RelabelledGraph.TIE), Double.MAX_VALUE);
        }
    }

    private TruncatedDecay(TruncatedDecay other, double[] weights) {
        decay = other.decay;
        horizons = other.horizons;
        floors = other.floors;
        this.weights = weights;
    }

    /** The same horizons and floors, with other weights. */
    TruncatedDecay withWeights(double[] others) {
        return new TruncatedDecay(this, others);
    }

    /** By label. Not to be changed. */
    double[] weights() {
        return weights;
    }

    /** Leaves only what a group can add to the given nodes, and returns what those are worth. To be called once. */
    double give(CompressedRows out, int[] given) {
        LocalSearch search = LocalSearch.on(out);
        int count = search.from(given);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            int v = search.order[i];
            double distance = search.sorted[i];
            if (distance <= horizons[v]) {
                floors[v] = decay.at(distance);
                horizons[v] = distance * (1 - RelabelledGraph.TIE);
                sum += weights[v] * floors[v];
            }
        }
        return sum;
    }

    double horizon(int v) {
        return horizons[v];
    }

    double floor(int v) {
        return floors[v];
    }

    double weight(int v) {
        return weights[v];
    }

    /** Whether nothing tells one node from another. */
    boolean isUniform() {
        for (int v = 0; v < horizons.length; v++) {
            if (horizons[v] != horizons[0] || floors[v] != 0 || weights[v] != weights[0]) {
                return false;
            }
        }
        return true;
    }

    double widest() {
        double widest = 0;
        for (double horizon : horizons) {
            widest = Math.max(widest, horizon);
        }
        return widest;
    }
}
