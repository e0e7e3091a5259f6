package dev.clout.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.family.component.GatekeeperGame;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.modularity.Quality;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommunitiesTest {
    private static final Options OPTIONS = Options.defaults().withSamples(200);

    private static Communities split(Graph graph, Options options) {
        return Communities.split(
                graph, Clout.rank(graph, GatekeeperGame.COMPONENTS, Semivalue.shapley(), options), options);
    }

    private static double modularityByPairs(Graph graph, Communities communities) {
        Adjacency rows = graph.undirected().out();
        double sum = 0;
        for (int u = 0; u < graph.nodeCount(); u++) {
            for (int v = 0; v < graph.nodeCount(); v++) {
                int other = v;
                boolean joined = IntStream.range(rows.start(u), rows.end(u)).anyMatch(a -> rows.neighbour(a) == other);
                double expected = (double) rows.degree(u) * rows.degree(v) / rows.arcCount();
                sum += communities.of(u) == communities.of(v) ? (joined ? 1 : 0) - expected : 0;
            }
        }
        return sum / rows.arcCount();
    }

    /** Cliques of six, whose first nodes form a ring. */
    private static Graph ringOfCliques(int cliques) {
        GraphBuilder builder = Graph.builder().addNodes(6 * cliques);
        for (int node = 0; node < 6 * cliques; node++) {
            for (int other = node - node % 6; other < node; other++) {
                builder.addEdge(node, other);
            }
            if (node % 6 == 0) {
                builder.addEdge(node, (node + 6) % (6 * cliques));
            }
        }
        return builder.build();
    }

    @Test
    void findsPlantedCliques() {
        Communities communities = split(ringOfCliques(5), OPTIONS.withSamples(5000));
        assertThat(communities.count()).isEqualTo(5);
        assertThat(communities.coverage()).isCloseTo(15.0 / 16, within(1e-12));
        assertThat(communities.gatekeepers()).isNotEmpty().allMatch(node -> node % 6 == 0);
    }

    @Test
    void communitiesAreConnectedAndRefiningNeverLoses() {
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = TestGraphs.random(seed, 40, 0.02 + 0.005 * seed, seed % 3 == 0);
            Communities plain = split(graph, OPTIONS);
            Communities refined = plain.refined(OPTIONS);
            assertThat(plain.modularity()).isCloseTo(modularityByPairs(graph, plain), within(1e-12));
            assertThat(refined.modularity())
                    .isCloseTo(modularityByPairs(graph, refined), within(1e-12))
                    .isGreaterThanOrEqualTo(plain.modularity());
            for (int community = 0; community < refined.count(); community++) {
                int wanted = community;
                int[] members = IntStream.range(0, 40)
                        .filter(node -> refined.of(node) == wanted)
                        .toArray();
                assertThat(members).hasSize(refined.size(community));
                assertThat(Components.weak(graph.subgraph(members)).count()).isEqualTo(1);
            }
        }
    }

    @Test
    void aLargeGraphIsSearchedCoarseToFine() {
        Graph graph = ringOfCliques(700);
        Communities communities = split(graph, OPTIONS);
        assertThat(communities.modularity()).isGreaterThan(15.0 / 16 - 1.0 / 700);
    }

    @Test
    void aGridOfCutsComesNearTheBestOfAll() {
        Adjacency rows = TestGraphs.random(2, 200, 0.02, false).out();
        Cut cut = new Cut(rows, IntStream.range(0, 200).toArray());
        double[] modularities = IntStream.range(0, 200)
                .mapToDouble(removed -> Quality.of(rows, cut.labels(removed)).modularity())
                .toArray();
        double best = Arrays.stream(modularities).max().orElseThrow();
        assertThat(modularities[cut.best(OPTIONS.withLimit(Cut.ROUND_OF_TRIALS, Double.POSITIVE_INFINITY))])
                .isEqualTo(best);
        assertThat(modularities[cut.best(OPTIONS.withLimit(Cut.ROUND_OF_TRIALS, 0))])
                .isGreaterThan(0.95 * best);
    }

    @Test
    void threadsChangeNothing() {
        Graph graph = TestGraphs.random(1, 150, 0.03, false);
        Communities one = split(graph, OPTIONS.withThreads(1)).refined(OPTIONS.withThreads(1));
        Communities three = split(graph, OPTIONS.withThreads(3)).refined(OPTIONS.withThreads(3));
        assertThat(IntStream.range(0, 150)).allMatch(node -> one.of(node) == three.of(node));
    }

    @Test
    void withoutEdgesEveryNodeIsAlone() {
        for (int n : new int[] {0, 1, 4}) {
            Communities communities = split(TestGraphs.of(n, false), OPTIONS).refined(OPTIONS);
            assertThat(communities.count()).isEqualTo(n);
            assertThat(communities.modularity()).isZero();
        }
    }
}
