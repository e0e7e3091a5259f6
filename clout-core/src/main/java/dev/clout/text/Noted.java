package dev.clout.text;

import dev.clout.note.Note;

/** An exception whose message is a {@link Note}. */
public interface Noted {
    Note note();
}
