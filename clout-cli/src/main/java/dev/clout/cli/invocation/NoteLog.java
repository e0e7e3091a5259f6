package dev.clout.cli.invocation;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.terminal.Terminal;
import dev.clout.note.Note;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The notes of one run. Each goes to standard error or to the caller at once, and is kept for pages and workbooks. */
public final class NoteLog {
    private final Terminal terminal;
    private final @Nullable Caller caller;
    private final FlagWords words;
    private final boolean isQuiet;
    private final List<String> lines = new ArrayList<>();

    NoteLog(Arguments arguments, Terminal terminal, @Nullable Caller caller) {
        this.terminal = terminal;
        this.caller = caller;
        words = caller == null ? new FlagWords(arguments.command().flags()) : caller.words();
        isQuiet = arguments.has(RunFlags.QUIET);
    }

    /** The words of whoever runs the command: flags, or a program's keywords. */
    public FlagWords words() {
        return words;
    }

    /** Passes a note on. A quiet run prints only warnings. */
    public void add(Note note) {
        String line = note.line(words);
        lines.add(line);
        if (caller != null) {
            caller.note(note);
        } else if (!isQuiet || note.severity() != Note.Severity.INFO) {
            terminal.say(line);
        }
    }

    public void addAll(List<Note> notes) {
        for (Note note : notes) {
            add(note);
        }
    }

    /** Passes a note on, unless the same has been said already. */
    public void addOnce(Note note) {
        if (!lines.contains(note.line(words))) {
            add(note);
        }
    }

    public void info(Note.Kind kind, Object... parts) {
        add(Note.info(kind, parts));
    }

    public void warn(Note.Kind kind, Object... parts) {
        add(Note.warning(kind, parts));
    }

    /** Says something to a person at a screen, unless the run is quiet. No log, page or workbook gets it. */
    public void remark(String remark) {
        if (caller == null && terminal.errIsScreen() && !isQuiet) {
            terminal.say(remark);
        }
    }

    /** Every note so far, also those of a quiet run. */
    List<String> lines() {
        return List.copyOf(lines);
    }
}
