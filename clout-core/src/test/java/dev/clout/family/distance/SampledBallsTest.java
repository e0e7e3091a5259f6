package dev.clout.family.distance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Decay;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.Payoffs;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.Definitions;
import dev.clout.testing.TestGraphs;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.MultiSourceBfs;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceKernels;
import dev.clout.traversal.SourceSampler;
import dev.clout.traversal.SourceSums;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernels of sampled closeness without lengths, against their slow twins. */
class SampledBallsTest {
    private static final Decay DECAY = Decay.inverse();

    static Stream<Graph> graphs() {
        return Stream.of(
                TestGraphs.social(1, 90, false),
                TestGraphs.social(2, 90, true),
                TestGraphs.random(3, 90, 0.015, true),
                TestGraphs.grid(1, 60));
    }

    private static PayoffTables tables(int n) {
        return new PayoffTables(List.of(Semivalue.shapley(), Semivalue.banzhaf()), (size, all) -> 1.0 / size, n, 0);
    }

    /** The twin pays each ball whose inner nodes have at most so many arcs, for what it is worth above the next. */
    @ParameterizedTest
    @MethodSource("graphs")
    void innerLevelsPayTheBallsWithinSoManyArcs(Graph graph) {
        int n = graph.nodeCount();
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        Definitions plain = new Definitions(graph);
        double[] weights = TestGraphs.unevenWeights().of(graph);
        double[] cutoffs =
                IntStream.range(0, n).mapToDouble(v -> v % 3 == 0 ? v % 4 : n).toArray();
        TruncatedDecay truncated =
                new TruncatedDecay(DECAY, relabelled.toLabels(cutoffs), relabelled.toLabels(weights));
        PayoffTables tables = tables(n);
        for (int arcs : new int[] {0, 1, 7, 60, 10_000}) {
            List<SourceSums.Sum> sums = new SourceSums(relabelled, 2, 8, Options.defaults())
                    .overAll("near", () -> new InnerLevelKernel(relabelled.in(), truncated, tables, arcs, -1));
            for (int value = 0; value < 2; value++) {
                double[] expected = new double[n];
                for (int s = 0; s < n; s++) {
                    payBalls(graph, plain, s, cutoffs[s], -weights[s], arcs, tables.tables()[value], expected);
                }
                BruteForce.assertClose(sums.get(value).scores(), expected, arcs + " arcs");
            }
        }
    }

    private static void payBalls(
            Graph graph,
            Definitions plain,
            int s,
            double cutoff,
            double weight,
            int arcs,
            Payoffs payoffs,
            double[] scores) {
        for (int radius = 0; ; radius++) {
            int[] ball = ball(plain, s, radius, scores.length);
            boolean isCutShort = Arrays.stream(ball).map(graph.in()::degree).sum() > arcs;
            boolean isLast = radius + 1 > cutoff
                    || (!isCutShort && ball(plain, s, radius + 1, scores.length).length == ball.length);
            double drop = weight * (DECAY.at(radius) - (isLast ? 0 : DECAY.at(radius + 1)));
            Arrays.stream(ball).forEach(v -> scores[v] += drop * payoffs.member(ball.length));
            Arrays.setAll(scores, v -> scores[v] + drop * payoffs.everyone(ball.length));
            if (isLast || isCutShort) {
                return;
            }
        }
    }

    private static int[] ball(Definitions plain, int s, int radius, int n) {
        return IntStream.range(0, n).filter(v -> plain.distance(v, s) <= radius).toArray();
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Kernels(double[] weights, int sourcesAtOnce, RelabelledGraph relabelled) implements SourceKernels {
        @Override
        public Kernel.Factory drawn(EndWeights ends) {
            int n = weights.length;
            double[] cutoffs =
                    IntStream.range(0, n).mapToDouble(v -> v % 5 == 0 ? 2 : n).toArray();
            TruncatedDecay truncated = new TruncatedDecay(DECAY, cutoffs, ends.source());
            return () -> sourcesAtOnce == 1
                    ? new BallKernel(LocalSearch.on(relabelled.in()), truncated, tables(n))
                    : new MultiSourceKernel(FoldedGraph.whole(relabelled), truncated, tables(n), MultiSourceKernel.ALL);
        }

        @Override
        public Kernel.Factory whole(EndWeights ends) {
            return drawn(ends);
        }
    }

    /** The blocks have 1, 9, 32 or 75 sources, so they lie within a half word, across some, or across words. */
    @ParameterizedTest
    @CsvSource({"40, false, false", "300, true, true", "1024, false, true", "2400, true, false"})
    void blocksThatShareASearchPayWhatSingleSearchesDo(int samples, boolean directed, boolean isUneven) {
        Graph graph = TestGraphs.social(1, samples + 400, directed);
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        double[] weights = IntStream.range(0, graph.nodeCount())
                .mapToDouble(v -> isUneven && v % 9 == 0 ? 4 : 1)
                .toArray();
        SourceSums sums = new SourceSums(
                relabelled, 2, MultiSourceBfs.SOURCES, Options.defaults().withSamples(samples));
        SourceSampler sampler = new SourceSampler(sums, "balls", graph.names(), UnaryOperator.identity());
        Ranking shared = sampler.sample(new Kernels(weights, MultiSourceBfs.SOURCES, relabelled))
                .orElseThrow()
                .get(0);
        Ranking single = sampler.sample(new Kernels(weights, 1, relabelled))
                .orElseThrow()
                .get(0);
        BruteForce.assertClose(shared.scores(), single.scores(), "scores");
        BruteForce.assertClose(errors(shared), errors(single), "errors");
    }

    private static double[] errors(Ranking ranking) {
        return IntStream.range(0, ranking.size())
                .mapToDouble(ranking::standardError)
                .toArray();
    }

    @Test
    void aSampleIsTheSameOnAnyThreads() {
        Graph graph = TestGraphs.social(1, 4000, false);
        Game game = Games.harmonic();
        Options options = Options.defaults().withSamples(1100);
        Ranking one = Clout.rank(graph, game, Semivalue.shapley(), options.withThreads(1));
        Ranking three = Clout.rank(graph, game, Semivalue.shapley(), options.withThreads(3));
        assertThat(one.isExact()).isFalse();
        assertThat(three.scores()).isEqualTo(one.scores());
        assertThat(errors(three)).isEqualTo(errors(one));
    }
}
