package dev.clout.game.item;

import dev.clout.family.context.SoloObjective;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Objective;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A game of your own, built from items: v(C) = g(|C|) · Σ f(item), over the items for which C holds a positive node and
 * no negative one. It is solved exactly, under every value, in time linear in the items' sizes.
 *
 * <p>This is the class M* of
 * Szczepański, Tarkowski, Michalak, Harrenstein and Wooldridge, <i>Efficient Computation of Semivalues for
 * Game-Theoretic Network Centrality</i>, 2015. The degree, closeness and betweenness games belong to it.
 */
public final class ItemGame implements ConditionalGame {
    private final Items items;
    private final SizeFactor factor;

    private ItemGame(Items items, SizeFactor factor) {
        this.items = items;
        this.factor = factor;
    }

    /** The game of these items, with g = 1. */
    public static ItemGame of(Items items) {
        return of(items, SizeFactor.one());
    }

    /** The game of these items, with any g. */
    public static ItemGame of(Items items, SizeFactor factor) {
        return new ItemGame(items, factor);
    }

    /** Lists a graph's items. They are used as they come and never stored, so there may be billions. */
    @FunctionalInterface
    public interface Items {
        void list(Graph graph, Sink sink);
    }

    /** Receives items. */
    @FunctionalInterface
    public interface Sink {
        /**
         * One item. A node listed twice counts once, and one listed on both sides is negative. The arrays may be reused
         * afterwards.
         *
         * @param worth f
         * @param positive the nodes of which a group needs one
         * @param negative the nodes of which it may hold none
         */
        void add(double worth, int[] positive, int... negative);
    }

    @Override
    public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        return rank(graph, new BitSet(), values, options);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        int n = graph.nodeCount();
        Payoffs[] payoffs = Payoffs.of(values, factor, n, given.cardinality());
        double[][] scores = new double[payoffs.length][n];
        double[] everyone = new double[payoffs.length];
        NodeSet nodes = new NodeSet(n);
        items.list(graph, (worth, positive, negative) -> {
            int blockers = nodes.fill(worth, positive, negative);
            int firstGiven = nodes.firstIn(given);
            if (nodes.size == blockers || firstGiven < blockers) {
                return;
            }
            boolean isMet = firstGiven < nodes.size;
            for (int value = 0; value < payoffs.length; value++) {
                double all = isMet ? 0 : payoffs[value].member(nodes.size);
                double blocker = blockers == 0 ? 0 : all - payoffs[value].member(blockers);
                for (int i = 0; i < nodes.size; i++) {
                    scores[value][nodes.members[i]] += worth * (i < blockers ? blocker : all);
                }
                double shared = isMet ? payoffs[value].always() : payoffs[value].everyone(nodes.size);
                everyone[value] += worth * (shared - payoffs[value].everyone(blockers));
            }
        });
        List<Ranking> rankings = new ArrayList<>();
        for (int value = 0; value < payoffs.length; value++) {
            for (int node = 0; node < n; node++) {
                scores[value][node] += everyone[value];
            }
            rankings.add(Ranking.exact(graph.names(), scores[value]));
        }
        return rankings;
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        double[] sum = {0};
        NodeSet nodes = new NodeSet(graph.nodeCount());
        items.list(graph, (worth, positive, negative) -> {
            int blockers = nodes.fill(worth, positive, negative);
            int firstHeld = nodes.firstIn(group);
            sum[0] += firstHeld >= blockers && firstHeld < nodes.size ? worth : 0;
        });
        return Estimate.exact(factor.scale(sum[0], group, graph.nodeCount()));
    }

    /** The distinct nodes of one item, the negative ones first. */
    private static final class NodeSet {
        final int[] members;
        private final boolean[] held;
        int size;

        NodeSet(int n) {
            members = new int[n];
            held = new boolean[n];
        }

        /** Returns the number of negative nodes. */
        int fill(double worth, int[] positive, int[] negative) {
            if (!Double.isFinite(worth)) {
                throw new IllegalArgumentException("an item's worth must be finite, not " + worth);
            }
            while (size > 0) {
                held[members[--size]] = false;
            }
            addAll(negative);
            int blockers = size;
            addAll(positive);
            return blockers;
        }

        /** The place of the first node that a group holds; the size if it holds none. */
        int firstIn(BitSet group) {
            int first = 0;
            while (first < size && !group.get(members[first])) {
                first++;
            }
            return first;
        }

        private void addAll(int[] nodes) {
            for (int node : nodes) {
                if (node < 0 || node >= held.length) {
                    throw new IllegalArgumentException("an item names node " + node + " of " + held.length);
                }
                if (!held[node]) {
                    held[node] = true;
                    members[size++] = node;
                }
            }
        }
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        double[] steps = {100.0 * graph.nodeCount()};
        items.list(graph, (worth, positive, negative) -> steps[0] += 10 + 4.0 * (positive.length + negative.length));
        return new SoloObjective(this, graph, steps[0]);
    }
}
