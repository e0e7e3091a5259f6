package dev.clout.family.distance;

import dev.clout.family.marginal.Owen;
import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.MultiSourceBfs;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Searches;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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
        TeamBallKernel.Plan plan = new TeamBallKernel.Plan(truncated, teams, nodes);
        CompressedRows in = relabelled.in();
        CompressedRows out = relabelled.out();
        Searches searches = new Searches(in, out, SourceSampler.expectedSources(options), truncated.widest());
        Kernel.Factory all =
                in.hasLengths() ? () -> plan.allBalls(searches.newSearch()) : () -> new TeamLevelKernel(plan, in, out);
        int blockSize = in.hasLengths() ? SourceSums.singleSourcesPerBlock(relabelled) : MultiSourceBfs.SOURCES;
        SourceSums sums = SourceSums.ofCells(relabelled, n + teams.count(), 1, blockSize, options);
        if (SourceSampler.isWanted(graph, options)) {
            List<String> both = Stream.concat(graph.names().stream(), teams.names().stream())
                    .toList();
            BitSet unranked = teams.given();
            unranked.set(n, both.size());
            Optional<List<Ranking>> sampled = new SourceSampler(
                            sums,
                            BallSums.TASK,
                            both,
                            ranking -> inOrder.apply(ranking).without(unranked))
                    .sampleBeyond(
                            all,
                            sign -> plan.innerBalls(in, BallSums.INNER_ARCS, sign),
                            BallSums.INNER_ARCS,
                            value -> 0);
            if (sampled.isPresent()) {
                return OwenValue.sampled(graph.names(), teams, sampled.get().get(0));
            }
        }
        return OwenValue.exact(
                graph.names(),
                teams,
                Arrays.copyOf(sums.overAll(BallSums.TASK, all).get(0).scores(), n));
    }
}
