package dev.clout.search.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Costs;
import dev.clout.search.ExhaustiveSearch;
import dev.clout.search.Largest;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import dev.clout.structure.CompressedRows;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The running state of each cover against worths computed from scratch. */
class CoverTest {
    private static final Options OPTIONS = Options.defaults();
    private static final int N = 40;

    static Stream<Game> games() {
        return Stream.of(
                Games.fringe(),
                Games.domination(),
                Games.weightedDegree(),
                Games.reach(2),
                Games.closeness(),
                Games.harmonic(),
                Games.farness());
    }

    @ParameterizedTest
    @MethodSource("games")
    void gainsSwapsAndProposalsMatchTheGame(Game plain) {
        for (int seed = 0; seed < 4; seed++) {
            Game game = plain.withNodeWeights(TestGraphs.unevenWeights());
            Graph graph = TestGraphs.connected(
                    seed, N, 0.04, seed % 2 == 0, seed < 2 ? Weights.NONE : Weights.LENGTH, 0.1, 0.2, 0.3, 1);
            CoverObjective objective = (CoverObjective) game.objective(graph, OPTIONS);
            ToDoubleFunction<BitSet> worth = group ->
                    objective.scale(1) * game.worth(graph, group, OPTIONS).value();
            Problem problem = Problem.exactly(
                    4, BruteForce.asSet(seed % 2), IntStream.range(1, N).toArray());
            Cover cover = objective.newCover(problem, OPTIONS);
            cover.gainEstimates(1e9);
            BitSet group = problem.with(new int[] {3, 9, 20, 31});
            IntStream.of(3, 9, 20, 31).forEach(cover::add);
            SplittableRandom random = new SplittableRandom(seed);
            for (int move = 0; move < 12; move++) {
                double before = worth.applyAsDouble(group);
                int[] outsiders =
                        IntStream.range(1, N).filter(u -> !group.get(u)).toArray();
                double[] changes = Arrays.stream(outsiders)
                        .mapToDouble(u -> bestSwap(group, u, worth) - before)
                        .toArray();
                assertThat(cover.worth()).isCloseTo(before, within(1e-9));
                assertThat(Arrays.stream(outsiders)
                                .mapToDouble(u -> cover.bestSwap(u).gain())
                                .toArray())
                        .containsExactly(changes, within(1e-9));
                int newcomer = outsiders[random.nextInt(outsiders.length)];
                if (changes[Largest.index(changes)] > 1e-9) {
                    assertThat(cover.bestSwap(cover.swapProposals(1e9)[0]).gain())
                            .isCloseTo(changes[Largest.index(changes)], within(1e-9));
                }
                int leaving = cover.bestSwap(newcomer).leaving();
                group.set(newcomer);
                assertThat(cover.gain(newcomer)).isCloseTo(worth.applyAsDouble(group) - before, within(1e-9));
                cover.add(newcomer);
                cover.remove(leaving);
                group.clear(leaving);
            }
        }
    }

    private static double bestSwap(BitSet group, int newcomer, ToDoubleFunction<BitSet> worth) {
        return group.stream()
                .filter(member -> member > 0)
                .mapToDouble(member -> {
                    BitSet swapped = (BitSet) group.clone();
                    swapped.set(newcomer);
                    swapped.clear(member);
                    return worth.applyAsDouble(swapped);
                })
                .max()
                .orElseThrow();
    }

    /** With few steps, the passes are sampled and the balls cut short. */
    @ParameterizedTest
    @MethodSource("games")
    void aBoundFromFewStepsIsStillTrue(Game game) {
        for (Weights kind : List.of(Weights.NONE, Weights.LENGTH)) {
            Graph graph = TestGraphs.connected(9, 300, 0.01, false, kind, 0.3, 1, 2);
            CoverObjective objective = (CoverObjective) game.objective(graph, OPTIONS);
            Problem problem =
                    Problem.exactly(2, new BitSet(), IntStream.range(0, 300).toArray());
            double best = objective.worth(problem.with(ExhaustiveSearch.best(objective, problem, OPTIONS)), OPTIONS);
            for (double steps : new double[] {1e3, 1e5, 1e7}) {
                assertThat(new CoverSearch(objective.newCover(problem, OPTIONS), problem, steps, OPTIONS)
                                .solve()
                                .bound())
                        .isGreaterThanOrEqualTo(best - 1e-9);
            }
        }
    }

    /** A star's centre covers all of 100 sampled sets, so Chernoff's margins are all that is left of the proofs. */
    @Test
    void proofsOnASampleLeaveChernoffsMargin() {
        int[] all = IntStream.range(0, 100).toArray();
        SampledCover sample = new SampledCover(
                new SetSystem(new CompressedRows(new int[] {0, 100, 100}, all), 100, null, null), 2, 1);
        Problem problem = Problem.exactly(1, new BitSet(), new int[] {0, 1});
        Solution found = sample.search(problem, 1000, OPTIONS);
        double mean = found.bound() / 2;
        assertThat(Math.exp(-(mean - 100) * (mean - 100) / (2 * mean)))
                .isCloseTo(1 - found.confidence(), within(1e-12));
        assertThat(found.confidence()).isEqualTo(0.999);
        assertThat(mean).isGreaterThan(100);
        assertThat(sample.lowestOnSample(mean)).isCloseTo(100, within(1e-9));
        assertThat(sample.search(problem, 210, OPTIONS))
                .extracting(Solution::bound, Solution::confidence)
                .containsExactly(210.0, 1.0);
    }

    /** Each of 100 players holds one set. A group that is worth 64 in the game may hold only 35 on the sample. */
    @Test
    void aSampledLeastCostIsThatOfALowerTarget() {
        int[] all = IntStream.range(0, 100).toArray();
        SampledCover sample = new SampledCover(
                new SetSystem(new CompressedRows(IntStream.rangeClosed(0, 100).toArray(), all), 100, null, null), 1, 1);
        Solution found = sample.cheapest(
                Problem.of(new BitSet(), all, Limits.upTo(100)).withTarget(64), 100, OPTIONS.withEffort(0.01));
        assertThat(found.members()).hasSize(64);
        assertThat(found.leastCost()).isEqualTo(Math.ceil(64 - Math.sqrt(2 * Math.log(1000) * 64)));
        assertThat(found.confidence()).isEqualTo(0.999);
    }

    /** The linear program of a ring is solved by thirds, and with whole costs its value rounds up to the optimum. */
    @Test
    void theBoundReachesTheLinearProgram() {
        int n = 100;
        Graph ring = TestGraphs.of(
                n, false, IntStream.range(0, 2 * n).map(i -> (i + 1) / 2 % n).toArray());
        CoverObjective objective = (CoverObjective) Games.fringe().objective(ring, OPTIONS);
        int[] all = IntStream.range(0, n).toArray();
        Problem open = Problem.of(new BitSet(), all, Limits.upTo(n));
        assertThat(objective.cheapest(open.withTarget(100), OPTIONS).leastCost())
                .isEqualTo(34);
        assertThat(objective.cheapest(open.withTarget(80), OPTIONS).leastCost()).isEqualTo(27);
        assertThat(objective.search(open.withBudget(20.5), OPTIONS).bound()).isEqualTo(60);
        SetSystem system = ((SetObjective) objective).system();
        assertThat(FullCover.isImpossible(system, Problem.exactly(33, new BitSet(), all), 1e7, OPTIONS))
                .isTrue();
        assertThat(FullCover.isImpossible(system, Problem.exactly(34, new BitSet(), all), 1e7, OPTIONS))
                .isFalse();
        assertThat(FullCover.isImpossible(system, open.withBudget(33), 1e7, OPTIONS))
                .isTrue();
        assertThat(FullCover.isImpossible(system, open.withBudget(34), 1e7, OPTIONS))
                .isFalse();
    }

    /** On random graphs the first bound is far off, so only a descent that works can prove these groups best. */
    @ParameterizedTest
    @MethodSource("games")
    void theBoundFallsToNearTheBestGroup(Game game) {
        Graph graph = TestGraphs.connected(3, 120, 0.02, false, Weights.LENGTH, 1, 2, 3);
        CoverObjective objective = (CoverObjective) game.objective(graph, OPTIONS);
        int[] all = IntStream.range(0, 120).toArray();
        Costs costs =
                Costs.of(IntStream.range(0, 120).mapToDouble(v -> 1 + v % 4).toArray());
        for (Limits limits :
                List.of(Limits.exactly(14), Limits.upTo(120).withCosts(costs).withBudget(22))) {
            Problem problem = Problem.of(new BitSet(), all, limits);
            Solution found = objective.search(problem, OPTIONS.withEffort(0.1));
            double worth = objective.worth(problem.with(found.members()), OPTIONS);
            assertThat(found.bound()).isBetween(worth - 1e-9, worth + 0.03 * Math.abs(worth));
        }
    }

    /** Every value on the way down is a bound, whatever the given players, the costs of members and the goal. */
    @ParameterizedTest
    @MethodSource("games")
    void theBoundIsTrueAtEveryIterationAndOnlyFalls(Game plain) {
        Graph graph = TestGraphs.connected(2, 13, 0.08, true, Weights.LENGTH, 1, 2, 3);
        CoverObjective objective = (CoverObjective)
                plain.withNodeWeights(TestGraphs.unevenWeights()).objective(graph, OPTIONS);
        Costs costs =
                Costs.of(IntStream.range(0, 13).mapToDouble(v -> 1 + v % 4).toArray());
        Problem open = Problem.of(
                BruteForce.asSet(1),
                IntStream.range(1, 13).toArray(),
                Limits.upTo(3).withCosts(costs));
        double enough = objective.worth(open.with(new int[] {4, 9}), OPTIONS);
        for (Problem problem : List.of(
                open.among(new int[] {2, 3}),
                Problem.exactly(2, open.given(), open.candidates()),
                open.withBudget(5),
                open.withTarget(enough))) {
            int[] best = ExhaustiveSearch.best(objective, problem, OPTIONS.withThreads(1));
            double reached =
                    problem.target().isPresent() ? -costs.of(best) : objective.worth(problem.with(best), OPTIONS);
            Cover cover = objective.newCover(problem, OPTIONS.withThreads(1));
            Budget budget = new Budget("", 1e9, OPTIONS);
            LagrangianBound bound = new LagrangianBound(cover, problem);
            new CoverGroup(cover, problem, budget).grow(1e9);
            bound.start(1e9, budget);
            for (double before = bound.value(); bound.lower(reached, budget, 0.1); before = bound.value()) {
                assertThat(bound.value()).isBetween(reached, before);
            }
            // A knapsack of two or three members can gain much from a fraction of one more.
            double gap = problem.isPlainCount() ? 0.03 : 0.5;
            assertThat(bound.value()).isLessThanOrEqualTo(reached + gap * Math.abs(reached));
        }
    }

    @Test
    void setCoveringFindsTheCheapestCover() {
        for (int seed = 0; seed < 10; seed++) {
            Graph graph = TestGraphs.connected(seed, 14, 0.1, false, Weights.NONE, 1);
            SetObjective objective = (SetObjective) Games.fringe().objective(graph, OPTIONS);
            Costs costs = Costs.of(
                    new SplittableRandom(seed).ints(14, 1, 9).asDoubleStream().toArray());
            Limits limits = Limits.upTo(seed % 2 == 0 ? 14 : 6)
                    .withCosts(costs)
                    .withTeams(IntStream.range(0, 14).map(v -> v % 3).toArray(), 2 + seed % 3);
            Problem problem = Problem.of(
                            BruteForce.asSet(1), IntStream.range(1, 14).toArray(), limits)
                    .withTarget(14);
            int[] found = new SetCovering(objective.system(), problem, new SplittableRandom(seed), OPTIONS)
                    .cheapest(Double.POSITIVE_INFINITY, 0, 1e7, new Budget("", 1e7, OPTIONS))
                    .orElseThrow();
            assertThat(objective.worth(problem.with(found), OPTIONS)).isEqualTo(14);
            assertThat(Roster.of(problem, found).members()).isEqualTo(found);
            assertThat(costs.of(found)).isEqualTo(costs.of(ExhaustiveSearch.best(objective, problem, OPTIONS)));
        }
    }
}
