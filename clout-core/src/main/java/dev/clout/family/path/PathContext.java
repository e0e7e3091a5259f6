package dev.clout.family.path;

import dev.clout.family.context.NodeWeights;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.RelabelledGraph;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/** The weights of the nodes at a path's ends, and the nodes that are given, by label. */
final class PathContext implements Serializable {
    private static final long serialVersionUID = 1L;

    /** 0 for a given node, whose own paths do not count. */
    final double[] weight;

    /** The weight of each node as the source of a search, which a sampler may scale. */
    final double[] sourceWeight;

    final boolean[] isGiven;
    final boolean hasGiven;
    private final boolean isPlain;

    PathContext(RelabelledGraph relabelled, NodeWeights weights, BitSet given) {
        weight = relabelled.toLabels(weights.toArray(relabelled.nodeCount()));
        isGiven = new boolean[weight.length];
        for (int v : relabelled.labels(given)) {
            isGiven[v] = true;
            weight[v] = 0;
        }
        sourceWeight = weight;
        hasGiven = !given.isEmpty();
        isPlain = !hasGiven && weights.isNone();
    }

    private PathContext(PathContext other, EndWeights ends) {
        weight = ends.target();
        sourceWeight = ends.source();
        isGiven = other.isGiven;
        hasGiven = other.hasGiven;
        isPlain = other.isPlain && Arrays.equals(weight, other.weight) && Arrays.equals(sourceWeight, other.weight);
    }

    /** The same given nodes, with other weights. */
    PathContext with(EndWeights ends) {
        return new PathContext(this, ends);
    }

    /** Whether no node is given and all count 1, so that the kernels can take their short cuts. */
    boolean isPlain() {
        return isPlain;
    }
}
