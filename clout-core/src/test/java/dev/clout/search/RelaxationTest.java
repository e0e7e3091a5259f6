package dev.clout.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.testing.BruteForce;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bound for worths that add up, against every group and against the fractional knapsack. */
class RelaxationTest {
    private static final int N = 9;
    private static final int[] PLAYERS = IntStream.range(0, N).toArray();
    private static final int[] TEAMS = IntStream.range(0, N).map(v -> v % 3).toArray();

    private static double sum(int group, double[] numbers) {
        return IntStream.range(0, N)
                .filter(v -> BruteForce.has(group, v))
                .mapToDouble(v -> numbers[v])
                .sum();
    }

    private static double taken(Relaxation relaxed, double[] numbers) {
        return IntStream.range(0, relaxed.players().length)
                .mapToDouble(i -> relaxed.shares()[i] * numbers[relaxed.players()[i]])
                .sum();
    }

    /** A mix that meets the limits and reaches the bound shows that no true bound of this kind is tighter. */
    @Test
    void noGroupPassesTheBoundAndAMixOfGroupsReachesIt() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] prices = random.doubles(N, -1, 9).toArray();
            double[] costs = random.ints(N, 0, 7).asDoubleStream().toArray();
            int most = 1 + random.nextInt(N);
            int perTeam = 1 + random.nextInt(3);
            Limits limits = Limits.upTo(most)
                    .withCosts(Costs.of(costs.clone()))
                    .withTeams(seed % 4 == 0 ? new int[0] : TEAMS, perTeam);
            int[] groups = IntStream.range(0, 1 << N)
                    .filter(group -> Integer.bitCount(group) <= most)
                    .filter(group -> !limits.hasTeams()
                            || IntStream.range(0, 3)
                                    .allMatch(team -> Integer.bitCount(group & 0b1001001 << team) <= perTeam))
                    .toArray();

            int budget = 6 + random.nextInt(10);
            Relaxation best =
                    Relaxation.of(Problem.of(new BitSet(), PLAYERS, limits.withBudget(budget)), PLAYERS, prices, 5);
            assertThat(Arrays.stream(groups)
                            .filter(group -> sum(group, costs) <= budget)
                            .mapToDouble(group -> 5 + sum(group, prices)))
                    .allMatch(worth -> worth <= best.bound() + 1e-9);
            assertThat(5 + taken(best, prices)).isCloseTo(best.bound(), within(1e-8));
            assertThat(taken(best, costs)).isLessThanOrEqualTo(budget + 1e-9);

            double target = 5 + random.nextDouble(1, 25);
            Relaxation cheapest =
                    Relaxation.of(Problem.of(new BitSet(), PLAYERS, limits).withTarget(target), PLAYERS, prices, 5);
            double least = Arrays.stream(groups)
                    .filter(group -> 5 + sum(group, prices) >= target)
                    .mapToDouble(group -> sum(group, costs))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            assertThat(-cheapest.bound()).isLessThanOrEqualTo(least + 1e-9);
            assertThat(Double.isFinite(cheapest.bound())).isEqualTo(Double.isFinite(least));
            if (Double.isFinite(least)) {
                assertThat(taken(cheapest, costs)).isCloseTo(Math.max(0, -cheapest.bound()), within(1e-7));
                assertThat(5 + taken(cheapest, prices)).isGreaterThanOrEqualTo(target - 1e-7);
            }
        }
    }

    @Test
    void oneSizeTakesSoManyEvenAtALoss() {
        Relaxation relaxed = Relaxation.of(
                Problem.exactly(2, new BitSet(), new int[] {0, 1, 2}),
                new int[] {0, 1, 2},
                new double[] {-3, 4, -1},
                10);
        assertThat(relaxed.players()).containsExactly(1, 2);
        assertThat(relaxed.bound()).isEqualTo(13);
        assertThat(relaxed.isWhole()).isTrue();
    }

    @Test
    void aTargetThatIsMetToWithinRoundingIsNotRuledOut() {
        int[] three = {0, 1, 2};
        Problem problem = Problem.of(new BitSet(), three, Limits.upTo(3));
        double[] prices = {1e6, 1e6, 1e6};
        assertThat(Relaxation.of(problem.withTarget(3e6 + 1e-6), three, prices, 0)
                        .bound())
                .isCloseTo(-3, within(1e-9));
        assertThat(Relaxation.of(problem.withTarget(3e6 + 1e-3), three, prices, 0)
                        .bound())
                .isInfinite();
        assertThat(Relaxation.of(problem.withTarget(1.5e6), three, prices, 0).isWhole())
                .isFalse();
    }

    @Test
    void costsAreRoundedToTheirCommonUnit() {
        Costs costs = Costs.of(new double[] {0.1, 0.25, 0, 3});
        assertThat(costs.of(new int[] {0, 0, 0})).isEqualTo(0.3);
        assertThat(List.of(costs.floor(0.3), costs.floor(0.34), costs.ceiling(0.3), costs.ceiling(0.31)))
                .containsExactly(0.3, 0.3, 0.3, 0.35);
        assertThat(List.of(costs.below(0.3), costs.above(0.3), costs.above(0.34)))
                .containsExactly(0.25, 0.35, 0.35);
        assertThat(List.of(costs.unit(), costs.divisor(1))).containsExactly(0.05, 0.25);
        assertThat(costs.divisor(2)).isStrictlyBetween(0.0, 1e-9);
        Costs uneven = Costs.of(new double[] {Math.PI, 1});
        assertThat(List.of(uneven.floor(2.5), uneven.ceiling(2.5), uneven.above(2.5)))
                .containsOnly(2.5);
        assertThat(uneven.below(2.5)).isStrictlyBetween(2.4999, 2.5);
    }
}
