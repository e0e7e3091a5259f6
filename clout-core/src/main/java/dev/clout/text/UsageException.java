package dev.clout.text;

import dev.clout.note.Note;

/** Flags or parameters that are wrong, whatever the input. The command line exits with 2. */
public final class UsageException extends IllegalArgumentException implements Noted {
    private static final long serialVersionUID = 1L;

    private final Note note;

    public UsageException(String message) {
        this(Note.error(Note.Kind.USAGE, message));
    }

    public UsageException(String message, Throwable cause) {
        this(Note.error(Note.Kind.USAGE, message), cause);
    }

    public UsageException(Note note) {
        super(note.toString());
        this.note = note;
    }

    public UsageException(Note note, Throwable cause) {
        super(note.toString(), cause);
        this.note = note;
    }

    /** The error whose message is these parts of a {@link Note}. */
    public static UsageException of(Object... parts) {
        return new UsageException(Note.error(Note.Kind.USAGE, parts));
    }

    @Override
    public Note note() {
        return note;
    }
}
