package dev.clout.cli.embed;

import dev.clout.cli.command.Commands;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.invocation.Caller;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.cli.terminal.Memory;
import dev.clout.cli.terminal.Terminal;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.io.LoadedGraph;
import dev.clout.io.table.Section;
import dev.clout.note.Note;
import dev.clout.text.Notes;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own. The caller's thread only waits, a moment at a time, so it is free to draw progress and
 * to hear Ctrl-C, and Java never calls into the other language.
 */
public final class Task implements Caller {
    /** How far the work is. */
    public record Step(String name, long done, long total) {}

    /**
     * Why the work ended without a result.
     *
     * @param kind {@code usage}, {@code input}, {@code memory}, or {@code fault} for a mistake in Clout
     */
    public record Failure(String kind, String message, Throwable cause) {}

    private final String wording;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final FlagWords words;
    private final List<Note> notes = new CopyOnWriteArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final ByteArrayOutputStream page = new ByteArrayOutputStream();
    private @Nullable LoadedGraph graph;
    private @Nullable Graph numbering;
    private @Nullable Failure failure;
    private volatile @Nullable Step step;
    private volatile boolean cancelled;

    private Task(Keywords keywords, String wording) {
        words = keywords.words();
        this.wording = wording;
    }

    /** Starts to read a graph: that of {@code edges} if there are any, else the file {@code operand}. */
    public static Task read(Keywords keywords, String operand, @Nullable HeldEdges edges) {
        return new Task(keywords, "").start(task -> {
            task.graph = edges == null ? null : edges.finish();
            task.graph = GraphInput.load(task.invocation(keywords.arguments(operand)));
        });
    }

    /**
     * Starts a command.
     *
     * @param numbered whether to give nodes by their numbers in {@code graph}, and not by name
     */
    public static Task run(
            Keywords keywords, String operand, @Nullable LoadedGraph graph, boolean numbered, String wording) {
        return new Task(keywords, wording).start(task -> {
            task.graph = graph;
            task.numbering = numbered && graph != null ? graph.graph() : null;
            Commands.run(task.invocation(keywords.arguments(operand)));
        });
    }

    private Invocation invocation(Arguments arguments) {
        return Invocation.forCaller(
                arguments,
                new Terminal(InputStream.nullInputStream(), page, OutputStream.nullOutputStream(), false, false),
                this);
    }

    private Task start(Consumer<Task> work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.accept(this);
                    } catch (RuntimeException | Error e) {
                        failure = failureOf(e, words);
                    } finally {
                        finished.countDown();
                    }
                },
                "clout-task");
        thread.setDaemon(true);
        thread.setContextClassLoader(Task.class.getClassLoader());
        thread.start();
        return this;
    }

    /** What to tell the user of something that this package threw outside a task, and so while a graph was handed over. */
    public static Failure failureOf(Throwable thrown) {
        return failureOf(thrown, new Keywords("info").words());
    }

    private static Failure failureOf(Throwable thrown, FlagWords words) {
        if (thrown instanceof OutOfMemoryError) {
            return new Failure("memory", Memory.tooLittle(RunFlags.THREADS).text(words), thrown);
        }
        if (thrown instanceof InputException || thrown instanceof IllegalArgumentException) {
            String kind = thrown instanceof InputException ? "input" : "usage";
            return new Failure(kind, Notes.of(thrown).text(words), thrown);
        }
        return new Failure("fault", "a fault in Clout itself (" + thrown + ")", thrown);
    }

    /** Waits at most so long, and says whether the work has ended. Only then may its results be asked for. */
    public boolean await(long milliseconds) {
        try {
            return finished.await(milliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException ctrlC) {
            // JPype passes Ctrl-C on like this, and also raises it in Python, which then cancels.
            return false;
        }
    }

    public void cancel() {
        cancelled = true;
    }

    public @Nullable Step step() {
        return step;
    }

    public @Nullable Failure failure() {
        return failure;
    }

    /** Every note, with "Warning: " before each warning. */
    public Texts notes() {
        return Texts.pack(notes.stream().map(note -> note.line(words)).toList());
    }

    /** The text of the notes that are warnings. */
    public Texts warnings() {
        return Texts.pack(notes.stream()
                .filter(note -> note.severity() == Note.Severity.WARNING)
                .map(note -> note.text(words))
                .toList());
    }

    public Column[] columns() {
        return columns.toArray(Column[]::new);
    }

    /** What the command wrote to standard output. */
    public byte[] page() {
        return page.toByteArray();
    }

    @Override
    public Optional<LoadedGraph> graph() {
        return Optional.ofNullable(graph);
    }

    @Override
    public String wording() {
        return wording;
    }

    @Override
    public FlagWords words() {
        return words;
    }

    @Override
    public void note(Note note) {
        notes.add(note);
    }

    @Override
    public void take(List<Section> result) {
        for (Section section : result) {
            columns.addAll(Column.allOf(section.key(), section.table(), numbering));
        }
    }

    @Override
    public void update(String name, long done, long total) {
        step = new Step(name, done, total);
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }
}
