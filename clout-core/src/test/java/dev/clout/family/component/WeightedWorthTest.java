package dev.clout.family.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Coalition;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.text.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worths that sum weights, against the same sums written out as functions of a connected group. */
class WeightedWorthTest {
    private static final Options OPTIONS = Options.defaults();
    private static final int N = 7;

    record Case(Graph graph, Game game, Game plain) {
        IntToDoubleFunction worth() {
            return group -> plain.worth(graph, BruteForce.asSet(group), OPTIONS).value();
        }
    }

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; seed < 3; seed++) {
            Graph graph = TestGraphs.random(seed, N, 0.3 + 0.05 * seed, seed == 1, Weights.STRENGTH, 0.1, 1, 2.5);
            double[] weights = TestGraphs.unevenWeights().of(graph);
            for (Function<ConnectedWorth, Game> kind :
                    List.<Function<ConnectedWorth, Game>>of(Games::myerson, Games::connectivity)) {
                cases.add(new Case(
                        graph,
                        kind.apply(ConnectedWorth.edgeWeight()),
                        kind.apply(ConnectedWorth.of(group -> strengthInside(graph, group)))));
                cases.add(new Case(
                        graph,
                        kind.apply(ConnectedWorth.nodeWeight()).withNodeWeights(TestGraphs.unevenWeights()),
                        kind.apply(ConnectedWorth.of(group -> group.size() < 2
                                ? 0
                                : group.members().mapToDouble(v -> weights[v]).sum()))));
            }
        }
        return cases;
    }

    private static double strengthInside(Graph graph, Coalition group) {
        Adjacency out = graph.out();
        double sum = group.members()
                .flatMap(node -> IntStream.range(out.start(node), out.end(node)))
                .filter(arc -> group.contains(out.neighbour(arc)))
                .mapToDouble(out::weight)
                .sum();
        return graph.isDirected() ? sum : sum / 2;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void exactAndSampledScoresMatchEnumeration(Case test) {
        List<Ranking> exact = test.game.rank(test.graph, BruteForce.values(), OPTIONS);
        List<Ranking> sampled = test.game.rank(test.graph, BruteForce.values(), OPTIONS.withSamples(100_000));
        for (int i = 0; i < exact.size(); i++) {
            String value = BruteForce.VALUES.get(i);
            double[] expected = BruteForce.scores(N, test.worth(), value);
            assertThat(exact.get(i).isExact()).isTrue();
            BruteForce.assertClose(exact.get(i).scores(), expected, value);
            BruteForce.assertEstimates(sampled.get(i), expected, value);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theBestGroupIsFoundAndNoneBeatsTheBound(Case test) {
        double best = IntStream.range(1, 1 << N)
                .filter(group -> Integer.bitCount(group) == 4)
                .mapToDouble(test.worth())
                .max()
                .orElseThrow();
        assertThat(Clout.pick(test.graph, test.game, 4).worth().value()).isCloseTo(best, within(1e-12));
        assertThat(((ComponentObjective) test.game.objective(test.graph, OPTIONS)).rule.bound(4))
                .isGreaterThanOrEqualTo(best - 1e-12);
    }

    @Test
    void eachWorthNeedsItsWeights() {
        Graph star = TestGraphs.star(3);
        assertThatThrownBy(() -> Clout.rank(star, Games.myerson(ConnectedWorth.edgeWeight())))
                .isInstanceOfSatisfying(
                        UsageException.class,
                        error -> assertThat(error.note().settings()).containsExactly(Setting.WORTH, Setting.WEIGHTS))
                .hasMessageContaining("Weights.STRENGTH");
        assertThatThrownBy(() -> Clout.rank(star, Games.connectivity(ConnectedWorth.nodeWeight())))
                .isInstanceOfSatisfying(
                        UsageException.class,
                        error -> assertThat(error.note().settings())
                                .containsExactly(Setting.NODE_WEIGHT, Setting.WORTH));
        assertThat(ConnectivityGame.usesEdgeWeights(ConnectedWorth.edgeWeight()))
                .isTrue();
        assertThat(List.of(ConnectedWorth.edges(), ConnectedWorth.nodeWeight(), ConnectedWorth.one()))
                .noneMatch(ConnectivityGame::usesEdgeWeights);
        assertThatThrownBy(() -> Games.myerson(ConnectedWorth.edges()).withNodeWeights(TestGraphs.unevenWeights()))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
