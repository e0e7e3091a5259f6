package dev.clout.family.distance;

import dev.clout.assignment.Assigning;
import dev.clout.assignment.Assignment;
import dev.clout.family.context.NodeWeights;
import dev.clout.family.context.Players;
import dev.clout.family.marginal.Enumeration;
import dev.clout.family.marginal.Owen;
import dev.clout.family.marginal.Sampler;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.value.Semivalue;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * v(C) is the largest d(C, v) over the nodes that count, which are those of any weight. Lower is more central, and the
 * best group solves the p-center problem.
 *
 * <p>It is no sum over nodes, so it is enumerated while that is quick, and otherwise sampled. A pass over a permutation
 * costs about log n searches.
 */
public record EccentricityGame(@Nullable PerNode nodeWeights) implements ConditionalGame, OwenGame, Assigning {
    /** Scores are exact if going through every group takes no more than this. */
    static final WorkLimit ENUMERATION = WorkLimit.ofSteps(2.1e9);

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new EccentricityGame(weights);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        Demand demand = demand(graph);
        demand.requireReachedByAnyGroup(given);
        Players players = new Players(graph.names(), given);
        int count = players.nodes().length;
        EccentricityMarginals marginals = EccentricityMarginals.of(demand, given, players.nodes());
        List<Ranking> rankings = options.samples().isEmpty()
                        && Math.scalb((double) count * graph.nodeCount(), count) <= options.steps(ENUMERATION)
                ? Enumeration.ofAll(count, marginals.tabulated()).rank(players.names(), values, options)
                : Sampler.rank(players.names(), marginals, values, options);
        return players.toNodes(rankings).stream().map(Ranking::lowestFirst).toList();
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        Demand demand = demand(graph);
        demand.requireReachedByAnyGroup(teams.given());
        int[] everyone = IntStream.range(0, graph.nodeCount()).toArray();
        // Each order begins with the given nodes. Starting from them as well keeps every worth on the way finite.
        return Owen.of(graph.names(), teams, EccentricityMarginals.of(demand, teams.given(), everyone), options)
                .lowestFirst();
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        Demand demand = demand(graph);
        demand.requireReachedBy(group);
        return Estimate.exact(group.isEmpty() ? 0 : demand.worst(demand.distancesFrom(group)));
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        return new CenterObjective(demand(graph));
    }

    @Override
    public Assignment assign(Graph graph, int[] group) {
        return NearestMembers.assign(
                new RelabelledGraph(graph), group, v -> Double.MAX_VALUE, NodeWeights.of(nodeWeights, graph));
    }

    @Override
    public int[] outOfReach(Graph graph, int[] group, double target) {
        BitSet members = new BitSet();
        Arrays.stream(group).forEach(members::set);
        return demand(graph).beyond(members, target);
    }

    private Demand demand(Graph graph) {
        return Demand.of(graph, new RelabelledGraph(graph), nodeWeights, "eccentricity");
    }
}
