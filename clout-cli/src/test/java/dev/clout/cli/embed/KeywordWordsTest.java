package dev.clout.cli.embed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.note.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program reads keywords where a shell reads flags. */
class KeywordWordsTest {
    @TempDir
    Path folder;

    /** Runs a command on a file of these edges. Each setting is keyword=value, or a toggle's keyword alone. */
    private Task run(String command, String edges, String settings) throws IOException {
        Keywords keywords = new Keywords(command);
        for (String setting : settings.split(" ", -1)) {
            String[] sides = setting.split("=", 2);
            if (sides.length == 1) {
                keywords.toggle(setting, true);
            } else {
                keywords.set(sides[0], sides[1]);
            }
        }
        Task task = Task.run(
                keywords, Files.writeString(folder.resolve("graph.csv"), edges).toString(), null, false, "");
        assertThat(task.await(Long.MAX_VALUE)).isTrue();
        return task;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rank|top=0|top needs a whole number from 1",
                "rank|samples=9 approximate|approximate=True and samples exclude each other",
                "rank|directed undirected|directed=True and undirected=True exclude",
                "rank|game=reach|needs cutoff=D, as in cutoff=2, or cutoff_from=ATTRIBUTE",
                "rank|k=2|such as game=\"threshold\".",
                "rank|game=influence epsilon=0|epsilon: epsilon must be above 0",
                "rank|by_team|by_team=True needs value=\"owen\"",
                "rank|value=owen|needs teams=ATTRIBUTE",
                "rank|weight_column=km|needs weights=\"length\", \"strength\" or \"probability\", to say",
                "rank|node_weight=people|so give some with node_table=FILE",
                "rank|players=edges|Use game=\"disruption\", \"dismantling\", \"outbreak\"",
                "rank|game=myerson node_weight=people|use worth=\"node-weight\".",
                "rank|given=nobody|given: no node",
                "rank|source_column=x|, or header=True",
                "rank|output=.|output=\".\" is a folder",
                "explain|edge=a,b|edge needs players=\"edges\"",
                "pick|seed=1|pick needs count=K"
            })
    void errorsNameKeywords(String command, String settings, String expected) throws IOException {
        Task.Failure failure = run(command, "a,b\nb,c\nc,a\n", settings).failure();
        assertThat(failure).isNotNull();
        assertThat(failure.message()).contains(expected).doesNotContain("--");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3|count=3", "0.5|count=0.5", "1e6|count=1e6", "K|count=K", "1..3|count=\"1..3\""})
    void aValueIsQuotedUnlessItIsANumberOrAPlaceholder(String value, String expected) {
        assertThat(new Keywords("pick").words().name(Setting.COUNT, value)).isEqualTo(expected);
    }

    @Test
    void warningsArriveApartAndAlsoAmongTheNotes() throws IOException {
        Task task = run("communities", "who,whom\na,b\nb,c\n", "weights=length");
        assertThat(task.warnings()).anyMatch(warning -> warning.endsWith("if it holds headings, give header=True"));
        assertThat(task.notes().stream().filter(note -> note.startsWith("Warning: ")))
                .containsExactlyElementsOf(
                        task.warnings().stream().map("Warning: "::concat).toList());
        assertThat(task.notes())
                .anyMatch(note -> note.startsWith("refine=True would reach"))
                .noneMatch(note -> note.contains("--"));
    }

    @Test
    void aUsersOwnTextIsNeverReworded() throws IOException {
        assertThat(run("rank", "a,b\n", "given=--samples").failure())
                .extracting(Task.Failure::message)
                .asString()
                .contains("'--samples'");
    }
}
