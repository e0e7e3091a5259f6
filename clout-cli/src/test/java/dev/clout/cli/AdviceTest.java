package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.cli.command.Command;
import dev.clout.cli.command.Commands;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.NoteLog;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.invocation.SpeedAdvice;
import dev.clout.cli.terminal.Terminal;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Advice names only flags that the running command has. {@link Run} also checks that of every run in these tests. */
class AdviceTest {
    static List<Command> commands() {
        return Commands.ALL;
    }

    @Test
    void theCheckFindsAFlagThatTheCommandLacks() {
        assertThat(UnknownFlags.in("Raise --samples or --top.", List.of("game", "-")))
                .containsExactly("--samples");
        assertThat(UnknownFlags.in("Use 'clout pick --game outbreak --refine'.", List.of("communities")))
                .containsExactly("--refine");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void adviceOnASettingIsGivenJustWhereItsFlagExists(Command command) {
        FlagWords words = new FlagWords(command.flags());
        for (Setting setting : Setting.values()) {
            String flag = "--" + setting;
            boolean exists = UnknownFlags.in(flag, List.of(command.name())).isEmpty();
            assertThat(Note.info(Note.Kind.LIMIT, "Slow.")
                            .advising("Try ", setting, ".")
                            .text(words))
                    .isEqualTo(exists ? "Slow. Try " + flag + "." : "Slow.");
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theProgressBarAdvisesOnlyTheCommandsFlags(Command command) {
        for (String flags :
                List.of("", " --approximate", " --value owen", " --approximate --value owen", " --samples 9")) {
            for (boolean isOnDistances : List.of(false, true)) {
                speedAdvice(command, flags, isOnDistances)
                        .ifPresent(advice -> assertThat(UnknownFlags.in(advice, List.of(command.name())))
                                .as(advice)
                                .isEmpty());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rank|''|true|--approximate finds the top much sooner, from a sample.",
                "rank|''|false|Scores come sooner from a small --samples N.",
                "rank|' --value owen'|true|Scores come sooner from a small --samples N.",
                "compare|' --value solo,owen'|true|Scores come sooner from a small --samples N.",
                "rank|' --approximate'|true|Scores come sooner from a smaller --top, or from a small --samples N in place of --approximate.",
                "explain|' --approximate'|true|Scores come sooner from a small --samples N in place of --approximate.",
                "pick|' --count 5'|true|A group comes sooner from a lower --effort or --count.",
                "pick|' --budget 5'|true|A group comes sooner from a lower --effort.",
                "game|''|false|''"
            })
    void theProgressBarAdvisesWhatHelps(String name, String flags, boolean isOnDistances, String advice) {
        Command command = commands().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(speedAdvice(command, flags, isOnDistances)).contains(advice);
    }

    /** Empty if the command does not take these flags. */
    private static Optional<String> speedAdvice(Command command, String flags, boolean isOnDistances) {
        return Arguments.parsePlain(command, (command.name() + " -" + flags).split(" ", -1))
                .map(arguments -> {
                    SpeedAdvice advice = new SpeedAdvice(arguments);
                    if (isOnDistances) {
                        advice.playsOnDistances();
                    }
                    return advice.get();
                });
    }

    @Test
    void anEncodingIsAdvisedOnlyForTheFileThatItAppliesTo(@TempDir Path folder) throws IOException {
        Path graph = Files.write(folder.resolve("graph.txt"), "café b\n".getBytes(StandardCharsets.ISO_8859_1));
        Path table =
                Files.write(folder.resolve("nodes.csv"), "id,town\na,café\n".getBytes(StandardCharsets.ISO_8859_1));
        Path rules = Files.write(
                folder.resolve("rules.txt"), "players a # café\na -> 1\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(Run.of("info", graph.toString(), "-q").err())
                .startsWith("Warning: ")
                .endsWith("; if that looks wrong, name the encoding with --encoding\n");
        assertThat(Run.withInput("a b\n", "info", "-", "--node-table", table.toString())
                        .err())
                .contains("Windows-1252")
                .doesNotContain("--encoding");
        assertThat(Run.of("game", rules.toString()).err())
                .contains("Windows-1252")
                .doesNotContain("--encoding");
    }

    @Test
    void aQuietRunGoesBySeverityAndNotByTheFirstWord() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), err, err, false, false);
        NoteLog notes = new Invocation(
                        new Arguments(Commands.RANK, "-", Map.of(RunFlags.QUIET, List.of())), terminal, null)
                .notes();
        notes.info(Note.Kind.RESULT, "Warning is the name of a node.");
        notes.warn(Note.Kind.SAMPLING, "raise ", Setting.SAMPLES);
        assertThat(err.toString(StandardCharsets.UTF_8)).isEqualTo("Warning: raise --samples\n");
    }
}
