package dev.clout.family.removal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both removal games, on nodes and on edges, against every live graph. */
class RemovalGameTest {
    private static final Options OPTIONS = Options.defaults();

    record Case(boolean isOutbreak, boolean onEdges) {
        Graph graph(int seed) {
            return TestGraphs.random(
                    seed,
                    6,
                    isOutbreak || !onEdges ? 0.42 : 0.24,
                    !isOutbreak && onEdges,
                    Weights.PROBABILITY,
                    0.2,
                    0.6,
                    1);
        }

        Game game() {
            Game game =
                    (isOutbreak ? Games.outbreak() : Games.disruption()).withNodeWeights(TestGraphs.unevenWeights());
            return onEdges ? game.onEdges() : game;
        }

        /** By group. */
        double[] worths(Graph graph) {
            double[] left = IntStream.range(0, 1 << (onEdges ? graph.edgeCount() : 6))
                    .mapToDouble(group -> left(graph, group))
                    .toArray();
            return Arrays.stream(left).map(each -> left[0] - each).toArray();
        }

        private double left(Graph graph, int group) {
            EdgeList edges = EdgeList.of(graph);
            double[] weights = TestGraphs.unevenWeights().of(graph);
            int gone = onEdges ? 0 : group;
            double sum = 0;
            for (int live = isOutbreak ? 0 : (1 << edges.count()) - 1; live < 1 << edges.count(); live++) {
                double chance = 1;
                int[] label = {0, 1, 2, 3, 4, 5};
                for (int edge = 0; edge < edges.count(); edge++) {
                    chance *=
                            !isOutbreak ? 1 : BruteForce.has(live, edge) ? edges.weight(edge) : 1 - edges.weight(edge);
                    int from = label[edges.source(edge)];
                    int to = label[edges.target(edge)];
                    if (BruteForce.has(live & ~(onEdges ? group : 0), edge)
                            && !BruteForce.has(gone, edges.source(edge))
                            && !BruteForce.has(gone, edges.target(edge))) {
                        Arrays.setAll(label, v -> label[v] == from ? to : label[v]);
                    }
                }
                for (int pair = 0; pair < 36; pair++) {
                    int u = pair / 6;
                    int v = pair % 6;
                    if (label[u] == label[v] && !BruteForce.has(gone, u)) {
                        sum += chance * (isOutbreak ? weights[v] / 6 : u < v ? weights[u] * weights[v] : 0);
                    }
                }
            }
            return sum;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(new Case(false, false), new Case(false, true), new Case(true, false), new Case(true, true));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void scoresAndWorthsMatchTheDefinition(Case test) {
        for (int given : new int[] {0, 0b10}) {
            Graph graph = test.graph(given);
            double[] worths = test.worths(graph);
            List<String> names = test.game().players().names(graph);
            Game game = Games.given(test.game(), BruteForce.names(names, given));
            List<Ranking> exact = game.rank(graph, BruteForce.values(), OPTIONS);
            List<Ranking> sampled = game.rank(
                    graph, BruteForce.values(), OPTIONS.withSamples(200_000).withThreads(3));
            for (int i = 0; i < exact.size(); i++) {
                double[] expected =
                        BruteForce.scoresGiven(names.size(), given, group -> worths[group], BruteForce.VALUES.get(i));
                assertThat(exact.get(i).isExact()).isTrue();
                BruteForce.assertClose(exact.get(i).scores(), expected, BruteForce.VALUES.get(i));
                BruteForce.assertEstimates(sampled.get(i), expected, BruteForce.VALUES.get(i));
            }
            assertThat(game.rank(
                                    graph,
                                    BruteForce.values(),
                                    OPTIONS.withSamples(200_000).withThreads(1))
                            .get(0)
                            .scores())
                    .isEqualTo(sampled.get(0).scores());
            assertThat(test.game().worth(graph, BruteForce.asSet(5), OPTIONS).value())
                    .isCloseTo(worths[5], within(1e-10));
            Estimate simulated = test.game().worth(graph, BruteForce.asSet(5), OPTIONS.withSamples(20_000));
            assertThat(simulated.value()).isCloseTo(worths[5], within(5 * simulated.standardError() + 1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void bothSearchesFindTheBestGroup(Case test) {
        Graph graph = test.graph(3);
        double[] worths = test.worths(graph);
        List<String> names = test.game().players().names(graph);
        double best = IntStream.range(0, worths.length)
                .filter(group -> group % 2 == 1 && Integer.bitCount(group) == 3)
                .mapToDouble(group -> worths[group])
                .max()
                .orElseThrow();
        Pick pick = Clout.pick(graph, test.game(), Goal.of(2).withGiven(names.subList(0, 1)), OPTIONS);
        assertThat(pick.worth().value()).isCloseTo(best, within(1e-10));
        assertThat(pick.isBest()).isTrue();
        Problem problem = Problem.exactly(
                2, BruteForce.asSet(1), IntStream.range(1, names.size()).toArray());
        int[] found = Searchable.of(test.game(), graph, problem, OPTIONS)
                .search(problem, OPTIONS)
                .members();
        assertThat(worths[(int) problem.with(found).toLongArray()[0]]).isCloseTo(best, within(1e-10));
    }

    @Test
    void aSimulatedPickGivesTheCasesWithAndWithoutIt() {
        Pick pick = Clout.pick(TestGraphs.star(40), Games.outbreak(0.5), 1);
        assertThat(pick.members().get(0).name()).isEqualTo("0");
        // The hub infects 20 others. A leaf infects the hub half the time, and then 19.5 others.
        double before = (21 + 40 * (1 + 0.5 * 20.5)) / 41;
        assertThat(pick.worth().value())
                .isCloseTo(before - 40.0 / 41, within(5 * pick.worth().standardError()));
        assertThat(pick.bound()).isEmpty();
        assertThat(pick.notes())
                .last()
                .asString()
                .startsWith("Expected cases: 11.")
                .contains("and 0.9756");
    }

    @Test
    void unlikelyEdgesAreDrawnWithTheirOwnChances() {
        Graph graph = TestGraphs.random(1, 6, 0.6, false, Weights.PROBABILITY, 0.02, 0.1, 0.19);
        Estimate exact = Games.outbreak().worth(graph, BruteForce.asSet(0b11), OPTIONS);
        Estimate drawn = Games.outbreak().worth(graph, BruteForce.asSet(0b11), OPTIONS.withSamples(200_000));
        assertThat(exact.isExact()).isTrue();
        assertThat(drawn.standardError()).isBetween(1e-9, exact.value() / 300);
        assertThat(drawn.value()).isCloseTo(exact.value(), within(4 * drawn.standardError()));
    }

    @Test
    void anOutbreakNeedsUndirectedContactsAndAProbability() {
        assertThatThrownBy(() -> Clout.rank(TestGraphs.of(2, true, 0, 1), Games.outbreak(0.5)))
                .hasMessageContaining("Graph.undirected");
        assertThatThrownBy(() -> Clout.rank(TestGraphs.star(2), Games.outbreak()))
                .hasMessageContaining("the probability 0.1");
        assertThatThrownBy(() -> Games.outbreak(1.5)).hasMessageContaining("from 0 to 1");
    }
}
