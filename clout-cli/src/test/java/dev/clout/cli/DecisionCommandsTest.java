package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** pick, given nodes, node weights and edges as players, as a user meets them. */
class DecisionCommandsTest {
    private static final String PATH = "a b\nb c\nc d\nd e\ne f\n";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void picksAGroupAndSaysHowGoodItIs() {
        Run run = Run.on(PATH, "pick - --count 2 --format csv");
        assertThat(run.lines()).containsExactly("rank,node,worth", "1,b,3.0", "2,e,6.0");
        assertThat(run.err())
                .contains(
                        "This is the best possible group.",
                        "The top 2 by the classic measure would be worth 4, which is 33% worse.");
        assertThat(Run.on(PATH, "pick - --count 1 --given b --candidates a,c,d --format json")
                        .out()
                        .replaceAll("\\s", ""))
                .isEqualTo("{\"members\":[{\"rank\":1,\"node\":\"d\",\"worth\":5.0}],\"worth\":5.0,\"bound\":5.0}");
        assertThat(Run.of(
                                "pick",
                                "examples/lesmis.csv",
                                "--game",
                                "disruption",
                                "--count",
                                "9",
                                "--effort",
                                "0.01",
                                "--format",
                                "json")
                        .out())
                .contains("\"bound\": null");
        assertThat(Run.on(PATH, "pick - --count 1 --game influence --format csv")
                        .lines())
                .first()
                .isEqualTo("rank,node,worth,stderr");
    }

    @Test
    void readsNamesFromListsAndFiles() throws IOException {
        String graph = "source,target\n@ann,\"Bo, Jr\"\n\"Bo, Jr\",cy\ncy,di\n";
        for (String given : List.of("@ann,\"Bo, Jr\"", "@" + file("in.txt", "\ufeff@ann\r\n\r\n\"Bo, Jr\"\r\n"))) {
            assertThat(Run.withInput(graph, "rank", "-", "--given", given, "--format", "csv")
                            .lines())
                    .containsExactly("rank,node,score", "1,cy,0.5", "2,di,0.5");
        }
        String names = file("names.txt", "cy\ndii\n");
        assertThat(Run.withInput(graph, "rank", "-", "--given", "@" + names).err())
                .contains("names.txt, line 2: no node is named 'dii'; did you mean 'di'?");
        assertThat(Run.withInput(graph, "rank", "-", "--given", "@" + names, "-o", names)
                        .err())
                .contains("would overwrite the input");
    }

    @Test
    void weighsNodesInEveryCommand() throws IOException {
        String weights = " --format csv --node-weight people --node-table "
                + file("people.csv", "id,people\na,0\nb,0\nc,0\nd,0\ne,0\nf,7\n");
        assertThat(Run.on(PATH, "pick - --game farness --count 1" + weights).lines())
                .endsWith("1,f,0.0");
        assertThat(Run.on(PATH, "group - --nodes e" + weights).lines()).endsWith("7.0");
        assertThat(Run.on(PATH, "seeds - --count 1 --probability 0.5" + weights).lines())
                .endsWith("1,f,7.0");
        assertThat(Run.on(PATH, "explain - --node e --given a" + weights).lines())
                .contains("score,e,3.5");
        assertThat(Run.on(PATH, "compare - --given a,b" + weights).lines())
                .hasSize(5)
                .element(1)
                .asString()
                .startsWith("e,3.5,1,7.0");
        assertThat(Run.on(PATH, "rank - --node-weight people --node-table " + file("few.csv", "id,people\na,1\n"))
                        .err())
                .contains("node 'b' needs a number for 'people', but has none");
    }

    @Test
    void namesEdgesByTheirEnds() throws IOException {
        String edges = " --players edges --game disruption --format csv";
        assertThat(Run.on(PATH, "rank - --value solo --top 1" + edges).lines())
                .containsExactly("rank,source,target,score", "1,c,d,9.0");
        assertThat(Run.on(PATH, "pick - --count 1 --given c,b" + edges).lines())
                .containsExactly("rank,source,target,worth", "1,d,e,12.0");
        assertThat(Run.on(PATH, "group - --edges b,c,d,e" + edges).lines()).endsWith("12.0");
        assertThat(Run.on(PATH, "group - --edges @" + file("cut.csv", "b,c\ne,d\n") + edges)
                        .lines())
                .endsWith("12.0");
        assertThat(Run.on(PATH, "explain - --value solo --edge d,c" + edges).lines())
                .contains("score,\"d,c\",9.0");
        assertThat(Run.on(PATH, "compare -" + edges).lines())
                .first()
                .asString()
                .startsWith("source,target,disruption shapley");
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void aScoredGraphCarriesEdgeScores(String ending) {
        String scored = folder.resolve("scored." + ending).toString();
        assertThat(Run.on(PATH, "rank - --players edges --game betweenness --value solo -o " + scored)
                        .code())
                .isZero();
        assertThat(Run.on(
                                "",
                                "group " + scored
                                        + " --game farness --nodes c --weights length --weight-column score --format csv")
                        .lines())
                .endsWith(Double.toString((8 + 13) + (9 + 17 + 22)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pick - --count 7|1|cannot pick 7 of 6 nodes. Lower --count",
                "pick - --count 1 --effort 0|2|--effort: the effort must be above 0",
                "pick - --count 1 --candidates a,x|1|--candidates: no node is named 'x'",
                "pick - --count 1 --game outbreak|2|--probability 0.1, or --weights probability",
                "rank - --game gatekeeper --node-weight w|2|--node-weight means nothing to gatekeeper",
                "rank - --players edges|2|edges cannot play fringe",
                "group - --players edges --game stress --nodes a|2|use --edges in place of --nodes",
                "group - --players edges --game stress --edges a,b,c|1|names 3 nodes, and each edge takes two",
                "group - --players edges --game stress --edges b,a --directed|1|only one the other way"
            })
    void badInputIsOneClearLine(String line, int code, String message) {
        Run run = Run.on(PATH, line + " -q");
        assertThat(run.code()).isEqualTo(code);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void containAndCommunitiesNameTheBetterMethod() {
        assertThat(Run.on("", "contain examples/lesmis.csv --count 3 --method betweenness -q")
                        .err())
                .contains(
                        "Warning: --method greedy-eigenvalue does clearly better", "pick a group in the outbreak game");
        assertThat(Run.on("a b\na c\na d\n", "contain - --count 1 -q").err()).isEmpty();
        assertThat(Run.on("", "communities examples/karate.gml").err())
                .contains("--refine would reach 4 communities, modularity 0.4198");
    }

    @Test
    void aComparisonWithATiedMeasureSaysSoInWords() {
        assertThat(Run.on("a b\nb c\nc a\n", "compare - --format csv").err())
                .contains("no rank correlation")
                .doesNotContain("NaN");
    }
}
