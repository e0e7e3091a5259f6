package dev.clout.family.path;

import dev.clout.family.path.PathPrices.Sharing;
import dev.clout.game.Decay;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.Definitions;
import dev.clout.testing.TestGraphs;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.SourceSums;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PairKernelTest {
    static Stream<Graph> graphs() {
        return Stream.of(
                TestGraphs.social(1, 150, false),
                TestGraphs.social(2, 150, true),
                TestGraphs.random(3, 120, 0.012, true),
                TestGraphs.grid(7, 12));
    }

    /** The twin draws the same pairs, and shares out each one's price by the paths through every node. */
    @ParameterizedTest
    @MethodSource("graphs")
    void paysTheInnerNodesOfTheDrawnPairs(Graph graph) {
        int n = graph.nodeCount();
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        PayoffTables tables = new PayoffTables(List.of(Semivalue.shapley()), SizeFactor.one(), n, 0);
        Lean lean = Lean.on(relabelled.out(), 1);
        PathWorth worth = new PathWorth(Decay.reciprocal(), false);
        SourceSums.Sum sum = new SourceSums(relabelled, 1, 8, Options.defaults())
                .overAll(
                        "pairs",
                        () -> new PairKernel(
                                relabelled.out(),
                                relabelled.in(),
                                worth,
                                PathPrices.of(tables, Sharing.BY_DISTANCE, lean, 1),
                                7))
                .get(0);

        Definitions plain = new Definitions(graph);
        double[][] paths = new double[n][n];
        double[] expected = new double[n];
        for (int s = 0; s < n; s++) {
            SplittableRandom random = Streams.of(7, relabelled.label(s));
            for (int drawn = 0; drawn < PairKernel.TARGETS; drawn++) {
                int t = relabelled.node(random.nextInt(n));
                double d = plain.distance(s, t);
                for (int v = 0; v < n && Double.isFinite(d); v++) {
                    if (v != s && v != t && plain.distance(s, v) + plain.distance(v, t) == d) {
                        double share = paths(graph, plain, s, v, paths)
                                * paths(graph, plain, v, t, paths)
                                / paths(graph, plain, s, t, paths);
                        double leaning = lean.ofPlayer(plain.distance(s, v)) / lean.ofPath(d);
                        expected[v] += share * leaning / d / (d + 1) * n / PairKernel.TARGETS;
                    }
                }
            }
        }
        BruteForce.assertClose(IntStream.range(0, n).mapToDouble(sum::gain).toArray(), expected, "gains");
    }

    private static double paths(Graph graph, Definitions plain, int s, int t, double[][] known) {
        if (known[s][t] == 0) {
            known[s][t] = s == t
                    ? 1
                    : IntStream.range(graph.out().start(s), graph.out().end(s))
                            .map(graph.out()::neighbour)
                            .filter(next -> plain.distance(next, t) + 1 == plain.distance(s, t))
                            .mapToDouble(next -> paths(graph, plain, next, t, known))
                            .sum();
        }
        return known[s][t];
    }
}
