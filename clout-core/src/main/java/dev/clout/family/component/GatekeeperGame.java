package dev.clout.family.component;

import dev.clout.assignment.Assigning;
import dev.clout.assignment.Assignment;
import dev.clout.family.context.Players;
import dev.clout.family.marginal.Enumeration;
import dev.clout.family.marginal.Owen;
import dev.clout.family.marginal.Sampler;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Objective;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.game.coalition.CoalitionGame;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;

/**
 * A group is worth as much as its removal breaks the network up. Direction and weights are ignored, and v(V) = 1.
 *
 * <p>Narayanam, Skibski, Lamba and Michalak, <i>A Shapley Value-based Approach to Determine Gatekeepers in Social
 * Networks with Applications</i>, 2014.
 *
 * <p>Exact up to 22 nodes, in O(2^n·n), and for the solo value at any
 * size; otherwise sampled, a pass over a permutation costing O(n + m).
 */
public enum GatekeeperGame implements ConditionalGame, OwenGame, Assigning {
    /** v(C) = (components of G − C) / (n − |C|): the paper's version 2. */
    COMPONENTS,
    /** v(C) = 1 / Σ size² over the components of G − C: the paper's version 1. */
    BALANCE;

    private static final int EXACT_LIMIT = 22;

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        Players players = new Players(graph.names(), given);
        Graph left = graph.undirected().subgraph(players.nodes());
        Rule rule = new Rule(this == BALANCE, graph.nodeCount());
        if (left.nodeCount() > EXACT_LIMIT || options.samples().isPresent()) {
            return players.toNodes(
                    Sampler.rank(left.names(), new ComponentMarginals(Multigraph.of(left), rule), values, options));
        }
        long[] neighbours = Enumeration.neighbourBits(left);
        double ofGiven = rule.worth(neighbours, 0);
        return players.toNodes(CoalitionGame.of(group -> rule.worth(neighbours, group.bits()) - ofGiven)
                .exactUpTo(EXACT_LIMIT)
                .rank(left, values, options));
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        Rule rule = new Rule(this == BALANCE, graph.nodeCount());
        if (graph.nodeCount() < Enumeration.MOST_NODES && Owen.isEnumerated(teams, graph.nodeCount(), options)) {
            long[] neighbours = Enumeration.neighbourBits(graph);
            return Owen.enumerate(graph.names(), teams, group -> rule.worth(neighbours, group.bits()), options);
        }
        return Owen.sample(graph.names(), teams, ComponentMarginals.forAnyOrder(Multigraph.of(graph), rule), options);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        return Estimate.exact(objective(graph, options).worth(group, options));
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        return new GatekeeperObjective(graph, this, new Rule(this == BALANCE, graph.nodeCount()));
    }

    @Override
    public Assignment assign(Graph graph, int[] group) {
        return Assignment.pieces(graph, PlayerKind.NODES, group);
    }

    private record Rule(boolean balance, int n) implements ComponentRule {
        @Override
        public double term(int size, double load) {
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

        /** At best, every node that is left is alone. */
        @Override
        public double bound(int size) {
            return -total(n - size, n - size, n - size);
        }

        /** Balance marginals fall as 1/size² or faster. */
        @Override
        public boolean isSteep(int size) {
            return balance && size < n / 2;
        }

        /** The worth of removing a group from the nodes that have these neighbours, all others being gone already. */
        double worth(long[] neighbours, long group) {
            long rest = ((1L << neighbours.length) - 1) & ~group;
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
            return -total(sum, components, neighbours.length - Long.bitCount(group));
        }
    }
}
