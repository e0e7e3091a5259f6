package dev.clout.io.text;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.note.Vocabulary;
import dev.clout.text.Notes;
import dev.clout.text.Wording;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the reading of one file has got to, and what it has to tell the user. Readers throw an {@link InputException}
 * with the cause alone, and {@link #locate} puts the file and line before it.
 */
public final class Report {
    private final String file;
    private final boolean takesSettings;
    private final List<Note> clauses = new ArrayList<>();
    private final List<Note> warnings = new ArrayList<>();
    private long line;

    public Report(String file) {
        this(file, true);
    }

    private Report(String file, boolean takesSettings) {
        this.file = file;
        this.takesSettings = takesSettings;
    }

    /** For a file that the reading options do not apply to, such as a node table. Advice to set them is left out. */
    public static Report withoutSettings(String file) {
        return new Report(file, false);
    }

    /** The parts of a {@link Note} as a fault in a file, to which advice can be added. */
    public static Note fault(Object... parts) {
        return Note.error(Note.Kind.INPUT, parts);
    }

    public long line() {
        return line;
    }

    /** Moves to a line, counted from 1; 0 stands for the file as a whole. */
    public void at(long line) {
        this.line = line;
    }

    /** Adds a clause to the one-line summary. */
    public void note(Object... clause) {
        clauses.add(Note.info(Note.Kind.INPUT, clause));
    }

    public void warn(String warning) {
        warn(fault(warning));
    }

    public void warn(Note fault) {
        warnings.add(Note.warning(Note.Kind.INPUT, file, ": ", possible(fault)));
    }

    /** The fault, less any advice that cannot be followed for this file. */
    private Object possible(Note fault) {
        return takesSettings ? fault : fault.text(new WithoutSettings());
    }

    /** Takes over the warnings about a second file. */
    public void include(Report other) {
        warnings.addAll(other.warnings);
    }

    /** Warns if a header's count is not what the file holds. */
    public void checkCount(String what, long declared, long found) {
        if (declared != found) {
            warn("the header declares " + declared + " " + what + ", but the file has " + found
                    + (found < declared ? "; is it cut off?" : ""));
        }
    }

    /** One line on what was read, with the notes. */
    Note summary(Graph graph, String format) {
        String edge = graph.isDirected() ? "directed edge" : "undirected edge";
        List<Object> parts = new ArrayList<>();
        parts.add("Read " + Wording.count(graph.nodeCount(), "node") + " and " + Wording.count(graph.edgeCount(), edge)
                + " (" + format + ")");
        for (Note clause : clauses) {
            parts.add("; ");
            parts.add(clause);
        }
        return Note.info(Note.Kind.INPUT, parts.toArray());
    }

    public List<Note> warnings() {
        return List.copyOf(warnings);
    }

    /** The fault as the user should see it. Libraries wrap a failed read in their own exceptions, so look inside. */
    public InputException locate(Exception fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnreadableException) {
                return new InputException(fault(file, ": ", possible(Notes.of(cause))), fault);
            }
        }
        if (fault instanceof IOException failure) {
            return new InputException(file + ": " + describe(failure), fault);
        }
        String place = file + (line > 0 ? ", line " + line : "");
        return new InputException(fault(place, ": ", possible(Notes.of(fault))), fault);
    }

    static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "you have no permission to read it";
        }
        if (failure instanceof EOFException) {
            return "the packed data ends too soon, so the file is cut off; fetch or pack it again";
        }
        return "cannot be read: " + brief(failure);
    }

    /** The first line of a library's message, cut short and safe to print. */
    public static String brief(Throwable fault) {
        String message = fault.getMessage() == null ? "it is damaged" : fault.getMessage();
        StringBuilder brief = new StringBuilder();
        for (int i = 0; i < message.length() && message.charAt(i) != '\n'; i++) {
            if (i == 160) {
                return brief.append("...").toString();
            }
            brief.append(Character.isISOControl(message.charAt(i)) ? '?' : message.charAt(i));
        }
        return brief.toString();
    }

    private static final class WithoutSettings implements Vocabulary {
        @Override
        public String name(Setting setting, @Nullable String value) {
            return Vocabulary.JAVA.name(setting, value);
        }

        @Override
        public boolean offers(Setting setting) {
            return false;
        }
    }
}
