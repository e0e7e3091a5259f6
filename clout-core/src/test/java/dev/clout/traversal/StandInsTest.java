package dev.clout.traversal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.Weights;
import dev.clout.structure.CompressedRows;
import dev.clout.testing.TestGraphs;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Leaves and twins are found, and a search copied from their stand-in is the one that they would have had. */
class StandInsTest {
    /** A random graph, in which some nodes then get leaves, or twins whose edges may differ in length. */
    private static RelabelledGraph graph(int seed, int core, boolean hasLengths) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph plain = TestGraphs.withLeavesAndTwins(TestGraphs.random(seed, core, 2.0 / core, false), seed, 3);
        GraphBuilder builder = Graph.builder().weights(Weights.LENGTH).addNodes(plain.nodeCount());
        for (int u = 0; u < plain.nodeCount(); u++) {
            for (int arc = plain.out().start(u); arc < plain.out().end(u); arc++) {
                if (plain.out().neighbour(arc) < u) {
                    builder.addEdge(u, plain.out().neighbour(arc), random.nextInt(5) == 0 ? 3 : 1);
                }
            }
        }
        return new RelabelledGraph(
                hasLengths ? builder.build() : builder.build().unweighted());
    }

    /** The neighbours of v but for one, each with its length. */
    private static List<String> row(CompressedRows rows, int v, int without) {
        return IntStream.range(rows.start(v), rows.end(v))
                .filter(arc -> rows.neighbour(arc) != without)
                .mapToObj(arc -> rows.neighbour(arc) + ":" + rows.length(arc))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void standInsMatchTheirDefinition(boolean hasLengths) {
        for (int seed = 0; seed < 10; seed++) {
            CompressedRows rows = graph(seed, 20, hasLengths).out();
            int[] standIn = StandIns.of(rows);
            for (int node = 0; node < standIn.length; node++) {
                int v = node;
                int firstTwin = IntStream.rangeClosed(0, v)
                        .filter(u ->
                                u == v || (rows.degree(v) > 0 && row(rows, u, v).equals(row(rows, v, u))))
                        .findFirst()
                        .orElseThrow();
                if (rows.degree(v) == 1 && rows.degree(rows.neighbour(rows.start(v))) > 1) {
                    assertThat(standIn[v]).isEqualTo(~rows.neighbour(rows.start(v)));
                } else if (hasLengths) {
                    // Only the first node with the same neighbours is tried, so a twin may be missed, but never made
                    // up.
                    assertThat(standIn[v]).isIn(firstTwin, v);
                } else {
                    assertThat(standIn[v]).isEqualTo(firstTwin);
                }
            }
        }
    }

    @Test
    void eachStandInIsFollowedByItsOwn() {
        assertThat(StandIns.inGroups(new int[] {4, 1, 3, 2, 0}, new int[] {0, 1, 0, ~1, ~0}))
                .containsExactly(1, 3, 0, 4, 2);
    }

    @Test
    void sourcesComeFamilyByFamilyWithTheHubLast() {
        // By falling degree the labels are the nodes. 0 has the children 1, 2 and 3; 1 has 4 and 5; 6 stands alone.
        RelabelledGraph graph = new RelabelledGraph(TestGraphs.of(7, false, 0, 1, 0, 2, 0, 3, 1, 4, 1, 5));
        assertThat(FoldedGraph.whole(graph).inFamilies()).containsExactly(6, 5, 4, 3, 2, 1, 0);
    }

    @Test
    void twinsAndLeavesShareTheirCells() {
        // 0 has the leaves 3 and 4, and the adjacent twins 1 and 2.
        FoldedGraph folded = FoldedGraph.of(new RelabelledGraph(TestGraphs.of(5, false, 0, 1, 0, 2, 1, 2, 0, 3, 0, 4)));
        assertThat(folded.wholeNodeCount()).isEqualTo(5);
        assertThat(folded.toLabels(new double[] {7, 6, 10})).containsExactly(7, 3, 3, 5, 5);
    }

    @Test
    void theFirstNodeMayStandInForATwin() {
        RelabelledGraph square = new RelabelledGraph(TestGraphs.grid(2, 2));
        assertThat(StandIns.of(square.out())).containsExactly(0, 1, 1, 0);
        RelabelledGraph edge = new RelabelledGraph(TestGraphs.of(2, false, 0, 1));
        assertThat(FoldedGraph.of(edge).twinDistance(0)).isEqualTo(1);
    }

    @Test
    void searchesAreCopiedOnlyInAnUndirectedGraphThatIsSearchedOftenAndFar() {
        RelabelledGraph ring = ring(500, 9, false, Weights.LENGTH);
        RelabelledGraph directed = ring(500, 9, true, Weights.LENGTH);
        RelabelledGraph plain = ring(500, 9, false, Weights.NONE);
        double far = Double.MAX_VALUE;
        assertThat(new Searches(ring.out(), ring.in(), 500, far).newSearch()).isInstanceOf(FoldingSearch.class);
        assertThat(new Searches(ring.out(), ring.in(), 499, far).newSearch()).isInstanceOf(Dijkstra.class);
        assertThat(new Searches(ring.out(), ring.in(), 500, 100).newSearch()).isInstanceOf(Dijkstra.class);
        assertThat(new Searches(directed.out(), directed.in(), 500, far).newSearch())
                .isInstanceOf(HierarchySearch.class);
        assertThat(new Searches(plain.out(), plain.in(), 500, far).newSearch()).isInstanceOf(BreadthFirst.class);
    }

    @Test
    void aCopiedSearchMatchesDijkstra() {
        CompressedRows rows = graph(1, 40, true).out();
        int[] standIn = StandIns.of(rows);
        Search folding = new FoldingSearch(new HierarchySearch(Contraction.of(rows)), rows, standIn);
        Search plain = LocalSearch.on(rows);
        int[] grouped = StandIns.inGroups(IntStream.range(0, standIn.length).toArray(), standIn);
        SplittableRandom random = new SplittableRandom(1);
        for (int turn = 0; turn < 6 * grouped.length; turn++) {
            int source = turn < 4 * grouped.length ? grouped[turn % grouped.length] : random.nextInt(grouped.length);
            double horizon = turn < grouped.length ? Double.MAX_VALUE : 2 + 2 * random.nextInt(2);
            int count = plain.from(source, horizon);
            assertThat(folding.from(source, horizon)).isEqualTo(count);
            assertThat(folding.distance).isEqualTo(plain.distance);
            for (int place = 0; place < count; place++) {
                assertThat(folding.sorted[place])
                        .isEqualTo(plain.sorted[place])
                        .isEqualTo(plain.distance[folding.order[place]]);
            }
        }
    }

    /** A ring has nothing to fold, so the leaves decide. */
    private static RelabelledGraph ring(int n, int leaves, boolean directed, Weights weights) {
        GraphBuilder builder =
                Graph.builder().directed(directed).weights(Weights.LENGTH).addNodes(n);
        for (int v = 0; v < n; v++) {
            builder.addEdge(v, v < n - leaves ? (v + 1) % (n - leaves) : 0, 2);
        }
        return new RelabelledGraph(weights == Weights.NONE ? builder.build().unweighted() : builder.build());
    }

    @Test
    void aGraphIsFoldedOnlyWhereThatIsRightAndPays() {
        assertThat(FoldedGraph.of(ring(400, 2, false, Weights.NONE)).nodeCount())
                .isEqualTo(398);
        assertThat(FoldedGraph.of(ring(400, 1, false, Weights.NONE)).nodeCount())
                .isEqualTo(400);
        assertThat(FoldedGraph.of(ring(400, 9, true, Weights.NONE)).nodeCount()).isEqualTo(400);
        assertThat(FoldedGraph.of(ring(400, 9, false, Weights.LENGTH)).nodeCount())
                .isEqualTo(400);
        assertThat(FoldedGraph.suits(ring(256, 9, false, Weights.NONE))).isTrue();
        assertThat(FoldedGraph.suits(ring(255, 9, false, Weights.NONE))).isFalse();
        assertThat(FoldedGraph.suits(ring(256, 9, false, Weights.LENGTH))).isFalse();
    }
}
