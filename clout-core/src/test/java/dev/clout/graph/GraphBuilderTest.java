package dev.clout.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphBuilderTest {
    @Test
    void buildsTheEmptyGraph() {
        Graph graph = Graph.builder().directed(true).build();
        assertThat(graph.nodeCount()).isZero();
        assertThat(graph.in().arcCount()).isZero();
        assertThat(graph.largestStrongComponent().names()).isEmpty();
    }

    @Test
    void namesAreText() {
        Graph graph = Graph.builder()
                .addEdge("007", "7")
                .addEdge("7.0", "+7")
                .addEdge("4294967303", "7")
                .build();
        assertThat(graph.names()).containsExactly("007", "7", "7.0", "+7", "4294967303");
    }

    @Test
    void numbersDenseSparseAndTextNamesByFirstAppearance() {
        Random random = new Random(1);
        GraphBuilder builder = Graph.builder();
        Set<String> expected = new LinkedHashSet<>();
        for (int i = 0; i < 100_000; i++) {
            int number = random.nextInt(i % 9 == 0 ? Integer.MAX_VALUE : 400_000);
            String name = (i % 50 == 0 ? "n" : "") + number;
            builder.addNode(name);
            expected.add(name);
        }
        assertThat(builder.build().names()).isEqualTo(new ArrayList<>(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "LENGTH, false, ab5 ab2 ba3, 2",
        "STRENGTH, false, ab2 ba2, 2",
        "STRENGTH, false, ab2 ba3, 5",
        "STRENGTH, false, ab2 ab2, 4",
        "STRENGTH, false, ab2 ba2 ab2 ba2 ba1, 5",
        "STRENGTH, true, ab2 ba2 ab1, 3",
        "PROBABILITY, false, ab0.5 ba0.5, 0.5",
        "PROBABILITY, true, ab0.5 ab0.5, 0.75",
        "LENGTH, true, ab4 aa0, 4"
    })
    void mergesRepeats(Weights meaning, boolean directed, String edges, double expected) {
        GraphBuilder builder = Graph.builder().directed(directed).weights(meaning);
        for (String edge : List.of(edges.split(" "))) {
            builder.addEdge(edge.substring(0, 1), edge.substring(1, 2), Double.parseDouble(edge.substring(2)));
        }
        Graph graph = builder.build();
        assertThat(graph.out().degree(0)).isOne();
        assertThat(graph.out().weight(0)).isEqualTo(expected);
        assertThat(graph.in().weight(graph.in().start(1))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "NONE, 1, what weights mean",
        "LENGTH, 0, more than 0",
        "LENGTH, NaN, finite",
        "STRENGTH, Infinity, finite",
        "STRENGTH, -1, negative",
        "PROBABILITY, 1.5, more than 1"
    })
    void refusesBadWeights(Weights meaning, double weight, String cause) {
        assertThatThrownBy(() -> Graph.builder().weights(meaning).addEdge("a", "b", weight))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void keepsEdgesBeyondTheFirstChunk() {
        int m = (1 << 23) + 5000;
        GraphBuilder builder = Graph.builder().directed(true).addNodes(6000);
        for (int edge = 0; edge < m; edge++) {
            builder.addEdge(edge % 3000, 3000 + edge / 3000);
        }
        Graph graph = builder.build();
        assertThat(graph.edgeCount()).isEqualTo(m);
        assertThat(graph.in().degree(builder.target(m - 1))).isEqualTo(m % 3000);
    }

    @Test
    void refusesANodeNumberThatDoesNotExist() {
        assertThatThrownBy(() -> Graph.builder().addNodes(2).addEdge(0, 2))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
