package dev.clout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.ConnectedWorth;
import dev.clout.game.Decay;
import dev.clout.game.Game;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.Teams;
import dev.clout.game.coalition.CoalitionGame;
import dev.clout.game.influence.Influence;
import dev.clout.game.influence.Probabilities;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Owen value of every game, against the mean over every order that keeps the teams together. */
class OwenValueTest {
    private static final Options OPTIONS = Options.defaults();
    private static final int N = 7;
    private static final PerNode WEIGHTS = TestGraphs.unevenWeights();
    private static final PerNode ONE_TO_FOUR = graph ->
            IntStream.range(0, graph.nodeCount()).mapToDouble(v -> 1 + v % 4).toArray();

    /** The games that are exact on large graphs too. */
    static Stream<Game> closedForms() {
        Stream<Game> counting = Stream.of(
                Games.fringe(),
                Games.domination(),
                Games.degree(),
                Games.weightedDegree(),
                Games.threshold(2),
                Games.threshold(3),
                Games.threshold(ONE_TO_FOUR),
                Games.reach(2),
                Games.reach(ONE_TO_FOUR),
                Games.closeness(),
                Games.harmonic(),
                Games.farness(),
                Games.betweenness(),
                Games.stress(),
                Games.distanceScaledBetweenness());
        return Stream.concat(
                counting.flatMap(game -> Stream.of(game, game.withNodeWeights(WEIGHTS))),
                Stream.of(Games.myerson(ConnectedWorth.nodeWeight()).withNodeWeights(WEIGHTS)));
    }

    static Stream<Game> others() {
        return Stream.of(
                Games.impactFactor().withNodeWeights(WEIGHTS),
                Games.normalizedDegree(),
                Games.normalizedFarness().withNodeWeights(WEIGHTS),
                Games.closeness(Decay.reciprocal(), SizeFactor.perMember()),
                Games.weightedThreshold(2.5).withNodeWeights(WEIGHTS),
                Games.weightedThreshold(0),
                Games.normalizedBetweenness(),
                Games.gatekeeper(),
                Games.gatekeeperBalance(),
                Games.disruption().withNodeWeights(WEIGHTS),
                Games.attachment(),
                Games.myerson(ConnectedWorth.edges()),
                Games.myerson(ConnectedWorth.of(group -> group.bits() % 7)),
                Games.connectivity(ConnectedWorth.sizeSquared()),
                Games.connectivity(ConnectedWorth.nodeWeight()).withNodeWeights(WEIGHTS),
                CoalitionGame.of(group -> Math.sqrt((double) group.bits())));
    }

    static Stream<Game> all() {
        return Stream.concat(closedForms(), others());
    }

    private static Teams teams(Graph graph, IntUnaryOperator teamOf) {
        return Teams.byLabel(
                graph,
                IntStream.range(0, graph.nodeCount())
                        .mapToObj(node -> "t" + teamOf.applyAsInt(node))
                        .toList());
    }

    private static Teams randomTeams(Graph graph, int most, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return teams(graph, node -> random.nextInt(most));
    }

    private static Graph graph(int seed, int n, double density) {
        return seed % 4 < 2
                ? TestGraphs.connected(seed, n, density, seed % 2 == 1, Weights.STRENGTH, 1, 2, 4)
                : TestGraphs.connected(seed, n, density, seed % 2 == 1, Weights.NONE);
    }

    private static double[] byDefinition(Graph graph, Game game, Teams teams, int given) {
        return BruteForce.owen(
                IntStream.range(0, graph.nodeCount()).map(teams::of).toArray(),
                given,
                group -> game.worth(graph, BruteForce.asSet(group), OPTIONS).value());
    }

    private static double[] totals(Teams teams, double[] scores) {
        double[] totals = new double[teams.count()];
        for (int node = 0; node < scores.length; node++) {
            if (teams.of(node) != Teams.GIVEN) {
                totals[teams.of(node)] += scores[node];
            }
        }
        return totals;
    }

    private static void assertExact(Graph graph, Game game, Teams teams, int given) {
        OwenValue value = Clout.owen(graph, Games.given(game, BruteForce.names(graph.names(), given)), teams);
        double[] expected = byDefinition(graph, game, teams, given);
        assertThat(value.nodes().isExact()).isTrue();
        assertThat(value.nodes().size()).isEqualTo(graph.nodeCount() - Integer.bitCount(given));
        BruteForce.assertClose(value.nodes().scores(), expected, "nodes");
        BruteForce.assertClose(value.totals().scores(), totals(value.teams(), expected), "totals");
    }

    private static void assertSampled(Graph graph, Game game, Teams teams, int given) {
        Game rest = Games.given(game, BruteForce.names(graph.names(), given));
        OwenValue value = Clout.owen(graph, rest, teams, OPTIONS.withSamples(20_000));
        double[] expected = byDefinition(graph, game, teams, given);
        assertWithinErrors(value.nodes(), expected);
        assertWithinErrors(value.totals(), totals(value.teams(), expected));
    }

    private static void assertWithinErrors(Ranking sampled, double[] expected) {
        for (int i = 0; i < expected.length; i++) {
            assertThat(sampled.score(i)).isCloseTo(expected[i], within(5 * sampled.standardError(i) + 1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void exactScoresMatchEveryOrder(Game game) {
        for (int seed = 0; seed < 12; seed++) {
            Graph graph = graph(seed, N, 0.1 + 0.25 * (seed % 3));
            assertExact(graph, game, randomTeams(graph, 2 + seed % 5, seed), seed < 6 ? 0 : seed);
        }
    }

    @ParameterizedTest
    @MethodSource("others")
    void sampledScoresAndTotalsLieWithinTheirErrors(Game game) {
        for (int seed = 0; seed < 2; seed++) {
            Graph graph = graph(seed, N, 0.15);
            assertSampled(graph, game, randomTeams(graph, 4, seed), 4 * seed);
        }
    }

    @Test
    void edgesMayWeigh() {
        Graph graph = graph(1, N, 0.2);
        Teams teams = randomTeams(graph, 3, 1);
        assertExact(graph, Games.myerson(ConnectedWorth.edgeWeight()), teams, 2);
        assertExact(graph, Games.connectivity(ConnectedWorth.edgeWeight()), teams, 2);
        assertSampled(graph, Games.connectivity(ConnectedWorth.edgeWeight()), teams, 0);
    }

    /** Lengths of 2 take the search from one source at a time, to which a long thin graph also falls back. */
    @Test
    void searchesSideBySideMatchSingleOnes() {
        for (int[] shape : new int[][] {{30, 30, 3}, {30, 30, 200}, {1, 2500, 9}}) {
            Graph plain = TestGraphs.grid(shape[0], shape[1]);
            GraphBuilder doubled = Graph.builder().weights(Weights.LENGTH);
            plain.names().forEach(doubled::node);
            EdgeList edges = EdgeList.of(plain);
            for (int edge = 0; edge < edges.count(); edge++) {
                doubled.addEdge(plain.name(edges.source(edge)), plain.name(edges.target(edge)), 2);
            }
            Teams teams = randomTeams(plain, shape[2], 5);
            Game game = Games.given(Games.farness().withNodeWeights(WEIGHTS), List.of(plain.name(7)));
            BruteForce.assertClose(
                    Arrays.stream(Clout.owen(plain, game, teams).nodes().scores())
                            .map(score -> 2 * score)
                            .toArray(),
                    Clout.owen(doubled.build(), game, teams).nodes().scores(),
                    Arrays.toString(shape));
        }
    }

    @Test
    void nodesMayBeOutOfReachAndEdgesUncertain() {
        for (int seed = 0; seed < 4; seed++) {
            Graph graph = TestGraphs.random(seed, N, 0.2, seed % 2 == 1);
            Teams teams = randomTeams(graph, 3, seed);
            for (Game game : List.of(Games.harmonic(), Games.domination(), Games.weightedDegree(), Games.stress())) {
                assertExact(graph, game, teams, seed);
            }
            assertExact(graph.undirected(), Games.outbreak(0.4), teams, seed);
            assertSampled(graph.undirected(), Games.outbreak(0.4), teams, seed);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void oneTeamOrTeamsOfOneGiveTheShapleyValue(Game game) {
        Graph graph = graph(1, 9, 0.2);
        Ranking shapley = Clout.rank(graph, game);
        for (Teams teams : List.of(teams(graph, node -> 0), teams(graph, node -> node))) {
            OwenValue value = Clout.owen(graph, game, teams);
            BruteForce.assertClose(value.nodes().scores(), shapley.scores(), "Shapley");
            assertThat(value.totals().isLowestFirst()).isEqualTo(shapley.isLowestFirst());
        }
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void closedFormsHoldOnLargerGraphs(Game game) {
        Graph graph = graph(0, 300, 0.015);
        BruteForce.assertClose(
                Clout.owen(graph, game, teams(graph, node -> node)).nodes().scores(),
                Clout.rank(graph, game).scores(),
                "Shapley");
        Teams five = randomTeams(graph, 5, 1);
        OwenValue value = Clout.owen(graph, game, five, OPTIONS.withThreads(3));
        double[] ofWholeTeams = BruteForce.scores(
                5,
                group -> Clout.worth(
                                graph,
                                game,
                                IntStream.range(0, graph.nodeCount())
                                        .filter(node -> BruteForce.has(group, five.of(node)))
                                        .mapToObj(graph::name)
                                        .toList())
                        .value(),
                "shapley");
        assertThat(value.nodes().isExact()).isTrue();
        BruteForce.assertClose(value.totals().scores(), ofWholeTeams, "totals");
        assertThat(Clout.owen(graph, game, five, OPTIONS.withThreads(1)).nodes().scores())
                .isEqualTo(value.nodes().scores());
    }

    @Test
    void largeQuorumsMatchEnumeration() {
        Graph graph = TestGraphs.random(5, 16, 0.8, true);
        Teams teams = randomTeams(graph, 7, 2);
        for (int k : new int[] {4, 7, 11}) {
            BruteForce.assertClose(
                    Clout.owen(graph, Games.threshold(k), teams).nodes().scores(),
                    Clout.owen(graph, Games.weightedThreshold(k), teams).nodes().scores(),
                    "K = " + k);
        }
    }

    @Test
    void sampledSourcesEstimateNodesAndTotals() {
        Graph graph = TestGraphs.connected(2, 900, 0.006, false, Weights.NONE);
        Teams teams = randomTeams(graph, 30, 3);
        OwenValue exact = Clout.owen(graph, Games.closeness(), teams);
        OwenValue sampled = Clout.owen(graph, Games.closeness(), teams, OPTIONS.withSamples(400));
        assertThat(sampled.totals().isExact()).isFalse();
        assertWithinErrors(sampled.nodes(), exact.nodes().scores());
        assertWithinErrors(sampled.totals(), exact.totals().scores());
    }

    /** With certain arcs, a group's influence is the weight that it reaches. The larger graph abandons some sets. */
    @Test
    void influenceEstimatesNodesAndTotals() {
        Game influence = Influence.independentCascade(Probabilities.constant(1)).withNodeWeights(WEIGHTS);
        for (int n : new int[] {N, 300}) {
            Graph graph = TestGraphs.random(3, n, 1.2 / n, true);
            Teams teams = randomTeams(graph, n / 2, 4);
            List<String> given = List.of("1");
            OwenValue exact = Clout.owen(graph, Games.given(Games.reach(n).withNodeWeights(WEIGHTS), given), teams);
            OwenValue sampled = Clout.owen(graph, Games.given(influence, given), teams, OPTIONS.withThreads(3));
            assertThat(sampled.nodes().notes().get(0)).contains("off by at most 10%");
            assertWithinErrors(sampled.nodes(), exact.nodes().scores());
            assertWithinErrors(sampled.totals(), exact.totals().scores());
            assertThat(Clout.owen(graph, Games.given(influence, given), teams, OPTIONS.withThreads(1))
                            .nodes()
                            .scores())
                    .isEqualTo(sampled.nodes().scores());
        }
    }

    @Test
    void samplingBeginsWhereEnumerationIsSlowAndIgnoresTheThreads() {
        Graph tree = TestGraphs.star(80);
        Teams teams = teams(tree, node -> node % 3);
        OwenValue value = Clout.owen(
                tree, Games.attachment(), teams, OPTIONS.withThreads(3).withTop(1));
        assertThat(value.nodes().isExact()).isFalse();
        assertWithinErrors(
                value.nodes(),
                IntStream.range(0, 81).mapToDouble(tree.out()::degree).toArray());
        assertThat(Clout.owen(
                                tree,
                                Games.attachment(),
                                teams,
                                OPTIONS.withThreads(1).withTop(1))
                        .nodes()
                        .scores())
                .isEqualTo(value.nodes().scores());
    }

    @Test
    void labelsAreTextAndANodeWithNoneIsAlone() {
        Graph graph = TestGraphs.star(5).withAttribute("team", Arrays.asList("7", "007", null, "7", " ", null));
        assertThat(Teams.byAttribute(graph, "team").names())
                .containsExactly("7", "007", "2 (no team)", "4 (no team)", "5 (no team)");
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        Graph grid = TestGraphs.grid(120, 120);
        Teams teams = teams(grid, node -> node / 120);
        assertThatThrownBy(() -> Clout.owen(grid, Games.betweenness(), teams))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("would take");
        assertThatThrownBy(() -> Clout.owen(grid, Games.disruption().onEdges(), teams))
                .hasMessageContaining("cannot score edges");
        assertThatThrownBy(() -> Clout.owen(TestGraphs.star(3), Games.fringe(), teams))
                .hasMessageContaining("14400 nodes");
    }
}
