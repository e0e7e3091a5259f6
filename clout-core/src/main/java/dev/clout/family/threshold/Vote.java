package dev.clout.family.threshold;

import dev.clout.family.diagram.Diagram;
import dev.clout.family.diagram.QuotaDiagram;
import dev.clout.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The weighted vote for one node with a positive cutoff. Player 0 is the node, which carries the vote alone; its
 * in-neighbours of positive weight follow, heaviest first. Given nodes are left out.
 * Weights are shares of the cutoff, and at most 1.
 */
final class Vote {
    /** The share of the cutoff that counts as reaching it. */
    static final double QUOTA = 1 - 1e-10;

    private final int[] nodes;
    private final double[] weights;

    Vote(Adjacency in, int node, double cutoff, BitSet given) {
        int[] arcs = IntStream.range(in.start(node), in.end(node))
                .filter(arc -> in.weight(arc) > 0 && !given.get(in.neighbour(arc)))
                .toArray();
        IntArrays.stableSort(arcs, (a, b) -> Double.compare(in.weight(b), in.weight(a)));
        nodes = new int[arcs.length + 1];
        weights = new double[arcs.length + 1];
        nodes[0] = node;
        weights[0] = 1;
        for (int i = 0; i < arcs.length; i++) {
            nodes[i + 1] = in.neighbour(arcs[i]);
            weights[i + 1] = Math.min(1, in.weight(arcs[i]) / cutoff);
        }
    }

    int players() {
        return nodes.length;
    }

    int neighbours() {
        return nodes.length - 1;
    }

    int node(int player) {
        return nodes[player];
    }

    double weight(int player) {
        return weights[player];
    }

    /** The smallest diagram of this vote; null if it has more than {@code limit} nodes. */
    @Nullable
    Diagram diagram(int limit) {
        return QuotaDiagram.of(weights, QUOTA, limit);
    }

    /** The fewest neighbours that always carry the vote; one more than there are if all together do not. */
    int sureSize() {
        double sum = 0;
        int size = 0;
        while (sum < QUOTA && size < players()) {
            sum += weights[neighbours() - size++];
        }
        return size;
    }

    /** Whether any {@link #sureSize} neighbours are needed as well as enough, so that only their number matters. */
    boolean isHeadCount() {
        int size = sureSize();
        double heaviest = 0;
        for (int player = 1; player < size; player++) {
            heaviest += weights[player];
        }
        return size == players() || heaviest < QUOTA;
    }
}
