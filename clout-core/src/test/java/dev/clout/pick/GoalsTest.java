package dev.clout.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.catalogue.Catalogue;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.search.ExhaustiveSearch;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Budgets, targets, teams and ranges against enumeration, with and without the exhaustive search. */
class GoalsTest {
    private static final int N = 11;
    private static final Options OPTIONS = Options.defaults().withThreads(1);
    private static final Options NO_ENUMERATION =
            OPTIONS.withLimit(ExhaustiveSearch.EVERY_GROUP, 0).withEffort(0.4);

    static Stream<Game> games() {
        return PickTest.games();
    }

    /** One game on one small graph, with every group's worth, and the costs and teams that goals refer to. */
    private static final class Case {
        final Game game;
        final Graph graph;
        final int sign;
        final double[] worths = new double[1 << N];
        final double[] costs;
        final int given;

        Case(Game plain, int seed) {
            game = seed % 2 == 0 ? plain : PickTest.weightedIfPossible(plain);
            Graph bare = PickTest.graph(seed, game);
            SplittableRandom random = new SplittableRandom(seed);
            costs = IntStream.range(0, N)
                    .mapToDouble(v -> random.nextInt(seed == 2 ? 0 : 1, 7) / 10.0)
                    .toArray();
            graph = bare.withAttribute(
                            "cost",
                            Arrays.stream(costs).mapToObj(Double::toString).toList())
                    .withAttribute(
                            "team",
                            IntStream.range(0, N)
                                    .mapToObj(v -> v == 5 ? "" : "t" + v % 3)
                                    .toList());
            sign = Clout.rank(graph, game, Semivalue.solo()).isLowestFirst() ? -1 : 1;
            given = seed == 3 ? 1 : 0;
            Arrays.setAll(
                    worths,
                    group -> game.worth(graph, BruteForce.asSet(group | given), OPTIONS)
                            .value());
        }

        double cost(int group) {
            return Math.rint(10
                            * IntStream.range(0, N)
                                    .filter(v -> BruteForce.has(group, v))
                                    .mapToDouble(v -> costs[v])
                                    .sum())
                    / 10;
        }

        int mostFromOneTeam(int group) {
            return IntStream.range(0, 3)
                    .map(team -> (int) IntStream.range(0, N)
                            .filter(v -> v != 5 && v % 3 == team && BruteForce.has(group, v))
                            .count())
                    .max()
                    .orElseThrow();
        }

        /** The groups that pass a test, of the players that are neither given nor excluded. */
        int[] groups(IntPredicate isAllowed) {
            return IntStream.range(1, 1 << N)
                    .filter(group -> (group & (given | 0b100)) == 0)
                    .filter(isAllowed)
                    .toArray();
        }

        Goal goal(Goal limits) {
            return limits.withCosts("cost").without(List.of("2")).withGiven(BruteForce.names(graph.names(), given));
        }

        double best(int[] groups) {
            return Arrays.stream(groups)
                    .mapToDouble(group -> sign * worths[group])
                    .max()
                    .orElseThrow();
        }

        /** Checks that a pick is one of these groups, with its true worth and cost. */
        void checkIsAmong(Pick pick, int[] groups) {
            int group = pick.members().stream()
                    .mapToInt(member -> 1 << member.node())
                    .sum();
            assertThat(groups).contains(group);
            assertThat(pick.worth().value()).isCloseTo(worths[group], within(1e-9));
            assertThat(pick.cost()).isEqualTo(cost(group));
        }

        void checkBest(Goal limits, IntPredicate isAllowed) {
            int[] groups = groups(isAllowed);
            for (Options options : List.of(OPTIONS, NO_ENUMERATION)) {
                Pick pick = Clout.pick(graph, game, goal(limits), options);
                checkIsAmong(pick, groups);
                assertThat(sign * pick.bound().orElse(sign * Double.MAX_VALUE))
                        .isGreaterThanOrEqualTo(best(groups) - 1e-9);
                assertThat(pick.isBest() || options == NO_ENUMERATION).isTrue();
                assertThat(sign * pick.worth().value())
                        .isGreaterThanOrEqualTo(
                                best(groups) - (pick.isBest() ? 0 : 0.1 * Math.abs(best(groups))) - 1e-9);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void limitsHoldAndProofsAreTrue(Game game) {
        for (int seed = 2; seed < 4; seed++) {
            Case test = new Case(game, seed);
            test.checkBest(Goal.any().withBudget(0.9), group -> test.cost(group) <= 0.9);
            test.checkBest(
                    Goal.of(3).withBudget(1.1).withMostPerTeam(1, "team"),
                    group -> Integer.bitCount(group) <= 3
                            && test.cost(group) <= 1.1
                            && test.mostFromOneTeam(group) <= 1);
            test.checkBest(
                    Goal.of(4).withMostPerTeam(1, "team"),
                    group -> Integer.bitCount(group) == 4 && test.mostFromOneTeam(group) <= 1);
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void aTargetIsMetCheaplyAndItsLeastCostIsTrue(Game game) {
        for (int seed = 0; seed < 4; seed++) {
            Case test = new Case(game, seed);
            int perTeam = seed == 1 ? 2 : N;
            int[] allowed = test.groups(group -> test.mostFromOneTeam(group) <= perTeam);
            double[] merits = Arrays.stream(allowed)
                    .mapToDouble(group -> test.sign * test.worths[group])
                    .sorted()
                    .toArray();
            double needed = merits[merits.length * 4 / 5] - 1e-6;
            int[] enough = Arrays.stream(allowed)
                    .filter(group -> test.sign * test.worths[group] >= needed)
                    .toArray();
            double least = Arrays.stream(enough).mapToDouble(test::cost).min().orElseThrow();
            Goal goal = test.goal(Goal.any().withMostPerTeam(perTeam, "team"));
            for (Options options : List.of(OPTIONS, NO_ENUMERATION)) {
                Pick pick = Clout.pick(test.graph, test.game, goal.withTarget(test.sign * needed), options);
                if (test.given != 0 && test.sign * test.worths[0] >= needed) {
                    assertThat(pick.members()).isEmpty();
                    continue;
                }
                test.checkIsAmong(pick, enough);
                assertThat(pick.leastCost().orElse(0)).isLessThanOrEqualTo(least);
                assertThat(pick.isBest() || options == NO_ENUMERATION).isTrue();
                assertThat(pick.cost()).isLessThanOrEqualTo(pick.isBest() ? least : 1.5 * least + 0.2);
            }
            double beyond = test.sign
                    * (Math.max(test.best(allowed), test.given == 0 ? -1e9 : test.sign * test.worths[0]) + 0.01);
            assertThatThrownBy(() -> Clout.pick(test.graph, test.game, goal.withTarget(beyond), OPTIONS))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("no group meets the target");
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void aRangeGivesTheBestOfEachSize(Game game) {
        Case test = new Case(game, 3);
        List<Pick> picks = Clout.pickEach(test.graph, test.game, 2, test.goal(Goal.of(5)), OPTIONS);
        assertThat(picks).hasSize(4);
        for (int i = 0; i < picks.size(); i++) {
            int count = 2 + i;
            int[] groups = test.groups(group -> Integer.bitCount(group) == count);
            test.checkIsAmong(picks.get(i), groups);
            assertThat(test.sign * picks.get(i).worth().value()).isCloseTo(test.best(groups), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fringe", "farness", "eccentricity", "dismantling", "influence", "outbreak"})
    void theThreadsChangeNothing(String name) {
        Game game = Catalogue.named(name).create(name.equals("outbreak") ? Map.of("probability", "0.4") : Map.of());
        Graph graph = TestGraphs.social(5, 200, false)
                .withAttribute(
                        "cost",
                        IntStream.range(0, 200).mapToObj(v -> "" + (1 + v % 5)).toList());
        Options options = OPTIONS.withEffort(0.005).withSeed(4);
        Pick within = Clout.pick(graph, game, Goal.any().withCosts("cost").withBudget(20), options);
        assertThat(Clout.pick(graph, game, Goal.any().withCosts("cost").withBudget(20), options.withThreads(3)))
                .usingRecursiveComparison()
                .isEqualTo(within);
        Goal target = Goal.any().withCosts("cost").withTarget(within.worth().value());
        Pick cheapest = Clout.pick(graph, game, target, options);
        assertThat(Clout.pick(graph, game, target, options.withThreads(3)))
                .usingRecursiveComparison()
                .isEqualTo(cheapest);
        assertThat(cheapest.leastCost().orElse(0)).isLessThanOrEqualTo(Math.min(cheapest.cost(), within.cost()));
    }

    @Test
    void aSampledTargetIsMetOnFreshSamples() {
        Graph graph = TestGraphs.social(2, 150, false);
        for (Game game : List.of(Games.influence(), Games.outbreak(0.3))) {
            // So few samples choose the group that it is far worse than it seems on them.
            Pick pick = Clout.pick(
                    graph,
                    game,
                    Goal.any().withTargetShare(0.6),
                    OPTIONS.withSamples(20).withEffort(0.05));
            Estimate whole = Clout.worth(graph, game, graph.names());
            Estimate fresh = Clout.worth(
                    graph, game, pick.members().stream().map(Pick.Member::name).toList(), OPTIONS.withSeed(9));
            assertThat(fresh.value()).isGreaterThan(0.59 * whole.value());
            assertThat(pick.isBest()).isFalse();
        }
    }

    @Test
    void goalsThatCannotBeMetSayWhy() {
        Graph graph = TestGraphs.of(5, false, 0, 1, 1, 2)
                .withAttribute("cost", Arrays.asList("2", "3.5", "", "-1", "cheap"))
                .withAttribute("team", List.of("a", "a", "a", "b", "b"));
        Function<Goal, String> error = goal -> catchThrowable(() -> Clout.pick(graph, Games.fringe(), goal, OPTIONS))
                .getMessage();
        Goal priced = Goal.any().withCosts("cost").withBudget(1.5);
        assertThat(error.apply(priced)).startsWith("node '2' has no cost");
        assertThat(error.apply(priced.without(List.of("2")))).contains("node '3'", "0 or more");
        assertThat(error.apply(priced.without(List.of("2", "3")))).contains("node '4' is 'cheap'", "not a number");
        assertThat(error.apply(priced.withCandidates(List.of("0", "1"))))
                .contains("buys nothing", "node '0', which costs 2");
        assertThat(error.apply(Goal.of(3).withMostPerTeam(1, "team"))).contains("allow only 2");
        assertThat(error.apply(Goal.of(1).withGiven(List.of("0")).without(List.of("0"))))
                .contains("node '0' is in both");
        assertThat(error.apply(Goal.any().withTargetShare(1).without(List.of("4"))))
                .contains(
                        "target of 5 (100%)",
                        "nearest is worth 4 (80%)", "1 node is out of reach of every candidate: '4'");
        assertThatThrownBy(
                        () -> Clout.pick(graph, Games.betweenness(), Goal.any().withTargetShare(0.5), OPTIONS))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("which here is 0");
    }
}
