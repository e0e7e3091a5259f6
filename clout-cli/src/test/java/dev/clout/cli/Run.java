package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One run of the command line, in this process. It fails if a note or an error names a flag that the command lacks. */
record Run(int code, String out, String err) {
    static Run of(String... words) {
        return withInput("", words);
    }

    /** Runs a command line, split at spaces, on this text as standard input. */
    static Run on(String input, String line) {
        return withInput(input, line.split(" ", -1));
    }

    /** The same, where both outputs are a screen. */
    static Run onScreen(String input, String line) {
        return run(input, true, line.split(" ", -1));
    }

    static Run withInput(String input, String... words) {
        return run(input, false, words);
    }

    private static Run run(String input, boolean isScreen, String[] words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int code = Main.run(words, new Terminal(in, out, err, isScreen, isScreen));
        Run run = new Run(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        assertThat(UnknownFlags.in(run.err, List.of(words)))
                .as("flags that the command lacks, in: %s", run.err)
                .isEmpty();
        return run;
    }

    /** The lines of a successful run's output. */
    List<String> lines() {
        assertThat(code).as(err).isZero();
        return out.lines().toList();
    }
}
