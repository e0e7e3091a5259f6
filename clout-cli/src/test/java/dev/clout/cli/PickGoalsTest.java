package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Budgets, targets, teams and ranges in {@code pick}. */
class PickGoalsTest {
    /** A path from a to f, with a twig at c. */
    private static final String PATH = "a b\nb c\nc d\nd e\ne f\nc g\n";

    private static final String ISLANDS = "a b\nb c\nx y\n";

    @TempDir
    Path folder;

    private String towns() throws IOException {
        String table = "name,rent,side\na,1,w\nb,4,w\nc,9,w\nd,4,e\ne,2,e\nf,1,e\ng,1,w\n";
        return " --node-table " + Files.writeString(folder.resolve("towns.csv"), table);
    }

    private String page(String graph, String flags) throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(Run.on(graph, "pick - " + flags + " -o " + page).lines()).isEmpty();
        return Files.readString(page)
                .lines()
                .filter(line -> line.contains("id=\"data\""))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aBudgetBuysTheBestGroupAndATargetTheCheapest() throws IOException {
        assertThat(Run.on(PATH, "pick - --cost rent --budget 3 --format json" + towns())
                        .out())
                .contains("\"worth\": 6.0, \"bound\": 6.0, \"cost\": 3.0}");
        assertThat(Run.on(PATH, "pick - --cost rent --target 100% --format json" + towns())
                        .out())
                .contains("\"worth\": 7.0, \"bound\": null, \"cost\": 4.0, \"least_cost\": 4.0}");
        assertThat(Run.on(PATH, "pick - --target -3 --format csv").lines()).hasSize(2);
    }

    @Test
    void teamsAndExclusionsLimitTheChoice() throws IOException {
        String west = "pick - --count 2 --candidates a,b,c,f --format csv";
        assertThat(Run.on(PATH, west + " --exclude f,c").lines())
                .containsExactly("rank,node,worth", "1,b,3.0", "2,a,3.0");
        Run run = Run.on(PATH, west + " --exclude f --teams side --per-team 1" + towns());
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("allow only 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --cost rent                        | pick needs --count K, --budget B or --target X
            --count 2 --teams side             | go together
            --count 2 --per-team 1             | go together
            --count 2 --teams x --per-team 0   | --per-team
            --count 1..3 --target 5            | cannot go with a range
            --count 3..1                       | --count 1..3
            --count 1..                        | --count
            --budget -1                        | --budget
            --target lots                      | needs a worth
            --target 101%                      | up to 100%
            --target 50% --game eccentricity   | less is better
            --budget 1 --players edges         | edges cannot play fringe
            """)
    void contradictionsAreFoundBeforeTheGraphIsRead(String flags, String message) {
        Run run = Run.on("", "pick absent.csv " + flags);
        assertThat(run.code()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aRangeGivesTheBestOfEachSizeInEveryFormat() throws IOException {
        String line = "pick - --count 1..2 --exclude d,f,g,a --game farness";
        Run table = Run.on(PATH, line);
        assertThat(table.lines())
                .containsExactly("count  worth  bound  members", "    1     10     10  c", "    2      6      6  c, e");
        assertThat(table.err().lines().skip(1)).containsExactly("Each group is the best possible for its size.");
        assertThat(Run.on(PATH, line + " --format csv").lines())
                .containsExactly("count,rank,node,worth", "1,1,c,10.0", "2,1,c,10.0", "2,2,e,6.0");
        assertThat(Run.on(PATH, line + " --format json").out().replaceAll("\\s", ""))
                .startsWith(
                        "[{\"count\":1,\"members\":[{\"rank\":1,\"node\":\"c\",\"worth\":10.0}],\"worth\":10.0,\"bound\":10.0},{\"count\":2,");
        Path book = folder.resolve("sizes.xlsx");
        assertThat(Run.on(PATH, line + " -o " + book).lines()).isEmpty();
        try (ZipFile zip = new ZipFile(book.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/workbook.xml")).readAllBytes(), StandardCharsets.UTF_8))
                    .containsSubsequence("\"sizes\"", "\"members\"", "\"about\"");
        }
    }

    @Test
    void aRangeNamesEdgesByTheirEndsAndGivesErrorsWhereSampled() {
        String cuts = "pick - --game disruption --players edges --count 1..2";
        assertThat(Run.on(PATH, cuts + " --format csv").lines())
                .startsWith("count,rank,source,target,worth", "1,1,c,d,12.0");
        assertThat(Run.on(PATH, cuts).lines().get(2)).endsWith("c,d; b,c");
        Run sampled = Run.of(
                "pick",
                "examples/karate.gml",
                "--game",
                "influence",
                "--count",
                "1..3",
                "--samples",
                "2000",
                "--format",
                "csv");
        assertThat(sampled.lines()).startsWith("count,rank,node,worth,stderr").hasSize(7);
        assertThat(sampled.err())
                .containsOnlyOnce("The largest gap to a bound is")
                .contains("99.9% confidence");
    }

    @Test
    void aGroupThatLeavesANodeUnreachedHasAnInfiniteWorth() throws IOException {
        String flags = "--game farness --count 2";
        Run run = Run.on(ISLANDS, "pick - --format csv " + flags);
        assertThat(run.lines()).containsExactly("rank,node,worth", "1,b,Infinity", "2,x,3.0");
        assertThat(run.err()).contains("infinite down to row 1");
        assertThat(page(ISLANDS, flags)).contains("\"curve\":[null,null,3]");
        Run range = Run.on(ISLANDS, "pick - --game eccentricity --count 1..2 --format json");
        assertThat(range.out()).contains(", \"worth\": null, \"bound\": null}", ", \"worth\": 1.0, \"bound\": 1.0}");
        assertThat(range.err()).contains("infinite for 1 size", "Each other group is the best");
    }

    @Test
    void givenPlayersThatMeetTheTargetNeedNoMore() throws IOException {
        String flags = "--target 4 --given c";
        assertThat(Run.on(PATH, "pick - --format csv " + flags).lines()).containsExactly("rank,node,worth");
        assertThat(Run.on(PATH, "pick - " + flags + " -o " + folder.resolve("none.xlsx"))
                        .code())
                .isZero();
        assertThat(page(PATH, flags))
                .contains("The given nodes already meet the target of 4", "\"curve\":[4]")
                .doesNotContain("leaves out");
    }

    @Test
    void aPageSaysWhatWasAskedFor() throws IOException {
        assertThat(page(PATH, "--cost rent --budget 3" + towns()))
                .contains("The best group for a budget of 3", " nodes and costs 3.", "any group within the limits");
        assertThat(page(PATH, "--cost rent --target 100%" + towns()))
                .contains("The cheapest group that meets the target of 100%", "No cheaper group")
                .doesNotContain("\"bound\"");
        assertThat(page(PATH, "--count 2..3")).contains("each size from 2 to 3", "\"count\":2,", "\"count\":3,");
    }

    @Test
    void thePageOfALargeRangeColoursTheNodesForOnlySomeSizes() throws IOException {
        String stars = IntStream.range(0, 110_000)
                .mapToObj(leaf -> "hub" + leaf % 10 + " n" + leaf + "\n")
                .collect(Collectors.joining());
        String page = page(stars, "--count 1..10 --effort 0.01");
        assertThat(page).contains("only one size in 2, from 10 down");
        assertThat(page.split("\"regions\"", -1)).hasSize(5 + 1);
    }

    @Test
    void theLargestComponentOfEccentricityIsStronglyConnected() {
        Run run = Run.on(
                "a b\nb c\nc a\nc d\n",
                "rank - --directed --game eccentricity --largest-component --value solo --format csv");
        assertThat(run.lines()).containsExactly("rank,node,score", "1,a,2.0", "2,b,2.0", "3,c,2.0");
    }

    @ParameterizedTest
    @CsvSource({"eccentricity, 3.0", "dismantling, 4.0"})
    void theOtherCommandsPlayEccentricityAndDismantling(String game, String worthOfC) {
        assertThat(Run.on(PATH, "group - --nodes c --format csv --game " + game).lines())
                .endsWith(worthOfC);
        for (String command :
                List.of("rank -", "explain - --node c", "compare - --value shapley,solo", "report - -o -")) {
            assertThat(Run.on(PATH, command + " --game " + game).lines())
                    .as(command)
                    .hasSizeGreaterThan(7);
        }
    }
}
