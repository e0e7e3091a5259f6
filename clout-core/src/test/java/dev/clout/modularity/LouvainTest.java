package dev.clout.modularity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LouvainTest {
    @Test
    void roughCommunitiesAreNearlyAsGoodAsImprovedOnes() {
        Adjacency rows = TestGraphs.random(1, 600, 0.006, false).out();
        int[] rough = Louvain.roughly(rows);
        double improved = Quality.of(rows, Louvain.improve(rows, rough, new SplittableRandom(1)))
                .modularity();
        assertThat(Quality.of(rows, rough).modularity()).isBetween(0.9 * improved, improved);
    }

    @Test
    void aSampleOfTheArcsLeavesNoNodeAlone() {
        // Four cliques of 40, each node of which has a leaf, whose one arc the sample must keep.
        GraphBuilder builder = Graph.builder().addNodes(320);
        for (int node = 0; node < 160; node++) {
            for (int other = node - node % 40; other < node; other++) {
                builder.addEdge(node, other);
            }
            builder.addEdge(node, 160 + node);
        }
        int[] communityOf = Louvain.roughly(builder.build().out(), 3);
        assertThat(Arrays.stream(communityOf).distinct()).hasSize(4);
        assertThat(IntStream.range(0, 320)).allMatch(node -> communityOf[node] == communityOf[node % 160 / 40 * 40]);
    }
}
