package dev.clout.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Games;
import dev.clout.game.PerNode;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.generate.GnmRandomGraphGenerator;
import org.jgrapht.graph.AsGraphUnion;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class GameCentralityTest {
    private static Graph<Integer, DefaultWeightedEdge> random(boolean directed, boolean weighted) {
        Graph<Integer, DefaultWeightedEdge> graph = (directed
                        ? GraphTypeBuilder.directed()
                        : GraphTypeBuilder.undirected())
                .weighted(weighted)
                .vertexSupplier(SupplierUtil.createIntegerSupplier(100))
                .edgeClass(DefaultWeightedEdge.class)
                .buildGraph();
        new GnmRandomGraphGenerator<Integer, DefaultWeightedEdge>(40, 110, 3).generateGraph(graph);
        Random random = new Random(4);
        graph.edgeSet().stream()
                .filter(edge -> weighted)
                .forEach(edge -> graph.setEdgeWeight(edge, 0.5 + random.nextDouble()));
        return graph;
    }

    private static void assertSame(Map<Integer, Double> actual, Map<Integer, Double> expected) {
        assertThat(actual).containsOnlyKeys(expected.keySet());
        expected.forEach((vertex, score) -> assertThat(actual.get(vertex)).isCloseTo(score, within(1e-9)));
    }

    @Test
    void soloScoresAreJGraphTsOwn() {
        for (int kind = 0; kind < 4; kind++) {
            Graph<Integer, DefaultWeightedEdge> graph = random(kind % 2 == 0, kind / 2 == 0);
            assertSame(
                    GameCentrality.of(graph, Games.betweenness(), Semivalue.solo())
                            .getScores(),
                    new BetweennessCentrality<>(graph).getScores());
            assertSame(
                    GameCentrality.of(graph, Games.harmonic(), Semivalue.solo()).getScores(),
                    new HarmonicCentrality<>(graph, false, false).getScores());
        }
    }

    @Test
    void parallelEdgesMergeAndLoopsAreDropped() {
        Graph<String, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        Graphs.addEdgeWithVertices(graph, "a", "b", 2);
        Graphs.addEdgeWithVertices(graph, "b", "a", 2);
        Graphs.addEdgeWithVertices(graph, "a", "a", -1);
        dev.clout.graph.Graph copy = CloutGraph.of(graph, Weights.STRENGTH).graph();
        assertThat(copy.edgeCount()).isOne();
        assertThat(copy.out().weight(0)).isEqualTo(4);
        assertThatThrownBy(() -> CloutGraph.of(graph, Weights.PROBABILITY))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from a to b");
    }

    @Test
    void aMixedGraphKeepsBothWaysOfItsEdges() {
        Graph<String, DefaultEdge> arcs = new SimpleDirectedGraph<>(DefaultEdge.class);
        Graph<String, DefaultEdge> edges = new SimpleGraph<>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(arcs, "a", "b");
        Graphs.addEdgeWithVertices(edges, "b", "c");
        assertThat(GameCentrality.of(new AsGraphUnion<>(arcs, edges), Games.harmonic(), Semivalue.solo())
                        .getScores())
                .containsOnly(entry("a", 1.5), entry("b", 1.0), entry("c", 1.0));
    }

    @Test
    void verticesThatPrintAlikeStayApart() {
        Graph<Object, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        assertThat(GameCentrality.of(graph, Games.fringe(), Semivalue.solo()).getScores())
                .isEmpty();
        graph.addVertex(1L);
        Graphs.addEdgeWithVertices(graph, 1, "1");
        GameCentrality<Object> centrality = GameCentrality.of(graph, Games.fringe(), Semivalue.solo());
        assertThat(centrality.getScores().keySet()).containsExactlyElementsOf(List.of(1, "1", 1L));
        assertThatThrownBy(() -> centrality.getVertexScore(2)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void sampledScoresSaySo() {
        GameCentrality<Integer> centrality = GameCentrality.of(
                CloutGraph.of(random(true, false)),
                Games.influence(),
                Semivalue.shapley(),
                Options.defaults().withSamples(5000));
        assertThat(centrality.getRanking().isExact()).isFalse();
        assertThat(centrality.getStandardError(
                        centrality.getScores().keySet().iterator().next()))
                .isPositive();
    }

    @Test
    void theManualsExamples() {
        Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(graph, "Ann", "Bo");
        Graphs.addEdgeWithVertices(graph, "Bo", "Cy");
        VertexScoringAlgorithm<String, Double> fringe = GameCentrality.of(graph, Games.fringe(), Semivalue.shapley());
        assertThat(fringe.getVertexScore("Bo")).isCloseTo(4.0 / 3, within(1e-15));

        CloutGraph<String> copy = CloutGraph.of(graph, Weights.NONE).withAttribute("k", graph::degreeOf);
        GameCentrality<String> tipping = GameCentrality.of(
                copy, Games.threshold(PerNode.attribute("k")), Semivalue.banzhaf(), Options.defaults());
        assertThat(tipping.getVertexScore("Bo")).isCloseTo(1.75, within(1e-15));
    }
}
