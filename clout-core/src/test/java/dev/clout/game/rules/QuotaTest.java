package dev.clout.game.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.value.Semivalue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotaTest {
    private static final Options OPTIONS = Options.defaults();

    /** A vote among the players p0, p1, …, in whole units. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Vote(long[] votes, long quota) {
        static Vote random(SplittableRandom random, int n, long most) {
            long[] votes = random.longs(n, 0, most + 1).toArray();
            return new Vote(votes, random.nextLong(Arrays.stream(votes).sum() + 2));
        }

        static Vote majority(long[] votes) {
            return new Vote(votes, Arrays.stream(votes).sum() / 2 + 1);
        }

        boolean isWonBy(int group) {
            return BruteForce.asSet(group).stream()
                            .mapToLong(player -> votes[player])
                            .sum()
                    >= quota;
        }

        /** With the decimal point moved so many places to the left. */
        String text(int places) {
            return IntStream.range(0, votes.length)
                    .mapToObj(player -> BigDecimal.valueOf(votes[player], places) + " p" + player)
                    .collect(Collectors.joining(", ", "quota(" + BigDecimal.valueOf(quota, places) + ": ", ")"));
        }

        RuleGame game() {
            return RuleGame.among(RandomRules.names(votes.length))
                    .rule(text(0), 1)
                    .build();
        }
    }

    private record Mixed(RuleGame game, IntToDoubleFunction worth) {
        static Mixed random(int seed, int n) {
            SplittableRandom random = new SplittableRandom(seed);
            Vote a = Vote.random(random, n, 5);
            Vote b = Vote.random(random, n, 9_000_000);
            Vote c = Vote.random(random, n, 30);
            RuleGame game = RuleGame.among(RandomRules.names(n))
                    .rule(b.text(0), 1)
                    .rule(a.text(1) + " & !" + b.text(3), 2)
                    .rule("!(p0 & " + c.text(2) + " | !" + a.text(0) + ")", -0.5)
                    .build();
            return new Mixed(
                    game,
                    group -> (b.isWonBy(group) ? 1 : a.isWonBy(group) ? 2 : 0)
                            - (a.isWonBy(group) && !(BruteForce.has(group, 0) && c.isWonBy(group)) ? 0.5 : 0));
        }
    }

    @Test
    void scoresAndWorthsMatchEnumeration() {
        for (int seed = 0; seed < 45; seed++) {
            int n = 1 + seed % 9;
            Mixed mixed = Mixed.random(seed, n);
            for (int group = 1; group < 1 << n; group++) {
                assertThat(mixed.game.worth(BruteForce.names(mixed.game.players(), group)))
                        .isEqualTo(mixed.worth.applyAsDouble(group));
            }
            for (String value : BruteForce.VALUES) {
                BruteForce.assertClose(
                        mixed.game.rank(Semivalue.parse(value)).scores(),
                        BruteForce.scores(n, mixed.worth, value),
                        value);
            }
        }
    }

    @Test
    void theCoreFindsTheGroupThatObjectsMost() {
        for (int seed = 0; seed < 20; seed++) {
            Mixed mixed = Mixed.random(seed, 7);
            double[] payoff = new SplittableRandom(seed).doubles(7, -0.2, 0.3).toArray();
            double most = IntStream.range(1, 1 << 7)
                    .mapToDouble(group ->
                            mixed.worth.applyAsDouble(group) - WorthDiagram.pay(BruteForce.asSet(group), payoff))
                    .max()
                    .orElseThrow();
            assertThat(mixed.game
                            .core()
                            .objection(payoff)
                            .map(found -> found.worth() - found.paid())
                            .orElse(0.0))
                    .isCloseTo(Math.max(0, most), within(1e-9));
        }
    }

    @Test
    void aMajorityHasNoCoreUnlessSomeoneHasAVeto() {
        Core five = Vote.majority(new long[] {1, 1, 1, 1, 1}).game().core();
        assertThat(five.leastCore().amount()).isCloseTo(1 - 3.0 / 5, within(1e-9));
        assertThat(five.costOfStability().amount()).isCloseTo(5.0 / 3 - 1, within(1e-9));
        assertThat(Vote.majority(new long[] {3, 1, 1, 1}).game().core().contains(1, 0, 0, 0))
                .isTrue();
    }

    @Test
    void theSecurityCouncilHasItsKnownShapleyValues() {
        long[] votes =
                IntStream.range(0, 15).mapToLong(member -> member < 5 ? 7 : 1).toArray();
        BruteForce.assertClose(
                new Vote(votes, 39).game().rank(Semivalue.shapley()).scores(),
                Arrays.stream(votes)
                        .mapToDouble(each -> (each == 7 ? 421.0 : 4.0) / 2145)
                        .toArray(),
                "council");
    }

    @Test
    void meetingInTheMiddleMatchesEnumeration() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 60; round++) {
            int m = 1 + round % 12;
            Vote vote = Vote.random(random, m, new long[] {1, 6, 5000, 1L << 30, 1L << 55}[round % 5]);
            boolean met = round % 7 > 0;
            Quota read = (Quota) vote.game().rules().get(0).pattern();
            Quota quota = new Quota(read.voters(), read.votes(), read.quota(), met);
            // Two players have no vote. The empty group's own worth changes nobody's marginals if all groups lose it.
            IntToDoubleFunction holds = group -> vote.isWonBy(group & (1 << m) - 1) == met ? 1 : 0;
            for (String value : BruteForce.VALUES) {
                double[] expected =
                        BruteForce.scores(m + 2, group -> holds.applyAsDouble(group) - holds.applyAsDouble(0), value);
                BruteForce.assertClose(
                        MeetInTheMiddle.shares(quota, Semivalue.parse(value), m + 2, OPTIONS),
                        Arrays.stream(quota.voters())
                                .mapToDouble(voter -> expected[voter])
                                .toArray(),
                        value + " " + vote.text(0));
            }
        }
    }

    @Test
    void largeVotesThatAllDifferNeedNoDiagram() {
        // The clustered votes give many keys the same leading bits.
        for (long base : new long[] {0, 1L << 50}) {
            Vote vote = Vote.majority(
                    new SplittableRandom(3).longs(34, base, base + 40_000_000).toArray());
            RuleGame game = vote.game();
            assertThat(MeetInTheMiddle.beatsDiagram((Quota) game.rules().get(0).pattern(), OPTIONS))
                    .isTrue();
            RuleGame onDiagram = RuleGame.among(game.players())
                    .rule(vote.text(0) + " | p0 & !p0", 1)
                    .build();
            double[] scores =
                    game.rank(Semivalue.shapley(), OPTIONS.withThreads(3)).scores();
            BruteForce.assertClose(scores, onDiagram.rank(Semivalue.shapley()).scores(), "shapley");
            assertThat(game.rank(Semivalue.shapley(), OPTIONS.withThreads(1)).scores())
                    .isEqualTo(scores);
        }
    }

    @Test
    void theDiagramAndMeetingInTheMiddleAgree() {
        RuleGame game = Vote.majority(new SplittableRandom(4).longs(28, 1, 200).toArray())
                .game();
        Quota quota = (Quota) game.rules().get(0).pattern();
        Options meeting = OPTIONS.withLimit(MeetInTheMiddle.TRIAL_OF_DIAGRAM, 0);
        Options diagram = OPTIONS.withLimit(MeetInTheMiddle.TRIAL_OF_DIAGRAM, Double.POSITIVE_INFINITY);
        assertThat(MeetInTheMiddle.beatsDiagram(quota, meeting)).isTrue();
        assertThat(MeetInTheMiddle.beatsDiagram(quota, diagram)).isFalse();
        for (Semivalue value : BruteForce.values()) {
            BruteForce.assertClose(
                    game.rank(value, meeting).scores(),
                    game.rank(value, diagram).scores(),
                    value.toString());
        }
    }

    @Test
    void pastTheLimitComesARefusalThatNamesTheRule() {
        RuleGame game = Vote.majority(
                        new SplittableRandom(1).longs(70, 1, 1L << 40).toArray())
                .game();
        assertThatThrownBy(() -> game.rank(Semivalue.shapley()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("rule 1", "1000000 cases", "Round the votes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "quota(0.3: 0.1 a, 0.2 b); a b; 1",
                "quota(0.8: 0.1 a, 0.7 b); a b; 1",
                "quota(0.3000000000000001: 0.1 a, 0.2 b); a b; 0",
                "quota(2.5e6: 1.5e6 a, 1000000 b); a b; 1",
                "quota(1e30: a, b); a b; 0",
                "Quota ( 2 : a,b ); a b; 1",
                "quota & a; quota a; 1",
                "quota(3: 2 quota, a) & quota; quota a; 1",
                "quota(2: 1, 2); 1 2; 1",
                "quota(2: 1 2, 2 1); 2; 0",
                "quota(2: 2 \"x: y\", a); a; 0"
            })
    void votesAreReadExactly(String pattern, String group, double worth) {
        RuleGame game = RuleGame.parse("players a b quota 1 2 \"x: y\"\n" + pattern + " -> 1", "votes");
        assertThat(game.worth(List.of(group.split(" ")))).isEqualTo(worth);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "quota(2, a, b); the votes needed and a colon",
                "quota(50%: a, b); the quota must be a number of 0 or more",
                "quota(2: -1 a, b); not '-1'",
                "quota(2: a 3, b); Votes go before the voter's name",
                "quota(2: a b); after 'a' comes a comma",
                "quota(2: 0,5 a, b); '0' is no player",
                "quota(2: 1,500 a, b); without one",
                "quota(2: a, 2 a); 'a' votes twice",
                "quota(2: a, c); 'c' is not among the players",
                "quota(2: ); expected a voter",
                "quota(2: a, b; expected a comma or )",
                "quota(1e20: 1e20 a, 0.1 b); more than 18 digits"
            })
    void mistakesNameTheirLine(String pattern, String message) {
        assertThatThrownBy(() -> RuleGame.parse("players a b 1\n\n" + pattern + " -> 1", "votes.txt"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("votes.txt, line 3: ")
                .hasMessageContaining(message);
    }
}
