package dev.clout.game.component;

import dev.clout.game.Coalition;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.game.coalition.CoalitionGame;
import dev.clout.game.marginal.Enumeration;
import dev.clout.game.marginal.Sampler;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A group is worth as much as its removal breaks the network up. Direction and weights are ignored, and v(V) = 1.
 *
 * <p>Narayanam, Skibski, Lamba and Michalak, <i>A Shapley Value-based Approach to Determine Gatekeepers in Social
 * Networks with Applications</i>, 2014.
 *
 * <p>Exact up to 22 nodes, in O(2^n·n), and for the solo value at any
 * size; otherwise sampled, a pass over a permutation costing O(n + m).
 */
public enum GatekeeperGame implements Game {
    /** v(C) = (components of G − C) / (n − |C|): the paper's version 2. */
    COMPONENTS,
    /** v(C) = 1 / Σ size² over the components of G − C: the paper's version 1. */
    BALANCE;

    private static final int EXACT_LIMIT = 22;

    @Override
    public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        Graph plain = graph.undirected();
        Rule rule = new Rule(this == BALANCE, plain.nodeCount());
        if (plain.nodeCount() > EXACT_LIMIT || options.samples().isPresent()) {
            return Sampler.rank(plain.names(), new ComponentMarginals(Multigraph.of(plain), rule), values, options);
        }
        long[] neighbours = Enumeration.neighbourBits(plain);
        return CoalitionGame.of(group -> rule.worth(neighbours, group))
                .exactUpTo(EXACT_LIMIT)
                .rank(plain, values, options);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        IncrementalComponents rest = new IncrementalComponents(Multigraph.of(graph), new Rule(this == BALANCE, graph.nodeCount()));
        IntStream.range(0, graph.nodeCount()).filter(node -> !group.get(node)).forEach(rest::add);
        return Estimate.exact(Math.abs(rest.total()));
    }

    private record Rule(boolean balance, int n) implements ComponentRule {
        @Override
        public double term(int size, int edges) {
            return (double) size * size;
        }

        @Override
        public double total(double sum, int components, int size) {
            if (size == n) {
                return 0;
            }
            if (size == 0) {
                return -1;
            }
            return balance ? -1 / sum : -components / (double) size;
        }

        @Override
        public boolean isOfRest() {
            return true;
        }

        /** Balance marginals fall as 1/size² or faster. */
        @Override
        public boolean isSteep(int size) {
            return balance && size < n / 2;
        }

        double worth(long[] neighbours, Coalition group) {
            long rest = ((1L << n) - 1) & ~group.bits();
            double sum = 0;
            int components = 0;
            while (rest != 0) {
                long pending = Long.lowestOneBit(rest);
                rest ^= pending;
                int size = 0;
                for (; pending != 0; size++) {
                    long found = neighbours[Long.numberOfTrailingZeros(pending)] & rest;
                    rest ^= found;
                    pending = (pending & (pending - 1)) | found;
                }
                sum += term(size, 0);
                components++;
            }
            return -total(sum, components, n - group.size());
        }
    }
}
