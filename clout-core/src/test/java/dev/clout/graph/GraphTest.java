package dev.clout.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.text.Spelling;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
    private static final Graph SAMPLE = Graph.builder()
            .directed(true)
            .weights(Weights.STRENGTH)
            .addNode("Alone")
            .addEdge("Ann", "Bo", 2)
            .addEdge("Bo", "Ann", 4)
            .addEdge("Bo", "Cyril", 8)
            .build()
            .withAttribute("age", Arrays.asList(null, "30", "4e1", "50"));

    @ParameterizedTest
    @CsvSource({
        "1, 3, true, NONE",
        "2, 9, false, NONE",
        "2048, 9000, true, NONE",
        "5000, 40000, false, NONE",
        "5000, 40000, true, LENGTH",
        "300, 40000, false, LENGTH",
        "2200000, 1600000, true, NONE"
    })
    void rowsMatchAPlainSort(int n, int m, boolean directed, Weights meaning) {
        Random random = new Random(n);
        GraphBuilder builder =
                Graph.builder().directed(directed).weights(meaning).threads(3).addNodes(n);
        LongStream.Builder forward = LongStream.builder();
        LongStream.Builder backward = LongStream.builder();
        for (int i = 0; i < m; i++) {
            int u = random.nextInt(1 + random.nextInt(n));
            int v = random.nextInt(n);
            builder.addEdge(u, v);
            if (u != v) {
                forward.add((long) u << 32 | v);
                backward.add((long) v << 32 | u);
                if (!directed) {
                    forward.add((long) v << 32 | u);
                    backward.add((long) u << 32 | v);
                }
            }
        }
        Graph graph = builder.build();
        assertThat(Arrays.mismatch(arcs(graph.out()), sortedSet(forward))).isEqualTo(-1);
        assertThat(Arrays.mismatch(arcs(graph.in()), sortedSet(backward))).isEqualTo(-1);
    }

    private static long[] sortedSet(LongStream.Builder arcs) {
        long[] all = arcs.build().sorted().toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
    }

    private static long[] arcs(Adjacency rows) {
        long[] arcs = new long[rows.arcCount()];
        for (int node = 0; node < rows.nodeCount(); node++) {
            for (int arc = rows.start(node); arc < rows.end(node); arc++) {
                arcs[arc] = (long) node << 32 | rows.neighbour(arc);
            }
        }
        return arcs;
    }

    @Test
    void componentsMatchReachability() {
        Random random = new Random(2);
        for (int round = 0; round < 200; round++) {
            int n = 1 + random.nextInt(10);
            GraphBuilder builder = Graph.builder().directed(true).addNodes(n);
            for (int i = random.nextInt(2 * n); i > 0; i--) {
                builder.addEdge(random.nextInt(n), random.nextInt(n));
            }
            Graph graph = builder.build();
            assertMatch(Components.strong(graph), graph.out());
            assertMatch(Components.weak(graph), graph.undirected().out());
        }
    }

    private static void assertMatch(Components components, Adjacency rows) {
        int n = rows.nodeCount();
        int[] reach = IntStream.range(0, n).map(node -> 1 << node).toArray();
        for (int pass = 0; pass < n; pass++) {
            for (long arc : arcs(rows)) {
                reach[(int) (arc >>> 32)] |= reach[(int) arc];
            }
        }
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < n; v++) {
                assertThat(components.of(u) == components.of(v)).isEqualTo(reach[u] == reach[v]);
            }
        }
    }

    @Test
    void aLongCycleNeedsNoDeepStack() {
        GraphBuilder builder = Graph.builder().directed(true).addNodes(200_000);
        IntStream.range(0, 200_000).forEach(node -> builder.addEdge(node, (node + 1) % 200_000));
        assertThat(Components.strong(builder.build()).size(0)).isEqualTo(200_000);
    }

    @Test
    void partsKeepNamesAttributesAndWeights() {
        assertThat(SAMPLE.largestComponent().numbers("age")).containsExactly(30, 40, 50);
        Graph core = SAMPLE.largestStrongComponent();
        assertThat(core.names()).containsExactly("Ann", "Bo");
        assertThat(core.in().length(0)).isEqualTo(0.25);
        assertThat(core.unweighted().out().length(0)).isOne();
        assertThat(SAMPLE.undirected().edgeCount()).isEqualTo(2);
    }

    @Test
    void messagesSayWhatExists() {
        assertThatThrownBy(() -> SAMPLE.node("cryil")).hasMessageContaining("did you mean 'Cyril'");
        assertThatThrownBy(() -> SAMPLE.attribute("height")).hasMessageContaining("'age'");
        assertThatThrownBy(() -> SAMPLE.numbers("age")).hasMessageContaining("'Alone'");
        assertThat(Spelling.closest("zebra", List.of("fringe", "reach"))).isEmpty();
        assertThat(Spelling.quote("\033[2J" + "x".repeat(999)))
                .startsWith("'?[2J")
                .hasSizeLessThan(50);
    }

    @Test
    void survivesSerialization() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(SAMPLE);
        }
        Graph copy = (Graph) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(arcs(copy.in())).isEqualTo(arcs(SAMPLE.in()));
        assertThat(copy.node("Bo")).isEqualTo(2);
    }
}
