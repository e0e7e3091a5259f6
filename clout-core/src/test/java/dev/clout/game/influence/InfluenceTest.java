package dev.clout.game.influence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.game.Estimate;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InfluenceTest {
    private static final Options OPTIONS = Options.defaults();
    private static final Graph PLAIN =
            TestGraphs.of(6, true, 0, 1, 0, 2, 1, 2, 3, 2, 4, 2, 2, 4, 4, 0, 2, 5, 4, 5, 1, 3);
    private static final Influence CASCADE = Influence.independentCascade(Probabilities.automatic());

    record Case(String name, Graph graph, Influence game, LiveEdgeWorlds worlds) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Case of(
            String name, Graph graph, boolean cascade, Probabilities probabilities, LiveEdgeWorlds.Chance chance) {
        Influence game =
                cascade ? Influence.independentCascade(probabilities) : Influence.linearThreshold(probabilities);
        return new Case(name, graph, game, new LiveEdgeWorlds(graph, cascade, chance));
    }

    static Stream<Case> cases() {
        Graph likely = TestGraphs.connected(1, 6, 0.2, true, Weights.PROBABILITY, 0, 0.2, 0.5, 1);
        Graph unlikely = TestGraphs.connected(2, 6, 0.2, true, Weights.PROBABILITY, 0.03, 0.12);
        double[] rank = pageRank(PLAIN);
        TriggeringModel coins = (graph, v, random, trigger) -> {
            for (int arc = graph.in().start(v); arc < graph.in().end(v); arc++) {
                if (random.nextDouble() < 0.3) {
                    trigger.accept(graph.in().neighbour(arc));
                }
            }
        };
        return Stream.of(
                of(
                        "ic wc",
                        PLAIN,
                        true,
                        Probabilities.weightedCascade(),
                        (u, v, arc) -> 1.0 / PLAIN.in().degree(v)),
                of("ic 0.7", PLAIN, true, Probabilities.constant(0.7), (u, v, arc) -> 0.7),
                of("ic 0.9, by skipping", PLAIN, true, Probabilities.constant(0.9), (u, v, arc) -> 0.9),
                of("ic 1", PLAIN, true, Probabilities.constant(1), (u, v, arc) -> 1),
                of(
                        "ic pagerank",
                        PLAIN,
                        true,
                        Probabilities.pageRank(),
                        (u, v, arc) -> rank[u] / (rank[u] + rank[v]) * 6 / 18),
                of(
                        "ic likely weights",
                        likely,
                        true,
                        Probabilities.automatic(),
                        (u, v, arc) -> likely.in().weight(arc)),
                of(
                        "ic unlikely weights",
                        unlikely,
                        true,
                        Probabilities.automatic(),
                        (u, v, arc) -> unlikely.in().weight(arc)),
                of(
                        "lt wc",
                        PLAIN,
                        false,
                        Probabilities.automatic(),
                        (u, v, arc) -> 1.0 / PLAIN.in().degree(v)),
                of("lt 0.2", PLAIN, false, Probabilities.constant(0.2), (u, v, arc) -> 0.2),
                of(
                        "lt weights",
                        unlikely,
                        false,
                        Probabilities.automatic(),
                        (u, v, arc) -> unlikely.in().weight(arc)),
                new Case("own model", PLAIN, Influence.of(coins), new LiveEdgeWorlds(PLAIN, true, (u, v, arc) -> 0.3)));
    }

    /** The textbook walk, in which a node without out-arcs jumps anywhere. */
    private static double[] pageRank(Graph graph) {
        int n = graph.nodeCount();
        double[] rank = new double[n];
        rank[0] = 1;
        for (int round = 0; round < 300; round++) {
            double[] next = new double[n];
            for (int u = 0; u < n; u++) {
                int degree = graph.out().degree(u);
                for (int v = 0; v < n; v++) {
                    boolean arc = graph.out().find(u, v) >= 0;
                    next[v] += rank[u] * (degree == 0 ? 1.0 / n : 0.15 / n + (arc ? 0.85 / degree : 0));
                }
            }
            rank = next;
        }
        return rank;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyValueAndSpreadMatchesTheLiveEdgeWorlds(Case c) {
        Options options = OPTIONS.withSamples(400_001);
        List<Ranking> rankings = c.game.rank(c.graph, BruteForce.values(), options);
        for (int i = 0; i < rankings.size(); i++) {
            double[] exact = BruteForce.scores(6, c.worlds::spread, BruteForce.VALUES.get(i));
            for (int v = 0; v < 6; v++) {
                assertThat(rankings.get(i).standardError(v)).isLessThan(0.006);
                assertThat(rankings.get(i).score(v))
                        .isCloseTo(exact[v], within(4 * rankings.get(i).standardError(v) + 1e-9));
            }
        }
        List<Estimate> spreads = c.game.spreads(c.graph, List.of(3, 0, 4), OPTIONS.withSamples(50_000));
        int[] prefixes = {0b01000, 0b01001, 0b11001};
        for (int i = 0; i < prefixes.length; i++) {
            assertThat(spreads.get(i).value())
                    .isCloseTo(
                            c.worlds.spread(prefixes[i]),
                            within(4 * spreads.get(i).standardError() + 1e-9));
        }
    }

    @Test
    void theBoundAndTheStandardErrorsHoldAsOftenAsTheyClaim() {
        Case c = cases().findFirst().orElseThrow();
        for (String value : List.of("shapley", "solo", "beta:1,4")) {
            double[] exact = BruteForce.scores(6, c.worlds::spread, value);
            double second = Arrays.stream(exact).sorted().toArray()[4];
            int runs = 300;
            int broken = 0;
            int outside = 0;
            double squaredScores = 0;
            for (int seed = 0; seed < runs; seed++) {
                Ranking ranking = Clout.rank(
                        c.graph,
                        c.game.withEpsilon(0.2).withEll(2),
                        Semivalue.parse(value),
                        OPTIONS.withTop(2).withSeed(seed).withThreads(1));
                boolean holds = true;
                for (int v = 0; v < 6; v++) {
                    double error = Math.abs(ranking.score(v) - exact[v]);
                    holds &= error <= 0.2 * Math.max(exact[v], Math.max(second, 1));
                    outside += error > 1.96 * ranking.standardError(v) ? 1 : 0;
                    squaredScores += Math.pow(error / ranking.standardError(v), 2);
                }
                broken += holds ? 0 : 1;
            }
            assertThat(broken).isLessThanOrEqualTo(runs / 36);
            assertThat(outside / (6.0 * runs)).isLessThan(0.05);
            // Roots taken in turn make the true error somewhat smaller than the one reported, but not far smaller.
            assertThat(squaredScores / (6 * runs)).isBetween(0.25, 1.0);
        }
    }

    /** With certain arcs the sets are known, and under the roulette most of the large ones are abandoned. */
    @Test
    void abandoningLargeSetsLeavesScoresUnbiasedAndWithinTheBound() {
        int hubs = 5;
        int fans = 200;
        int chain = 400;
        int n = hubs * (fans + 1) + chain;
        GraphBuilder builder = Graph.builder().directed(true).addNodes(n);
        IntStream.range(0, hubs * fans).forEach(fan -> builder.addEdge(fan % hubs, hubs + fan));
        IntStream.range(n - chain, n - 1).forEach(v -> builder.addEdge(v, v + 1));
        Graph graph = builder.build();
        double[] exact = new double[n];
        Arrays.setAll(
                exact,
                v -> v < hubs
                        ? 1 + fans / 2.0
                        : v < n - chain
                                ? 0.5
                                : IntStream.rangeClosed(v - (n - chain) + 1, chain)
                                        .mapToDouble(size -> 1.0 / size)
                                        .sum());
        int runs = 60;
        double[] tails = new double[runs];
        for (int seed = 0; seed < runs; seed++) {
            Ranking ranking = Clout.rank(
                    graph,
                    CASCADE.withEpsilon(0.25),
                    Semivalue.shapley(),
                    OPTIONS.withTop(hubs).withSeed(seed));
            assertThat(ranking.scores()).containsExactly(exact, within(0.25 * exact[0]));
            assertThat(Arrays.stream(ranking.scores()).sum()).isCloseTo(n, within(1e-8));
            tails[seed] = IntStream.range(n - 300, n)
                    .mapToDouble(v -> ranking.score(v) - exact[v])
                    .sum();
        }
        double standardError = Math.sqrt(Arrays.stream(tails).map(e -> e * e).sum()) / runs;
        assertThat(standardError).as("the last 300 nodes share 161").isBetween(0.3, 2.0);
        assertThat(Arrays.stream(tails).average().orElseThrow()).isCloseTo(0, within(3 * standardError));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 500})
    void shapleyScoresSumToNInEveryRunWithAnyThreads(int n) {
        Graph graph = TestGraphs.random(n, n, 4.0 / n, true);
        for (int seed = 0; seed < 3; seed++) {
            Options options = OPTIONS.withSeed(seed);
            Ranking ranking = Clout.rank(graph, CASCADE.withEpsilon(0.5), Semivalue.shapley(), options.withThreads(1));
            assertThat(Arrays.stream(ranking.scores()).sum()).isCloseTo(n, within(1e-9));
            assertThat(Clout.rank(graph, CASCADE.withEpsilon(0.5), Semivalue.shapley(), options.withThreads(3))
                            .top(n))
                    .isEqualTo(ranking.top(n));
        }
    }

    @Test
    void aSinkHasSingleNodeInfluenceOneAndDoesNotAffectAnotherSink() {
        Graph both = TestGraphs.of(5, true, 0, 1, 1, 0, 0, 2, 1, 3, 2, 3, 0, 4, 1, 4);
        Options options = OPTIONS.withSamples(200_000);
        assertThat(Clout.rank(both, CASCADE, Semivalue.solo(), options).score(3))
                .isEqualTo(1);
        Ranking with = Clout.rank(both, CASCADE, Semivalue.shapley(), options);
        Ranking without = Clout.rank(both.subgraph(new int[] {0, 1, 2, 3}), CASCADE, Semivalue.shapley(), options);
        assertThat(with.score(3))
                .isCloseTo(without.score(3), within(4 * Math.hypot(with.standardError(3), without.standardError(3))));
    }

    @Test
    void aSymmetricCascadeGivesEveryNodeOneAndSaysSo() {
        Ranking ranking = Clout.rank(
                TestGraphs.star(6),
                Influence.independentCascade(Probabilities.constant(0.4)).withEpsilon(0.03));
        assertThat(ranking.top(7)).allSatisfy(entry -> assertThat(entry.score()).isCloseTo(1, within(0.03)));
        assertThat(ranking.notes()).anyMatch(note -> note.startsWith("Warning"));
        assertThat(Clout.rank(TestGraphs.star(6), CASCADE).notes()).noneMatch(note -> note.startsWith("Warning"));
    }

    @Test
    void theNotesSayWhetherTheoremThreeApplies() {
        Graph star = TestGraphs.star(20);
        assertThat(Clout.rank(star, CASCADE).notes()).anyMatch(note -> note.contains("may be off by more than 10%"));
        assertThat(Clout.rank(star, CASCADE, Semivalue.shapley(), OPTIONS.withTop(1))
                        .notes())
                .singleElement()
                .asString()
                .contains("simulated spreads", "theorem 3", "10%", "rank 1");
        assertThat(Clout.rank(star, CASCADE, Semivalue.solo()).notes())
                .singleElement()
                .asString()
                .contains("theorem 4");
    }

    @Test
    void badModelsAreRefused() {
        assertThatThrownBy(() -> Clout.rank(PLAIN, Influence.linearThreshold(Probabilities.constant(0.3))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'2'");
        assertThatThrownBy(() -> Clout.rank(PLAIN, Influence.of((graph, v, random, trigger) -> trigger.accept(v))))
                .hasMessageContaining("not its in-neighbour");
        assertThatThrownBy(() -> Clout.rank(PLAIN, CASCADE.withEpsilon(1e-9)))
                .hasMessageContaining("Influence.withEpsilon");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void immFindsANearlyBestPair(Case c) {
        List<Integer> pair =
                c.game.withEpsilon(0.05).maximize(c.graph, 2, OPTIONS).nodes();
        double bestSingle = IntStream.range(0, 6)
                .mapToDouble(v -> c.worlds.spread(1 << v))
                .max()
                .orElseThrow();
        double bestWithFirst = IntStream.range(0, 6)
                .mapToDouble(v -> c.worlds.spread(1 << v | 1 << pair.get(0)))
                .max()
                .orElseThrow();
        assertThat(pair).doesNotHaveDuplicates();
        assertThat(c.worlds.spread(1 << pair.get(0))).isGreaterThan(0.97 * bestSingle);
        assertThat(c.worlds.spread(1 << pair.get(0) | 1 << pair.get(1))).isGreaterThan(0.97 * bestWithFirst);
    }
}
