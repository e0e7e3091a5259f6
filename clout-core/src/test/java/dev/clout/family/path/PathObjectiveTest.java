package dev.clout.family.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.family.context.NodeWeights;
import dev.clout.game.Decay;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.graph.Graph;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import dev.clout.search.ExhaustiveSearch;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import dev.clout.structure.CompressedRows;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups that are chosen on sampled paths, against exact worths. */
class PathObjectiveTest {
    private static final int N = 150;
    private static final Graph GRAPH = TestGraphs.social(1, N, false);
    private static final Options ON_SAMPLES =
            Options.defaults().withLimit(ExhaustiveSearch.EVERY_GROUP, 0).withEffort(0.02);

    /** Leaves the sample of paths to itself: no swap by exact gains fits. */
    private static final Options UNPOLISHED = ON_SAMPLES.withLimit(SwapSearch.SWAPS, 5e7);

    private static int hub() {
        return Clout.rank(GRAPH, Games.betweenness(), Semivalue.solo()).nodeAt(1);
    }

    private static Game withHeavyHub(double weight) {
        int hub = hub();
        return Games.betweenness()
                .withNodeWeights(graph -> IntStream.range(0, N)
                        .mapToDouble(v -> v == hub ? weight : 1)
                        .toArray());
    }

    @Test
    void theWeightOfAGivenNodeChangesNothing() {
        Goal goal = Goal.of(3).withGiven(List.of(GRAPH.name(hub())));
        assertThat(Clout.pick(GRAPH, withHeavyHub(1e8), goal, UNPOLISHED).members())
                .isEqualTo(Clout.pick(GRAPH, withHeavyHub(0), goal, UNPOLISHED).members());
    }

    /** Once the hub's neighbours hold all its paths, a cover would add the hub itself, and so lose them all. */
    @Test
    void aHeavyNodeStaysOutOfTheGroupThatHoldsItsPaths() {
        Graph star =
                TestGraphs.of(13, false, 0, 1, 0, 2, 0, 3, 1, 4, 1, 5, 1, 6, 2, 7, 2, 8, 2, 9, 3, 10, 3, 11, 3, 12);
        Game game = Games.betweenness()
                .withNodeWeights(graph ->
                        IntStream.range(0, 13).mapToDouble(v -> v == 0 ? 5 : 1).toArray());
        Options unpolished = ON_SAMPLES.withLimit(SwapSearch.SWAPS, 0);
        Pick pick = Clout.pick(star, game, Goal.of(3), unpolished);
        assertThat(pick.worth()).isEqualTo(Clout.pick(star, game, 3).worth());
        assertThat(pick.members()).extracting(Pick.Member::node).doesNotContain(0);
    }

    /** With a few sources of many, a bound that ignored how much one source weighs would be false about half the time. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 300})
    void aBoundFromFewSourcesIsTrue(double weight) {
        Game game = withHeavyHub(weight);
        double best = Clout.pick(GRAPH, game, 1).worth().value();
        Problem problem = Problem.exactly(1, new BitSet(), IntStream.range(0, N).toArray());
        int sampled = 0;
        for (int seed = 0; seed < 20; seed++) {
            Options options =
                    ON_SAMPLES.withSamples(60).withSeed(seed).withEffort(0.05).withLimit(SwapSearch.SWAPS, 0);
            Solution found = Searchable.of(game, GRAPH, problem, options).search(problem, options);
            assertThat(found.bound()).isGreaterThanOrEqualTo(best);
            sampled += found.confidence() < 1 ? 1 : 0;
        }
        assertThat(sampled).isPositive();
    }

    /** Each of 8 nodes is a source with chance 1/2, and then stands for two, with half of a path to each of 8 nodes. */
    @Test
    void theLargestTermIsAWholeSourceUnlessEverySourceIsUsed() {
        Graph path = TestGraphs.grid(1, 8);
        RelabelledGraph relabelled = new RelabelledGraph(path);
        for (boolean countsPaths : new boolean[] {false, true}) {
            ShortestPaths paths = new ShortestPaths(
                    path,
                    relabelled,
                    new PathWorth(Decay.none(), countsPaths),
                    NodeWeights.NONE,
                    PathPlayers.nodes(relabelled),
                    8);
            double[] weights = PerNode.constant(3).of(path);
            assertThat(PathSample.draw(paths, weights, ON_SAMPLES.withSamples(4))
                            .cover
                            .largestTerm())
                    .isEqualTo(countsPaths ? Double.POSITIVE_INFINITY : 2 * 0.5 * 8 * 3 * 3);
            assertThat(PathSample.draw(paths, weights, ON_SAMPLES.withSamples(8))
                            .cover
                            .largestTerm())
                    .isStrictlyBetween(0.0, 0.1);
        }
    }

    /** With dear gains, a precise sample is trusted, and the worths are those that the search has found already. */
    @Test
    void aPreciseSampleFindsTheGroupThatExactGainsWould() {
        Options polished =
                Options.defaults().withLimit(ExhaustiveSearch.EVERY_GROUP, 0).withLimit(SwapSearch.SWAPS, 1e8);
        Options dear = polished.withLimit(PathObjective.CHEAP_GAINS, 0).withLimit(PathObjective.EXACT_ORDER, 0);
        Pick pick = Clout.pick(GRAPH, Games.betweenness(), Goal.of(4), dear);
        List<String> names = pick.members().stream().map(Pick.Member::name).toList();
        assertThat(pick.worth().value())
                .isCloseTo(Clout.worth(GRAPH, Games.betweenness(), names).value(), within(1e-6))
                .isCloseTo(
                        Clout.pick(GRAPH, Games.betweenness(), Goal.of(4), polished)
                                .worth()
                                .value(),
                        within(1e-6));
    }

    /** The hub of a star meets every pair of the others, and so reaches the bound. */
    @Test
    void theCertainBoundIsThePairsThatTheLightestMembersLeave() {
        Graph star = TestGraphs.star(5);
        Game game = Games.betweenness().withNodeWeights(graph -> new double[] {1, 2, 3, 4, 5, 6});
        Problem one = Problem.exactly(1, new BitSet(), IntStream.range(0, 6).toArray());
        assertThat(Searchable.of(game, star, one, ON_SAMPLES).bound(one, ON_SAMPLES))
                .isEqualTo(Clout.worth(star, game, List.of("0")).value());
        Problem afterHeaviest = Problem.exactly(
                1, BruteForce.asSet(1 << 5), IntStream.range(0, 5).toArray());
        assertThat(Searchable.of(game, star, afterHeaviest, ON_SAMPLES).bound(afterHeaviest, ON_SAMPLES))
                .isEqualTo(Clout.worth(star, game, List.of("0", "5")).value());
        assertThat(Searchable.of(Games.betweenness().onEdges(), star, one, ON_SAMPLES)
                        .bound(one, ON_SAMPLES))
                .isEqualTo(15);
        assertThat(Searchable.of(Games.stress(), star, one, ON_SAMPLES).bound(one, ON_SAMPLES))
                .isInfinite();
    }

    @Test
    void sampledPathsGainWhatTheirWorthsDifferBy() {
        CompressedRows pathsOf = new CompressedRows(new int[] {0, 1, 3, 5, 6}, new int[] {3, 0, 1, 1, 2, 4});
        SampledPaths paths =
                new SampledPaths(pathsOf, new double[] {1, 2, 4, 8, 16}, new int[] {0, 2, 0, 3, 1, 3, 1, 2, 0, 1});
        assertThat(paths.worth(BruteForce.asSet(0b0110), ON_SAMPLES)).isEqualTo(2);
        for (int group = 0; group < 15; group++) {
            BitSet members = BruteForce.asSet(group);
            for (int player = members.nextClearBit(0); player < 4; player = members.nextClearBit(player + 1)) {
                assertThat(paths.gains(members, new int[] {player}, ON_SAMPLES))
                        .containsExactly(paths.worth(BruteForce.asSet(group | 1 << player), ON_SAMPLES)
                                - paths.worth(members, ON_SAMPLES));
            }
        }
    }

    @Test
    void aLargeGraphReportsSampledWorthsAndMeetsATargetWithinTheirError() {
        Options large = UNPOLISHED
                .withLimit(PathObjective.EXACT_WORTHS, 0)
                .withLimit(PathObjective.SAMPLED_WORTHS, 0)
                .withLimit(PathObjective.EXACT_ORDER, 0)
                .withLimit(SwapSearch.SWAPS, 0);
        Pick pick = Clout.pick(GRAPH, Games.betweenness(), Goal.any().withTarget(7000), large);
        double exact = Clout.worth(
                        GRAPH,
                        Games.betweenness(),
                        pick.members().stream().map(Pick.Member::name).toList())
                .value();
        assertThat(pick.worth().isExact()).isFalse();
        assertThat(pick.worth().value())
                .isCloseTo(exact, within(5 * pick.worth().standardError()));
        assertThat(pick.worth().value() + 2 * pick.worth().standardError()).isGreaterThanOrEqualTo(7000);
        assertThat(pick.leastCost().orElseThrow()).isLessThanOrEqualTo(pick.cost());
    }
}
