package dev.clout.game.influence;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.testing.BruteForce;
import java.util.stream.IntStream;

/** The exact spread of every group of a tiny graph, from all its live-edge worlds. */
final class LiveEdgeWorlds {
    /** The chance of the arc u → v. */
    interface Chance {
        double of(int u, int v, int arc);
    }

    private final Adjacency in;
    private final boolean isCascade;
    private final Chance chance;
    private final int n;

    /** By bit mask, the expected number of nodes that exactly those nodes reach. */
    private final double[] reachedBy;

    LiveEdgeWorlds(Graph graph, boolean isCascade, Chance chance) {
        this.in = graph.in();
        this.isCascade = isCascade;
        this.chance = chance;
        this.n = graph.nodeCount();
        this.reachedBy = new double[1 << n];
        enumerate(0, 1, new int[n]);
    }

    double spread(int group) {
        return IntStream.range(0, reachedBy.length)
                .filter(sources -> (sources & group) != 0)
                .mapToDouble(sources -> reachedBy[sources])
                .sum();
    }

    private void enumerate(int v, double weight, int[] live) {
        if (v == n) {
            IntStream.range(0, n).forEach(root -> reachedBy[sources(1 << root, live)] += weight);
            return;
        }
        for (int arcs = 0; arcs < 1 << in.degree(v); arcs++) {
            double product = 1;
            double all = 0;
            double chosen = 0;
            live[v] = 0;
            for (int i = 0; i < in.degree(v); i++) {
                int u = in.neighbour(in.start(v) + i);
                double p = chance.of(u, v, in.start(v) + i);
                product *= BruteForce.has(arcs, i) ? p : 1 - p;
                all += p;
                chosen += BruteForce.has(arcs, i) ? p : 0;
                live[v] |= BruteForce.has(arcs, i) ? 1 << u : 0;
            }
            double threshold = arcs == 0 ? 1 - all : Integer.bitCount(arcs) == 1 ? chosen : 0;
            if ((isCascade ? product : threshold) > 0) {
                enumerate(v + 1, weight * (isCascade ? product : threshold), live);
            }
        }
    }

    private int sources(int known, int[] live) {
        int more = IntStream.range(0, n)
                .filter(v -> BruteForce.has(known, v))
                .map(v -> live[v])
                .reduce(known, (a, b) -> a | b);
        return more == known ? known : sources(more, live);
    }
}
