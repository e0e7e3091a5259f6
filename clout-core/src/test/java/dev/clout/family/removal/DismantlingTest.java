package dev.clout.family.removal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import dev.clout.search.ExhaustiveSearch;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The largest piece, on nodes and on edges, against components found from scratch. */
class DismantlingTest {
    private static final Options OPTIONS = Options.defaults();
    private static final Options UNLISTED =
            OPTIONS.withLimit(ExhaustiveSearch.EVERY_GROUP, 0).withEffort(0.3);

    private static Game game(boolean onEdges) {
        Game game = Games.dismantling().withNodeWeights(TestGraphs.unevenWeights());
        return onEdges ? game.onEdges() : game;
    }

    /** By group. */
    private static double[] worths(Graph graph, boolean onEdges) {
        double[] weights = TestGraphs.unevenWeights().of(graph);
        EdgeList edges = EdgeList.of(graph);
        double[] largest = new double[1 << (onEdges ? edges.count() : weights.length)];
        for (int group = 0; group < largest.length; group++) {
            int gone = onEdges ? 0 : group;
            int[] label = IntStream.range(0, weights.length).toArray();
            for (int edge = 0; edge < edges.count(); edge++) {
                int from = label[edges.source(edge)];
                int to = label[edges.target(edge)];
                if (!BruteForce.has(group - gone, edge)
                        && !BruteForce.has(gone, edges.source(edge))
                        && !BruteForce.has(gone, edges.target(edge))) {
                    Arrays.setAll(label, v -> label[v] == from ? to : label[v]);
                }
            }
            double[] pieces = new double[weights.length];
            for (int v = 0; v < weights.length; v++) {
                pieces[label[v]] += BruteForce.has(gone, v) ? 0 : weights[v];
            }
            largest[group] = Arrays.stream(pieces).max().orElseThrow();
        }
        return Arrays.stream(largest).map(left -> largest[0] - left).toArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void scoresMatchTheDefinition(boolean onEdges) {
        for (int given : new int[] {0, 0b10}) {
            Graph graph = TestGraphs.random(given + 1, 8, given == 0 ? 0.3 : 0.15, given != 0);
            double[] worths = worths(graph, onEdges);
            List<String> names = game(onEdges).players().names(graph);
            Game game = Games.given(game(onEdges), BruteForce.names(names, given));
            List<Ranking> exact = game.rank(graph, BruteForce.values(), OPTIONS);
            List<Ranking> sampled = game.rank(graph, BruteForce.values(), OPTIONS.withSamples(50_000));
            for (int i = 0; i < exact.size(); i++) {
                double[] expected =
                        BruteForce.scoresGiven(names.size(), given, group -> worths[group], BruteForce.VALUES.get(i));
                BruteForce.assertClose(exact.get(i).scores(), expected, BruteForce.VALUES.get(i));
                BruteForce.assertEstimates(sampled.get(i), expected, BruteForce.VALUES.get(i));
            }
            Ranking swept = Clout.rank(graph, game, Semivalue.shapley(), OPTIONS.withLimit(RemovalGame.ENUMERATION, 0));
            assertThat(swept.isExact()).isFalse();
            BruteForce.assertEstimates(swept, exact.get(0).scores(), "shapley");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void annealingFindsTheCheapestAndTheBest(boolean onEdges) {
        for (int seed = 0; seed < 6; seed++) {
            Graph graph = onEdges
                    ? TestGraphs.connected(seed, 9, 0.1, false, Weights.NONE, 1)
                    : TestGraphs.random(seed, 13, 0.25, false);
            double[] worths = worths(graph, onEdges);
            List<String> names = game(onEdges).players().names(graph);
            Map<String, Integer> costs = IntStream.range(0, names.size())
                    .boxed()
                    .collect(Collectors.toMap(names::get, player -> 1 + player % 3));
            IntUnaryOperator cost = group ->
                    BruteForce.names(names, group).stream().mapToInt(costs::get).sum();
            int[] groups = IntStream.range(1, worths.length)
                    .filter(group -> group % 2 == 0)
                    .toArray();
            Goal goal = Goal.any().withCosts(costs).without(names.subList(0, 1));
            double target = 0.7 * worths[worths.length - 2];
            Pick cheapest = Clout.pick(graph, game(onEdges), goal.withTarget(target), UNLISTED);
            assertThat(cheapest.worth().value()).isGreaterThanOrEqualTo(target);
            assertThat(cheapest.cost())
                    .isEqualTo(Arrays.stream(groups)
                            .filter(group -> worths[group] >= target)
                            .map(cost)
                            .min()
                            .orElseThrow());
            assertThat(Clout.pick(graph, game(onEdges), goal.withBudget(6), UNLISTED)
                            .worth()
                            .value())
                    .isCloseTo(
                            Arrays.stream(groups)
                                    .filter(group -> cost.applyAsInt(group) <= 6)
                                    .mapToDouble(group -> worths[group])
                                    .max()
                                    .orElseThrow(),
                            within(1e-9));
        }
    }

    /** A piece counts single weights, so no product of two may enter its errors. */
    @Test
    void errorsScaleWithTheWeights() {
        Graph graph = TestGraphs.social(1, 60, false);
        PerNode heavier = network -> Arrays.stream(TestGraphs.unevenWeights().of(network))
                .map(weight -> 1024 * weight)
                .toArray();
        Options sampled = OPTIONS.withSamples(200);
        Ranking light = Clout.rank(graph, game(false), Semivalue.shapley(), sampled);
        Ranking heavy = Clout.rank(graph, Games.dismantling().withNodeWeights(heavier), Semivalue.shapley(), sampled);
        assertThat(heavy.standardError(0) / light.standardError(0)).isCloseTo(1024, within(1e-6));
    }

    /** No removal gains more than its own weight until a whole wall stands. */
    @Test
    void aGridIsCutAcross() {
        Graph grid = TestGraphs.grid(6, 21);
        assertThat(Clout.pick(grid, Games.dismantling(), Goal.of(6), UNLISTED)
                        .worth()
                        .value())
                .isEqualTo(66);
        assertThat(Clout.pick(grid, Games.dismantling(), Goal.any().withTarget(66), UNLISTED)
                        .members())
                .hasSize(6);
        assertThat(Clout.pick(grid, Games.dismantling().onEdges(), Goal.any().withTarget(60), UNLISTED)
                        .members())
                .hasSize(6);
    }
}
