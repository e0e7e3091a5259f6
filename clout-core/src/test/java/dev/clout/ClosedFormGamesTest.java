package dev.clout;

import static dev.clout.testing.BruteForce.assertClose;
import static dev.clout.testing.BruteForce.has;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.Decay;
import dev.clout.game.Game;
import dev.clout.game.Part;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.Definitions;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every closed-form game under every value, against its definition and the axioms. A new game is one row. */
class ClosedFormGamesTest {
    private static final Options OPTIONS = Options.defaults();

    interface Worth {
        double of(Definitions graph, int group);
    }

    record Row(String name, Game game, Worth worth) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Row> games() {
        PerNode oneToThree = graph -> graph.names().stream()
                .mapToDouble(v -> 1 + Integer.parseInt(v) % 3)
                .toArray();
        SizeFactor wavy = (size, n) -> Math.cos(size);
        return Stream.of(
                new Row("fringe", Games.fringe(), (g, c) -> g.count(v -> has(c, v) || g.inNeighbours(v, c) > 0)),
                new Row("domination", Games.domination(), (g, c) -> g.count(v -> g.inNeighbours(v, c) > 0)),
                new Row(
                        "threshold",
                        Games.threshold(2),
                        (g, c) -> g.count(v -> has(c, v) || g.inNeighbours(v, c) >= 2)),
                new Row(
                        "own threshold",
                        Games.threshold(oneToThree),
                        (g, c) -> g.count(v -> has(c, v) || g.inNeighbours(v, c) > v % 3)),
                new Row("degree", Games.degree(), (g, c) -> g.degree(c, v -> 1)),
                new Row("weighted degree", Games.weightedDegree(), (g, c) -> g.degree(c, v -> 1.0 / g.indegree(v))),
                new Row("impact factor", Games.impactFactor(), (g, c) -> g.degree(c, v -> 1) / Integer.bitCount(c)),
                new Row(
                        "normalized degree",
                        Games.normalizedDegree(),
                        (g, c) -> ratio(g.degree(c, v -> 1), g.outsiders(c))),
                new Row("any degree", Games.degree(oneToThree, wavy), (g, c) -> cos(c) * g.degree(c, v -> 1 + v % 3)),
                new Row("reach", Games.reach(2), (g, c) -> g.count(v -> g.within(c, v, 2))),
                new Row("short reach", Games.reach(0.3), (g, c) -> g.count(v -> g.within(c, v, 0.3))),
                new Row("own reach", Games.reach(oneToThree), (g, c) -> g.count(v -> g.within(c, v, 1 + v % 3))),
                new Row("closeness", Games.closeness(), (g, c) -> g.closeness(c, d -> 1 / (1 + d))),
                new Row(
                        "square",
                        Games.closeness(Decay.inverseSquare()),
                        (g, c) -> g.closeness(c, d -> 1 / (1 + d * d))),
                new Row(
                        "exp",
                        Games.closeness(Decay.exponential(0.5)),
                        (g, c) -> g.closeness(c, d -> Math.exp(-d / 2))),
                new Row(
                        "any closeness",
                        Games.closeness(Math::sin, wavy),
                        (g, c) -> cos(c) * g.closeness(c, Math::sin)),
                new Row("harmonic", Games.harmonic(), (g, c) -> g.closeness(c, d -> ratio(1, d))),
                new Row("farness", Games.farness(), (g, c) -> g.closeness(c, d -> d)),
                new Row(
                        "normalized farness",
                        Games.normalizedFarness(),
                        (g, c) -> ratio(g.closeness(c, d -> d), g.outsiders(c))),
                new Row("betweenness", Games.betweenness(), (g, c) -> g.between(c, true, d -> 1)),
                new Row("stress", Games.stress(), (g, c) -> g.between(c, false, d -> 1)),
                new Row(
                        "scaled betweenness",
                        Games.distanceScaledBetweenness(),
                        (g, c) -> g.between(c, true, d -> 1 / d)),
                new Row(
                        "normalized betweenness",
                        Games.normalizedBetweenness(),
                        (g, c) -> ratio(g.between(c, true, d -> 1), g.outsidePairs(c))),
                new Row(
                        "any betweenness",
                        Games.betweenness(Math::sin, wavy),
                        (g, c) -> cos(c) * g.between(c, true, Math::sin)),
                new Row(
                        "any stress",
                        Games.stress(Math::sin, wavy),
                        (g, c) -> cos(c) * g.between(c, false, Math::sin)));
    }

    private static double ratio(double a, double b) {
        return b == 0 ? 0 : a / b;
    }

    private static double cos(int group) {
        return Math.cos(Integer.bitCount(group));
    }

    /** Empty, single-node, sparse (so disconnected) and dense graphs; both directions; weights that tie. */
    private static List<Graph> smallGraphs(Row row) {
        List<Graph> graphs = new ArrayList<>();
        for (int seed = 0; seed < 24; seed++) {
            int n = seed < 3 ? seed : 5 + seed % 3;
            double density = seed % 5 < 2 ? 0.2 : 0.45;
            boolean directed = seed % 2 == 1;
            Weights kind = List.of(Weights.NONE, Weights.LENGTH, Weights.LENGTH, Weights.STRENGTH)
                    .get(seed / 2 % 4);
            double[] weights = seed / 2 % 4 == 1 ? new double[] {0.1, 0.2, 0.3} : new double[] {1, 2, 3};
            graphs.add(
                    row.name.contains("farness")
                            ? TestGraphs.connected(seed, n, density, directed, kind, weights)
                            : TestGraphs.random(seed, n, density, directed, kind, weights));
        }
        return graphs;
    }

    @ParameterizedTest
    @MethodSource("games")
    void scoresAndWorthsMatchTheDefinition(Row row) {
        for (Graph graph : smallGraphs(row)) {
            int n = graph.nodeCount();
            Definitions definitions = new Definitions(graph);
            double[] worths = new double[1 << n];
            Arrays.setAll(worths, group -> group == 0 ? 0 : row.worth.of(definitions, group));
            List<Ranking> rankings = row.game.rank(graph, BruteForce.values(), OPTIONS);
            for (int i = 0; i < rankings.size(); i++) {
                String value = BruteForce.VALUES.get(i);
                assertThat(rankings.get(i).isExact()).isTrue();
                assertClose(
                        rankings.get(i).scores(),
                        BruteForce.scores(n, group -> worths[group], value),
                        value + " " + graph);
            }
            for (int group = 0; group < worths.length; group += 7) {
                assertThat(row.game
                                .worth(graph, BruteForce.asSet(group), OPTIONS)
                                .value())
                        .isCloseTo(worths[group], within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void givenNodesAndNodeWeightsMatchTheDefinition(Row row) {
        SplittableRandom random = new SplittableRandom(1);
        for (Graph graph : smallGraphs(row).subList(2, 24)) {
            int n = graph.nodeCount();
            int given = random.nextInt((1 << n) - 1) & random.nextInt(1 << n);
            boolean weighted = given == 0 || random.nextBoolean();
            Definitions definitions =
                    new Definitions(graph, weighted ? TestGraphs.unevenWeights() : PerNode.constant(1));
            double[] worths = new double[1 << n];
            Arrays.setAll(worths, group -> group == 0 ? 0 : row.worth.of(definitions, group));
            Game game = Games.given(
                    weighted ? row.game.withNodeWeights(TestGraphs.unevenWeights()) : row.game,
                    BruteForce.names(graph.names(), given));
            List<Ranking> rankings = game.rank(graph, BruteForce.values(), OPTIONS);
            for (int i = 0; i < rankings.size(); i++) {
                assertThat(rankings.get(i).isExact()).isTrue();
                assertThat(rankings.get(i).size()).isEqualTo(n - Integer.bitCount(given));
                assertClose(
                        rankings.get(i).scores(),
                        BruteForce.scoresGiven(n, given, group -> worths[group], BruteForce.VALUES.get(i)),
                        BruteForce.VALUES.get(i) + " " + graph + " given " + given);
            }
            int node = rankings.get(0).nodeAt(1);
            assertThat(game.parts(graph, node, Semivalue.shapley(), OPTIONS).stream()
                            .mapToDouble(Part::amount)
                            .sum())
                    .isCloseTo(rankings.get(0).score(node), within(1e-9));
            assertThat(game.worth(graph, BruteForce.asSet(3), OPTIONS).value())
                    .isCloseTo(worths[3 | given] - worths[given], within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void givenNodesKeepEfficiencyOnALargerGraph(Row row) {
        for (Weights kind : List.of(Weights.NONE, Weights.LENGTH)) {
            Graph graph = TestGraphs.connected(7, 600, 0.003, kind == Weights.NONE, kind, 1, 2, 3);
            Game game = Games.given(row.game.withNodeWeights(TestGraphs.unevenWeights()), List.of("5", "77", "300"));
            double[] scores = Clout.rank(graph, game, Semivalue.shapley(), OPTIONS.withThreads(3))
                    .scores();
            assertThat(Arrays.stream(scores).sum())
                    .isCloseTo(
                            Clout.worth(graph, game, graph.names()).value(),
                            within(1e-9 * Arrays.stream(scores).map(Math::abs).sum()));
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void partsAddUpToTheScore(Row row) {
        Semivalue value = Semivalue.beta(1, 2);
        for (Graph graph : smallGraphs(row).subList(1, 12)) {
            Ranking ranking = Clout.rank(graph, row.game, value);
            for (int node = 0; node < graph.nodeCount(); node++) {
                double sum = row.game.parts(graph, node, value, OPTIONS).stream()
                        .mapToDouble(Part::amount)
                        .sum();
                assertThat(sum).isCloseTo(ranking.score(node), within(1e-10));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void isEfficientAndIgnoresLabelsAndThreads(Row row) {
        for (Weights kind : List.of(Weights.NONE, Weights.LENGTH)) {
            Graph graph = TestGraphs.connected(7, 300, 0.006, kind == Weights.NONE, kind, 1, 2, 3);
            Ranking ranking = Clout.rank(graph, row.game, Semivalue.shapley(), OPTIONS.withThreads(1));
            double size = Arrays.stream(ranking.scores()).map(Math::abs).sum();
            assertThat(Arrays.stream(ranking.scores()).sum())
                    .isCloseTo(Clout.worth(graph, row.game, graph.names()).value(), within(1e-10 * size));
            assertThat(Clout.rank(graph, row.game, Semivalue.shapley(), OPTIONS.withThreads(3))
                            .scores())
                    .isEqualTo(ranking.scores());
            Ranking shuffled = Clout.rank(TestGraphs.shuffled(graph, 1), row.game);
            assertClose(graph.names().stream().mapToDouble(shuffled::score).toArray(), ranking.scores(), "relabelled");
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void symmetricNodesTieInTheGraphsOrder(Row row) {
        Graph ring = TestGraphs.connected(0, 41, 0, false, Weights.NONE);
        Ranking ranking = Clout.rank(ring, row.game, Semivalue.banzhaf());
        boolean nodesDiffer = row.name.startsWith("own") || row.name.equals("any degree");
        if (!nodesDiffer) {
            assertThat(ranking.top(41)).extracting(Ranking.Entry::name).isEqualTo(ring.names());
        }
        Ranking star = Clout.rank(TestGraphs.star(9), row.game);
        assertThat(star.score(4)).isEqualTo(star.score(1)).isEqualTo(star.score(7));
    }

    @Test
    void aNullPlayerGetsNothing() {
        Graph graph = TestGraphs.of(5, false, 0, 1, 1, 2, 2, 3);
        for (Game game :
                List.of(Games.domination(), Games.degree(), Games.harmonic(), Games.betweenness(), Games.stress())) {
            assertThat(game.rank(graph, BruteForce.values(), OPTIONS)).allMatch(ranking -> ranking.score(4) == 0);
        }
    }

    @Test
    void farnessRanksTheLowestFirstAndNeedsEveryPath() {
        assertThat(Clout.rank(TestGraphs.grid(1, 5), Games.farness(), Semivalue.solo())
                        .top(1)
                        .get(0)
                        .name())
                .isEqualTo("2");
        assertThatThrownBy(() -> Clout.rank(TestGraphs.of(2, true, 0, 1), Games.farness()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("harmonic", "Graph.largestComponent");
    }

    @Test
    void aStrengthOfZeroIsNoPath() {
        Graph graph = Graph.builder()
                .weights(Weights.STRENGTH)
                .addEdge("a", "b", 2)
                .addEdge("b", "c", 0)
                .build();
        assertThat(Clout.rank(graph, Games.harmonic(), Semivalue.solo()).scores())
                .containsExactly(2, 2, 0);
    }

    @Test
    void badParametersNameTheNode() {
        Graph graph = TestGraphs.star(2).withAttribute("k", List.of("1", "2.5", "-1"));
        assertThatThrownBy(() -> Clout.rank(graph, Games.threshold(PerNode.attribute("k"))))
                .hasMessageContaining("node '1' has 2.5");
        assertThatThrownBy(() -> Clout.rank(graph, Games.reach(PerNode.attribute("k"))))
                .hasMessageContaining("node '2' has -1");
    }
}
