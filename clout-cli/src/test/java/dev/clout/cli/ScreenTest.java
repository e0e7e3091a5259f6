package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.command.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a screen shows, and that a pipe gets none of it. */
class ScreenTest {
    private static final String KARATE = " examples/karate.gml";

    /** Two names too long for a line, one of them in characters that take two columns. */
    private static final String LONG_NAMES = "source,target\n" + "東".repeat(60) + "," + "very ".repeat(30) + "long\n"
            + "東".repeat(60) + ",b\nb,c\nc,d\n";

    static Stream<String> lines() {
        return Stream.of(
                        Stream.of(
                                "--help",
                                "games",
                                "rank - --game betweenness --players edges",
                                "rank - --game influence",
                                "rank - --game nonsense",
                                "rank " + "folder/".repeat(20) + "missing.csv",
                                "info -",
                                "pick - --count 2",
                                "explain - --node b",
                                "explain - --node b --game betweenness",
                                "contain - --count 2 --method all",
                                "contain - --count 2 --method all --format table",
                                "compare - --game distance-scaled-betweenness,influence --value shapley,beta:1,4,solo",
                                "compare - --game distance-scaled-betweenness,outbreak --probability 0.5 --players edges"),
                        Commands.ALL.stream().map(command -> command.name() + " --help"),
                        Arrays.stream(Catalogue.values()).map(game -> "games " + game))
                .flatMap(lines -> lines);
    }

    @ParameterizedTest
    @MethodSource("lines")
    void everythingFits(String line) {
        Run run = Run.onScreen(LONG_NAMES, line);
        assertThat(run.code())
                .as(run.err())
                .isEqualTo(line.contains("nonsense") ? 2 : line.contains("missing") ? 1 : 0);
        assertThat((run.err() + run.out()).replace("\033[K", "").lines())
                .isNotEmpty()
                .allSatisfy(shown -> assertThat(shown.replace("東", "..")).hasSizeLessThanOrEqualTo(80));
    }

    @Test
    void aLongTableShowsTwentyRowsAndHowToGetTheRest() {
        List<String> shown = Run.onScreen("", "rank" + KARATE + " -q").lines();
        assertThat(shown.subList(0, 21))
                .isEqualTo(Run.on("", "rank" + KARATE + " --top 20").lines());
        assertThat(String.join(" ", shown.subList(21, shown.size())))
                .contains("first 20 of 34 rows", "--top K", "-o FILE");
        assertThat(Run.onScreen("", "communities" + KARATE).out())
                .contains("first 20 of 34 rows")
                .doesNotContain("--top");
    }

    @Test
    void whatIsAskedForIsShownAsInAPipe() {
        for (String line : List.of("rank --top 30", "rank --format table", "rank --format csv", "pick --count 22")) {
            assertThat(Run.onScreen("", line + KARATE).lines())
                    .hasSizeGreaterThan(22)
                    .isEqualTo(Run.on("", line + KARATE).lines());
        }
    }

    @Test
    void aFileGetsWhatAPipeDoes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("table.txt");
        for (String line : List.of("rank" + KARATE, "contain - --count 2 --method all", "info examples/lesmis.csv")) {
            assertThat(Run.onScreen(LONG_NAMES, line + " -o " + file).lines()).isEmpty();
            assertThat(Files.readString(file))
                    .isEqualTo(Run.on(LONG_NAMES, line).out());
        }
    }

    @Test
    void aScreenIsToldOfTheFileWritten(@TempDir Path folder) {
        for (String name : List.of("scores.xlsx", "scores.html", "scores.gexf")) {
            String line = "rank" + KARATE + " -o " + folder.resolve(name);
            assertThat(Run.onScreen("", line).err().replaceAll("\\s", "")).contains("Wrote", name);
            assertThat(Run.onScreen("", line + " -q").err()).isEmpty();
            assertThat(Run.on("", line).err()).doesNotContain("Wrote");
        }
        assertThat(Run.onScreen("", "rank" + KARATE + " -o -").err()).doesNotContain("Wrote");
    }

    @Test
    void aScreenIsToldWhatTheWorthOfAPickMeans() {
        String line = "pick" + KARATE + " --game farness --count 2";
        assertThat(Run.onScreen("", line).err().replace("\n  ", " "))
                .contains(Catalogue.FARNESS.worth(), "its node and those above.");
        assertThat(Run.onScreen("", line + " --given 1").err().replace("\n  ", " "))
                .contains("and the given ones.");
        assertThat(Run.on("", line).err()).doesNotContain(Catalogue.FARNESS.worth());
    }

    @Test
    void notesBreakAtWordsOnAScreenOnly() {
        String line = "contain" + KARATE + " --count 3";
        String piped = Run.on("", line).err();
        assertThat(piped.lines()).anyMatch(note -> note.length() > 80);
        assertThat(Run.onScreen("", line).err().replace("\n  ", " "))
                .contains(piped.lines().toList());
    }

    @Test
    void manyMethodsGetARowEach() {
        List<String> rows = Run.onScreen("", "contain examples/florentine.csv --count 2 --method all")
                .lines();
        String[] last = Run.on("", "contain examples/florentine.csv --count 2 --method degree")
                .lines()
                .get(2)
                .strip()
                .split(" +", -1);
        assertThat(rows).anyMatch(row -> row.matches("degree +" + last[2] + "  Medici, " + last[1]));
    }

    @Test
    void gamesShowsALineAGameAndOneInFull() {
        Iterator<String> rows = Run.onScreen("", "games").lines().iterator();
        for (Catalogue game : Catalogue.values()) {
            assertThat(rows.next()).startsWith(game + " ").endsWith("?");
        }
        assertThat(Run.on("", "games closeness").out()).contains(Catalogue.CLOSENESS.worth(), "Cost:", "--decay F");
        assertThat(Run.on("", "games closeness --format csv").lines()).hasSize(2);
        assertThat(Run.on("", "games closenes").err()).contains("Did you mean closeness?");
    }

    @Test
    void helpGroupsTheFlags() {
        assertThat(Run.of("rank", "--help").out())
                .containsSubsequence(
                        "What to measure:", "--game=", "Output:", "--top=", "If the file is misread:", "--encoding=")
                .doesNotContain("default 50");
    }

    @Test
    void infoNamesTheWeights() {
        String roads = "from,to,km\na,b,2\nb,c,3\n";
        assertThat(Run.onScreen(roads, "info -").out()).containsPattern("weights +not in use\nweight_column +km\n");
        assertThat(Run.onScreen(roads, "info - --weights length").out())
                .containsPattern("weights +length\nweight_column +km\n");
        assertThat(Run.on(roads, "info -").err()).contains("'km'");
        assertThat(Run.on(roads, "info -").out()).containsPattern("weights +none\nloops");
        assertThat(Run.on("from,to,km,toll\na,b,2,0\n", "info -").err()).contains("'km'", "'toll'", "--weight-column");
        assertThat(Run.onScreen("a b 2\nb c 3\n", "info -").out()).containsPattern("weight_column +3\n");
        assertThat(Run.onScreen("a b\nb c\n", "info -").out()).doesNotContain("weight_column");
    }
}
