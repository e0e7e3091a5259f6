package dev.clout.cli.invocation;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.terminal.ProgressBar;
import dev.clout.cli.terminal.Terminal;
import dev.clout.graph.Graph;
import dev.clout.io.LoadedGraph;
import dev.clout.run.Options;
import dev.clout.run.Runner;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of a command: its arguments, where it reads and computes, and where its notes and results go. */
public final class Invocation {
    private final Arguments arguments;
    private final Terminal terminal;
    private final @Nullable Cluster cluster;
    private final @Nullable Caller caller;
    private final SpeedAdvice speedAdvice;
    private final Options options;
    private final Output output;
    private final NoteLog notes;
    private @Nullable Workbook workbook;
    private @Nullable LoadedGraph original;
    private boolean yGrowsDownward;

    /** With no {@code cluster}, it reads and computes on this machine. */
    public Invocation(Arguments arguments, Terminal terminal, @Nullable Cluster cluster) {
        this(arguments, terminal, cluster, null);
    }

    private Invocation(Arguments arguments, Terminal terminal, @Nullable Cluster cluster, @Nullable Caller caller) {
        this.caller = caller;
        this.cluster = cluster;
        this.arguments = arguments;
        this.terminal = terminal;
        speedAdvice = new SpeedAdvice(arguments);
        options = withProgress(RunFlags.options(arguments));
        output = new Output(arguments, terminal);
        notes = new NoteLog(arguments, terminal, caller);
    }

    /** A run whose tables, notes and progress go to {@code caller}. */
    public static Invocation forCaller(Arguments arguments, Terminal terminal, Caller caller) {
        return new Invocation(arguments, terminal, null, caller);
    }

    private Options withProgress(Options read) {
        if (caller != null) {
            return read.withProgress(caller);
        }
        return arguments.has(RunFlags.QUIET)
                ? read
                : read.withProgress(new ProgressBar(terminal, speedAdvice, System::nanoTime));
    }

    public Arguments arguments() {
        return arguments;
    }

    public Terminal terminal() {
        return terminal;
    }

    public Options options() {
        return cluster == null ? options : options.withRunner(cluster.runner());
    }

    /** The operand's bytes, if a cluster holds them. */
    public Optional<InputStream> hostedInput() throws IOException {
        return cluster == null ? Optional.empty() : Optional.of(cluster.open(arguments.operand()));
    }

    public Output output() {
        return output;
    }

    public NoteLog notes() {
        return notes;
    }

    public Results results() {
        return new Results(this);
    }

    public Workbook workbook() {
        if (workbook == null) {
            workbook = new Workbook(this);
        }
        return workbook;
    }

    public SpeedAdvice speedAdvice() {
        return speedAdvice;
    }

    Optional<Caller> caller() {
        return Optional.ofNullable(caller);
    }

    /** Remembers which way the y axis of the file's drawing points, which a page needs and the graph does not hold. */
    void haveRead(LoadedGraph loaded) {
        yGrowsDownward = loaded.yGrowsDownward();
    }

    /** See {@link LoadedGraph#yGrowsDownward}. */
    boolean yGrowsDownward() {
        return yGrowsDownward;
    }

    /** Whether the result is only to be read, and so should be short. */
    public boolean isForPeople() {
        return caller == null && output.isForPeople();
    }

    /** Whether the result is an aligned table on a screen, and not for a pipe or a file. */
    public boolean isOnScreen() {
        return output.isOnScreen();
    }

    /** The edges' attributes that were read, for the edges of the graph or of the part of it that was kept. */
    public Map<String, List<@Nullable Object>> edgeAttributesOf(Graph graph) {
        return original == null ? Map.of() : original.edgeAttributesOf(graph);
    }

    void keepOriginal(LoadedGraph loaded) {
        original = loaded;
    }

    /** How many rows to show. */
    public int top() {
        return RunFlags.top(arguments);
    }

    /** Somewhere other than this machine to read the graph and run heavy jobs. */
    public interface Cluster {
        Runner runner();

        InputStream open(String location) throws IOException;
    }
}
