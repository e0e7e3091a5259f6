package dev.clout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.catalogue.Catalogue;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampled and rounded results are right within their errors, or warn. */
class HonestErrorsTest {
    private static final Options OPTIONS = Options.defaults();

    @Test
    void groupsTooRareToDrawAreAWarning() {
        Ranking ranking =
                Clout.rank(TestGraphs.grid(1, 80), Games.connectivity(ConnectedWorth.one()), Semivalue.banzhaf());
        assertThat(ranking.notes())
                .singleElement()
                .asString()
                .startsWith("Warning")
                .doesNotContain("steady");
    }

    @Test
    void aRareHugeCascadeIsSeenOrAllowedFor() {
        GraphBuilder builder = Graph.builder()
                .directed(true)
                .weights(Weights.PROBABILITY)
                .addEdge("seed", "friend", 0.5)
                .addEdge("seed", "hub", 1e-4);
        IntStream.range(0, 5000).forEach(leaf -> builder.addEdge("hub", "leaf" + leaf, 1));
        Graph graph = builder.build();
        Estimate spread = Clout.worth(graph, Games.influence(), List.of("seed"));
        assertThat(spread.value()).isCloseTo(2.0001, within(5 * spread.standardError()));
        assertThat(spread.standardError()).isLessThan(0.1);
        Graph lone = graph.subgraph(
                IntStream.range(0, graph.nodeCount()).filter(node -> node != 1).toArray());
        Estimate few = Clout.worth(lone, Games.influence(), List.of("seed"), OPTIONS.withSamples(100));
        assertThat(few.value()).isCloseTo(1.5001, within(5 * few.standardError()));
    }

    @Test
    void aComponentThatTheSourcesMissIsExactOrAWarning() {
        for (int leaves : new int[] {12, 600}) {
            GraphBuilder builder = Graph.builder().addNodes(60_000);
            IntStream.rangeClosed(1, leaves).forEach(leaf -> builder.addEdge(0, leaf));
            Ranking ranking =
                    Clout.rank(builder.build(), Games.betweenness(), Semivalue.solo(), OPTIONS.withSamples(4));
            if (leaves == 12) {
                assertThat(ranking.score(0)).isCloseTo(66, within(1e-9));
            } else {
                assertThat(ranking.notes())
                        .last()
                        .asString()
                        .startsWith("Warning: the sample missed the separate parts of the network that hold 601 nodes");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodes", "edges", "arcs"})
    void sampledBetweennessIsWithinItsErrors(String players) {
        GraphBuilder builder = Graph.builder()
                .directed(players.equals("arcs"))
                .addNodes(900)
                .addEdge(0, 1)
                .addEdge(1, 0);
        SplittableRandom random = new SplittableRandom(1);
        for (int node = 2; node < 900; node++) {
            for (int tie = node % 3; tie < 3; tie++) {
                builder.addEdge(node, builder.source(random.nextInt(builder.edgeCount())))
                        .addEdge(builder.target(random.nextInt(builder.edgeCount())), node);
            }
        }
        Graph graph = builder.build();
        Game game = players.equals("nodes")
                ? Games.betweenness()
                : Games.betweenness().onEdges();
        Ranking exact = Clout.rank(graph, game);
        int covered = 0;
        for (int seed = 0; seed < 6; seed++) {
            Ranking sampled = Clout.rank(
                    graph, game, Semivalue.shapley(), OPTIONS.withSamples(90).withSeed(seed));
            for (Ranking.Entry entry : exact.top(50)) {
                covered +=
                        Math.abs(sampled.score(entry.node()) - entry.score()) <= 2 * sampled.standardError(entry.node())
                                ? 1
                                : 0;
                assertThat(sampled.standardError(entry.node())).isLessThan(0.3 * entry.score());
            }
        }
        assertThat(covered).isGreaterThanOrEqualTo(270);
    }

    @Test
    void anArcBetweenEquallyDistantNodesIsOnNoPath() {
        for (String near : List.of("xyz", "zxy")) {
            GraphBuilder builder = Graph.builder().weights(Weights.LENGTH).addEdge("far", "gate", 3e10);
            near.chars().forEach(name -> builder.addEdge("gate", Character.toString(name), 0.5));
            Graph graph = builder.addEdge("x", "y", 0.5)
                    .addEdge("y", "z", 0.5)
                    .addEdge("x", "z", 0.5)
                    .build();
            assertThat(Clout.rank(graph, Games.betweenness(), Semivalue.solo()).scores())
                    .containsExactly(0, 3, 0, 0, 0);
            assertThat(Catalogue.BETWEENNESS.warning(graph).orElseThrow()).contains("from 0.5 to 3e+10");
        }
        assertThat(Catalogue.BETWEENNESS.warning(TestGraphs.connected(1, 9, 0.2, false, Weights.LENGTH, 1e-3, 1e3)))
                .isEmpty();
    }

    @Test
    void aTopThatOnlyRoundingTiesIsAWarning() {
        assertThat(Clout.rank(TestGraphs.random(1, 160, 0.7, false), Games.fringe(), Semivalue.binomial(1))
                        .notes())
                .singleElement()
                .asString()
                .contains("Warning", "tie", "Semivalue.shapley");
        assertThat(Clout.rank(TestGraphs.random(1, 160, 0.7, false), Games.degree(), Semivalue.banzhaf())
                        .notes())
                .singleElement()
                .asString()
                .contains("the first 160 tie");
        assertThat(Clout.rank(TestGraphs.connected(1, 30, 0, false, Weights.NONE), Games.degree(), Semivalue.banzhaf())
                        .notes())
                .isEmpty();
    }
}
