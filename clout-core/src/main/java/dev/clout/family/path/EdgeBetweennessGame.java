package dev.clout.family.path;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.PerNode;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.reduction.PayoffTables;
import dev.clout.run.Options;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The betweenness family with edges as players: v(C) = Σ f(d(s, t)) · σ_st(C)/σ_st over all pairs, where σ_st(C) of
 * their shortest paths use an edge of C. Stress leaves out the division. The solo value is the edge betweenness of
 * Girvan and Newman, <i>Community Structure in Social and Biological Networks</i>, 2002.
 *
 * <p>A path is one term on its edges, so any value costs one run of Brandes' algorithm.
 */
final class EdgeBetweennessGame implements ConditionalGame {
    private final PathWorth worth;
    private final @Nullable PerNode nodeWeights;

    EdgeBetweennessGame(PathWorth worth, @Nullable PerNode nodeWeights) {
        this.worth = worth;
        this.nodeWeights = nodeWeights;
    }

    @Override
    public PlayerKind players() {
        return PlayerKind.EDGES;
    }

    @Override
    public Game onEdges() {
        return this;
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new EdgeBetweennessGame(worth, weights);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        EdgeList edges = EdgeList.of(graph);
        EdgeKernel.Plan plan = new EdgeKernel.Plan(
                new EdgeRows(relabelled, edges, given),
                worth,
                relabelled.toLabels(NodeWeights.of(nodeWeights, graph).toArray(graph.nodeCount())),
                new PayoffTables(values, SizeFactor.one(), edges.count(), given.cardinality()),
                Lean.NONE);
        SourceSums sums = SourceSums.ofCells(relabelled, edges.count(), values.size(), options);
        if (SourceSampler.isWanted(graph, options)) {
            SourceSampler sampler =
                    new SourceSampler(sums, ShortestPaths.TASK, edges.names(), ranking -> ranking.without(given));
            Optional<List<Ranking>> sampled = sample(plan.leaning(), graph.isDirected(), sampler, options);
            if (sampled.isPresent()) {
                return sampled.get();
            }
        }
        return sums.overAll(ShortestPaths.TASK, plan.all(graph.isDirected() ? 1 : 0.5, graph.nodeCount())).stream()
                .map(sum -> Ranking.exact(edges.names(), sum.scores()))
                .toList();
    }

    /** As for nodes, a directed graph is searched both ways, and short paths are summed exactly. */
    private static Optional<List<Ranking>> sample(
            EdgeKernel.Plan plan, boolean directed, SourceSampler sampler, Options options) {
        long sources = SourceSampler.expectedSources(options);
        int arcs = ShortestPaths.nearArcs(plan.rows().out, options);
        Kernel.Factory all =
                directed ? plan.all(1, sources).and(plan.reversed().all(1, sources)) : plan.all(1, sources);
        IntFunction<Kernel.Factory> near =
                sign -> directed ? plan.near(sign, arcs).and(plan.reversed().near(sign, arcs)) : plan.near(sign, arcs);
        return sampler.sampleBeyond(all, near, arcs, value -> 0);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        return Estimate.exact(paths(graph).worth(group, options));
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        return PathObjective.of(paths(graph), this, this, graph, SizeFactor.one(), options);
    }

    private ShortestPaths paths(Graph graph) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        PathPlayers players = new PathPlayers.Edges(new EdgeRows(relabelled, EdgeList.of(graph), new BitSet()).inEdge);
        return new ShortestPaths(
                graph, relabelled, worth, NodeWeights.of(nodeWeights, graph), players, graph.edgeCount());
    }
}
