package dev.clout.search.critical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.family.component.Multigraph;
import dev.clout.game.PerNode;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CriticalNodesTest {
    private static Network network(Graph graph, PerNode weights) {
        return new Network(
                Multigraph.of(graph),
                weights.of(graph),
                IntStream.range(0, graph.nodeCount()).toArray(),
                PerNode.constant(1).of(graph),
                0,
                (some, more) -> true);
    }

    private static double pairsLeft(Graph graph, double[] weights, IntPredicate isLeft) {
        int[] kept = IntStream.range(0, graph.nodeCount()).filter(isLeft).toArray();
        Components components = Components.weak(graph.subgraph(kept));
        double pairs = 0;
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < i; j++) {
                pairs += components.of(i) == components.of(j) ? weights[kept[i]] * weights[kept[j]] : 0;
            }
        }
        return pairs;
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 1000})
    void movesKeepCountOfThePairs(int limit) {
        Graph graph = TestGraphs.random(1, 40, 0.07, false);
        Network network = network(graph, TestGraphs.unevenWeights());
        Fragments left = new Fragments(network);
        left.reset(new int[] {0, 1, 2, 3, 4, 5});
        SplittableRandom random = new SplittableRandom(1);
        for (int move = 0; move < 2000; move++) {
            int node = random.nextInt(40);
            int member = left.members[random.nextInt(left.count)];
            if (left.partOf[node] != Fragments.REMOVED) {
                double expected = left.pairs
                        - left.tryRemoval(node, limit)
                        + left.pairsOnReturnAfterTrial(member, Double.MAX_VALUE);
                left.removeTried();
                double removed = left.pairs + left.pairsOnReturn(member, Double.MAX_VALUE);
                left.putBack(member);
                double truth = pairsLeft(graph, network.weight(), v -> left.partOf[v] != Fragments.REMOVED);
                assertThat(removed).isEqualTo(expected);
                // A short search may miss a split, and then counts too many.
                assertThat(left.pairs).isBetween(truth, limit == 1000 ? truth : expected);
            }
        }
    }

    @Test
    void findsTheOptimumOfSmallGraphs() {
        for (int seed = 0; seed < 6; seed++) {
            Graph graph = TestGraphs.random(seed, 14, 0.25, false);
            Network network = network(graph, seed < 3 ? PerNode.constant(1) : TestGraphs.unevenWeights());
            int[] chosen = CriticalNodes.choose(network, 4, Options.defaults().withEffort(0.1));
            int group = Arrays.stream(chosen).map(node -> 1 << node).sum();
            IntToDoubleFunction pairs = gone -> pairsLeft(graph, network.weight(), v -> !BruteForce.has(gone, v));
            assertThat(Integer.bitCount(group)).isEqualTo(4);
            assertThat(pairs.applyAsDouble(group))
                    .isEqualTo(IntStream.range(0, 1 << 14)
                            .filter(gone -> Integer.bitCount(gone) == 4)
                            .mapToDouble(pairs)
                            .min()
                            .orElseThrow());
        }
    }

    /** No single removal cuts anything off, and the hubs are elsewhere. */
    @Test
    void cutsADensePartOffWhole() {
        GraphBuilder builder = Graph.builder().addNodes(66);
        for (int u = 0; u < 60; u++) {
            for (int v = u / 30 * 30; v < u; v++) {
                builder.addEdge(u, v);
            }
            if (u % 30 < 18) {
                builder.addEdge(u, 60 + u % 6);
            }
        }
        assertThat(CriticalNodes.choose(
                        network(builder.build(), PerNode.constant(1)),
                        6,
                        Options.defaults().withEffort(0.05)))
                .containsExactlyInAnyOrder(60, 61, 62, 63, 64, 65);
    }
}
