package dev.clout.search.critical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.family.component.Multigraph;
import dev.clout.graph.Components;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cuts against every set of sites. */
class FlowCutterTest {
    private static final double MOST = 9;

    /** Each edge becomes a site between its ends. */
    private static Graph subdivided(Graph graph) {
        EdgeList edges = EdgeList.of(graph);
        GraphBuilder builder = Graph.builder().addNodes(graph.nodeCount() + edges.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            builder.addEdge(edges.source(edge), graph.nodeCount() + edge);
            builder.addEdge(edges.target(edge), graph.nodeCount() + edge);
        }
        return builder.build();
    }

    /** The sites that stay joined to one that is left. */
    private static int[] pieceOf(int site, Graph sites, IntPredicate isGone) {
        int[] kept =
                IntStream.range(0, sites.nodeCount()).filter(isGone.negate()).toArray();
        Components pieces = Components.weak(sites.subgraph(kept));
        int own = pieces.of(Arrays.binarySearch(kept, site));
        return IntStream.range(0, kept.length)
                .filter(i -> pieces.of(i) == own)
                .map(i -> kept[i])
                .toArray();
    }

    private static boolean parts(Graph sites, int gone) {
        return Arrays.binarySearch(pieceOf(0, sites, site -> BruteForce.has(gone, site)), 1) < 0;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFirstCutIsACheapestAndEachCutsOffWhatItSays(boolean onEdges) {
        int checked = 0;
        for (int seed = 0; seed < 30; seed++) {
            Graph graph = TestGraphs.random(seed, onEdges ? 7 : 11, onEdges ? 0.45 : 0.33, false);
            Graph sites = onEdges ? subdivided(graph) : graph;
            int n = sites.nodeCount();
            int first = onEdges ? graph.nodeCount() : 0;
            SplittableRandom random = new SplittableRandom(seed);
            double[] costs =
                    random.ints(n, 1, 8).mapToDouble(half -> half / 2.0).toArray();
            double[] weights = IntStream.range(0, n)
                    .mapToDouble(site -> site < graph.nodeCount() ? 1 + site % 4 : 0)
                    .toArray();
            // The last site but one is out of bounds, and the last is gone already.
            int[] removable =
                    IntStream.range(first, n).filter(site -> site != n - 2).toArray();
            int gone = 1 << (n - 1);
            if (parts(sites, gone)) {
                continue;
            }
            Network network = new Network(Multigraph.of(sites), weights, removable, costs, first, (some, more) -> true);
            Fragments left = new Fragments(network);
            left.reset(new int[] {n - 1});
            List<Cut> cuts = new ArrayList<>();
            new FlowCutter(network, new FlowNetwork(network), left)
                    .cut(0, 1, 1 + seed % 3, MOST, Long.MAX_VALUE, cuts::add);

            int lowest = Math.max(2, first);
            double cheapest = IntStream.range(0, 1 << (n - 2 - lowest))
                    .map(wall -> wall << lowest)
                    .filter(wall -> parts(sites, wall | gone))
                    .mapToDouble(wall -> BruteForce.asSet(wall).stream()
                            .mapToDouble(site -> costs[site])
                            .sum())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            double[] paid = cuts.stream()
                    .mapToDouble(cut -> Arrays.stream(cut.wall)
                            .filter(site -> site != n - 1)
                            .mapToDouble(site -> costs[site])
                            .sum())
                    .toArray();
            assertThat(paid.length == 0).isEqualTo(cheapest > MOST);
            for (int i = 0; i < paid.length; i++, checked++) {
                assertThat(paid[i]).isBetween(i == 0 ? cheapest : paid[i - 1], i == 0 ? cheapest : MOST);
                int[] wall = cuts.get(i).wall;
                assertThat(removable).contains(wall);
                assertThat(IntStream.of(0, 1)
                                .mapToObj(end -> pieceOf(end, sites, site -> Arrays.binarySearch(wall, site) >= 0))
                                .map(piece -> Arrays.stream(piece)
                                        .mapToDouble(site -> weights[site])
                                        .sum()))
                        .contains(cuts.get(i).weight);
            }
        }
        assertThat(checked).isGreaterThan(15);
    }
}
