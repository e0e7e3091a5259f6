package dev.clout.io.text;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.text.Wording;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the reading of one file has got to, and what it has to tell the user. Readers throw an {@link InputException}
 * with the cause alone, and {@link #locate} puts the file and line before it.
 */
public final class Report {
    private final String file;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long line;

    public Report(String file) {
        this.file = file;
    }

    public long line() {
        return line;
    }

    /** Moves to a line, counted from 1; 0 stands for the file as a whole. */
    public void at(long line) {
        this.line = line;
    }

    /** Adds a clause to the one-line summary. */
    public void note(String clause) {
        notes.add(clause);
    }

    public void warn(String warning) {
        warnings.add(file + ": " + warning);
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
    public String summary(Graph graph, String format) {
        String edge = graph.isDirected() ? "directed edge" : "undirected edge";
        StringBuilder summary = new StringBuilder("Read ").append(Wording.count(graph.nodeCount(), "node"));
        summary.append(" and ").append(Wording.count(graph.edgeCount(), edge));
        summary.append(" (").append(format).append(')');
        for (String note : notes) {
            summary.append("; ").append(note);
        }
        return summary.toString();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The fault as the user should see it. Libraries wrap a failed read in their own exceptions, so look inside. */
    public InputException locate(Exception fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnreadableException) {
                return new InputException(file + ": " + cause.getMessage(), fault);
            }
        }
        if (fault instanceof IOException failure) {
            return new InputException(file + ": " + describe(failure), fault);
        }
        return new InputException(file + (line > 0 ? ", line " + line : "") + ": " + fault.getMessage(), fault);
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
}
