package dev.clout.family.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.search.Costs;
import dev.clout.search.ExhaustiveSearch;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import dev.clout.search.cover.Cover;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search on cores of the candidates, and its kernels beside their definitions. */
class CoreSearchTest {
    private static final Options OPTIONS = Options.defaults().withThreads(1);
    private static final Options ON_CORES = OPTIONS.withLimit(CoredDistanceCover.DEAR_PASS, 0);

    static Stream<Game> games() {
        return Stream.of(Games.reach(2), Games.closeness(), Games.harmonic(), Games.farness());
    }

    private static DistanceObjective objective(Game game, Graph graph) {
        return (DistanceObjective)
                game.withNodeWeights(TestGraphs.unevenWeights()).objective(graph, OPTIONS);
    }

    private static Graph graph(int seed, int n) {
        return TestGraphs.connected(
                seed, n, 0.5 / n, seed % 2 == 0, seed % 4 < 2 ? Weights.NONE : Weights.LENGTH, 0.25, 0.5, 1, 1.75);
    }

    private static int[] all(int n) {
        return IntStream.range(0, n).toArray();
    }

    /** What u gives each node, from distances by Bellman and Ford's method. */
    private static double[] values(Coverage coverage, int u) {
        double[] distances = new double[coverage.nodeCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[u] = 0;
        for (double[] before = {}; !Arrays.equals(before, distances); ) {
            before = distances.clone();
            for (int v = 0; v < distances.length; v++) {
                for (int arc = coverage.out.start(v); arc < coverage.out.end(v); arc++) {
                    int w = coverage.out.neighbour(arc);
                    distances[w] = Math.min(distances[w], distances[v] + coverage.out.length(arc));
                }
            }
        }
        return IntStream.range(0, distances.length)
                .mapToDouble(v -> coverage.value(v, distances[v]))
                .toArray();
    }

    private static double price(Coverage coverage, int u, double[] levels) {
        double[] values = values(coverage, u);
        return IntStream.range(0, levels.length)
                .mapToDouble(v -> Math.max(0, values[v] - levels[v]))
                .sum();
    }

    private static double[] levelsAt(Coverage coverage, double[] distances) {
        return IntStream.range(0, distances.length)
                .mapToDouble(v -> coverage.value(v, distances[v]))
                .toArray();
    }

    /** The radii are random, so a search that stopped at each node's own would miss the nodes behind it. */
    @ParameterizedTest
    @MethodSource("games")
    void aCorePricesAndCountsAsDefined(Game game) {
        int n = 60;
        for (int seed = 0; seed < 4; seed++) {
            DistanceObjective objective = objective(game, graph(seed, n));
            Coverage coverage = objective.coverage();
            SplittableRandom random = new SplittableRandom(seed);
            double[] radii = random.doubles(n, 0, 8).toArray();
            double[] levels = levelsAt(
                    coverage,
                    Arrays.stream(radii)
                            .map(radius -> radius * random.nextDouble())
                            .toArray());
            Core core = new Core(coverage, objective.relabelled().inClusters(4), OPTIONS);
            core.relist(new int[] {1, 2, 3}, 1, new double[n]);
            core.relist(new int[] {50, 3, 17, 8, 41}, 1, radii);
            assertThat(core.candidates()).containsExactlyInAnyOrder(50, 3, 17, 8, 41);
            assertThat(core.prices(levels))
                    .containsExactly(
                            Arrays.stream(core.candidates())
                                    .mapToDouble(u -> price(coverage, u, levels) - coverage.cost(u))
                                    .toArray(),
                            within(1e-3));
            double[] counts = new double[n];
            core.countServers(new int[] {3, 41}, new double[] {1, 0.25}, counts);
            double[] one = values(coverage, 3);
            double[] other = values(coverage, 41);
            assertThat(counts)
                    .containsExactly(IntStream.range(0, n)
                            .mapToDouble(v -> (one[v] > levels[v] ? 1 : 0) + (other[v] > levels[v] ? 0.25 : 0))
                            .toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void aCoreProposesTheBestSwapFirst(Game game) {
        int n = 40;
        for (int seed = 0; seed < 4; seed++) {
            DistanceObjective objective = objective(game, graph(seed, n));
            Problem problem = Problem.exactly(
                    3, BruteForce.asSet(seed % 2), IntStream.range(1, n).toArray());
            CoredDistanceCover cover =
                    new CoredDistanceCover(objective.relabelled(), objective.coverage(), problem, OPTIONS);
            List<Integer> members = List.of(9, 20, 31);
            members.forEach(cover::add);
            double[] levels = new double[n];
            cover.levels(levels, 0.5);
            cover.narrow(levels, new double[n], 1e9);
            double best = IntStream.range(1, n)
                    .filter(u -> !members.contains(u))
                    .mapToDouble(u -> cover.bestSwap(u).gain())
                    .max()
                    .orElseThrow();
            assertThat(cover.bestSwap(cover.swapProposals(1e9)[0]).gain()).isCloseTo(best, within(1e-3));
        }
    }

    /** Over evenly spaced offsets, the mean of the samples is the whole. */
    @ParameterizedTest
    @MethodSource("games")
    void sampledPricesHaveNoBias(Game game) {
        int n = 60;
        int offsets = 500;
        DistanceObjective objective = objective(game, graph(2, n));
        Coverage coverage = objective.coverage();
        double[] levels =
                levelsAt(coverage, new SplittableRandom(1).doubles(n, 1, 4).toArray());
        BallPricing pricing = new DistanceCover(
                        objective.relabelled(), coverage, Problem.exactly(1, new BitSet(), all(n)), OPTIONS)
                .pricing;
        double[] mean = new double[n];
        for (int i = 0; i < offsets; i++) {
            double[] prices = pricing.estimates(levels, all(n), 15, 1e9, (i + 0.5) / offsets)
                    .prices();
            Arrays.setAll(mean, u -> mean[u] + prices[u] / offsets);
        }
        double[] exact = IntStream.range(0, n)
                .mapToDouble(u -> price(coverage, u, levels))
                .toArray();
        assertThat(mean)
                .containsExactly(exact, within(0.02 * Arrays.stream(exact).max().orElseThrow()));
    }

    /** The graph is large enough for a hierarchy, and the limit chooses between sweeps and balls. */
    @ParameterizedTest
    @MethodSource("games")
    void theProofPricesEveryCandidateAsDefined(Game game) {
        int n = 520;
        for (int seed = 1; seed < 4; seed++) {
            DistanceObjective objective = objective(game, graph(seed, n));
            Coverage coverage = objective.coverage();
            double[] levels = levelsAt(
                    coverage, new SplittableRandom(seed).doubles(n, 0, 9).toArray());
            double[] swept =
                    SweptPrices.of(coverage, all(n), levels, 1e12, OPTIONS).orElseThrow();
            Cover.Prices fromBalls = new CoredDistanceCover(
                            objective.relabelled(),
                            coverage,
                            Problem.exactly(1, new BitSet(), all(n)),
                            OPTIONS.withLimit(SweptPrices.EACH_NODE, 1e12))
                    .price(levels, 1e12);
            for (int u = 0; u < n; u++) {
                assertThat(fromBalls.prices()[u] + coverage.cost(u)).isCloseTo(swept[u], within(1e-8));
            }
            for (int u = 0; u < n; u += 37) {
                assertThat(swept[u]).isCloseTo(price(coverage, u, levels), within(1e-8));
            }
        }
    }

    /** There are more candidates than a core holds. At the low effort, the proof cuts the balls short. */
    @ParameterizedTest
    @MethodSource("games")
    void theBoundHoldsAgainstEveryGroup(Game game) {
        int n = 110;
        for (int seed = 0; seed < 4; seed++) {
            DistanceObjective objective = objective(game, graph(seed, n));
            int[] candidates = IntStream.range(1, n).toArray();
            BitSet given = BruteForce.asSet(seed / 3);
            Costs costs = Costs.of(
                    new SplittableRandom(seed).ints(n, 3, 7).asDoubleStream().toArray());
            Limits limits = List.of(
                            Limits.exactly(2),
                            Limits.upTo(n).withCosts(costs).withBudget(8),
                            Limits.exactly(2)
                                    .withTeams(
                                            IntStream.range(0, n)
                                                    .map(v -> v % 2)
                                                    .toArray(),
                                            1),
                            Limits.exactly(2))
                    .get(seed);
            Problem problem = Problem.of(given, candidates, limits);
            double best = objective.worth(problem.with(ExhaustiveSearch.best(objective, problem, OPTIONS)), OPTIONS);
            for (double effort : new double[] {1e-6, 3e-4}) {
                Solution found = objective.search(problem, ON_CORES.withEffort(effort));
                assertThat(found.bound()).isGreaterThanOrEqualTo(best - 1e-9);
                assertThat(Roster.of(problem, found.members()).members()).isEqualTo(found.members());
            }
        }
    }

    @Test
    void theLeastCostHoldsAgainstEveryGroup() {
        int n = 110;
        DistanceObjective objective = objective(Games.farness(), graph(3, n));
        Costs costs =
                Costs.of(new SplittableRandom(1).ints(n, 3, 7).asDoubleStream().toArray());
        Problem open = Problem.of(new BitSet(), all(n), Limits.upTo(2).withCosts(costs));
        Problem problem = open.withTarget(
                1.05 * objective.worth(open.with(ExhaustiveSearch.best(objective, open, OPTIONS)), OPTIONS));
        Solution found = objective.cheapest(problem, ON_CORES.withEffort(0.002));
        assertThat(problem.isMet(objective.worth(problem.with(found.members()), OPTIONS)))
                .isTrue();
        assertThat(found.leastCost())
                .isPositive()
                .isLessThanOrEqualTo(costs.of(ExhaustiveSearch.best(objective, problem, OPTIONS)));
    }

    @Test
    void coresNearlyCloseTheGapAndGiveTheSameBitsOnAnyThreads() {
        DistanceObjective objective = objective(Games.farness(), TestGraphs.grid(60, 60));
        Problem problem = Problem.exactly(6, new BitSet(), all(3600));
        Solution found = objective.search(problem, ON_CORES.withEffort(0.03));
        double worth = objective.worth(problem.with(found.members()), OPTIONS);
        assertThat(found.bound()).isBetween(worth, 0.98 * worth);
        assertThat(objective.search(problem, ON_CORES.withEffort(0.03).withThreads(3)))
                .usingRecursiveComparison()
                .isEqualTo(found);
    }

    @Test
    void fewCandidatesAreOrderedAsByTheirBalls() {
        DistanceObjective objective = objective(Games.farness(), graph(3, 200));
        Problem problem = Problem.exactly(6, new BitSet(), all(200));
        int[] members = {4, 30, 77, 120, 150, 199};
        assertThat(objective.order(problem, members, OPTIONS.withLimit(DistanceCover.DEAR_GAINS, 0)))
                .isEqualTo(objective.order(problem, members, OPTIONS));
    }
}
