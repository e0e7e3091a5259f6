package dev.clout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.family.threshold.WeightedThresholdGame;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.ErrorCoverage;
import dev.clout.testing.TestGraphs;
import dev.clout.testing.Weighting;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every sampler stays right within its errors where a few nodes carry most of the weight. */
class UnevenWeightsTest {
    private static final Options OPTIONS = Options.defaults();
    private static final int SEEDS = 5;

    /** A long, thin network with a few far links, like a power grid. Every node reaches every other. */
    private static Graph network(int n, boolean directed, boolean hasLengths) {
        GraphBuilder builder =
                Graph.builder().directed(directed).weights(Weights.LENGTH).addNodes(n);
        SplittableRandom random = new SplittableRandom(1);
        for (int node = 1; node < n; node++) {
            builder.addEdge(node, Math.max(0, node - 1 - random.nextInt(20)), 1 + random.nextInt(3));
            if (directed || random.nextInt(3) == 0) {
                builder.addEdge(random.nextInt(node), node, 1);
            }
        }
        return hasLengths ? builder.build() : builder.build().unweighted();
    }

    static Stream<Arguments> sourceRuns() {
        Graph plain = network(700, false, false);
        List<Arguments> runs = new ArrayList<>();
        for (Weighting weights : Weighting.values()) {
            runs.add(Arguments.of(plain, Games.betweenness().withNodeWeights(weights)));
            runs.add(Arguments.of(plain, Games.closeness().withNodeWeights(weights)));
        }
        for (Graph graph : List.of(network(700, true, false), network(600, false, true))) {
            runs.add(Arguments.of(graph, Games.normalizedBetweenness().withNodeWeights(Weighting.CITIES)));
            runs.add(Arguments.of(
                    graph, Games.betweenness().withNodeWeights(Weighting.PARETO).onEdges()));
            runs.add(Arguments.of(graph, Games.normalizedFarness().withNodeWeights(Weighting.GIANT)));
        }
        for (Game game : List.of(Games.stress(), Games.harmonic())) {
            runs.add(Arguments.of(plain, Games.given(game.withNodeWeights(Weighting.CITIES), List.of("3", "232"))));
        }
        runs.add(Arguments.of(TestGraphs.grid(20, 25), Games.stress()));
        return runs.stream();
    }

    @ParameterizedTest
    @MethodSource("sourceRuns")
    void sampledSources(Graph graph, Game game) {
        Ranking exact = Clout.rank(graph, game);
        ErrorCoverage coverage = new ErrorCoverage();
        for (int seed = 0; seed < SEEDS; seed++) {
            Ranking sampled = Clout.rank(
                    graph, game, Semivalue.shapley(), OPTIONS.withSamples(64).withSeed(seed));
            coverage.add(sampled, exact, 50);
            int best = exact.nodeAt(1);
            assertThat(sampled.samples()).hasValue(64);
            assertThat(sampled.standardError(best)).isLessThan(0.5 * Math.abs(exact.score(best)));
        }
        coverage.assertHonest();
    }

    @Test
    void anApproximationIsSteadyAndTheSameOnAnyThreads() {
        Graph graph = network(1200, false, false);
        Game game = Games.betweenness().withNodeWeights(Weighting.CITIES);
        Options options = OPTIONS.withApproximation().withTop(10);
        Ranking sampled = Clout.rank(graph, game, Semivalue.shapley(), options.withThreads(1));
        assertThat(sampled.notes()).singleElement().asString().contains("the 3 that count most", "is steady");
        assertThat(Clout.rank(graph, game, Semivalue.shapley(), options.withThreads(3))
                        .scores())
                .isEqualTo(sampled.scores());
        ErrorCoverage coverage = new ErrorCoverage();
        coverage.add(sampled, Clout.rank(graph, game), 50);
        coverage.assertHonest();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFewWeightedNodesAreSummedExactly(boolean directed) {
        Graph graph = network(120, directed, false);
        PerNode sites = each -> IntStream.range(0, 120)
                .mapToDouble(node -> node % 15 == 7 ? node : 0)
                .toArray();
        Options options = OPTIONS.withSamples(10);
        Teams teams = teams(graph);
        for (Game plain : List.of(Games.betweenness(), Games.stress(), Games.farness())) {
            Game game = plain.withNodeWeights(sites);
            Game withGiven = Games.given(game, List.of("7", "8"));
            assertExact(Clout.rank(graph, withGiven, Semivalue.shapley(), options), Clout.rank(graph, withGiven));
            assertExact(
                    Clout.owen(graph, game, teams, options).nodes(),
                    Clout.owen(graph, game, teams).nodes());
        }
        Game edges = Games.betweenness().withNodeWeights(sites).onEdges();
        assertExact(Clout.rank(graph, edges, Semivalue.shapley(), options), Clout.rank(graph, edges));
    }

    private static void assertExact(Ranking actual, Ranking expected) {
        assertThat(actual.isExact()).isTrue();
        BruteForce.assertClose(actual.scores(), expected.scores(), "scores");
    }

    private static Teams teams(Graph graph) {
        return Teams.byLabel(
                graph,
                IntStream.range(0, graph.nodeCount())
                        .mapToObj(node -> "t" + node % 7)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void owenValuesFromSampledSources(boolean directed) {
        Graph graph = network(700, directed, false);
        Teams teams = teams(graph);
        for (Game plain : List.of(Games.betweenness(), Games.closeness())) {
            Game game = plain.withNodeWeights(Weighting.CITIES);
            OwenValue exact = Clout.owen(graph, game, teams);
            ErrorCoverage coverage = new ErrorCoverage();
            for (int seed = 0; seed < SEEDS; seed++) {
                OwenValue sampled =
                        Clout.owen(graph, game, teams, OPTIONS.withSamples(64).withSeed(seed));
                assertThat(sampled.nodes().samples()).hasValue(64);
                coverage.add(sampled.nodes(), exact.nodes(), 50);
                coverage.add(sampled.totals(), exact.totals(), 7);
            }
            coverage.assertHonest();
        }
    }

    static Stream<Arguments> otherRuns() {
        return Stream.of(
                Arguments.of(Games.disruption().withNodeWeights(Weighting.CITIES), 400),
                Arguments.of(Games.outbreak(0.3).withNodeWeights(Weighting.CITIES), 400),
                Arguments.of(Games.influence().withNodeWeights(Weighting.GIANT), 2000),
                Arguments.of(Games.influence().withNodeWeights(Weighting.CITIES), 2000));
    }

    @ParameterizedTest
    @MethodSource("otherRuns")
    void sampledOrdersAndSets(Game game, int samples) {
        Graph graph = network(300, false, false);
        Ranking reference = Clout.rank(
                graph,
                game,
                Semivalue.shapley(),
                OPTIONS.withSamples(50L * samples).withSeed(99));
        ErrorCoverage coverage = new ErrorCoverage();
        for (int seed = 0; seed < SEEDS; seed++) {
            coverage.add(
                    Clout.rank(
                            graph,
                            game,
                            Semivalue.shapley(),
                            OPTIONS.withSamples(samples).withSeed(seed)),
                    reference,
                    300);
        }
        coverage.assertHonest();
    }

    @Test
    void twoFarCitiesThatNoOrderLeavesJoinedAreAllowedFor() {
        Game game = Games.disruption()
                .withNodeWeights(graph -> IntStream.range(0, 18)
                        .mapToDouble(node -> node % 17 == 0 ? 1e6 : 1)
                        .toArray());
        Ranking sampled = Clout.rank(TestGraphs.grid(1, 18), game, Semivalue.banzhaf(), OPTIONS.withSamples(200));
        assertThat(sampled.score(9) + sampled.standardError(9)).isGreaterThan(1e12 / (1 << 17));
    }

    @Test
    void aNeighbourThatSeldomTipsAHeavyNodeHasAnError() {
        GraphBuilder builder =
                Graph.builder().directed(true).weights(Weights.STRENGTH).addNodes(13);
        IntStream.rangeClosed(1, 12).forEach(node -> builder.addEdge(node, 0, node == 1 ? 0.1 : node == 2 ? 0.9 : 1));
        Graph graph = builder.build();
        Game game = new WeightedThresholdGame(PerNode.constant(1))
                .withNodeWeights(each -> IntStream.range(0, 13)
                        .mapToDouble(node -> node == 0 ? 1e6 : 1)
                        .toArray());
        Teams teams = Teams.byLabel(graph, graph.names());
        Ranking exact = Clout.rank(graph, game);
        ErrorCoverage coverage = new ErrorCoverage();
        for (int seed = 0; seed < SEEDS; seed++) {
            Options options = OPTIONS.withSamples(50).withSeed(seed);
            coverage.add(Clout.rank(graph, game, Semivalue.shapley(), options), exact, 13);
            coverage.add(Clout.owen(graph, game, teams, options).nodes(), exact, 13);
        }
        coverage.assertHonest();
    }

    /** The city is reached once in 10,000 runs, and the friend in every other one. */
    private static Graph remoteCity() {
        return Graph.builder()
                .weights(Weights.PROBABILITY)
                .addEdge("seed", "friend", 0.5)
                .addEdge("seed", "city", 1e-4)
                .build();
    }

    @Test
    void aHeavyNodeThatIsSeldomReachedIsAllowedFor() {
        PerNode weights = graph -> new double[] {1, 1, 1e6};
        Options few = OPTIONS.withSamples(500);
        Estimate spread = Clout.worth(remoteCity(), Games.influence().withNodeWeights(weights), List.of("seed"), few);
        assertThat(spread.value()).isLessThan(2).isCloseTo(101.5, within(spread.standardError()));
        Game outbreak = Games.outbreak().withNodeWeights(weights);
        Estimate loss = Clout.worth(remoteCity(), outbreak, List.of("seed"), few);
        double exact = Clout.worth(remoteCity(), outbreak, List.of("seed")).value();
        assertThat(loss.value()).isLessThan(exact / 10).isCloseTo(exact, within(loss.standardError()));
    }

    @Test
    void aScoreHasAnErrorEvenIfOneHeavyNodeWasEveryRoot() {
        Graph graph = TestGraphs.of(3, true, 0, 1);
        Game game = Games.influence().withNodeWeights(each -> new double[] {1e8, 1, 1});
        Ranking sampled = Clout.rank(graph, game, Semivalue.solo(), OPTIONS.withSamples(1000));
        assertThat(sampled.score(0)).isCloseTo(1e8 + 1, within(sampled.standardError(0)));
    }
}
