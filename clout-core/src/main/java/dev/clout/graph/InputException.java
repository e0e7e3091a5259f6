package dev.clout.graph;

/**
 * Input that Clout cannot use: a broken file, or a graph that a game is not defined on. The message is written for the
 * user, and gives the place, the cause and what to try.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
