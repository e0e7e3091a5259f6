package dev.clout.pick;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Groups whose members are worth nothing one by one, so that no greedy choice leads to them. */
class PlantedGroupsTest {
    private static final Options OPTIONS = Options.defaults().withEffort(0.2);
    private static final int BLOCK = 40;
    private static final int LINKS = 5;

    /** Three dense blocks in a row, each joined to the next by a few edges. */
    private static Graph blocks() {
        GraphBuilder builder = Graph.builder().addNodes(3 * BLOCK);
        SplittableRandom random = new SplittableRandom(1);
        for (int node = 0; node < 3 * BLOCK; node++) {
            for (int step : new int[] {1, 2, random.nextInt(3, BLOCK)}) {
                builder.addEdge(node, node / BLOCK * BLOCK + (node + step) % BLOCK);
            }
            if (node < 2 * BLOCK && node % BLOCK < LINKS) {
                builder.addEdge(node, node + BLOCK + 20);
            }
        }
        return builder.build();
    }

    private static double worth(Graph graph, Game game, Goal goal) {
        Pick pick = Clout.pick(graph, game, goal, OPTIONS.withThreads(3));
        assertThat(Clout.pick(graph, game, goal, OPTIONS.withThreads(1)).members())
                .isEqualTo(pick.members());
        return pick.worth().value();
    }

    @Test
    void theEdgesBetweenBlocksAreCut() {
        Goal goal = Goal.of(2 * LINKS);
        assertThat(worth(blocks(), Games.disruption().onEdges(), goal)).isEqualTo(3 * BLOCK * BLOCK);
        assertThat(worth(blocks(), Games.dismantling().onEdges(), goal)).isEqualTo(2 * BLOCK);
        assertThat(worth(blocks(), Games.outbreak(1).onEdges(), goal)).isEqualTo(2 * BLOCK);
    }

    @Test
    void aBudgetAndATargetFindThemToo() {
        Game game = Games.disruption().onEdges();
        assertThat(worth(blocks(), game, Goal.any().withBudget(2 * LINKS))).isEqualTo(3 * BLOCK * BLOCK);
        assertThat(Clout.pick(blocks(), game, Goal.any().withTarget(3 * BLOCK * BLOCK), OPTIONS)
                        .members())
                .hasSize(2 * LINKS);
    }

    @Test
    void theMostBalancedGatekeepersCutAGridAcross() {
        assertThat(worth(TestGraphs.grid(6, 21), Games.gatekeeperBalance(), Goal.of(6)))
                .isEqualTo(1.0 / (2 * 60 * 60));
    }

    @Test
    void farApartNodesAreJoinedByAPath() {
        Graph grid = TestGraphs.grid(12, 12);
        Goal goal = Goal.of(21).withGiven(List.of(grid.name(0), grid.name(143)));
        assertThat(worth(grid, Games.connectivity(ConnectedWorth.one()), goal)).isEqualTo(1);
        PerNode heavyCorners = graph -> IntStream.range(0, 144)
                .mapToDouble(node -> node == 0 || node == 143 ? 1000 : 1)
                .toArray();
        assertThat(worth(
                        grid,
                        Games.connectivity(ConnectedWorth.nodeWeight()).withNodeWeights(heavyCorners),
                        Goal.of(23)))
                .isEqualTo(2021);
    }
}
