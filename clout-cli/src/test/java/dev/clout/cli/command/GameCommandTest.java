package dev.clout.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.terminal.Terminal;
import dev.clout.graph.InputException;
import dev.clout.text.UsageException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GameCommandTest {
    private static final String GLOVES = "players left right1 right2\nleft & (right1 | right2) -> 6\n";
    private static final String MAJORITY = "players a b c\na & b | b & c | a & c -> 6\n";

    /** The CSV for a rule file on standard input. Each flag is its name, or name=value. */
    private static String answer(byte[] file, String... flags) {
        Command command = new GameCommand();
        Map<Flag, List<String>> values = new LinkedHashMap<>(Map.of(Output.FORMAT, List.of("csv")));
        for (String given : flags) {
            List<String> words = List.of(given.split("=", 2));
            command.flags().stream()
                    .filter(flag -> flag.name().equals(words.get(0)))
                    .forEach(flag -> values.put(flag, words.subList(1, words.size())));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(file), out, OutputStream.nullOutputStream(), false, false);
        command.run(new Invocation(new Arguments(command, "-", values), terminal, null));
        return out.toString(StandardCharsets.UTF_8).replaceAll("\\.0\\b", "");
    }

    private static String answer(String file, String... flags) {
        return answer(file.getBytes(StandardCharsets.UTF_8), flags);
    }

    @Test
    void scoresPlayersInAnyEncoding() {
        assertThat(answer(GLOVES, "--value=banzhaf", "--top=2"))
                .isEqualTo("rank,node,score\n1,left,4.5\n2,right1,1.5\n");
        assertThat(answer(GLOVES.getBytes(StandardCharsets.UTF_16))).isEqualTo(answer(GLOVES));
    }

    @Test
    void answersEachQuestionAboutTheCore() {
        assertThat(answer(MAJORITY, "--core")).isEqualTo("core_empty,least_core_epsilon,cost_of_stability\ntrue,2,3\n");
        assertThat(answer(MAJORITY, "--least-core")).isEqualTo("node,payoff,epsilon\na,2,2\nb,2,2\nc,2,2\n");
        assertThat(answer(MAJORITY, "--cost-of-stability")).isEqualTo("node,payoff,subsidy\na,3,3\nb,3,3\nc,3,3\n");
        assertThat(answer(GLOVES, "--in-core=6,0,0")).endsWith("\ntrue,6,6,,0\n");
        assertThat(answer(GLOVES, "--in-core=9/2,1.5,0")).endsWith("\nfalse,6,6,left & right2,1.5\n");
        assertThat(answer(GLOVES, "--in-core=shapley")).contains("\nfalse,");
    }

    @Test
    void tellsBadFlagsFromBadFiles() {
        for (String flags : List.of(
                "--core --least-core",
                "--core --value=solo",
                "--in-core=1,2",
                "--in-core=1/0,0,0",
                "--in-core=1,x,0",
                "--in-core=fair")) {
            assertThatThrownBy(() -> answer(GLOVES, flags.split(" ", -1)))
                    .as(flags)
                    .isInstanceOf(UsageException.class);
        }
        assertThatThrownBy(() -> answer(GLOVES + "left -> much"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("standard input, line 3");
    }
}
