package dev.clout.game.distance;

import dev.clout.game.Decay;
import dev.clout.traversal.RelabelledGraph;
import java.io.Serializable;

/** How much a node is worth to a group at each distance: f(d) up to the node's own horizon, and 0 beyond. */
final class TruncatedDecay implements Serializable {
    private static final long serialVersionUID = 1L;

    final Decay decay;
    private final double[] byLabel;

    /** A distance that ties with a cutoff is within it. */
    TruncatedDecay(Decay decay, double[] cutoffs) {
        this.decay = decay;
        this.byLabel = new double[cutoffs.length];
        for (int v = 0; v < cutoffs.length; v++) {
            byLabel[v] = Math.min(cutoffs[v] * (1 + RelabelledGraph.TIE), Double.MAX_VALUE);
        }
    }

    double horizon(int v) {
        return byLabel[v];
    }

    double widest() {
        double widest = 0;
        for (double horizon : byLabel) {
            widest = Math.max(widest, horizon);
        }
        return widest;
    }
}
