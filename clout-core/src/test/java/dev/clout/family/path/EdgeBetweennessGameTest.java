package dev.clout.family.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.catalogue.Catalogue;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.testing.BruteForce;
import dev.clout.testing.Definitions;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeBetweennessGameTest {
    private static final Options OPTIONS = Options.defaults();

    @ParameterizedTest
    @ValueSource(strings = {"betweenness", "stress", "distance-scaled-betweenness"})
    void scoresWorthsAndPicksMatchTheDefinition(String name) {
        for (int seed = 0; seed < 12; seed++) {
            boolean directed = seed % 2 == 1;
            Graph graph = TestGraphs.connected(
                    seed,
                    6,
                    directed ? 0.1 : 0.3,
                    directed,
                    seed % 3 == 0 ? Weights.NONE : Weights.LENGTH,
                    0.1,
                    0.2,
                    0.3);
            EdgeList edges = EdgeList.of(graph);
            Definitions definitions = new Definitions(graph, TestGraphs.unevenWeights());
            double[] worths = IntStream.range(0, 1 << edges.count())
                    .mapToDouble(group -> definitions.throughEdges(
                            edges, group, !name.equals("stress"), d -> name.startsWith("distance") ? 1 / d : 1))
                    .toArray();
            Game game = Catalogue.named(name)
                    .create(Map.of())
                    .withNodeWeights(TestGraphs.unevenWeights())
                    .onEdges();
            int given = seed < 6 ? 0 : 0b1010;
            List<Ranking> rankings =
                    Games.given(game, BruteForce.names(edges.names(), given)).rank(graph, BruteForce.values(), OPTIONS);
            for (int i = 0; i < rankings.size(); i++) {
                BruteForce.assertClose(
                        rankings.get(i).scores(),
                        BruteForce.scoresGiven(edges.count(), given, group -> worths[group], BruteForce.VALUES.get(i)),
                        "seed " + seed);
            }
            assertThat(game.worth(graph, BruteForce.asSet(0b10110), OPTIONS).value())
                    .isCloseTo(worths[0b10110], within(1e-9));
            double best = IntStream.range(0, worths.length)
                    .filter(group -> Integer.bitCount(group) == 2)
                    .mapToDouble(group -> worths[group])
                    .max()
                    .orElseThrow();
            assertThat(Clout.pick(graph, game, 2).worth().value()).isCloseTo(best, within(1e-9));
            Problem problem = Problem.exactly(
                    2, new BitSet(), IntStream.range(0, edges.count()).toArray());
            Solution found = Searchable.of(game, graph, problem, OPTIONS).search(problem, OPTIONS);
            assertThat(found.bound()).isGreaterThanOrEqualTo(best - 1e-9);
            assertThat(worths[1 << found.members()[0] | 1 << found.members()[1]])
                    .isCloseTo(best, within(1e-9));
        }
    }

    /** A chain of diamonds doubles its paths at each, far past a double's range. */
    @Test
    void staysRightWithVeryManyPaths() {
        GraphBuilder builder = Graph.builder().addNodes(3301);
        for (int v = 0; v < 3300; v += 3) {
            builder.addEdge(v, v + 1).addEdge(v, v + 2).addEdge(v + 1, v + 3).addEdge(v + 2, v + 3);
        }
        assertThat(Arrays.stream(Clout.rank(builder.build(), Games.betweenness().onEdges())
                                .scores())
                        .sum())
                .isCloseTo(3301.0 * 3300 / 2, withinPercentage(1e-8));
    }

    @Test
    void anEdgesNameSurvivesAnyNodeName() {
        Graph graph = Graph.builder()
                .addEdge("a,b", "\"c\"")
                .addEdge("\"c\"", "")
                .addEdge("a", "b")
                .build();
        EdgeList edges = EdgeList.of(graph);
        assertThat(edges.names().stream().mapToInt(edges::edge)).containsExactly(0, 1, 2);
        assertThat(edges.edge("b,a")).isEqualTo(2);
        assertThatThrownBy(() -> edges.edge("a,")).hasMessageContaining("no edge from 'a' to ''");
        assertThatThrownBy(() -> Games.normalizedBetweenness().onEdges()).hasMessageContaining("not defined on edges");
    }
}
