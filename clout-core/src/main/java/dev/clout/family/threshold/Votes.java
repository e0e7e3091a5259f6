package dev.clout.family.threshold;

import dev.clout.family.context.NodeWeights;
import dev.clout.graph.Adjacency;
import dev.clout.value.Semivalue;
import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The weighted vote for each node of a graph, with what the given nodes bring taken off its cutoff. */
final class Votes implements Serializable {
    private static final long serialVersionUID = 1L;

    final NodeWeights weights;
    private final Adjacency in;
    private final double[] cutoffs;
    private final BitSet given;

    Votes(Adjacency in, double[] cutoffs, BitSet given, NodeWeights weights) {
        this.in = in;
        this.cutoffs = cutoffs;
        this.given = given;
        this.weights = weights;
    }

    int nodeCount() {
        return cutoffs.length;
    }

    int players() {
        return cutoffs.length - given.cardinality();
    }

    /** The weight that a node still needs; 0 or less if there is no vote for it. */
    double need(int node) {
        double sum = 0;
        for (int arc = in.start(node); arc < in.end(node) && !given.isEmpty(); arc++) {
            sum += given.get(in.neighbour(arc)) ? in.weight(arc) : 0;
        }
        return given.get(node) || sum >= cutoffs[node] * Vote.QUOTA ? 0 : cutoffs[node] - sum / Vote.QUOTA;
    }

    /** The vote for a node with a positive need. */
    Vote of(int node) {
        return new Vote(in, node, need(node), given);
    }

    /** What every node gets for the nodes of cutoff 0, which go to whoever comes first. */
    double free(Semivalue value) {
        double total = IntStream.range(0, cutoffs.length)
                .filter(node -> cutoffs[node] == 0)
                .mapToDouble(weights::of)
                .sum();
        return total == 0 || !given.isEmpty() ? 0 : total * value.sizeWeights(cutoffs.length)[0];
    }
}
