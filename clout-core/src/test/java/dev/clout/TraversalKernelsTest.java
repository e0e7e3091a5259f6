package dev.clout;

import static dev.clout.testing.BruteForce.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.Decay;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.item.ItemGame;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.Definitions;
import dev.clout.testing.TestGraphs;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Search;
import dev.clout.traversal.Searches;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paths that only larger graphs take: wide levels, look-up tables, hierarchies, scaled counts and samples. */
class TraversalKernelsTest {
    private static final Options OPTIONS = Options.defaults();

    static Stream<Graph> graphs() {
        return Stream.of(
                TestGraphs.random(1, 300, 0.03, false),
                TestGraphs.random(2, 300, 0.02, true),
                TestGraphs.random(3, 400, 0.003, false),
                TestGraphs.grid(12, 25),
                TestGraphs.withLeavesAndTwins(TestGraphs.random(6, 270, 0.015, false), 6, 2),
                TestGraphs.withLeavesAndTwins(TestGraphs.random(7, 150, 0.012, false), 7, 4),
                TestGraphs.withLeavesAndTwins(TestGraphs.random(8, 340, 0.009, false, Weights.LENGTH, 1, 2, 3), 8, 3),
                TestGraphs.star(300),
                TestGraphs.random(4, 520, 0.006, false, Weights.LENGTH, 1, 2, 3),
                TestGraphs.connected(5, 520, 0.002, true, Weights.LENGTH, 1, 2, 3, 50));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void soloIsTheClassicMeasureOfJGraphT(Graph graph) {
        GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
                graph.isDirected() ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
        var peer = type.weighted(true).edgeSupplier(DefaultWeightedEdge::new).buildGraph();
        IntStream.range(0, graph.nodeCount()).forEach(peer::addVertex);
        for (int u = 0; u < graph.nodeCount(); u++) {
            for (int arc = graph.out().start(u); arc < graph.out().end(u); arc++) {
                peer.addEdge(u, graph.out().neighbour(arc));
                peer.setEdgeWeight(u, graph.out().neighbour(arc), graph.out().length(arc));
            }
        }
        assertClose(
                Clout.rank(graph, Games.betweenness(), Semivalue.solo()).scores(),
                inOrder(new BetweennessCentrality<>(peer).getScores()),
                "betweenness");
        assertClose(
                Clout.rank(graph, Games.harmonic(), Semivalue.solo()).scores(),
                inOrder(new HarmonicCentrality<>(peer, false, false).getScores()),
                "harmonic");
    }

    private static double[] inOrder(Map<Integer, Double> scores) {
        return IntStream.range(0, scores.size()).mapToDouble(scores::get).toArray();
    }

    /** The twin lists every ball and every shortest path as an item. */
    @ParameterizedTest
    @MethodSource("graphs")
    void kernelsAgreeWithTheirItems(Graph graph) {
        Definitions definitions = new Definitions(graph);
        SizeFactor g = SizeFactor.perOutsider();
        List<Semivalue> values = List.of(Semivalue.shapley(), Semivalue.binomial(0.05));
        assertSame(
                graph,
                values,
                Games.closeness(Decay.inverse(), g),
                ItemGame.of((ignored, sink) -> balls(definitions, sink), g));
        if (graph.edgeCount() != TestGraphs.grid(12, 25).edgeCount()) { // the grid has billions of paths
            assertSame(
                    graph,
                    values,
                    Games.stress(Decay.reciprocal(), g),
                    ItemGame.of(
                            (ignored, sink) -> {
                                for (int s = 0; s < graph.nodeCount(); s++) {
                                    paths(graph, definitions, new int[] {s}, sink);
                                }
                            },
                            g));
        }
    }

    private static void assertSame(Graph graph, List<Semivalue> values, Game fast, Game slow) {
        List<Ranking> actual = fast.rank(graph, values, OPTIONS);
        List<Ranking> expected = slow.rank(graph, values, OPTIONS);
        for (int i = 0; i < values.size(); i++) {
            assertClose(
                    actual.get(i).scores(),
                    expected.get(i).scores(),
                    values.get(i).toString());
        }
    }

    private static void balls(Definitions graph, ItemGame.Sink sink) {
        for (int centre = 0; centre < graph.n(); centre++) {
            int v = centre;
            double[] radii = IntStream.range(0, graph.n())
                    .mapToDouble(u -> graph.distance(u, v))
                    .filter(Double::isFinite)
                    .distinct()
                    .toArray();
            for (double d : radii) {
                sink.add(
                        1 / (1 + d),
                        IntStream.range(0, graph.n())
                                .filter(u -> graph.distance(u, v) == d)
                                .toArray(),
                        IntStream.range(0, graph.n())
                                .filter(u -> graph.distance(u, v) < d)
                                .toArray());
            }
        }
    }

    private static void paths(Graph graph, Definitions definitions, int[] path, ItemGame.Sink sink) {
        int last = path[path.length - 1];
        double distance = definitions.distance(path[0], last);
        if (path.length > 1 && (graph.isDirected() || path[0] < last)) {
            sink.add(1 / distance, path, path[0], last);
        }
        for (int arc = graph.out().start(last); arc < graph.out().end(last); arc++) {
            int[] longer = Arrays.copyOf(path, path.length + 1);
            longer[path.length] = graph.out().neighbour(arc);
            if (distance + graph.out().length(arc) == definitions.distance(path[0], longer[path.length])) {
                paths(graph, definitions, longer, sink);
            }
        }
    }

    @Test
    void aPathTooLongForTheBitParallelLogIsSearchedOneByOne() {
        int n = 2500;
        double[] expected = new double[n];
        Arrays.setAll(
                expected,
                v -> IntStream.range(0, n)
                        .mapToDouble(u -> u == v ? 0 : 1.0 / Math.abs(u - v))
                        .sum());
        assertClose(
                Clout.rank(TestGraphs.grid(1, n), Games.harmonic(), Semivalue.solo())
                        .scores(),
                expected,
                "path");
    }

    @Test
    void distancesThatCrowdTogetherAreStillSorted() {
        int n = 600;
        GraphBuilder star = Graph.builder().weights(Weights.LENGTH).addNodes(n).addEdge(0, 1, 1e-3);
        IntStream.range(2, n).forEach(leaf -> star.addEdge(0, leaf, 1e3 + leaf * 7 % n * 1e-6));
        Graph graph = star.build();
        Definitions definitions = new Definitions(graph);
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        Search search = new Searches(relabelled.out(), relabelled.in(), n, Double.MAX_VALUE).newSearch();
        assertThat(search).isNotInstanceOf(LocalSearch.class);
        assertThat(search.from(0, Double.MAX_VALUE)).isEqualTo(n);
        assertThat(Arrays.copyOf(search.sorted, n))
                .containsExactly(IntStream.range(0, n)
                        .mapToDouble(v -> definitions.distance(0, v))
                        .sorted()
                        .toArray());
    }

    @Test
    void pathCountsBeyondADoubleKeepBetweennessRightAndStopStress() {
        int diamonds = 1100;
        GraphBuilder builder = Graph.builder();
        for (int i = 0; i < diamonds; i++) {
            for (String side : List.of("a", "b")) {
                builder.addEdge("j" + i, side + i).addEdge(side + i, "j" + (i + 1));
            }
        }
        Graph graph = builder.build();
        assertThat(Clout.rank(graph, Games.betweenness(), Semivalue.solo()).score("j100"))
                .isCloseTo(300.0 * 3000 + 1, within(1e-6));
        assertThatThrownBy(() -> Clout.rank(graph, Games.stress()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Games.betweenness");
    }

    static Stream<Game> sampledGames() {
        return Stream.of(
                Games.closeness(), Games.normalizedFarness(), Games.betweenness(), Games.normalizedBetweenness());
    }

    @ParameterizedTest
    @MethodSource("sampledGames")
    void sampledSourcesAreUnbiasedAndTheirErrorsAreTheTrueSpread(Game game) {
        for (Weights kind : List.of(Weights.NONE, Weights.LENGTH)) {
            int n = 500; // large enough that the exact inner balls leave something to sample
            int runs = 40;
            Graph graph = TestGraphs.connected(3, n, 0.012, kind == Weights.NONE, kind, 1, 2, 3);
            Ranking exact = Clout.rank(graph, game);
            double[] error = new double[n];
            double squaredError = 0;
            double claimed = 0;
            for (int seed = 0; seed < runs; seed++) {
                Ranking sample = Clout.rank(
                        graph,
                        game,
                        Semivalue.shapley(),
                        OPTIONS.withSamples(71).withSeed(seed));
                assertThat(sample.isExact()).isFalse();
                for (int v = 0; v < n; v++) {
                    error[v] += (sample.score(v) - exact.score(v)) / runs;
                    squaredError += Math.pow(sample.score(v) - exact.score(v), 2);
                    claimed += Math.pow(sample.standardError(v), 2);
                }
            }
            assertThat(squaredError / claimed).isBetween(0.8, 1.25);
            // Without bias, a mean of 40 runs has 1/40 of one run's variance.
            assertThat(Arrays.stream(error).map(e -> e * e).sum() / (claimed / runs / runs))
                    .isLessThan(2);
        }
    }

    @Test
    void samplesDoNotDependOnThreadsAndAllSourcesAreExact() {
        Graph graph = TestGraphs.random(1, 300, 0.03, true);
        for (Game game : List.of(Games.harmonic(), Games.betweenness())) {
            Options sampled = OPTIONS.withSamples(100);
            assertThat(Clout.rank(graph, game, Semivalue.shapley(), sampled.withThreads(1))
                            .top(300))
                    .isEqualTo(Clout.rank(graph, game, Semivalue.shapley(), sampled.withThreads(4))
                            .top(300));
            assertThat(Clout.rank(graph, game, Semivalue.shapley(), OPTIONS.withSamples(300))
                            .isExact())
                    .isTrue();
        }
    }
}
