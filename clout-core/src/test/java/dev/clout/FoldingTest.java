package dev.clout;

import static dev.clout.testing.BruteForce.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import dev.clout.traversal.FoldedGraph;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Folding leaves and twins changes no score. */
class FoldingTest {
    private static final Options OPTIONS = Options.defaults();

    static Stream<Game> games() {
        return Stream.of(
                Games.closeness(),
                Games.harmonic(),
                Games.reach(0),
                Games.reach(1),
                Games.reach(2),
                Games.normalizedFarness(),
                Games.betweenness(),
                Games.stress(),
                Games.distanceScaledBetweenness(),
                Games.normalizedBetweenness());
    }

    @Test
    void leavesAndTwinsOfBothKindsAreFound() {
        // 0 has the leaves 1 and 2. 3 and 4 are adjacent twins, 5 and 6 are twins apart, 8 and 9 a lone edge.
        Graph graph = TestGraphs.of(12, false, 0, 1, 0, 2, 0, 3, 0, 4, 3, 4, 0, 5, 0, 6, 5, 7, 6, 7, 8, 9);
        FoldedGraph folded = FoldedGraph.of(new RelabelledGraph(graph));
        assertThat(folded.size).containsExactlyInAnyOrder(1, 2, 2, 1, 2, 1, 1);
        assertThat(folded.leaves).containsExactly(2, 0, 0, 0, 0, 0, 0);
        assertThat(IntStream.range(0, 7).filter(v -> folded.size[v] > 1).map(folded::twinDistance))
                .containsExactlyInAnyOrder(1, 1, 2);
    }

    /** The same network with two arcs for each edge. A directed graph is never folded, whatever the game's own guards say. */
    private static Graph asArcs(Graph graph) {
        GraphBuilder builder = Graph.builder().directed(true).addNodes(graph.nodeCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int arc = graph.out().start(node); arc < graph.out().end(node); arc++) {
                builder.addEdge(node, graph.out().neighbour(arc));
            }
        }
        return builder.build();
    }

    /** Each game, with the factor by which its scores grow when an edge becomes two arcs. */
    static Stream<Arguments> gamesThatTellNodesApart() {
        PerNode cutoffs = graph -> IntStream.range(0, graph.nodeCount())
                .mapToDouble(node -> 1 + node % 3)
                .toArray();
        return Stream.of(
                Arguments.of(Games.closeness().withNodeWeights(TestGraphs.unevenWeights()), 1),
                Arguments.of(Games.reach(cutoffs), 1),
                Arguments.of(Games.given(Games.harmonic(), List.of("200")), 1),
                Arguments.of(Games.closeness(), 1),
                Arguments.of(Games.betweenness().withNodeWeights(TestGraphs.unevenWeights()), 2),
                Arguments.of(Games.given(Games.betweenness(), List.of("200")), 2),
                Arguments.of(Games.betweenness(), 2));
    }

    @ParameterizedTest
    @MethodSource("gamesThatTellNodesApart")
    void twinsAreFoldedOnlyWhereTheGameCannotTellThemApart(Game game, int times) {
        Graph graph = TestGraphs.withLeavesAndTwins(TestGraphs.social(0, 170, false), 0, 4);
        assertThat(graph.nodeCount()).isGreaterThanOrEqualTo(FoldedGraph.LEAST_NODES);
        double[] scores = Arrays.stream(Clout.rank(graph, game).scores())
                .map(score -> times * score)
                .toArray();
        assertClose(scores, Clout.rank(asArcs(graph), game).scores(), "as arcs");
        // A solo score is the worth of one node, which shares no guard and no kernel with the ranking.
        Ranking solo = Clout.rank(graph, game, Semivalue.solo());
        double before = Clout.worth(graph, game, List.of()).value();
        for (int node : new int[] {0, 5, graph.nodeCount() - 1}) {
            double worth = Clout.worth(graph, game, List.of(graph.name(node))).value();
            assertThat(solo.score(node)).isCloseTo(worth - before, within(1e-9 * (1 + worth)));
        }
    }

    @Test
    void aStarIsSearchedAsOneNode() {
        for (Game game : List.of(Games.closeness(), Games.betweenness())) {
            long[] blocks = {0};
            Clout.rank(
                    TestGraphs.star(600),
                    game,
                    Semivalue.shapley(),
                    OPTIONS.withProgress((task, done, total) -> blocks[0] = total));
            assertThat(blocks[0]).isEqualTo(1);
        }
    }

    /** A graph is not folded where its nodes differ in weight, here by one rounding step in one of them. */
    @ParameterizedTest
    @MethodSource("games")
    void everyValueAgreesWithTheUnfoldedGraph(Game game) {
        PerNode almostOne = graph -> IntStream.range(0, graph.nodeCount())
                .mapToDouble(node -> node == 0 ? Math.nextUp(1.0) : 1)
                .toArray();
        List<Semivalue> values =
                List.of(Semivalue.shapley(), Semivalue.banzhaf(), Semivalue.solo(), Semivalue.beta(1, 4));
        for (int seed = 0; seed < 5; seed++) {
            Graph core = TestGraphs.social(seed, 170 + 50 * seed, false);
            Graph graph = TestGraphs.withLeavesAndTwins(core, seed, 4);
            assertThat(graph.nodeCount()).isGreaterThanOrEqualTo(FoldedGraph.LEAST_NODES);
            List<Ranking> folded = game.rank(graph, values, OPTIONS);
            List<Ranking> whole = game.withNodeWeights(almostOne).rank(graph, values, OPTIONS);
            for (int i = 0; i < values.size(); i++) {
                assertClose(folded.get(i).scores(), whole.get(i).scores(), seed + " " + values.get(i));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void threadsChangeNoBitAndTheOrderOfNodesNoScore(Game game) {
        Graph graph = TestGraphs.withLeavesAndTwins(TestGraphs.social(1, 600, false), 1, 3);
        Ranking ranking = Clout.rank(graph, game, Semivalue.shapley(), OPTIONS.withThreads(1));
        assertThat(Clout.rank(graph, game, Semivalue.shapley(), OPTIONS.withThreads(3))
                        .scores())
                .isEqualTo(ranking.scores());
        Ranking shuffled = Clout.rank(TestGraphs.shuffled(graph, 2), game);
        assertClose(graph.names().stream().mapToDouble(shuffled::score).toArray(), ranking.scores(), "shuffled");
    }

    /** The crowd makes the probe choose lanes, and the chain has more paths, and then more levels, than they can take. */
    @Test
    void aGraphThatDefeatsTheFoldedKernelsIsScoredWhole() {
        for (int diamonds : new int[] {700, 1100}) {
            GraphBuilder builder = Graph.builder();
            IntStream.range(1, 4000)
                    .forEach(node ->
                            builder.addEdge("c" + node, "c" + node / 9).addEdge("c" + node, "c" + node * 7 % 400));
            for (int i = 0; i < diamonds; i++) {
                for (String side : List.of("a", "b")) {
                    builder.addEdge("j" + i, side + i).addEdge(side + i, "j" + (i + 1));
                }
            }
            Graph graph = builder.build();
            assertThat(Clout.rank(graph, Games.betweenness(), Semivalue.solo()).score("j100"))
                    .isCloseTo(300.0 * 3 * (diamonds - 100) + 1, within(1e-6));
            assertThat(Clout.rank(graph, Games.reach(1e6), Semivalue.solo()).score("j100"))
                    .isCloseTo(3 * diamonds + 1, within(1e-6));
        }
    }
}
