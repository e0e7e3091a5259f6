package dev.clout.graph;

import dev.clout.note.Note;
import dev.clout.text.Noted;

/**
 * Input that Clout cannot use: a broken file, or a graph that a game is not defined on. The message is written for the
 * user, and gives the place, the cause and what to try.
 */
public class InputException extends RuntimeException implements Noted {
    private static final long serialVersionUID = 1L;

    private final Note note;

    public InputException(String message) {
        this(Note.error(Note.Kind.INPUT, message));
    }

    public InputException(String message, Throwable cause) {
        this(Note.error(Note.Kind.INPUT, message), cause);
    }

    public InputException(Note note) {
        super(note.toString());
        this.note = note;
    }

    public InputException(Note note, Throwable cause) {
        super(note.toString(), cause);
        this.note = note;
    }

    /** The message as data. */
    @Override
    public Note note() {
        return note;
    }
}
