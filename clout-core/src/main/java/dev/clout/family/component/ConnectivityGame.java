package dev.clout.family.component;

import dev.clout.family.context.Players;
import dev.clout.family.marginal.Enumeration;
import dev.clout.family.marginal.Enumeration.Pay;
import dev.clout.family.marginal.Marginals;
import dev.clout.family.marginal.Members;
import dev.clout.family.marginal.Owen;
import dev.clout.family.marginal.Sampler;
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
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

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
    private final ComponentWorth worth;

    private ConnectivityGame(Pay pay, ComponentWorth worth) {
        this.pay = pay;
        this.worth = worth;
    }

    /** v(C) = Σ W over the components of C. */
    public static Game myerson(ConnectedWorth worth) {
        return new ConnectivityGame(Pay.COMPONENTS, ComponentWorth.of(worth));
    }

    /** v(C) = W(C) if C is connected, else 0. */
    public static Game connectivity(ConnectedWorth worth) {
        return new ConnectivityGame(Pay.WHOLE, ComponentWorth.of(worth));
    }

    /** v(C) = 2(|C| − components of C). */
    public static Game attachment() {
        return myerson(ConnectedWorth.bySize(size -> 2.0 * (size - 1)));
    }

    /** Whether a game with this worth reads the weights of the edges. */
    public static boolean usesEdgeWeights(ConnectedWorth worth) {
        return ComponentWorth.of(worth).usesEdgeWeights();
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        Optional<ComponentWorth> weighted = worth.withNodeWeights(weights);
        return weighted.isPresent()
                ? new ConnectivityGame(pay, weighted.get())
                : ConditionalGame.super.withNodeWeights(weights);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        Optional<List<Ranking>> closedForm =
                pay == Pay.COMPONENTS ? worth.myersonRankings(graph, given, values, options) : Optional.empty();
        if (closedForm.isPresent()) {
            return closedForm.get();
        }
        if (!given.isEmpty()) {
            return rankAfter(graph, given, values, options);
        }
        if (options.samples().isEmpty() && graph.nodeCount() <= Enumeration.MOST_NODES) {
            Enumeration enumeration = worth.enumeration(graph, pay);
            if (enumeration.isQuick(options)) {
                return enumeration.rank(graph.names(), values, options);
            }
        }
        return Sampler.rank(graph.names(), worth.marginals(graph, pay), values, options);
    }

    private List<Ranking> rankAfter(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        Players players = new Players(graph.names(), given);
        boolean isExact = players.nodes().length <= EXACT_LIMIT_WITH_GIVEN
                && options.samples().isEmpty();
        Optional<ConnectedRule> rule = isExact ? Optional.empty() : worth.asRule(graph, pay);
        if (rule.isEmpty()) {
            return CoalitionGame.of(worth.asFunction(graph, pay))
                    .exactUpTo(EXACT_LIMIT_WITH_GIVEN)
                    .rank(graph, given, values, options);
        }
        Marginals marginals =
                new GivenMarginals(rule.get().rows(), rule.get(), given.stream().toArray(), players.nodes());
        return players.toNodes(Sampler.rank(players.names(), marginals, values, options));
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        Optional<OwenValue> closedForm =
                pay == Pay.COMPONENTS ? worth.myersonOwen(graph, teams, options) : Optional.empty();
        return closedForm.isPresent()
                ? closedForm.get()
                : Owen.of(graph.names(), teams, worth.sweeps(graph, pay), worth.asFunction(graph, pay), options);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        return Estimate.exact(Members.of(group).worth(worth.asFunction(graph, pay)));
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        ConnectedRule rule = worth.asRule(graph, pay).orElse(null);
        if (rule == null) {
            return ConditionalGame.super.objective(graph, options);
        }
        return new ConnectedObjective(rule);
    }
}
