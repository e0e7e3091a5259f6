package dev.clout.io.text;

import dev.clout.graph.Graph;
import dev.clout.note.Note;
import dev.clout.note.Vocabulary;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/**
 * The notes on a file that has been read. As a list, it holds the text of each warning. {@code LoadedGraph} is a released
 * record that can gain no component, so it keeps its notes as data in this list. Immutable.
 */
public final class ReadNotes extends AbstractList<String> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Note summary;
    private final List<Note> warnings;

    public ReadNotes(Report report, Graph graph, String format) {
        summary = report.summary(graph, format);
        warnings = report.warnings();
    }

    /** One line on what was read. */
    public String summary() {
        return summary.toString();
    }

    /** The summary and then each warning, as data. Where a caller wrote the strings, the notes are plain text. */
    public static List<Note> behind(String summary, List<String> warnings) {
        List<Note> notes = new ArrayList<>();
        if (warnings instanceof ReadNotes read && read.summary().equals(summary)) {
            notes.add(read.summary);
            notes.addAll(read.warnings);
        } else {
            notes.add(Note.info(Note.Kind.INPUT, summary));
            for (String warning : warnings) {
                notes.add(Note.warning(Note.Kind.INPUT, warning));
            }
        }
        return List.copyOf(notes);
    }

    @Override
    public String get(int index) {
        return warnings.get(index).text(Vocabulary.JAVA);
    }

    @Override
    public int size() {
        return warnings.size();
    }
}
