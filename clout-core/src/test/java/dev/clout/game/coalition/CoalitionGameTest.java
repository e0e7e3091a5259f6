package dev.clout.game.coalition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.game.Ranking;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoalitionGameTest {
    private static final Options OPTIONS = Options.defaults();

    private static List<String> players(int n) {
        return IntStream.range(0, n).mapToObj(Integer::toString).toList();
    }

    private static double[] table(int n) {
        return new SplittableRandom(n).doubles(1L << n, -1, 3).toArray();
    }

    private static CoalitionGame game(double[] table) {
        return CoalitionGame.of(group -> table[(int) group.bits()]);
    }

    @Test
    void enumerationMatchesTheDefinition() {
        for (int n : new int[] {0, 1, 2, 3, 8, 16}) {
            double[] table = table(n);
            List<Ranking> rankings = game(table).rank(players(n), BruteForce.values(), OPTIONS);
            for (int i = 0; i < rankings.size(); i++) {
                String value = BruteForce.VALUES.get(i);
                BruteForce.assertClose(rankings.get(i).scores(), BruteForce.scores(n, g -> table[g], value), value);
            }
        }
    }

    @Test
    void theLoneLeftGloveTakesTwoThirds() {
        Ranking ranking = CoalitionGame.of(group -> group.contains(0) && group.size() > 1 ? 1 : 0)
                .rank(players(3), Semivalue.shapley());
        BruteForce.assertClose(ranking.scores(), new double[] {2.0 / 3, 1.0 / 6, 1.0 / 6}, "gloves");
    }

    @Test
    void twoStandardErrorsHoldNineteenTimesInTwenty() {
        CoalitionGame game = game(table(9));
        List<Semivalue> values = List.of(Semivalue.shapley(), Semivalue.parse("sizes:0,0,0,1"));
        List<Ranking> exact = game.rank(players(9), values, OPTIONS);
        int[] held = new int[values.size()];
        for (int seed = 0; seed < 200; seed++) {
            List<Ranking> sampled =
                    game.rank(players(9), values, OPTIONS.withSeed(seed).withSamples(300));
            for (int i = 0; i < held.length; i++) {
                for (int player = 0; player < 9; player++) {
                    double miss = sampled.get(i).score(player) - exact.get(i).score(player);
                    held[i] += Math.abs(miss) <= 2 * sampled.get(i).standardError(player) ? 1 : 0;
                }
            }
        }
        for (int count : held) {
            assertThat(count / 1800.0).isBetween(0.93, 0.975);
        }
    }

    @Test
    void playersBeyondOneWordAreSampled() {
        Ranking ranking = CoalitionGame.of(group -> group.members().sum()).rank(players(130), Semivalue.banzhaf());
        assertThat(ranking.isExact()).isFalse();
        BruteForce.assertClose(
                ranking.scores(), IntStream.range(0, 130).asDoubleStream().toArray(), "additive");
    }

    @Test
    void refusesAWorthThatIsNoNumber() {
        CoalitionGame game = CoalitionGame.of(group -> group.size() == 2 ? Double.NaN : 1);
        assertThatThrownBy(() -> game.rank(players(2), Semivalue.shapley()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("{0, 1} is NaN");
        assertThatThrownBy(() -> game.exactUpTo(41)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anOrderedGameThatIgnoresOrderHasItsSemivalues() {
        double[] table = table(6);
        OrderedGame game = OrderedGame.of(
                arrivals -> table[Arrays.stream(arrivals).map(i -> 1 << i).sum()]);
        for (String value : BruteForce.VALUES) {
            Ranking ranking = game.rank(players(6), Semivalue.parse(value), OPTIONS);
            BruteForce.assertClose(ranking.scores(), BruteForce.scores(6, g -> table[g], value), value);
        }
    }

    @Test
    void sampledOrdersAgreeWithEnumeratedOnes() {
        OrderedGame game = OrderedGame.of(arrivals -> Math.floorMod(Arrays.hashCode(arrivals), 7));
        for (String text : List.of("shapley", "sizes:0,0,0,1")) {
            Semivalue value = Semivalue.parse(text);
            Ranking exact = game.rank(players(6), value, OPTIONS);
            Ranking sampled = game.rank(players(6), value, OPTIONS.withSamples(20_000));
            for (int player = 0; player < 6; player++) {
                assertThat(sampled.score(player))
                        .isCloseTo(exact.score(player), within(5 * sampled.standardError(player)));
            }
        }
    }
}
