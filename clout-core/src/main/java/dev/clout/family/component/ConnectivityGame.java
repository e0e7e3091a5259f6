package dev.clout.family.component;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.context.Players;
import dev.clout.family.marginal.Enumeration;
import dev.clout.family.marginal.Enumeration.Pay;
import dev.clout.family.marginal.Marginals;
import dev.clout.family.marginal.Members;
import dev.clout.family.marginal.Owen;
import dev.clout.family.marginal.Sampler;
import dev.clout.family.marginal.Sweeps;
import dev.clout.game.ConditionalGame;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.game.coalition.CoalitionGame;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.text.UsageException;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Games in which only connected nodes can work together. Connection ignores direction and weights.
 *
 * <p>Myerson, <i>Graphs and Cooperation in Games</i>, 1977; Amer and Giménez, <i>A Connectivity Game for Graphs</i>, 2004;
 * and Skibski, Rahwan, Michalak and Yokoo, <i>Attachment Centrality: An Axiomatic Approach to Connectivity in
 * Networks</i>, 2016.
 *
 * <p>Exact on up to 64 nodes while enumerating the connected subgraphs is quick; otherwise sampled, a pass over a
 * permutation costing O(n + m) for a built-in worth. Myerson's game with a sum over edges or nodes is exact in O(n + m).
 */
public final class ConnectivityGame implements ConditionalGame, OwenGame {
    /** With given nodes, every group of up to this many others is enumerated. */
    private static final int EXACT_LIMIT_WITH_GIVEN = 18;

    private final Pay pay;
    private final ConnectedWorth worth;
    private final @Nullable PerNode nodeWeights;

    private ConnectivityGame(Pay pay, ConnectedWorth worth, @Nullable PerNode nodeWeights) {
        this.pay = pay;
        this.worth = worth;
        this.nodeWeights = nodeWeights;
    }

    /** v(C) = Σ W over the components of C . */
    public static Game myerson(ConnectedWorth worth) {
        return new ConnectivityGame(Pay.COMPONENTS, worth, null);
    }

    /** v(C) = W(C) if C is connected, else 0. */
    public static Game connectivity(ConnectedWorth worth) {
        return new ConnectivityGame(Pay.WHOLE, worth, null);
    }

    /** v(C) = 2(|C| − components of C). */
    public static Game attachment() {
        return myerson(ConnectedWorth.bySize(size -> 2.0 * (size - 1)));
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return worth instanceof ConnectedWorth.NodeWeight
                ? new ConnectivityGame(pay, worth, weights)
                : ConditionalGame.super.withNodeWeights(weights);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        if (pay == Pay.COMPONENTS && worth instanceof ConnectedWorth.NodeWeight) {
            return MyersonSums.ofNodes(graph, nodeWeights(), given, values, options);
        }
        if (isSumOverEdges(options)) {
            Graph counted = counted(graph);
            return values.stream()
                    .map(value -> MyersonSums.ofEdges(counted, given, value))
                    .toList();
        }
        ConnectedRule rule = rule(graph);
        if (!given.isEmpty()) {
            return rankAfter(graph, rule, given, values, options);
        }
        if (options.samples().isEmpty() && graph.nodeCount() <= Enumeration.MOST_NODES) {
            Enumeration enumeration = enumeration(graph, rule);
            if (enumeration.isQuick()) {
                return enumeration.rank(graph.names(), values, options);
            }
        }
        Marginals marginals = worth instanceof ConnectedWorth.Any any
                ? new WorthMarginals(rule.rows(), pay, any.worth())
                : new ComponentMarginals(rule.rows(), rule);
        return Sampler.rank(graph.names(), marginals, values, options);
    }

    private boolean isSumOverEdges(Options options) {
        return pay == Pay.COMPONENTS
                && (worth instanceof ConnectedWorth.EdgeWeight
                        || (worth instanceof ConnectedWorth.Edges
                                && options.samples().isEmpty()));
    }

    private List<Ranking> rankAfter(
            Graph graph, ConnectedRule rule, BitSet given, List<Semivalue> values, Options options) {
        Players players = new Players(graph.names(), given);
        if (worth instanceof ConnectedWorth.Any
                || (players.nodes().length <= EXACT_LIMIT_WITH_GIVEN
                        && options.samples().isEmpty())) {
            return CoalitionGame.of(rule.asFunction())
                    .exactUpTo(EXACT_LIMIT_WITH_GIVEN)
                    .rank(graph, given, values, options);
        }
        return players.toNodes(Sampler.rank(
                players.names(),
                new GivenMarginals(rule.rows(), rule, given.stream().toArray(), players.nodes()),
                values,
                options));
    }

    private Enumeration enumeration(Graph graph, ConnectedRule rule) {
        if (worth instanceof ConnectedWorth.BySize sized) {
            return Enumeration.bySize(graph, pay, sized.function()::of);
        }
        if (worth instanceof ConnectedWorth.Any any) {
            return Enumeration.of(graph, pay, any.worth());
        }
        return worth instanceof ConnectedWorth.NodeWeight
                ? Enumeration.byNodes(graph, pay, rule::nodeLoad)
                : Enumeration.byEdges(counted(graph), pay);
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        if (pay == Pay.COMPONENTS && worth instanceof ConnectedWorth.NodeWeight) {
            return MyersonSums.ofNodes(graph, nodeWeights(), teams, options);
        }
        if (isSumOverEdges(options)) {
            // Whatever the teams, either end of an edge is as likely to come last.
            Ranking shares = MyersonSums.ofEdges(counted(graph), teams.given(), Semivalue.shapley());
            return OwenValue.exact(graph.names(), teams, shares.scores());
        }
        ConnectedRule rule = rule(graph);
        Sweeps sweeps = worth instanceof ConnectedWorth.Any any
                ? new WorthMarginals(rule.rows(), pay, any.worth())
                : ComponentMarginals.forAnyOrder(rule.rows(), rule);
        return Owen.of(graph.names(), teams, sweeps, rule.asFunction(), options);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        return Estimate.exact(Members.of(group).worth(rule(graph).asFunction()));
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        if (worth instanceof ConnectedWorth.Any) {
            return ConditionalGame.super.objective(graph, options);
        }
        ConnectedRule rule = rule(graph);
        return new ComponentObjective(rule.rows(), rule);
    }

    private ConnectedRule rule(Graph graph) {
        return new ConnectedRule(
                pay,
                worth,
                Multigraph.of(counted(graph), worth instanceof ConnectedWorth.EdgeWeight),
                worth instanceof ConnectedWorth.NodeWeight ? NodeWeights.of(nodeWeights(), graph) : NodeWeights.NONE,
                graph.isDirected());
    }

    /** The graph in which each edge weighs as much as the worth counts it. */
    private Graph counted(Graph graph) {
        if (!(worth instanceof ConnectedWorth.EdgeWeight)) {
            return graph.unweighted();
        }
        if (graph.weights() != Weights.STRENGTH) {
            throw new UsageException(
                    "--worth edge-weight adds up the strengths of ties, so it needs --weights strength."
                            + " To count the edges instead, use --worth edges.");
        }
        return graph;
    }

    private PerNode nodeWeights() {
        if (nodeWeights == null) {
            throw new UsageException(
                    "--worth node-weight needs --node-weight ATTRIBUTE, the node attribute that holds the weights.");
        }
        return nodeWeights;
    }
}
