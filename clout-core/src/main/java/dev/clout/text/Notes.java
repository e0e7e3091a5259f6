package dev.clout.text;

import dev.clout.note.Note;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Notes as the plain strings that some public methods take and give. */
public final class Notes {
    private static final String WARNING = "Warning: ";

    private Notes() {}

    /** The note that a caller wrote as a string. Clout's own notes never pass through here. */
    public static Note parse(String line) {
        return line.startsWith(WARNING)
                ? Note.warning(Note.Kind.RESULT, line.substring(WARNING.length()))
                : Note.info(Note.Kind.RESULT, line);
    }

    /** A failure's message as data, so that it keeps its settings as a part of a longer note. */
    public static Note of(Throwable failure) {
        return failure instanceof Noted noted ? noted.note() : Note.error(Note.Kind.INPUT, failure.getMessage());
    }

    /** Each note in the words of the Java library. */
    public static List<String> lines(List<Note> notes) {
        List<String> lines = new ArrayList<>();
        for (Note note : notes) {
            lines.add(note.toString());
        }
        return Collections.unmodifiableList(lines);
    }
}
