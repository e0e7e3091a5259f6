package dev.clout.family.path;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.Owen;
import dev.clout.game.Game;
import dev.clout.game.OwenValue;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Searches;
import dev.clout.traversal.SourceKernels;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The Owen value of a {@link BetweennessGame} whose size factor is 1. What a path pays depends on the teams of all its
 * nodes, so tied paths cannot be counted together as in Brandes' algorithm. They are visited one by one, from all sources
 * or from a sample. Where a few sources show that they are too many, as in a lattice, {@link RandomTrees} draws some.
 */
final class BetweennessOwen implements SourceKernels {
    /** Paths are visited, at one step each, up to this much work: about ten minutes of one core. Beyond, they are drawn. */
    static final WorkLimit ALL_PATHS = WorkLimit.ofSteps(5e10);

    /** Up to this much work, a moment, the scores are exact even if the options ask for a sample. */
    static final WorkLimit NOT_WORTH_SAMPLING = WorkLimit.ofSteps(1e6);

    private static final int PROBES = 32;

    /** About how many samples of {@link RandomTrees} make a top steady. */
    private static final int USUAL_TREES = 64;

    private final Graph graph;
    private final Teams teams;
    private final PathWorth worth;
    private final Options options;
    private final RelabelledGraph relabelled;
    private final double[] weights;

    BetweennessOwen(Graph graph, Teams teams, PathWorth worth, NodeWeights weights, Options options) {
        this.graph = graph;
        this.teams = teams;
        this.worth = worth;
        this.options = options;
        relabelled = new RelabelledGraph(graph);
        this.weights = new PathContext(relabelled, weights, teams.given()).weight;
    }

    /** The value of {@code game}, which has this object's worth and weights. */
    OwenValue of(Game game) {
        int n = graph.nodeCount();
        double paths = paths();
        boolean isBrief = paths + (double) Owen.stepsPerWorth(graph)
                <= Math.min(options.steps(NOT_WORTH_SAMPLING), options.steps(ALL_PATHS));
        if (!isBrief && drawsPaths(paths)) {
            return Owen.isEnumerated(teams, (double) Owen.stepsPerWorth(graph), options)
                    ? Owen.byWorths(graph, game, teams, options)
                    : Owen.sample(graph.names(), teams, new RandomTrees(exactPlan(), largestPair()), options);
        }
        SourceSums sums = SourceSums.ofCells(relabelled, n + teams.count(), 1, options);
        Optional<OwenValue> sampled = !isBrief && SourceSampler.isWanted(graph, options)
                ? SourceSampler.owen(sums, ShortestPaths.TASK, graph.names(), teams, UnaryOperator.identity(), this)
                : Optional.empty();
        if (sampled.isPresent()) {
            return sampled.get();
        }
        double[] scores = sums.overAll(ShortestPaths.TASK, exactPlan()).get(0).scores();
        return OwenValue.exact(graph.names(), teams, Arrays.copyOf(scores, n));
    }

    /** Whether visiting the paths would pass the limit, or, if the options ask for a sample, cost more than drawing them. */
    private boolean drawsPaths(double paths) {
        int n = graph.nodeCount();
        double limit = options.steps(ALL_PATHS);
        if (options.samples().isEmpty() && !options.isApproximate()) {
            return paths + (double) Owen.stepsPerWorth(graph) / 4 > limit;
        }
        double visiting = paths / n * (double) Math.min(n, SourceSampler.expectedSources(options));
        double drawing = (double) options.samples().orElse(USUAL_TREES)
                * RandomTrees.stepsPerSample(n, relabelled.out().arcCount());
        return visiting > drawing || paths / n > limit;
    }

    /** About how many shortest paths there are. */
    private double paths() {
        int n = graph.nodeCount();
        int probes = Math.min(PROBES, n);
        PathDag dag = new PathDag(LocalSearch.on(relabelled.out()), relabelled.in());
        double paths = 0;
        for (long probe = 0; probe < probes; probe++) {
            dag.from((int) (probe * n / probes));
            paths += TeamPathKernel.paths(dag);
        }
        return paths / probes * n;
    }

    /** The most that a pair is worth, among those that start or end at the most important node. */
    private double largestPair() {
        double[] importance = importance();
        int end = 0;
        for (int v = 0; v < importance.length; v++) {
            end = importance[v] > importance[end] ? v : end;
        }
        return Math.max(
                largestPair(end, relabelled.out(), relabelled.in()),
                largestPair(end, relabelled.in(), relabelled.out()));
    }

    private double largestPair(int source, CompressedRows out, CompressedRows in) {
        PathDag dag = new PathDag(LocalSearch.on(out), in);
        dag.from(source);
        double largest = 0;
        for (int place = 1; place < dag.count; place++) {
            largest = Math.max(largest, weights[dag.search.order[place]] * Math.abs(worth.ofPathsTo(dag, place)));
        }
        return weights[source] * largest;
    }

    private TeamPathKernel.Plan exactPlan() {
        double scale = graph.isDirected() ? 1 : 0.5;
        return plan(relabelled.out(), relabelled.in(), EndWeights.of(weights), scale, Lean.NONE, graph.nodeCount());
    }

    private TeamPathKernel.Plan plan(
            CompressedRows out, CompressedRows in, EndWeights ends, double scale, Lean lean, long sources) {
        int[] nodeOf = new int[graph.nodeCount()];
        Arrays.setAll(nodeOf, relabelled::node);
        Searches searches = new Searches(out, in, sources, Double.MAX_VALUE);
        return new TeamPathKernel.Plan(searches, in, worth, ends, teams, nodeOf, scale, lean);
    }

    @Override
    public double[] weights() {
        return weights;
    }

    @Override
    public double[] importance() {
        return PathCounts.importance(relabelled, worth, weights, options);
    }

    @Override
    public Kernel.Factory drawn(EndWeights ends) {
        Lean lean = Lean.on(relabelled.out(), 1);
        long sources = SourceSampler.expectedSources(options);
        return relabelled.bothWays((out, in) -> plan(out, in, ends, 1, lean, sources));
    }

    @Override
    public Kernel.Factory whole(EndWeights ends) {
        return relabelled.bothWays((out, in) -> plan(out, in, ends, 1, Lean.NONE, ends.sourceCount()));
    }
}
