package dev.clout.text;

import dev.clout.note.Note;
import java.io.Serializable;
import java.util.AbstractList;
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
        return failure instanceof Noted noted
                ? noted.note()
                : Note.error(Note.Kind.INPUT, String.valueOf(failure.getMessage()));
    }

    /** Each note in the words of the Java library, in an immutable list from which {@link #behind} gets the notes back. */
    public static List<String> lines(List<Note> notes) {
        return new Lines(List.copyOf(notes));
    }

    /**
     * The notes that these lines stand for. A released record has a list of strings and can gain no component, so the
     * list itself carries them. Lines that a caller wrote are parsed.
     */
    public static List<Note> behind(List<String> lines) {
        return lines instanceof Lines ours
                ? ours.notes
                : lines.stream().map(Notes::parse).toList();
    }

    private static final class Lines extends AbstractList<String> implements Serializable {
        private static final long serialVersionUID = 1L;

        private final List<Note> notes;

        Lines(List<Note> notes) {
            this.notes = notes;
        }

        @Override
        public String get(int index) {
            return notes.get(index).toString();
        }

        @Override
        public int size() {
            return notes.size();
        }
    }
}
