package dev.clout.family.path;

import dev.clout.family.context.Explainable;
import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.Owen;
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
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The betweenness family: v(C) = g(|C|) · Σ f(d(s, t)) · σ_st(C)/σ_st, over the pairs s, t outside C, where σ_st(C) of
 * their σ_st shortest paths meet C. Stress leaves out the division.
 *
 * <p>Table 2 of
 * Szczepański, Tarkowski, Michalak, Harrenstein and Wooldridge, <i>Efficient Computation of Semivalues for
 * Game-Theoretic Network Centrality</i>, 2015.
 *
 * <p>One run of Brandes' algorithm: O(nm) without weights; with them, O(nm + n² log n) times the range of node counts
 * among tied paths.
 */
public final class BetweennessGame implements ConditionalGame, OwenGame, Explainable {
    private final PathWorth worth;
    private final Function<Graph, SizeFactor> factor;
    private final @Nullable PerNode nodeWeights;

    private BetweennessGame(PathWorth worth, Function<Graph, SizeFactor> factor, @Nullable PerNode nodeWeights) {
        this.worth = worth;
        this.factor = factor;
        this.nodeWeights = nodeWeights;
    }

    public static BetweennessGame betweenness(Decay decay, SizeFactor factor) {
        return new BetweennessGame(new PathWorth(decay, false), new Fixed(factor), null);
    }

    public static BetweennessGame stress(Decay decay, SizeFactor factor) {
        return new BetweennessGame(new PathWorth(decay, true), new Fixed(factor), null);
    }

    public static BetweennessGame perOutsidePair() {
        return new BetweennessGame(new PathWorth(Decay.none(), false), BetweennessGame::perOutsidePair, null);
    }

    private static SizeFactor perOutsidePair(Graph graph) {
        double orders = graph.isDirected() ? 1 : 2;
        return (size, n) -> n - size < 2 ? 0 : orders / (n - size) / (n - size - 1);
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new BetweennessGame(worth, factor, weights);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        PathSums sums = sums(graph, given, values, options);
        Optional<List<Ranking>> sampled = SourceSampler.isWanted(graph, options)
                ? sums.sample(graph.names(), ranking -> ranking.without(given))
                : Optional.empty();
        if (sampled.isPresent()) {
            return sampled.get();
        }
        List<Ranking> rankings = new ArrayList<>();
        for (SourceSums.Sum sum : sums.exact()) {
            rankings.add(Ranking.exact(graph.names(), sum.scores()));
        }
        return rankings;
    }

    private PathSums sums(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        return new PathSums(
                relabelled,
                worth,
                new PayoffTables(values, factor.apply(graph), graph.nodeCount(), given.cardinality()),
                new PathContext(relabelled, NodeWeights.of(nodeWeights, graph), given),
                options);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        return Estimate.exact(factor.apply(graph).scale(paths(graph).worth(group, options), group, graph.nodeCount()));
    }

    @Override
    public List<Part> parts(Graph graph, BitSet given, int node, Semivalue value, Options options) {
        return breakdown(graph, given, node, value, List.of(), options)
                .map(Breakdown::parts)
                .orElse(List.of());
    }

    @Override
    public Optional<Breakdown> breakdown(
            Graph graph, BitSet given, int node, Semivalue value, List<Semivalue> others, Options options) {
        if (SourceSampler.isWanted(graph, options)) {
            return Optional.empty();
        }
        List<Semivalue> values =
                Stream.concat(Stream.of(value), others.stream()).toList();
        List<SourceSums.Sum> sums = sums(graph, given, values, options).exact();
        return Optional.of(new Breakdown(
                Ranking.exact(graph.names(), sums.get(0).scores()),
                parts(sums.get(0), node),
                sums.stream().skip(1).map(sum -> sum.score(node)).toList()));
    }

    private static List<Part> parts(SourceSums.Sum sum, int node) {
        return Part.withSizeEffect(
                List.of(
                        new Part("as a go-between: paths through it that the group did not yet meet", sum.gain(node)),
                        new Part(
                                "as an end point: its own paths stop counting once it is in the group",
                                sum.loss(node))),
                sum.everyone());
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        return PathObjective.of(
                paths(graph),
                this,
                new BetweennessGame(worth, new Fixed(SizeFactor.one()), nodeWeights),
                graph,
                factor.apply(graph),
                options);
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        return factor.apply(graph).equals(SizeFactor.one())
                ? new BetweennessOwen(graph, teams, worth, NodeWeights.of(nodeWeights, graph), options).of(this)
                : Owen.byWorths(graph, this, teams, options);
    }

    @Override
    public Game onEdges() {
        return factor instanceof Fixed fixed && fixed.factor.equals(SizeFactor.one())
                ? new EdgeBetweennessGame(worth, nodeWeights)
                : ConditionalGame.super.onEdges();
    }

    /** A size factor that is the same on every graph. */
    private record Fixed(SizeFactor factor) implements Function<Graph, SizeFactor> {
        @Override
        public SizeFactor apply(Graph graph) {
            return factor;
        }
    }

    private ShortestPaths paths(Graph graph) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        return new ShortestPaths(
                graph,
                relabelled,
                worth,
                NodeWeights.of(nodeWeights, graph),
                PathPlayers.nodes(relabelled),
                graph.nodeCount());
    }
}
