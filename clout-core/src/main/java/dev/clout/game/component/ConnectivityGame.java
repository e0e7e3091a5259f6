package dev.clout.game.component;

import dev.clout.game.ConnectedWorth;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.game.Worth;
import dev.clout.game.marginal.Enumeration;
import dev.clout.game.marginal.Enumeration.Pay;
import dev.clout.game.marginal.Marginals;
import dev.clout.game.marginal.Members;
import dev.clout.game.marginal.Sampler;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Games in which only connected nodes can work together. Connection ignores direction and weights.
 *
 * <p>Myerson, <i>Graphs and Cooperation in Games</i>, 1977; Amer and Giménez, <i>A Connectivity Game for Graphs</i>, 2004;
 * and Skibski, Rahwan, Michalak and Yokoo, <i>Attachment Centrality: An Axiomatic Approach to Connectivity in
 * Networks</i>, 2016.
 *
 * <p>Exact on up to 64 nodes while enumerating the connected subgraphs is quick; otherwise sampled, a pass over a
 * permutation costing O(n + m) for a worth by size or by edges.
 */
public final class ConnectivityGame implements Game {
    private final Pay pay;
    private final ConnectedWorth worth;

    private ConnectivityGame(Pay pay, ConnectedWorth worth) {
        this.pay = pay;
        this.worth = worth;
    }

    /** v(C) = Σ W over the components of C . */
    public static Game myerson(ConnectedWorth worth) {
        return new ConnectivityGame(Pay.COMPONENTS, worth);
    }

    /** v(C) = W(C) if C is connected, else 0. */
    public static Game connectivity(ConnectedWorth worth) {
        return new ConnectivityGame(Pay.WHOLE, worth);
    }

    /** v(C) = 2(|C| − components of C). */
    public static Game attachment() {
        return myerson(ConnectedWorth.bySize(size -> 2.0 * (size - 1)));
    }

    @Override
    public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        if (options.samples().isEmpty()) {
            if (pay == Pay.COMPONENTS && worth instanceof ConnectedWorth.Edges) {
                return values.stream().map(value -> shareEdges(graph, value)).toList();
            }
            if (graph.nodeCount() <= Enumeration.MOST_NODES) {
                Enumeration enumeration = enumeration(graph);
                if (enumeration.isQuick()) {
                    return enumeration.rank(graph.names(), values, options);
                }
            }
        }
        return Sampler.rank(graph.names(), marginals(graph), values, options);
    }

    /** Every edge lies in some component, so a node adds each edge whose other end is in the group. */
    private static Ranking shareEdges(Graph graph, Semivalue value) {
        int n = graph.nodeCount();
        double chance = n < 2 ? 0 : value.overlapChances(n, 1, 2)[1];
        double[] scores = new double[n];
        Arrays.setAll(scores, node -> chance * graph.out().degree(node));
        if (graph.isDirected()) {
            Arrays.setAll(scores, node -> scores[node] + chance * graph.in().degree(node));
        }
        return Ranking.exact(graph.names(), scores);
    }

    private Enumeration enumeration(Graph graph) {
        if (worth instanceof ConnectedWorth.BySize sized) {
            return Enumeration.bySize(graph, pay, sized.function()::of);
        }
        return worth instanceof ConnectedWorth.Any any
                ? Enumeration.of(graph, pay, any.worth())
                : Enumeration.byEdges(graph, pay);
    }

    private Marginals marginals(Graph graph) {
        if (worth instanceof ConnectedWorth.Any any) {
            return new WorthMarginals(Multigraph.of(graph), pay, any.worth());
        }
        return new ComponentMarginals(Multigraph.of(graph), new Rule(pay, worth, graph.nodeCount()));
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        if (worth instanceof ConnectedWorth.Any any) {
            Worth whole = new WorthMarginals(Multigraph.of(graph), pay, any.worth())::worthOf;
            return Estimate.exact(Members.of(group).worth(whole));
        }
        IncrementalComponents parts = new IncrementalComponents(Multigraph.of(graph), new Rule(pay, worth, graph.nodeCount()));
        group.stream().forEach(parts::add);
        return Estimate.exact(parts.total());
    }

    private record Rule(Pay pay, ConnectedWorth worth, int n) implements ComponentRule {
        @Override
        public double term(int size, int edges) {
            return worth instanceof ConnectedWorth.BySize sized
                    ? sized.function().of(size)
                    : edges;
        }

        @Override
        public boolean countsEdges() {
            return worth instanceof ConnectedWorth.Edges;
        }

        @Override
        public double total(double sum, int components, int size) {
            return pay == Pay.COMPONENTS || components == 1 ? sum : 0;
        }

        @Override
        public boolean isOfRest() {
            return false;
        }

        /** In a sparse graph, only groups of nearly none or nearly all of the nodes are likely to be connected. */
        @Override
        public boolean isSteep(int size) {
            return pay == Pay.WHOLE && Math.min(size, n - 1 - size) < n / 4;
        }
    }
}
