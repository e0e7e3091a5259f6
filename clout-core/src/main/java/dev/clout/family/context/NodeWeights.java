package dev.clout.family.context;

import dev.clout.game.PerNode;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How much each node of one graph counts. */
public final class NodeWeights implements Serializable {
    /** Every node counts 1. */
    public static final NodeWeights NONE = new NodeWeights(null);

    private static final long serialVersionUID = 1L;

    /** Products of two weights, summed over all pairs, stay within a double. */
    private static final double HEAVIEST = 1e100;

    private final double @Nullable [] weights;

    private NodeWeights(double @Nullable [] weights) {
        this.weights = weights;
    }

    /**
     * The weights of a graph's nodes; {@link #NONE} for null.
     *
     * @throws InputException naming the first node whose weight is missing or negative
     */
    public static NodeWeights of(@Nullable PerNode weights, Graph graph) {
        return weights == null
                ? NONE
                : new NodeWeights(
                        weights.checked(graph, w -> w >= 0 && w <= HEAVIEST, "a node weight must be from 0 to 1e100"));
    }

    public boolean isNone() {
        return weights == null;
    }

    public double of(int node) {
        return weights == null ? 1 : weights[node];
    }

    /** A new array of the weights of n nodes. */
    public double[] toArray(int n) {
        double[] all = new double[n];
        Arrays.setAll(all, this::of);
        return all;
    }

    /** The sum of the weights of n nodes. */
    public double total(int n) {
        return weights == null ? n : Arrays.stream(weights).sum();
    }
}
