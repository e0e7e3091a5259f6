package dev.clout.cli;

import dev.clout.io.table.Section;
import dev.clout.io.table.Table;
import dev.clout.run.Options;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of a command: its arguments, its input and output, and how it computes. */
final class Invocation {
    static final Flag THREADS =
            Flag.of("--threads", "N", "Threads to use (default: all cores). No result depends on it.");
    static final Flag SEED = Flag.of("--seed", "S", "Seed for sampling (default 0).");
    static final Flag SAMPLES = Flag.of(
            "--samples",
            "N",
            "Estimate from N samples, with standard errors: sources for the closeness and betweenness games,"
                    + " reverse-reachable sets for influence, otherwise permutations.");
    static final Flag TOP = Flag.of(
            "--top", "K", "Show the best K nodes only. Sampled games aim their accuracy at these (default 50).");
    static final Flag QUIET = Flag.toggle("--quiet", "No notes or progress; warnings and errors remain.")
            .orShort("-q");

    /** The flags of every command that computes. */
    static final List<Flag> FLAGS = List.of(SEED, THREADS, QUIET);

    private static final int MOST_THREADS = 4096;

    private final Arguments arguments;
    private final Terminal terminal;
    private final @Nullable RankHost host;
    private final Options options;
    private final Output output;
    private final List<String> notesSoFar = new ArrayList<>();

    /** With no {@code host}, it reads and computes on this machine. */
    Invocation(Arguments arguments, Terminal terminal, @Nullable RankHost host) {
        this.host = host;
        this.arguments = arguments;
        this.terminal = terminal;
        this.options = readOptions();
        this.output = new Output(arguments, terminal);
    }

    private Options readOptions() {
        Options read = Options.defaults().withThreads(threads());
        if (arguments.has(SEED)) {
            read = read.withSeed(arguments.whole(SEED, Long.MIN_VALUE, Long.MAX_VALUE));
        }
        if (arguments.has(SAMPLES)) {
            read = read.withSamples(arguments.whole(SAMPLES, 2, 1L << 40));
        }
        if (arguments.has(TOP)) {
            read = read.withTop(top());
        }
        return arguments.has(QUIET) ? read : read.withProgress(new ProgressBar(terminal, System::nanoTime));
    }

    Arguments arguments() {
        return arguments;
    }

    Terminal terminal() {
        return terminal;
    }

    Options options() {
        return host == null ? options : options.withRunner(host.runner());
    }

    /** The operand's bytes, if a host holds them. */
    Optional<InputStream> hostedInput() throws IOException {
        return host == null ? Optional.empty() : Optional.of(host.open(arguments.operand()));
    }

    Output output() {
        return output;
    }

    int threads() {
        return arguments.has(THREADS)
                ? (int) arguments.whole(THREADS, 1, MOST_THREADS)
                : Runtime.getRuntime().availableProcessors();
    }

    /** How many rows to show. */
    int top() {
        return arguments.count(TOP, Integer.MAX_VALUE);
    }

    /** Writes a note to standard error, unless the run is quiet and the note does not begin with "Warning". */
    void note(String note) {
        notesSoFar.add(note);
        if (!arguments.has(QUIET) || note.startsWith("Warning")) {
            terminal.say(note);
        }
    }

    void notes(List<String> notes) {
        for (String note : notes) {
            note(note);
        }
    }

    /** Every note, also those of a quiet run. */
    List<String> notesSoFar() {
        return List.copyOf(notesSoFar);
    }

    void warn(String warning) {
        note("Warning: " + warning);
    }

    /** Writes a result of several tables; where the format holds only one, {@code main}. */
    void write(Table main, List<Section> sections) {
        if (output.holdsSections()) {
            output.write(sections);
        } else {
            write(main);
        }
    }

    /** Writes the result where and how the flags say. */
    void write(Table table) {
        int guarded = output.write(table);
        if (guarded > 0) {
            note("Put a ' before " + guarded + (guarded == 1 ? " label" : " labels")
                    + " that a spreadsheet would run as a formula; --raw-labels turns that off.");
        }
    }
}
