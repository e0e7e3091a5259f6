package dev.clout.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.catalogue.Catalogue;
import dev.clout.catalogue.Parameter;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Decay;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.PerNode;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.coalition.CoalitionGame;
import dev.clout.game.influence.Influence;
import dev.clout.game.influence.Probabilities;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.run.Progress;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups and bounds against enumeration. */
class PickTest {
    private static final Options OPTIONS = Options.defaults();

    static Stream<Game> games() {
        Map<Parameter, String> usual = Map.of(Parameter.K, "2", Parameter.CUTOFF, "2", Parameter.WORTH, "size-squared");
        Stream<Game> published = Arrays.stream(Catalogue.values())
                .filter(entry -> !entry.parameters().contains(Parameter.PROBABILITY))
                .map(entry -> entry.create(entry.parameters().stream()
                        .filter(usual::containsKey)
                        .collect(Collectors.toMap(Parameter::toString, usual::get))));
        return Stream.concat(
                published,
                Stream.of(
                        Games.connectivity(ConnectedWorth.edges()),
                        Games.closeness(Math::sin),
                        Games.closeness(Decay.exponential(0.3), (size, n) -> -1),
                        Games.betweenness(Math::cos, SizeFactor.one()),
                        Games.degree(
                                graph -> IntStream.range(0, graph.nodeCount())
                                        .mapToDouble(v -> v % 3 - 1)
                                        .toArray(),
                                SizeFactor.one()),
                        Games.reach(graph -> IntStream.range(0, graph.nodeCount())
                                .mapToDouble(v -> v % 3)
                                .toArray()),
                        CoalitionGame.of(group -> Math.sin((double) group.bits()))));
    }

    static Graph graph(int seed, Game game) {
        Weights kind = seed % 3 == 0 ? Weights.NONE : Weights.STRENGTH;
        Graph sparse = TestGraphs.random(seed, 11, 0.16, seed % 2 == 1, kind, 0.5, 1, 2);
        try {
            Clout.worth(sparse, game, List.of("0"));
            return sparse;
        } catch (InputException disconnected) {
            return TestGraphs.connected(seed, 11, 0.1, seed % 2 == 1, kind, 0.5, 1, 2);
        }
    }

    static Game weightedIfPossible(Game game) {
        try {
            return game.withNodeWeights(TestGraphs.unevenWeights());
        } catch (IllegalArgumentException countsNoNodes) {
            return game;
        }
    }

    private static IntStream groups(int allowed, int count) {
        return IntStream.rangeClosed(0, allowed)
                .filter(group -> (group & ~allowed) == 0 && Integer.bitCount(group) == count);
    }

    private static double worth(Graph graph, Game game, int group) {
        return game.worth(graph, BruteForce.asSet(group), OPTIONS.withThreads(1))
                .value();
    }

    @ParameterizedTest
    @MethodSource("games")
    void listsTheClassicTopOnRequestAndKeepsItsGroup(Game game) {
        Graph graph = graph(2, game);
        Pick plain = Clout.pick(graph, game, Goal.of(3), OPTIONS);
        Pick compared = Clout.pick(graph, game, Goal.of(3).withClassic(), OPTIONS);
        assertThat(plain.classic()).isEmpty();
        assertThat(compared.members()).isEqualTo(plain.members());
        assertThat(compared.classic()).hasSize(3);
        int group = 0;
        for (Pick.Member member : compared.classic()) {
            group |= 1 << member.node();
            assertThat(member.worth().value()).isCloseTo(worth(graph, game, group), within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void findsTheBestGroupAndEachPrefixsWorth(Game plain) {
        for (int seed = 0; seed < 4; seed++) {
            Game game = seed < 2 ? plain : weightedIfPossible(plain);
            Graph graph = graph(seed, game);
            int given = seed % 2 * 0b100001;
            int allowed = seed == 3 ? 0b01111011011 : 0b11111111111;
            int count = 4 - seed;
            Goal goal = Goal.of(count)
                    .withGiven(BruteForce.names(graph.names(), given))
                    .withCandidates(BruteForce.names(graph.names(), allowed));
            Pick pick = Clout.pick(graph, game, goal, OPTIONS);
            int sign = Clout.rank(graph, game, Semivalue.solo()).isLowestFirst() ? -1 : 1;
            double best = sign
                    * groups(allowed & ~given, count)
                            .mapToDouble(group -> sign * worth(graph, game, group | given))
                            .max()
                            .orElseThrow();
            int group = given;
            for (Pick.Member member : pick.members()) {
                assertThat(BruteForce.has(allowed & ~group, member.node())).isTrue();
                group |= 1 << member.node();
                assertThat(member.worth().value()).isCloseTo(worth(graph, game, group), within(1e-9));
            }
            assertThat(pick.members()).hasSize(count);
            assertThat(pick.worth().value()).isCloseTo(best, within(1e-9));
            assertThat(pick.isBest()).isTrue();
            assertThat(pick.notes()).first().isEqualTo("This is the best possible group.");
        }
    }

    /** The search that large graphs get, on graphs small enough to enumerate; also when it is starved of steps. */
    @ParameterizedTest
    @MethodSource("games")
    void theLocalSearchIsGoodAndItsBoundIsTrue(Game plain) {
        for (int seed = 0; seed < 6; seed++) {
            Game game = seed < 3 ? plain : weightedIfPossible(plain);
            Graph graph = graph(seed, game);
            int given = seed % 2;
            Problem problem = Problem.exactly(
                    3, BruteForce.asSet(given), IntStream.range(given, 11).toArray());
            Searchable objective = Searchable.of(game, graph, problem, OPTIONS);
            double best = groups(0b11111111111 & ~given, 3)
                    .mapToDouble(group -> objective.worth(BruteForce.asSet(group | given), OPTIONS))
                    .max()
                    .orElseThrow();
            Solution found = objective.search(problem, OPTIONS);
            Solution starved = objective.search(problem, OPTIONS.withEffort(1e-7));
            assertThat(found.members()).hasSize(3).doesNotHaveDuplicates();
            assertThat(starved.members()).hasSize(3).doesNotHaveDuplicates();
            assertThat(Math.min(found.bound(), starved.bound())).isGreaterThanOrEqualTo(best - 1e-9);
            assertThat(objective.worth(problem.with(found.members()), OPTIONS))
                    .isGreaterThanOrEqualTo(best - 0.02 * Math.abs(best) - 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("games")
    void gainsAreDifferencesOfWorths(Game plain) {
        Game game = weightedIfPossible(plain);
        Graph graph = graph(1, game);
        Objective objective = game.objective(graph, OPTIONS);
        for (int group : new int[] {0, 0b100, 0b10100110, 0b11111111110}) {
            int[] outsiders = IntStream.range(0, 11)
                    .filter(v -> !BruteForce.has(group, v))
                    .toArray();
            double before = objective.worth(BruteForce.asSet(group), OPTIONS);
            assertThat(objective.gains(BruteForce.asSet(group), outsiders, OPTIONS))
                    .containsExactly(
                            Arrays.stream(outsiders)
                                    .mapToDouble(
                                            v -> objective.worth(BruteForce.asSet(group | 1 << v), OPTIONS) - before)
                                    .toArray(),
                            within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fringe",
                "farness",
                "harmonic",
                "betweenness",
                "influence",
                "gatekeeper",
                "disruption",
                "outbreak"
            })
    void theThreadsChangeNothing(String name) {
        Game game = Catalogue.named(name).create(name.equals("outbreak") ? Map.of("probability", "0.4") : Map.of());
        Graph graph = TestGraphs.connected(
                5, 700, 0.003, false, name.equals("farness") ? Weights.LENGTH : Weights.NONE, 0.1, 0.7, 3);
        Options options = OPTIONS.withEffort(0.02).withSeed(4);
        Pick one = Clout.pick(graph, game, Goal.of(8), options.withThreads(1));
        assertThat(Clout.pick(graph, game, Goal.of(8), options.withThreads(3)))
                .usingRecursiveComparison()
                .isEqualTo(one);
    }

    @Test
    void influenceIsBoundedWithAStatedConfidence() {
        Graph graph = TestGraphs.random(4, 12, 0.1, true);
        double best = Clout.pick(graph, Games.reach(12), 2).worth().value();
        Pick pick = Clout.pick(graph, Influence.independentCascade(Probabilities.constant(1)), 2);
        assertThat(pick.worth().value()).isEqualTo(best);
        assertThat(pick.worth().isExact() || pick.isBest()).isFalse();
        assertThat(pick.bound().orElseThrow()).isBetween(best, 1.02 * best);
        assertThat(pick.notes().get(0)).startsWith("With 99.9% confidence, no group of 2 does more than");
    }

    @Test
    void aUsersSampledGameIsNeverProvedBest() {
        Game noisy = new Game() {
            @Override
            public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
                return Games.fringe().rank(graph, values, options);
            }

            @Override
            public Estimate worth(Graph graph, BitSet group, Options options) {
                return Estimate.sampled(
                        Games.fringe().worth(graph, group, options).value() + (options.seed() == 0 ? 0.25 : 0), 0.5);
            }
        };
        Pick pick = Clout.pick(TestGraphs.grid(1, 6), noisy, 2);
        assertThat(pick.worth()).isEqualTo(Estimate.sampled(6, 0.5));
        assertThat(pick.bound()).isEmpty();
    }

    private static String proof(int count, double worth, OptionalDouble bound, int sign) {
        Verdict verdict = new Verdict(Estimate.exact(worth), count, bound, OptionalDouble.empty(), 1, false);
        return new PickNotes(Goal.of(count), PlayerKind.NODES, sign)
                .proof(verdict)
                .toString();
    }

    @Test
    void notesSayWhatIsKnown() {
        assertThat(proof(10, 1000, OptionalDouble.of(996.01), -1))
                .isEqualTo("No group of 10 does more than 0.4% better: none is worth less than 996.01.");
        assertThat(proof(2, 100, OptionalDouble.of(100.401), 1)).contains("0.41% better");
        assertThat(proof(2, 0, OptionalDouble.of(3), 1)).contains("worth more than 3. That limit is too loose");
        assertThat(proof(2, 1, OptionalDouble.empty(), 1)).contains("nothing shows how near the best it is");
        assertThat(Clout.pick(TestGraphs.grid(1, 9), Games.fringe(), 3).notes())
                .contains("The top 3 by the classic measure would be worth 5, which is 44% worse.");
    }

    @Test
    void reportsProgressAndCanBeCancelled() {
        AtomicInteger updates = new AtomicInteger();
        Progress impatient = new Progress() {
            @Override
            public void update(String task, long done, long total) {
                updates.incrementAndGet();
            }

            @Override
            public boolean cancelled() {
                return updates.get() > 5;
            }
        };
        for (Game game : List.of(Games.closeness(), Games.disruption(), Games.threshold(2))) {
            updates.set(0);
            assertThatThrownBy(() ->
                            Clout.pick(TestGraphs.grid(30, 30), game, Goal.of(9), OPTIONS.withProgress(impatient)))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void badGoalsAreExplained() {
        Graph graph = TestGraphs.of(4, false, 0, 1);
        assertThatThrownBy(() -> Clout.pick(
                        graph,
                        Games.fringe(),
                        Goal.of(2).withCandidates(List.of("0", "1")).withGiven(List.of("1")),
                        OPTIONS))
                .hasMessageContaining("cannot pick 2 of 1 candidate outside the given ones");
        assertThatThrownBy(() -> Clout.pick(graph, Games.farness(), 1)).hasMessageContaining("Games.closeness");
        assertThatThrownBy(() -> Clout.pick(graph, Games.fringe().withNodeWeights(PerNode.constant(-1)), 1))
                .hasMessageContainingAll("node weight", "node '0' has -1");
    }
}
