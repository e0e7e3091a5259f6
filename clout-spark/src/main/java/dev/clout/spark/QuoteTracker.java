package dev.clout.spark;

import java.io.Serializable;

/** Follows CSV into and out of its quoted cells, a byte at a time, under one {@link Escape}. */
final class QuoteTracker implements Serializable {
    private static final long serialVersionUID = 1L;

    private enum State {
        CELL_START,
        UNQUOTED,
        QUOTED,
        AFTER_BACKSLASH,
        AFTER_QUOTE,
        PADDING,
        MALFORMED
    }

    private final Escape escape;
    private final char delimiter;
    private State state = State.CELL_START;
    private long line = 1;
    private long lineOfLastQuotedCell;
    private boolean sawEscape;
    private boolean sawStrayQuote;
    private boolean sawQuotedLineBreak;

    QuoteTracker(Escape escape, char delimiter) {
        this.escape = escape;
        this.delimiter = delimiter;
    }

    void accept(int next) {
        state = switch (state) {
            case CELL_START -> next == '"' ? open() : unquoted(next);
            case UNQUOTED -> unquoted(next);
            case QUOTED -> quoted(next);
            case AFTER_BACKSLASH -> next == '"' || next == '\\' ? State.QUOTED : State.MALFORMED;
            case AFTER_QUOTE -> next == '"' && escape == Escape.DOUBLED ? State.QUOTED : padding(next);
            case PADDING -> padding(next);
            case MALFORMED -> State.MALFORMED;
        };
        if (next == '\n') {
            line++;
        }
    }

    private State open() {
        lineOfLastQuotedCell = line;
        return State.QUOTED;
    }

    private State unquoted(int next) {
        sawStrayQuote |= next == '"';
        return endsCell(next) ? State.CELL_START : State.UNQUOTED;
    }

    private State quoted(int next) {
        if (next == '\\' && escape == Escape.BACKSLASH) {
            sawEscape = true;
            return State.AFTER_BACKSLASH;
        }
        sawQuotedLineBreak |= next == '\n' || next == '\r';
        return next == '"' ? State.AFTER_QUOTE : State.QUOTED;
    }

    /** Only spaces may stand between a closing quote and the end of the cell. */
    private State padding(int next) {
        if (endsCell(next)) {
            return State.CELL_START;
        }
        return next == ' ' ? State.PADDING : State.MALFORMED;
    }

    private boolean endsCell(int next) {
        return next == delimiter || next == '\n' || next == '\r';
    }

    /** Whether the last byte was a backslash that escapes the next. */
    boolean isEscaping() {
        return state == State.AFTER_BACKSLASH;
    }

    /** Whether the text could end here. */
    boolean isWellFormed() {
        return state != State.QUOTED && state != State.AFTER_BACKSLASH && state != State.MALFORMED;
    }

    long lineOfLastQuotedCell() {
        return lineOfLastQuotedCell;
    }

    /** Whether a backslash escaped anything. */
    boolean sawEscape() {
        return sawEscape;
    }

    /** Whether a quote stood outside any quoted cell. */
    boolean sawStrayQuote() {
        return sawStrayQuote;
    }

    boolean sawQuotedLineBreak() {
        return sawQuotedLineBreak;
    }
}
