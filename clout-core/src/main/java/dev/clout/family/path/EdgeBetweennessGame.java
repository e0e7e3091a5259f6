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
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceKernels;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
                EndWeights.of(
                        relabelled.toLabels(NodeWeights.of(nodeWeights, graph).toArray(graph.nodeCount()))),
                new PayoffTables(values, SizeFactor.one(), edges.count(), given.cardinality()),
                Lean.NONE);
        SourceSums sums = SourceSums.ofCells(relabelled, edges.count(), values.size(), options);
        if (SourceSampler.isWanted(graph, options)) {
            SourceSampler sampler =
                    new SourceSampler(sums, ShortestPaths.TASK, edges.names(), ranking -> ranking.without(given));
            Optional<List<Ranking>> sampled = sampler.sample(new EdgePaths(plan, relabelled, options));
            if (sampled.isPresent()) {
                return sampled.get();
            }
        }
        return sums.overAll(ShortestPaths.TASK, plan.all(graph.isDirected() ? 1 : 0.5, graph.nodeCount())).stream()
                .map(sum -> Ranking.exact(edges.names(), sum.scores()))
                .toList();
    }

    /** As for nodes, a directed graph is searched both ways, and short paths are summed exactly. */
    private record EdgePaths(EdgeKernel.Plan plan, RelabelledGraph relabelled, Options options)
            implements SourceKernels {
        @Override
        public double[] weights() {
            return plan.weights().source();
        }

        @Override
        public double[] importance() {
            return PathCounts.importance(relabelled, plan.worth(), weights(), options);
        }

        @Override
        public Kernel.Factory drawn(EndWeights weights) {
            return bothWays(leaning(weights), way -> way.all(1, SourceSampler.expectedSources(options)));
        }

        @Override
        public Kernel.Factory whole(EndWeights weights) {
            return bothWays(plan.with(weights, Lean.NONE), way -> way.all(1, weights.sourceCount()));
        }

        @Override
        public int nearArcs() {
            return ShortestPaths.nearArcs(relabelled.out(), options);
        }

        @Override
        public Kernel.Factory near(EndWeights weights, int sign) {
            return bothWays(leaning(weights), way -> way.near(sign, nearArcs()));
        }

        private EdgeKernel.Plan leaning(EndWeights weights) {
            return plan.with(weights, Lean.on(relabelled.out(), 0.5));
        }

        private Kernel.Factory bothWays(EdgeKernel.Plan forward, Function<EdgeKernel.Plan, Kernel.Factory> kernels) {
            Kernel.Factory along = kernels.apply(forward);
            return relabelled.isDirected() ? along.and(kernels.apply(forward.reversed())) : along;
        }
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
        EdgeRows rows = new EdgeRows(relabelled, EdgeList.of(graph), new BitSet());
        PathPlayers players = new PathPlayers.Edges(rows.inEdge, rows.outEdge);
        return new ShortestPaths(
                graph, relabelled, worth, NodeWeights.of(nodeWeights, graph), players, graph.edgeCount());
    }
}
