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
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.structure.CompressedRows;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** The bounds on covers are true, and as tight as the linear program allows. */
class BoundsTest {
    private static final Options OPTIONS = Options.defaults();

    static Stream<Game> games() {
        return CoverTest.games();
    }

    /** A star's centre covers all of 100 sampled sets, so Chernoff's margins are all that is left of the proofs. */
    @Test
    void proofsOnASampleLeaveChernoffsMargin() {
        int[] all = IntStream.range(0, 100).toArray();
        SampledCover sample = new SampledCover(
                new SetSystem(new CompressedRows(new int[] {0, 100, 100}, all), 100, null, null), 2, 3);
        Problem problem = Problem.exactly(1, new BitSet(), new int[] {0, 1});
        Solution found = sample.search(problem, 1000, OPTIONS);
        double mean = found.bound() / 2;
        assertThat(Math.exp(-(mean - 100) * (mean - 100) / (2 * 3 * mean)))
                .isCloseTo(1 - found.confidence(), within(1e-12));
        assertThat(found.confidence()).isEqualTo(0.999);
        assertThat(mean).isGreaterThan(100);
        assertThat(sample.lowestOnSample(mean)).isCloseTo(100, within(1e-9));
        assertThat(sample.search(problem, 210, OPTIONS))
                .extracting(Solution::bound, Solution::confidence)
                .containsExactly(210.0, 1.0);
    }

    /** Each of 100 players holds one set. A group that holds 64 in the game may hold only 35 on the sample. */
    @Test
    void aSampledLeastCostIsThatOfALowerTarget() {
        int[] all = IntStream.range(0, 100).toArray();
        SampledCover sample = new SampledCover(
                new SetSystem(new CompressedRows(IntStream.rangeClosed(0, 100).toArray(), all), 100, null, null), 2, 1);
        Problem problem = Problem.of(new BitSet(), all, Limits.upTo(70));
        Options brief = OPTIONS.withEffort(0.01);
        assertThat(sample.cheapest(problem.withTarget(2 * 5), 200, brief).leastCost())
                .isZero();
        assertThat(sample.cheapest(problem.withTarget(2 * 71), 150, brief))
                .extracting(Solution::missesTarget, Solution::bound)
                .containsExactly(true, 150.0);
        Solution found = sample.cheapest(problem.withTarget(2 * 64), 200, brief);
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

    /** A given player's cost cancels an item so heavy that the light ones are lost in the rounding of the sum. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e15})
    void roundingNeverLowersTheBound(double heavy) {
        for (int tenths = 1; tenths < 10; tenths++) {
            double light = tenths / 10.0;
            SetSystem system = new SetSystem(
                    new CompressedRows(new int[] {0, 1, 3}, new int[] {0, 1, 2}),
                    3,
                    new double[] {heavy, light, 0.7},
                    new double[] {heavy, 0});
            Problem problem = Problem.exactly(1, BruteForce.asSet(1), new int[] {1});
            double bound = new CoverSearch(new SetCover(system, problem, OPTIONS), problem, 1e4, OPTIONS)
                    .swapped()
                    .bound();
            assertThat(bound).isGreaterThan(light + 0.7).isLessThan(light + 0.7 + 1e-9 + 1e-13 * heavy);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theLeastCostOfAFullCoverIsThatOfTheSimplexMethod(int seed) {
        int items = 50;
        int sets = 200;
        SplittableRandom random = new SplittableRandom(seed);
        double[] costs = random.doubles(sets, 1, 100).toArray();
        int[] holders = IntStream.range(0, items)
                .flatMap(item -> random.ints(0, sets).distinct().limit(12))
                .toArray();
        ExpressionsBasedModel program = new ExpressionsBasedModel();
        List<Variable> taken = Arrays.stream(costs)
                .mapToObj(cost -> program.addVariable().lower(0).weight(cost))
                .toList();
        for (int item = 0; item < items; item++) {
            Expression covered = program.addExpression().lower(1);
            Arrays.stream(holders, 12 * item, 12 * item + 12).forEach(set -> covered.set(taken.get(set), 1));
        }
        double least = program.minimise().getValue();
        SetSystem system = SetSystem.ofItems(
                new CompressedRows(
                        IntStream.rangeClosed(0, items).map(item -> 12 * item).toArray(), holders),
                sets);
        Problem problem = Problem.of(
                        new BitSet(),
                        IntStream.range(0, sets).toArray(),
                        Limits.upTo(sets).withCosts(Costs.of(costs)))
                .withTarget(items);
        assertThat(FullCover.cheapest(system, problem, 3e7, OPTIONS).leastCost())
                .isBetween(0.995 * least, least * (1 + 1e-9));
    }
}
