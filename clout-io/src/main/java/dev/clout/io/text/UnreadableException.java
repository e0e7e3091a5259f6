package dev.clout.io.text;

import java.io.IOException;

/** A fault in a file's bytes, found while reading ahead and so at no known line. The message is for the user. */
public final class UnreadableException extends IOException {
    private static final long serialVersionUID = 1L;

    public UnreadableException(String message) {
        super(message);
    }
}
