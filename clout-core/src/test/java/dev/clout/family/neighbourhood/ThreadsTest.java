package dev.clout.family.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The neighbourhood games on a graph with nodes and arcs enough to share among threads. */
class ThreadsTest {
    private static final int N = 40_000;
    private static final Graph GRAPH = skewed();

    private static Graph skewed() {
        GraphBuilder builder = Graph.builder().directed(true).addNodes(N);
        SplittableRandom random = new SplittableRandom(1);
        for (int arc = 0; arc < 1.1 * IndegreeJob.ARCS_PER_BLOCK; arc++) {
            builder.addEdge(random.nextInt(N), random.nextInt(1 + random.nextInt(N)));
        }
        return builder.build();
    }

    private static double[] scores(Game game, String value, int threads) {
        return Clout.rank(
                        GRAPH, game, Semivalue.parse(value), Options.defaults().withThreads(threads))
                .scores();
    }

    @Test
    void fringeIsItsClosedForm() {
        double[] expected = new double[N];
        for (int v = 0; v < N; v++) {
            double share = 1.0 / (1 + GRAPH.in().degree(v));
            expected[v] += share;
            for (int arc = GRAPH.in().start(v); arc < GRAPH.in().end(v); arc++) {
                expected[GRAPH.in().neighbour(arc)] += share;
            }
        }
        assertThat(scores(Games.fringe(), "shapley", 3)).containsExactly(expected, within(1e-12));
    }

    @Test
    void whatEveryNodeGetsIsSummedOverAllRanges() {
        assertThat(Arrays.stream(scores(Games.impactFactor(), "shapley", 3)).sum())
                .isCloseTo(0, within(1e-7));
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Game given = Games.given(Games.impactFactor(), List.of("0", "39999"));
        for (Game game : List.of(Games.threshold(3), Games.normalizedDegree(), given)) {
            for (String value : List.of("shapley", "sizes:1,0,3,2")) {
                assertThat(Arrays.mismatch(scores(game, value, 5), scores(game, value, 1)))
                        .as("the first node that differs")
                        .isNegative();
            }
        }
    }
}
