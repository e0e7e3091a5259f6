package dev.clout.io.text;

import dev.clout.note.Note;
import dev.clout.text.Noted;
import java.io.IOException;

/** A fault in a file's bytes, found while reading ahead and so at no known line. The message is for the user. */
public final class UnreadableException extends IOException implements Noted {
    private static final long serialVersionUID = 1L;

    private final Note note;

    public UnreadableException(String message) {
        this(Report.fault(message));
    }

    public UnreadableException(Note note) {
        super(note.toString());
        this.note = note;
    }

    @Override
    public Note note() {
        return note;
    }
}
