package dev.clout.family.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.family.context.NodeWeights;
import dev.clout.game.Decay;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.ErrorCoverage;
import dev.clout.testing.TestGraphs;
import dev.clout.testing.Weighting;
import dev.clout.traversal.EndWeights;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceSums;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods on either side of a limit agree, and sampled worths and Owen values lie within their errors. */
class SampledPathsTest {
    private static final Options OPTIONS = Options.defaults();

    private static Teams teams(Graph graph) {
        return Teams.byLabel(
                graph,
                IntStream.range(0, graph.nodeCount())
                        .mapToObj(node -> "t" + node % 5)
                        .toList());
    }

    static Stream<Game> games() {
        return Stream.of(
                Games.betweenness(),
                Games.stress(),
                Games.betweenness().withNodeWeights(Weighting.CITIES),
                Games.given(Games.distanceScaledBetweenness(), List.of("20")));
    }

    @ParameterizedTest
    @MethodSource("games")
    void drawnPathsAgreeWithVisitingThemAll(Game game) {
        Graph graph = TestGraphs.grid(8, 9);
        OwenValue exact = Clout.owen(
                graph, game, teams(graph), OPTIONS.withLimit(BetweennessOwen.ALL_PATHS, Double.POSITIVE_INFINITY));
        assertThat(exact.nodes().isExact()).isTrue();
        Options drawing = OPTIONS.withLimit(BetweennessOwen.ALL_PATHS, 0).withSamples(100);
        ErrorCoverage coverage = new ErrorCoverage();
        for (int seed = 0; seed < 3; seed++) {
            OwenValue drawn = Clout.owen(graph, game, teams(graph), drawing.withSeed(seed));
            assertThat(drawn.nodes().notes()).singleElement().asString().contains("100 random shortest paths");
            coverage.add(drawn.nodes(), exact.nodes(), 72);
            coverage.add(drawn.totals(), exact.totals(), 5);
        }
        coverage.assertHonest();
    }

    @Test
    void anApproximationOnALatticeTakesFewPaths() {
        Graph graph = TestGraphs.grid(14, 14);
        Ranking drawn = Clout.owen(graph, Games.betweenness(), teams(graph), OPTIONS.withApproximation())
                .nodes();
        assertThat(drawn.notes()).singleElement().asString().contains("random shortest paths", "is steady");
        assertThat(drawn.samples().orElseThrow()).isLessThan(200);
        assertThat(Arrays.stream(drawn.scores()).sum()).isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theKernelsForDrawnSourcesSumToTheOwenValue(boolean directed) {
        Graph graph = TestGraphs.connected(1, 40, 0.05, directed, Weights.LENGTH, 1, 2);
        Teams teams = teams(graph);
        NodeWeights weights = NodeWeights.of(TestGraphs.unevenWeights(), graph);
        BetweennessOwen owen = new BetweennessOwen(graph, teams, new PathWorth(Decay.none(), false), weights, OPTIONS);
        double[] summed = SourceSums.ofCells(new RelabelledGraph(graph), 45, 1, OPTIONS)
                .overAll("all", owen.drawn(EndWeights.of(owen.weights())))
                .get(0)
                .scores();
        OwenValue exact = Clout.owen(graph, Games.betweenness().withNodeWeights(TestGraphs.unevenWeights()), teams);
        BruteForce.assertClose(Arrays.copyOf(summed, 40), exact.nodes().scores(), "nodes");
        BruteForce.assertClose(
                Arrays.copyOfRange(summed, 40, 45), exact.totals().scores(), "teams");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void sampledPrefixesHoldUpUnderHeavyNodes(boolean directed, boolean onEdges) {
        Graph graph = TestGraphs.connected(1, 300, 0.004, directed, Weights.NONE);
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        EdgeRows rows = new EdgeRows(relabelled, EdgeList.of(graph), new BitSet());
        PathPlayers players =
                onEdges ? new PathPlayers.Edges(rows.inEdge, rows.outEdge) : PathPlayers.nodes(relabelled);
        int[] order = IntStream.range(0, 20).map(i -> 13 * i + 4).toArray();
        ErrorCoverage coverage = new ErrorCoverage();
        for (Weighting weights : Weighting.values()) {
            ShortestPaths paths = new ShortestPaths(
                    graph,
                    relabelled,
                    new PathWorth(Decay.none(), false),
                    NodeWeights.of(weights, graph),
                    players,
                    onEdges ? graph.edgeCount() : 300);
            List<Estimate> exact = paths.prefixes(new BitSet(), order, OPTIONS);
            for (int seed = 0; seed < 4; seed++) {
                List<Estimate> sampled = paths.prefixes(
                        new BitSet(), order, OPTIONS.withSamples(64).withSeed(seed));
                for (int prefix = 1; prefix <= order.length; prefix++) {
                    // Where nearly every node is heavy, none is left to draw and the worths are exact.
                    Estimate worth = sampled.get(prefix);
                    assertThat(worth.isExact()).isEqualTo(worth.standardError() == 0);
                    assertThat(worth.isExact() && weights == Weighting.CITIES).isFalse();
                    coverage.add(
                            worth.value(),
                            worth.standardError(),
                            exact.get(prefix).value());
                }
            }
        }
        coverage.assertHonest();
    }

    @Test
    void plainAndVectorLanesAgreeWithSingleSearches() {
        Graph graph = TestGraphs.social(1, 400, false);
        double[] single = Clout.rank(graph, Games.betweenness().withNodeWeights(PerNode.constant(1)))
                .scores();
        for (double steps : new double[] {0, Double.POSITIVE_INFINITY}) {
            Options options = OPTIONS.withLimit(LaneSums.PLAIN_LANES, steps);
            BruteForce.assertClose(
                    Clout.rank(graph, Games.betweenness(), Semivalue.shapley(), options)
                            .scores(),
                    single,
                    "lanes");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.POSITIVE_INFINITY})
    void anyShareOfShortPathsMayBeSummedExactly(double steps) {
        Graph graph = TestGraphs.social(1, 400, false);
        Ranking exact = Clout.rank(graph, Games.betweenness());
        Options options = OPTIONS.withLimit(ShortestPaths.SHORT_PATHS, steps).withSamples(100);
        ErrorCoverage coverage = new ErrorCoverage();
        for (int seed = 0; seed < 4; seed++) {
            coverage.add(
                    Clout.rank(graph, Games.betweenness(), Semivalue.shapley(), options.withSeed(seed)), exact, 50);
        }
        coverage.assertHonest();
    }
}
