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

    /** On a path of 7, the first cover is cheaper on the left of node 3, and the second on its right. */
    @Test
    void aCrossoverTakesTheCheaperCoverOfEachRegion() {
        SetSystem system = ((SetObjective) Games.fringe().objective(TestGraphs.grid(1, 7), OPTIONS)).system();
        Limits limits = Limits.upTo(7).withCosts(Costs.of(new double[] {1, 2, 9, 1, 9, 1, 2}));
        Problem problem = Problem.of(new BitSet(), IntStream.range(0, 7).toArray(), limits);
        assertThat(new CoverCrossover(system, problem).of(new int[] {0, 3, 6}, new int[] {1, 3, 5}))
                .containsExactlyInAnyOrder(0, 3, 5);
        Problem rivals =
                Problem.of(new BitSet(), problem.candidates(), limits.withTeams(new int[] {0, 1, 2, 3, 4, 0, 6}, 1));
        assertThat(new CoverCrossover(system, rivals).of(new int[] {0, 3, 6}, new int[] {1, 3, 5}))
                .containsExactly(0, 3, 6);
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
