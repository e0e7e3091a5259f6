package dev.clout.family.path;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.Owen;
import dev.clout.game.Game;
import dev.clout.game.OwenValue;
import dev.clout.game.SizeFactor;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Searches;
import dev.clout.traversal.SourceSums;
import java.util.Arrays;

/**
 * The Owen value of a {@link BetweennessGame}. What a path pays depends on the teams of all its nodes, so tied paths cannot
 * be counted together as in Brandes' algorithm. Where g is 1 they are visited one by one, if a few sources show that they
 * are few enough; in a lattice they are not. Otherwise it is enumerated or sampled from worths.
 */
record BetweennessOwen(Game game, PathWorth worth, SizeFactor factor, NodeWeights weights) {
    private static final int PROBES = 32;

    OwenValue of(Graph graph, Teams teams, Options options) {
        int n = graph.nodeCount();
        long stepsPerWorth = Owen.stepsPerWorth(graph);
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        double affordable = Math.min(
                TeamPathKernel.MOST_PATHS,
                (double) options.samples().orElse(Long.MAX_VALUE) * n * (double) stepsPerWorth);
        if (!factor.equals(SizeFactor.one()) || paths(relabelled) + (double) stepsPerWorth / 4 > affordable) {
            return Owen.byWorths(graph, game, teams, options);
        }
        int[] teamOf = new int[n];
        Arrays.setAll(teamOf, label -> teams.of(relabelled.node(label)));
        TeamPathKernel.Plan plan = new TeamPathKernel.Plan(
                new Searches(relabelled.out(), relabelled.in(), n, Double.MAX_VALUE),
                relabelled.in(),
                worth,
                relabelled.toLabels(weights.toArray(n)),
                teamOf,
                graph.isDirected() ? 1 : 0.5);
        SourceSums sums = new SourceSums(relabelled, 1, SourceSums.singleSourcesPerBlock(relabelled), options);
        return OwenValue.exact(
                graph.names(),
                teams,
                sums.overAll(ShortestPaths.TASK, plan).get(0).scores());
    }

    /** About how many shortest paths there are. */
    private static double paths(RelabelledGraph relabelled) {
        CompressedRows out = relabelled.out();
        int probes = Math.min(PROBES, out.nodeCount());
        PathDag dag = new PathDag(LocalSearch.on(out), relabelled.in());
        double paths = 0;
        for (long probe = 0; probe < probes; probe++) {
            dag.from((int) (probe * out.nodeCount() / probes));
            paths += TeamPathKernel.paths(dag);
        }
        return paths / probes * out.nodeCount();
    }
}
