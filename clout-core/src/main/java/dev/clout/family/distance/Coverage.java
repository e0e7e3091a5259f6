package dev.clout.family.distance;

import dev.clout.game.Decay;
import dev.clout.search.cover.SetSystem;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A game on distances as a facility-location problem: the value that a group member at each distance gives a node, by
 * label. The value never rises with the distance, so farness is negated. In harmonic closeness, where f(0) is 0, a
 * member is treated as giving itself the most that any other node could, and is charged that amount as a cost.
 */
final class Coverage {
    final CompressedRows out;
    final CompressedRows in;

    /** No member beyond this distance gives any node anything. */
    final double widest;

    private final TruncatedDecay truncated;
    private final boolean isFarness;

    /** By label, the value that a member gives itself, and the cost that it is charged for that. */
    private final double[] own;

    private final double[] costs;

    /** In farness, a distance longer than any. */
    private final double beyond;

    /** In farness where some groups leave nodes unreached, what each of those costs: more than all distances together. */
    final double penalty;

    /** {@code demand} is null unless the game is farness. */
    Coverage(RelabelledGraph relabelled, TruncatedDecay truncated, @Nullable Demand demand) {
        this.truncated = truncated;
        isFarness = demand != null;
        out = relabelled.out();
        in = relabelled.in();
        widest = truncated.widest();
        double across = isFarness ? eccentricity(out) + eccentricity(in) : 0;
        beyond = demand == null ? 0 : Double.isFinite(across) ? Math.ceil(across) + 1 : demand.longest();
        penalty = demand != null && demand.isolatedPlayer() >= 0
                ? Math.ceil(beyond * Arrays.stream(demand.weights()).sum())
                : 0;
        own = new double[out.nodeCount()];
        costs = new double[own.length];
        double atZero = isFarness ? 0 : truncated.decay.at(0);
        for (int v = 0; v < own.length; v++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int arc = in.start(v); arc < in.end(v); arc++) {
                nearest = Math.min(nearest, in.length(arc));
            }
            own[v] = isFarness || in.degree(v) == 0 ? atZero : Math.max(atZero, truncated.decay.at(nearest));
            costs[v] = truncated.weight(v) * (own[v] - atZero);
        }
    }

    /** That of the node with label 0; infinite unless it reaches all. */
    private static double eccentricity(CompressedRows rows) {
        LocalSearch search = LocalSearch.on(rows);
        int count = search.from(0, Double.MAX_VALUE);
        return count < rows.nodeCount() ? Double.POSITIVE_INFINITY : search.sorted[count - 1];
    }

    int nodeCount() {
        return own.length;
    }

    /** What a search from a candidate takes that values so many nodes and scans so many arcs. */
    long searchSteps(int nodes, long arcs) {
        return 20 + (out.hasLengths() ? 20L : 6L) * nodes + arcs;
    }

    /** What a member at this distance gives v. The distance may be infinite. */
    double value(int v, double distance) {
        if (distance > truncated.horizon(v)) {
            return penalty > 0 && truncated.weight(v) > 0 ? -penalty : lowest(v);
        }
        return truncated.weight(v) * (distance == 0 ? own[v] : isFarness ? -distance : truncated.decay.at(distance));
    }

    /** Less than any member that reaches v gives it in farness; else 0. */
    double lowest(int v) {
        return -beyond * truncated.weight(v);
    }

    /** How far apart the values are that members give v, leaving aside any penalty for having none. */
    double span(int v) {
        return value(v, 0) - lowest(v);
    }

    /** Whether a node is either covered or not, as in {@code reach}. */
    boolean isAllOrNothing() {
        return truncated.decay.equals(Decay.none());
    }

    double cost(int v) {
        return costs[v];
    }

    /** A distance beyond which nobody gives v more than {@code level}; with unit lengths, the least. */
    double radius(int v, double level) {
        double near = 0;
        double far = in.hasLengths() && in.degree(v) > 0 ? in.length(in.start(v)) : 1;
        if (level < lowest(v)) {
            return truncated.horizon(v);
        }
        for (int doublings = 0; value(v, far) > level; doublings++) {
            if (doublings == Long.SIZE) {
                return truncated.horizon(v);
            }
            near = far;
            far *= 2;
        }
        for (int halvings = 0; in.hasLengths() ? halvings < 8 : far - near > 1; halvings++) {
            double middle = (near + far) / 2;
            if (value(v, middle) > level) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return in.hasLengths() ? far : near;
    }

    /** Whether every group's worth is a whole number. */
    boolean isIntegral() {
        boolean counts = isFarness ? SetSystem.areWhole(in.length) : isAllOrNothing();
        return counts
                && SetSystem.areWhole(IntStream.range(0, own.length)
                        .mapToDouble(truncated::weight)
                        .toArray());
    }
}
