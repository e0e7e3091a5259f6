package dev.clout.game.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.graph.InputException;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTextTest {
    private static RuleGame parse(String text) {
        return RuleGame.parse(text, "f.txt");
    }

    @Test
    void notBindsTightestAndOrLoosest() {
        RuleGame game = parse("players a b c\na | !b & c -> 1");
        assertThat(game.worth(List.of("a", "b"))).isOne();
        assertThat(game.worth(List.of("c"))).isOne();
        assertThat(game.worth(List.of("b"))).isZero();
    }

    @Test
    void readsFilesAsPeopleTypeThem() {
        RuleGame game = parse(
                "\uFEFF# a pact\r\n\r\nPlayers: Zoë, x-1\t\"Ann \"\"#1\"\" Lee\" # three\r\nZoë&x-1->-2e0#c\r!!\"Ann \"\"#1\"\" Lee\"\u00A0-> +.5\u00A0\n");
        assertThat(game.players()).containsExactly("Zoë", "x-1", "Ann \"#1\" Lee");
        assertThat(game.rank(Semivalue.shapley()).scores()).containsExactly(-1, -1, 0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            `# nothing`; f.txt is empty
            a & b -> 1; line 1: a rule file starts
            players; line 1: expected a player's name
            players a a; 'a' is listed twice
            players "a b; not closed
            players a/players b; line 2: a second line of players
            players anna bo//ana -> 1; line 3: 'ana' is not among the players. Did you mean 'anna'?
            players a b/a b -> 1; line 2: expected &, | or -> and a number before 'b -> 1'
            players a b/a && b -> 1; expected a player, ! or ( before '& b -> 1'
            players a b/(a | b -> 1; expected &, | or ) before
            players a b/a) -> 1; before ') -> 1'
            players a b/-> 1; expected a player
            players a/a; at the end of the line
            players a/a ->; needs one finite number
            players a/a -> 1,5; not '1,5'
            players a/a -> 1 2; not '1 2'
            players a/a -> 1d; not '1d'
            players a/a -> NaN; not 'NaN'
            players a/a -> 1e999; not '1e999'
            players a/a -> 1e308/a -> 1e308; add up past
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> parse(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void limitsBracketsButNotNegations() {
        int deepest = PatternParser.DEEPEST;
        String nested = "a&!(b|".repeat(deepest) + "a" + ")".repeat(deepest);
        assertThat(parse("players a b\n" + nested + "-> 1")
                        .rank(Semivalue.solo())
                        .scores())
                .containsExactly(1, 0);
        assertThat(parse("players a\n" + "!".repeat(1_000_000) + "a -> 1").worth(List.of("a")))
                .isOne();
        for (String pattern : List.of("(" + nested + ")", "(".repeat(1_000_000))) {
            assertThatThrownBy(() -> parse("players a b\n" + pattern + " -> 1"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("line 2: brackets are nested");
        }
    }

    @Test
    void aMutatedFileIsAGameOrAShortError() {
        String alphabet = "&|!()#\"->,.e019p \n\r\0é";
        Random random = new Random(7);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder(
                    new RandomRules(round, 4).readOnce(2, 4).repeating(1, 5, 4).text());
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextBoolean() ? "" : String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            }
            try {
                RuleGame game = parse(text.toString());
                double[] scores = game.rank(Semivalue.shapley()).scores();
                double scale = game.rules().stream()
                        .mapToDouble(rule -> Math.abs(rule.worth()))
                        .sum();
                assertThat(Arrays.stream(scores).sum()).isCloseTo(game.worth(game.players()), within(1e-12 * scale));
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .startsWith("f.txt")
                        .doesNotContain("\n")
                        .hasSizeLessThan(250);
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }
}
