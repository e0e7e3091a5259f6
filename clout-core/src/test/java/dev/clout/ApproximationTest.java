package dev.clout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sampling until the top is steady finds the exact top, and is right within its errors. */
class ApproximationTest {
    private static final int TOP = 10;
    private static final Options OPTIONS =
            Options.defaults().withApproximation().withTop(TOP);
    private static final Graph SOCIAL = TestGraphs.social(1, 12_000, false);

    static Stream<Arguments> runs() {
        Graph small = TestGraphs.social(2, 4000, false);
        return Stream.of(
                Arguments.of(SOCIAL, Games.betweenness(), "random pairs"),
                Arguments.of(TestGraphs.social(3, 12_000, true), Games.normalizedBetweenness(), "random pairs"),
                Arguments.of(small, Games.given(Games.betweenness(), List.of("0")), "random nodes"),
                Arguments.of(SOCIAL, Games.harmonic(), "random nodes"),
                Arguments.of(SOCIAL, Games.farness(), "random nodes"));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void findsTheTopWithHonestErrors(Graph graph, Game game, String unit) {
        Ranking exact = Clout.rank(graph, game);
        Ranking sampled = Clout.rank(graph, game, Semivalue.shapley(), OPTIONS);
        assertThat(sampled.notes()).singleElement().asString().contains(unit, "The top 10 is steady");
        assertThat(sampled.top(TOP).stream().filter(entry -> exact.rank(entry.node()) <= TOP))
                .hasSizeGreaterThanOrEqualTo(TOP - 1);
        assertThat(shareBeyond(2, 100, sampled, exact)).isLessThan(0.15);
        assertThat(shareBeyond(5, exact.size(), sampled, exact)).isLessThan(0.01);
    }

    /** Of the best so many, the share that is off by more than so many standard errors. */
    private static double shareBeyond(double errors, int best, Ranking sampled, Ranking exact) {
        return (double) IntStream.rangeClosed(1, best)
                        .map(exact::nodeAt)
                        .filter(v -> Math.abs(sampled.score(v) - exact.score(v)) > errors * sampled.standardError(v))
                        .count()
                / best;
    }

    @Test
    void theSeedDecidesAndTheThreadsDoNot() {
        double[] scores = Clout.rank(SOCIAL, Games.betweenness(), Semivalue.shapley(), OPTIONS.withThreads(1))
                .scores();
        assertThat(Clout.rank(SOCIAL, Games.betweenness(), Semivalue.shapley(), OPTIONS.withThreads(3))
                        .scores())
                .isEqualTo(scores);
        assertThat(Clout.rank(SOCIAL, Games.betweenness(), Semivalue.shapley(), OPTIONS.withSeed(1))
                        .scores())
                .isNotEqualTo(scores);
    }

    @Test
    void scoresAreExactWhereASteadyTopWouldTakeMostSources() {
        for (Graph graph : List.of(TestGraphs.social(1, 200, false), TestGraphs.grid(30, 30))) {
            for (Game game : List.of(
                    Games.closeness(), Games.betweenness(), Games.betweenness().onEdges())) {
                Ranking ranking = Clout.rank(graph, game, Semivalue.shapley(), OPTIONS);
                assertThat(ranking.isExact()).isTrue();
                assertThat(ranking.scores()).isEqualTo(Clout.rank(graph, game).scores());
            }
        }
    }
}
