package dev.clout.family.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.family.context.NodeWeights;
import dev.clout.game.Decay;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import dev.clout.search.ExhaustiveSearch;
import dev.clout.search.SwapSearch;
import dev.clout.testing.Definitions;
import dev.clout.testing.ErrorCoverage;
import dev.clout.testing.TestGraphs;
import dev.clout.testing.Weighting;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.value.Semivalue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Paths that are drawn between random pairs, against all the paths and the exact worths. */
class PairPathsTest {
    /** Treats a graph of some hundred nodes as a large one. */
    private static final Options LARGE = Options.defaults()
            .withLimit(ExhaustiveSearch.EVERY_GROUP, 0)
            .withLimit(SwapSearch.SWAPS, 0)
            .withLimit(PathSample.SEARCHES, 0)
            .withEffort(0.05)
            .withLimit(PathSample.PAIRS, 1.6e8)
            .withLimit(PathObjective.EXACT_WORTHS, 0)
            .withLimit(PathObjective.SAMPLED_WORTHS, 0)
            .withLimit(PathObjective.EXACT_ORDER, 0);

    static Stream<Graph> graphs() {
        return Stream.of(
                TestGraphs.social(1, 80, false),
                TestGraphs.social(2, 80, true),
                TestGraphs.random(3, 80, 0.02, true),
                TestGraphs.grid(4, 5));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void everyShortestPathIsDrawnEquallyOften(Graph graph) {
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        Definitions plain = new Definitions(graph);
        PairSearch search = new PairSearch(relabelled.out(), relabelled.in(), 4);
        SplittableRandom random = new SplittableRandom(1);
        IntArrayList labels = new IntArrayList();
        for (int s = 0; s < graph.nodeCount(); s += 13) {
            search.from(relabelled.label(s));
            for (int t = 0; t < graph.nodeCount(); t++) {
                List<List<Integer>> all = pathsBackwards(graph, plain, s, t);
                assertThat(search.to(relabelled.label(t))).isEqualTo(s != t && !all.isEmpty());
                Map<List<Integer>, Integer> times = new HashMap<>();
                for (int draw = 0; s != t && draw < 200 * all.size(); draw++) {
                    search.drawPath(random, labels);
                    times.merge(labels.intStream().mapToObj(relabelled::node).toList(), 1, Integer::sum);
                }
                assertThat(times.keySet()).containsExactlyInAnyOrderElementsOf(s == t ? List.of() : all);
                assertThat(times.values()).allSatisfy(count -> assertThat(count).isCloseTo(200, within(65)));
            }
        }
    }

    /** Every shortest path, as its nodes from t back to s. */
    private static List<List<Integer>> pathsBackwards(Graph graph, Definitions plain, int s, int t) {
        if (s == t) {
            return List.of(List.of(s));
        }
        List<List<Integer>> paths = new ArrayList<>();
        for (int arc = graph.out().start(s); arc < graph.out().end(s); arc++) {
            int next = graph.out().neighbour(arc);
            if (Double.isFinite(plain.distance(s, t)) && plain.distance(next, t) + 1 == plain.distance(s, t)) {
                for (List<Integer> rest : pathsBackwards(graph, plain, next, t)) {
                    paths.add(Stream.concat(rest.stream(), Stream.of(s)).toList());
                }
            }
        }
        return paths;
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void worthsLieWithinTheirErrorsAndNoSourceOutweighsTheLargestTerm(boolean directed, boolean onEdges) {
        Graph graph = TestGraphs.connected(1, 120, 0.01, directed, Weights.NONE);
        RelabelledGraph relabelled = new RelabelledGraph(graph);
        EdgeRows rows = new EdgeRows(relabelled, EdgeList.of(graph), new BitSet());
        int[] order = IntStream.range(0, 12).map(i -> 9 * i + 3).toArray();
        BitSet given = BitSet.valueOf(new long[] {2});
        ErrorCoverage coverage = new ErrorCoverage();
        for (Weighting weights : List.of(Weighting.PARETO, Weighting.LOG_NORMAL, Weighting.MOSTLY_ZERO)) {
            ShortestPaths all = new ShortestPaths(
                    graph,
                    relabelled,
                    new PathWorth(directed ? Decay.none() : Decay.reciprocal(), false),
                    NodeWeights.of(weights, graph),
                    onEdges ? new PathPlayers.Edges(rows.inEdge, rows.outEdge) : PathPlayers.nodes(relabelled),
                    onEdges ? graph.edgeCount() : 120);
            PairPaths pairs = new PairPaths(all, all.weight, PathSample.emphasis(all.weight));
            List<Estimate> exact = all.prefixes(given, order, Options.defaults());
            for (int seed = 0; seed < 4; seed++) {
                Options options = LARGE.withSeed(seed);
                List<Estimate> sampled = pairs.prefixes(given, order, PairPaths.inWholeBlocks(1), options)
                        .orElseThrow();
                for (int prefix = 0; prefix <= order.length; prefix++) {
                    Estimate worth = sampled.get(prefix);
                    coverage.add(
                            worth.value(),
                            worth.standardError(),
                            exact.get(prefix).value());
                }
                PathBlock one = pairs.draw(1, "one", options).orElseThrow()[0];
                assertThat(Arrays.stream(one.weights()).sum()).isLessThanOrEqualTo(pairs.largestTerm(1));
            }
        }
        coverage.assertHonest();
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void theBoundHoldsForTheBestPlayerOnAnyThreads(boolean directed, boolean onEdges) {
        Graph graph = TestGraphs.social(1, 500, directed);
        Game weighted = Games.betweenness().withNodeWeights(TestGraphs.unevenWeights());
        Game game = onEdges ? weighted.onEdges() : weighted;
        List<String> given = List.of(game.players().names(graph).get(7));
        double ofGiven = Clout.worth(graph, game, given).value();
        double best = ofGiven
                + Clout.rank(graph, Games.given(game, given), Semivalue.solo())
                        .top(1)
                        .get(0)
                        .score();
        Goal goal = Goal.of(1).withGiven(given);
        for (int seed = 0; seed < 2; seed++) {
            Pick pick = Clout.pick(graph, game, goal, LARGE.withSeed(seed).withThreads(3));
            assertThat(pick.notes().toString()).contains("random pairs");
            assertThat(pick.bound().orElseThrow()).isGreaterThanOrEqualTo(best);
            Pick alone = Clout.pick(graph, game, goal, LARGE.withSeed(seed).withThreads(1));
            assertThat(alone.members()).isEqualTo(pick.members());
            assertThat(alone.bound()).isEqualTo(pick.bound());
        }
    }

    @Test
    void pairsGiveATighterBoundThanWholeSearches() {
        Graph graph = TestGraphs.social(1, 500, false);
        Pick pairs = Clout.pick(graph, Games.betweenness(), Goal.of(3), LARGE);
        Pick sources = Clout.pick(graph, Games.betweenness(), Goal.of(3), LARGE.withLimit(PathSample.PAIRS, 0));
        assertThat(sources.notes().toString()).contains("random nodes");
        assertThat(pairs.bound().orElseThrow()).isLessThan(sources.bound().orElseThrow());
    }

    @Test
    void lengthsAndStressTakeWholeSearches() {
        Options quick = LARGE.withEffort(0.02).withLimit(PathSample.PAIRS, 1e9);
        Graph roads = TestGraphs.connected(1, 300, 0.01, false, Weights.LENGTH, 1, 2);
        assertThat(Clout.pick(roads, Games.betweenness(), Goal.of(2), quick)
                        .notes()
                        .toString())
                .doesNotContain("random pairs");
        assertThat(Clout.pick(TestGraphs.social(1, 300, false), Games.stress(), Goal.of(2), quick)
                        .notes()
                        .toString())
                .doesNotContain("random pairs");
    }
}
