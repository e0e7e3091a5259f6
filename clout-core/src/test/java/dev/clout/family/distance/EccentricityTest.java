package dev.clout.family.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import dev.clout.search.ExhaustiveSearch;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worst distance, and graphs that not every node can cross, against distances from Floyd and Warshall. */
class EccentricityTest {
    private static final Options OPTIONS = Options.defaults();
    private static final Options UNLISTED =
            OPTIONS.withLimit(ExhaustiveSearch.EVERY_GROUP, 0).withEffort(0.01);
    private static final PerNode WEIGHTS = graph ->
            IntStream.range(0, graph.nodeCount()).mapToDouble(v -> v % 4).toArray();

    /** The largest distance to a node of any weight, or else the weighted sum. */
    private static IntToDoubleFunction definition(Graph graph, boolean isSum) {
        int n = graph.nodeCount();
        double[][] distance = new double[n][n];
        for (int u = 0; u < n; u++) {
            Arrays.fill(distance[u], Double.POSITIVE_INFINITY);
            distance[u][u] = 0;
            for (int arc = graph.out().start(u); arc < graph.out().end(u); arc++) {
                distance[u][graph.out().neighbour(arc)] = graph.out().length(arc);
            }
        }
        for (int cell = 0; cell < n * n * n; cell++) {
            double[] row = distance[cell / n % n];
            row[cell % n] = Math.min(row[cell % n], row[cell / n / n] + distance[cell / n / n][cell % n]);
        }
        double[] weights = WEIGHTS.of(graph);
        return group -> IntStream.range(0, group == 0 ? 0 : n)
                .filter(v -> weights[v] > 0)
                .mapToDouble(v -> (isSum ? weights[v] : 1)
                        * BruteForce.asSet(group).stream()
                                .mapToDouble(u -> distance[u][v])
                                .min()
                                .orElseThrow())
                .reduce(0, isSum ? Double::sum : Math::max);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void scoresMatchTheDefinition(int seed) {
        Graph graph =
                TestGraphs.connected(seed, 8, 0.1, seed > 1, seed == 0 ? Weights.NONE : Weights.LENGTH, 1, 2, 3.5);
        int given = seed % 2 * 0b100;
        IntToDoubleFunction worth = definition(graph, false);
        Game game = Games.given(Games.eccentricity().withNodeWeights(WEIGHTS), BruteForce.names(graph.names(), given));
        List<Ranking> exact = game.rank(graph, BruteForce.values(), OPTIONS);
        List<Ranking> sampled = game.rank(graph, BruteForce.values(), OPTIONS.withSamples(40_000));
        for (int i = 0; i < exact.size(); i++) {
            double[] expected = BruteForce.scoresGiven(8, given, worth, BruteForce.VALUES.get(i));
            assertThat(exact.get(i).isExact() && exact.get(i).isLowestFirst()).isTrue();
            BruteForce.assertClose(exact.get(i).scores(), expected, BruteForce.VALUES.get(i));
            BruteForce.assertEstimates(sampled.get(i), expected, BruteForce.VALUES.get(i));
        }
        Ranking solo = Clout.rank(graph, game, Semivalue.solo(), OPTIONS.withLimit(EccentricityGame.ENUMERATION, 0));
        BruteForce.assertClose(solo.scores(), BruteForce.scoresGiven(8, given, worth, "solo"), "solo");
        int[] teamOf = {0, 0, 1, 1, 1, 2, 3, 3};
        Teams teams = Teams.byLabel(
                graph, Arrays.stream(teamOf).mapToObj(Integer::toString).toList());
        double[] owen = BruteForce.owen(teamOf, given, worth);
        BruteForce.assertClose(Clout.owen(graph, game, teams).nodes().scores(), owen, "owen");
        BruteForce.assertEstimates(
                Clout.owen(graph, game, teams, OPTIONS.withSamples(20_000)).nodes(), owen, "owen");
    }

    /** Beyond 16 outsiders for each member, a snapshot tries only some. */
    @Test
    void aSampleOfTheOutsidersIsUnbiased() {
        Graph path = TestGraphs.grid(1, 50);
        IntBinaryOperator worth =
                (u, v) -> Math.max(Math.abs(u - v) / 2, Math.max(Math.min(u, v), 49 - Math.max(u, v)));
        double[] expected = IntStream.range(0, 50)
                .mapToDouble(v -> IntStream.range(0, 50)
                                .map(u -> worth.applyAsInt(u, v) - worth.applyAsInt(u, u))
                                .sum()
                        / 49.0)
                .toArray();
        BruteForce.assertEstimates(
                Clout.rank(path, Games.eccentricity(), Semivalue.sizes(0, 1), OPTIONS.withSamples(5000)),
                expected,
                "pairs");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e9})
    void listingOnlyTheMissedNodesFindsTheSameRadius(double listed) {
        Options options = UNLISTED.withLimit(CenterSearch.LISTING_ALL, listed)
                .withLimit(CenterObjective.GREEDY_ORDER, listed)
                .withEffort(0.1);
        Graph path = TestGraphs.grid(1, 300);
        Pick seven = Clout.pick(path, Games.eccentricity(), Goal.of(7), options);
        assertThat(seven.worth().value()).isEqualTo(21);
        assertThat(seven.bound().orElseThrow()).isBetween(19.0, 21.0);
        assertThat(seven.members())
                .extracting(member -> member.worth().value())
                .isSortedAccordingTo(Comparator.reverseOrder());
        Pick fewest = Clout.pick(path, Games.eccentricity(), Goal.any().withTarget(12), options);
        assertThat(fewest.members()).hasSize(12);
        assertThat(fewest.leastCost().orElseThrow()).isBetween(11.0, 12.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aGroupNeedOnlyReachTheNodesThatCount(boolean isSum) {
        Game game = (isSum ? Games.farness() : Games.eccentricity()).withNodeWeights(WEIGHTS);
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 12; seed++) {
            Graph graph = TestGraphs.random(seed, 12, 0.13, true, Weights.LENGTH, 1, 2, 3);
            IntToDoubleFunction worth = definition(graph, isSum);
            double best = IntStream.range(0, 1 << 12)
                    .filter(group -> Integer.bitCount(group) == 3)
                    .mapToDouble(worth)
                    .min()
                    .orElseThrow();
            outcomes[Double.isFinite(best) ? 0 : 1]++;
            for (Options options : List.of(OPTIONS, UNLISTED)) {
                if (Double.isInfinite(best)) {
                    assertThatThrownBy(() -> Clout.pick(graph, game, Goal.of(3), options))
                            .isInstanceOf(InputException.class)
                            .hasMessageContainingAll("must reach every node", "harmonic");
                    continue;
                }
                Pick pick = Clout.pick(graph, game, Goal.of(3).withClassic(), options);
                assertThat(pick.worth().value()).isEqualTo(best);
                assertThat(pick.bound().orElseThrow()).isBetween(0.8 * best, best);
                int group = 0;
                for (Pick.Member member : pick.members()) {
                    group |= 1 << member.node();
                    assertThat(member.worth().value()).isEqualTo(worth.applyAsDouble(group));
                }
                assertThat(game.worth(graph, BruteForce.asSet(group), OPTIONS).value())
                        .isEqualTo(best);
            }
        }
        assertThat(outcomes).doesNotContain(0);
    }

    @Test
    void errorsNameTheNodesThatAreOutOfReach() {
        Graph deadEnd = TestGraphs.of(4, true, 0, 1, 1, 2, 2, 0, 2, 3);
        for (Game game : List.of(Games.farness(), Games.eccentricity())) {
            assertThatThrownBy(() -> Clout.rank(deadEnd, game)).hasMessageContaining("'3' does not reach 3 nodes");
            assertThatThrownBy(() -> Clout.worth(deadEnd, game, List.of("3"))).hasMessageContaining("'0', '1', '2'");
            assertThatThrownBy(() -> Clout.pick(deadEnd, game, Goal.of(1).withCandidates(List.of("3")), OPTIONS))
                    .hasMessageContaining("no candidate reaches 3 nodes");
            assertThat(Clout.rank(deadEnd, Games.given(game, List.of("0")), Semivalue.solo())
                            .score("3"))
                    .isEqualTo(game instanceof EccentricityGame ? -1 : -3);
        }
        assertThatThrownBy(() -> Clout.pick(
                        deadEnd,
                        Games.eccentricity(),
                        Goal.any().withTarget(1).withCandidates(List.of("0", "1")),
                        OPTIONS))
                .hasMessageContainingAll(
                        "no group meets the target of 1", "nearest is worth 2", "out of reach of every candidate: '3'");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e9})
    void reachFindsTheFewestWithOrWithoutStoredBalls(double stored) {
        Pick pick = Clout.pick(
                TestGraphs.grid(1, 70),
                Games.reach(3),
                Goal.any().withTargetShare(0.9),
                UNLISTED.withLimit(DistanceObjective.STORED_BALLS, stored));
        assertThat(pick.members()).hasSize(9);
        assertThat(pick.isBest()).isTrue();
    }
}
