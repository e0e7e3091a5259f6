package dev.clout.family.distance;

import dev.clout.assignment.Assigning;
import dev.clout.assignment.Assignment;
import dev.clout.family.context.Explainable;
import dev.clout.family.context.NodeWeights;
import dev.clout.family.context.SoloObjective;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Decay;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.Part;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.reduction.PayoffTables;
import dev.clout.run.Options;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceSampler;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The closeness family: v(C) = g(|C|) · Σ f(d(C, v)), over the nodes v that C reaches within their cutoff.
 *
 * <p>Games 3 and 4 of
 * Aadithya, Ravindran, Michalak and Jennings, <i>Efficient Computation of the Shapley Value for Centrality in
 * Networks</i>, 2010, and table 3 of
 * Szczepański, Tarkowski, Michalak, Harrenstein and Wooldridge, <i>Efficient Computation of Semivalues for
 * Game-Theoretic Network Centrality</i>, 2015.
 *
 * <p>One search from each node: O(nm) without weights and O(nm + n² log n) with them, in O(n) memory a thread.
 */
public final class ClosenessGame implements ConditionalGame, OwenGame, Explainable, Assigning {

    private final Decay decay;
    private final SizeFactor factor;
    private final PerNode cutoff;
    private final boolean isFarness;
    private final @Nullable PerNode nodeWeights;

    private ClosenessGame(
            Decay decay, SizeFactor factor, PerNode cutoff, boolean isFarness, @Nullable PerNode nodeWeights) {
        this.decay = decay;
        this.factor = factor;
        this.cutoff = cutoff;
        this.isFarness = isFarness;
        this.nodeWeights = nodeWeights;
    }

    public static ClosenessGame closeness(Decay decay, SizeFactor factor) {
        return new ClosenessGame(decay, factor, PerNode.constant(Double.POSITIVE_INFINITY), false, null);
    }

    public static ClosenessGame reach(PerNode cutoff) {
        return new ClosenessGame(Decay.none(), SizeFactor.one(), cutoff, false, null);
    }

    public static ClosenessGame farness(SizeFactor factor) {
        return new ClosenessGame(d -> d, factor, PerNode.constant(Double.POSITIVE_INFINITY), true, null);
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new ClosenessGame(decay, factor, cutoff, isFarness, weights);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        BallSums sums = sums(graph, given, values, options);
        Optional<List<Ranking>> sampled = SourceSampler.isWanted(graph, options)
                ? sums.sample(graph.names(), ranking -> inOrder(ranking).without(given))
                : Optional.empty();
        List<Ranking> rankings = new ArrayList<>(sampled.orElseGet(() -> sums.exact(graph.names())));
        rankings.replaceAll(this::inOrder);
        return rankings;
    }

    private Ranking inOrder(Ranking ranking) {
        return isFarness ? ranking.lowestFirst() : ranking;
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        RelabelledGraph relabelled = relabel(graph, teams.given());
        OwenValue value = ClosenessOwen.of(
                graph, relabelled, truncated(graph, relabelled), factor, teams, this::inOrder, options);
        return isFarness ? value.lowestFirst() : value;
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        if (isFarness) {
            demand(graph, relabelled).requireReachedBy(group);
        }
        TruncatedDecay truncated = truncated(graph, relabelled);
        LocalSearch search = LocalSearch.on(relabelled.out());
        int count = search.from(relabelled.labels(group));
        double sum = 0;
        for (int i = 0; i < count; i++) {
            if (search.sorted[i] <= truncated.horizon(search.order[i])) {
                sum += truncated.weight(search.order[i]) * decay.at(search.sorted[i]);
            }
        }
        return Estimate.exact(factor.scale(sum, group, graph.nodeCount()));
    }

    @Override
    public List<Part> parts(Graph graph, BitSet given, int node, Semivalue value, Options options) {
        if (SourceSampler.isWanted(graph, options)) {
            return List.of();
        }
        return sums(graph, given, List.of(value), options)
                .breakdown(graph.names(), node)
                .parts();
    }

    /** A small graph is traversed again instead, which costs nothing and gives every last digit as {@code rank} does. */
    @Override
    public Optional<Breakdown> breakdown(
            Graph graph, BitSet given, int node, Semivalue value, List<Semivalue> others, Options options) {
        if (SourceSampler.isWanted(graph, options) || graph.nodeCount() < FoldedGraph.LEAST_NODES) {
            return Optional.empty();
        }
        List<Semivalue> values =
                Stream.concat(Stream.of(value), others.stream()).toList();
        Breakdown breakdown = sums(graph, given, values, options).breakdown(graph.names(), node);
        return Optional.of(new Breakdown(inOrder(breakdown.ranking()), breakdown.parts(), breakdown.otherScores()));
    }

    private BallSums sums(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        RelabelledGraph relabelled = relabel(graph, given);
        PayoffTables payoffTables = new PayoffTables(values, factor, graph.nodeCount(), given.cardinality());
        return new BallSums(relabelled, truncated(graph, relabelled), given, payoffTables, options);
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        int n = graph.nodeCount();
        double steps = (n + (double) graph.out().arcCount())
                * (20 + n * (relabelled.out().hasLengths() ? 2 : 1.0 / 8));
        if (!(isFarness || decay.isFalling()) || !factor.isNeverNegative(n)) {
            return new SoloObjective(this, graph, steps);
        }
        Coverage coverage =
                new Coverage(relabelled, truncated(graph, relabelled), isFarness ? demand(graph, relabelled) : null);
        SoloObjective sums = new SoloObjective(
                new ClosenessGame(decay, SizeFactor.one(), cutoff, isFarness, nodeWeights), graph, steps);
        return new DistanceObjective(relabelled, coverage, sums, factor, isFarness ? -1 : 1);
    }

    @Override
    public Assignment assign(Graph graph, int[] group) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        return NearestMembers.assign(
                relabelled, group, truncated(graph, relabelled)::horizon, NodeWeights.of(nodeWeights, graph));
    }

    private Demand demand(Graph graph, RelabelledGraph relabelled) {
        return Demand.of(graph, relabelled, nodeWeights, "farness");
    }

    /** The graph for a ranking, which in farness must not hold a group of infinite worth. */
    private RelabelledGraph relabel(Graph graph, BitSet given) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        if (isFarness) {
            demand(graph, relabelled).requireReachedByAnyGroup(given);
        }
        return relabelled;
    }

    private TruncatedDecay truncated(Graph graph, RelabelledGraph relabelled) {
        return new TruncatedDecay(
                decay,
                relabelled.toLabels(cutoff.checked(graph, d -> d >= 0, "a cutoff must be 0 or more")),
                relabelled.toLabels(NodeWeights.of(nodeWeights, graph).toArray(graph.nodeCount())));
    }
}
