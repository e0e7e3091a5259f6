package dev.clout.family.distance;

import dev.clout.family.marginal.Owen;
import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.MultiSourceBfs;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Searches;
import dev.clout.traversal.SourceKernels;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The Owen value of a {@link ClosenessGame}: one search from each node where g is 1, else enumerated or sampled. */
final class ClosenessOwen {

    private ClosenessOwen() {}

    static OwenValue of(
            Graph graph,
            RelabelledGraph relabelled,
            TruncatedDecay truncated,
            SizeFactor factor,
            Teams teams,
            UnaryOperator<Ranking> inOrder,
            Options options) {
        int n = graph.nodeCount();
        if (!factor.equals(SizeFactor.one())) {
            int[] labels = new int[n];
            Arrays.setAll(labels, relabelled::label);
            return Owen.of(
                    graph.names(), teams, new DistanceSweeps(relabelled.out(), labels, truncated, factor), options);
        }
        truncated.give(relabelled.out(), relabelled.labels(teams.given()));
        int[] nodes = new int[n];
        Arrays.setAll(nodes, relabelled::node);

        CompressedRows in = relabelled.in();
        CompressedRows out = relabelled.out();
        Searches searches = new Searches(in, out, SourceSampler.expectedSources(options), truncated.widest());
        TeamBalls balls = new TeamBalls(new TeamBallKernel.Plan(truncated, teams, nodes), searches, in, out);
        int blockSize = in.hasLengths() ? SourceSums.singleSourcesPerBlock(relabelled) : MultiSourceBfs.SOURCES;
        SourceSums sums = SourceSums.ofCells(relabelled, n + teams.count(), 1, blockSize, options);
        if (SourceSampler.isWanted(graph, options)) {
            Optional<OwenValue> sampled = SourceSampler.owen(sums, BallSums.TASK, graph.names(), teams, inOrder, balls);
            if (sampled.isPresent()) {
                return sampled.get();
            }
        }
        Kernel.Factory all = balls.whole(EndWeights.of(truncated.weights()));
        return OwenValue.exact(
                graph.names(),
                teams,
                Arrays.copyOf(sums.overAll(BallSums.TASK, all).get(0).scores(), n));
    }

    private record TeamBalls(TeamBallKernel.Plan plan, Searches searches, CompressedRows in, CompressedRows out)
            implements SourceKernels, Serializable {
        @Override
        public double[] weights() {
            return plan.truncated().weights();
        }

        @Override
        public Kernel.Factory drawn(EndWeights weights) {
            TeamBallKernel.Plan weighted = planWith(weights);
            return in.hasLengths()
                    ? () -> weighted.allBalls(searches.newSearch())
                    : () -> new TeamLevelKernel(weighted, in, out);
        }

        @Override
        public Kernel.Factory whole(EndWeights weights) {
            return drawn(weights);
        }

        @Override
        public int nearArcs() {
            return BallSums.INNER_ARCS;
        }

        @Override
        public Kernel.Factory near(EndWeights weights, int sign) {
            return planWith(weights).innerBalls(in, BallSums.INNER_ARCS, sign);
        }

        private TeamBallKernel.Plan planWith(EndWeights weights) {
            return new TeamBallKernel.Plan(plan.truncated().withWeights(weights.source()), plan.teams(), plan.nodeOf());
        }
    }
}
