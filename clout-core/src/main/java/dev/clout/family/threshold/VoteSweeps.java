package dev.clout.family.threshold;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.PrefixSweeps;
import dev.clout.graph.Adjacency;
import java.util.Arrays;

/**
 * What each node adds to those before it in a {@link WeightedThresholdGame}, in O(n + m) for a whole order.
 *
 * @param needs the sum of weights that wins each node
 */
@SuppressWarnings("ArrayRecordComponent")
record VoteSweeps(Adjacency out, double[] needs, NodeWeights weights) implements PrefixSweeps {
    @Override
    public int players() {
        return needs.length;
    }

    @Override
    public long steps() {
        return (long) needs.length + out.arcCount();
    }

    /** A node may tip its heaviest neighbour too seldom for that to be seen. */
    @Override
    public double rareMarginal(int node) {
        double heaviest = 0;
        for (int arc = out.start(node); arc < out.end(node) && !weights.isNone(); arc++) {
            heaviest = Math.max(heaviest, weights.of(out.neighbour(arc)));
        }
        return heaviest;
    }

    @Override
    public Sweeper newKernel() {
        double[] received = new double[needs.length];
        return (order, bySize) -> {
            Arrays.fill(received, 0);
            for (int size = 0; size < order.length; size++) {
                bySize[size] = join(order[size], received) + (size == 0 ? wonByAnyone() : 0);
            }
        };
    }

    private double join(int node, double[] received) {
        double won = received[node] < needs[node] ? weights.of(node) : 0;
        received[node] = Double.POSITIVE_INFINITY;
        for (int arc = out.start(node), end = out.end(node); arc < end; arc++) {
            int v = out.neighbour(arc);
            boolean wasOpen = received[v] < needs[v];
            received[v] += out.weight(arc);
            won += wasOpen && received[v] >= needs[v] ? weights.of(v) : 0;
        }
        return won;
    }

    private double wonByAnyone() {
        double sum = 0;
        for (int v = 0; v < needs.length; v++) {
            sum += needs[v] == 0 ? weights.of(v) : 0;
        }
        return sum;
    }
}
