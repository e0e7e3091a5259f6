package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.text.Limits;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.text.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits GML or DOT into words, strings and punctuation, and skips comments. */
public final class GmlDotTokenizer {
    /** The two languages, which differ in their punctuation and quoting. */
    public enum Language {
        GML,
        DOT
    }

    static final int END = -1;
    static final int WORD = -2;
    static final int STRING = -3;
    static final int ARROW = -4;

    /** The current token: one of the constants, or a punctuation mark. */
    int kind;

    String text = "";
    private final InputStream in;
    private final Report report;
    private final boolean dot;
    private final String marks;
    private final byte[] buffer = new byte[8192];
    private int at;
    private int limit;
    private byte[] token = new byte[64];
    private int length;
    private long line = 1;

    GmlDotTokenizer(InputStream in, Language language, Report report) throws IOException {
        this.in = in;
        dot = language == Language.DOT;
        this.report = report;
        marks = dot ? "[]{};,=:+" : "[]";
        next();
    }

    /** GML or DOT, if the text opens as one does. */
    public static @Nullable Language languageOf(PeekableStream text) throws IOException {
        try {
            GmlDotTokenizer tokens =
                    new GmlDotTokenizer(new ByteArrayInputStream(text.head()), Language.DOT, new Report(""));
            boolean opening = true;
            for (int i = 0; i < 40 && tokens.kind != END; i++) {
                String word = tokens.kind == WORD ? tokens.text.toLowerCase(Locale.ROOT) : "";
                tokens.next();
                if (word.equals("graph") && tokens.kind == '[') {
                    return Language.GML;
                }
                if (opening && List.of("graph", "digraph").contains(word)) {
                    if (tokens.kind == WORD || tokens.kind == STRING) {
                        tokens.next();
                    }
                    return tokens.kind == '{' ? Language.DOT : null;
                }
                opening &= word.equals("strict");
            }
            return null;
        } catch (InputException notEither) {
            return null;
        }
    }

    boolean isText() {
        return kind == WORD || kind == STRING;
    }

    /** Moves past the current token if it is of this kind. */
    boolean skip(int wanted) throws IOException {
        boolean found = kind == wanted;
        if (found) {
            next();
        }
        return found;
    }

    InputException expected(String what) {
        return new InputException("expected " + what + ", but "
                + (kind == END ? "the file ends; is it cut off?" : "found " + Spelling.quote(text)));
    }

    void next() throws IOException {
        skipBlanks();
        report.at(line);
        length = 0;
        int c = peek(0);
        if (c < 0) {
            kind = END;
        } else if (c == '"') {
            kind = STRING;
            readQuoted();
        } else if (dot && c == '<') {
            kind = STRING;
            readHtml();
        } else if (marks.indexOf(c) >= 0) {
            kind = c;
            keep(take());
        } else if (atArrow()) {
            kind = ARROW;
            keep(take());
            keep(take());
        } else {
            kind = WORD;
            do {
                keep(take());
                c = peek(0);
            } while (c > ' ' && c != '"' && marks.indexOf(c) < 0 && !atArrow() && !(dot && atComment()));
        }
        text = new String(token, 0, length, StandardCharsets.UTF_8);
    }

    private boolean atArrow() throws IOException {
        return dot && peek(0) == '-' && (peek(1) == '-' || peek(1) == '>');
    }

    private boolean atComment() throws IOException {
        return peek(0) == '#' || (dot && peek(0) == '/' && (peek(1) == '/' || peek(1) == '*'));
    }

    private void skipBlanks() throws IOException {
        while (peek(0) >= 0 && (peek(0) <= ' ' || atComment())) {
            int c = take();
            if (c == '/' && take() == '*') {
                while (peek(0) >= 0 && !(peek(0) == '*' && peek(1) == '/')) {
                    take();
                }
                take();
                take();
            } else if (c > ' ') {
                while (peek(0) >= 0 && peek(0) != '\n' && peek(0) != '\r') {
                    take();
                }
            }
        }
    }

    private void readQuoted() throws IOException {
        take();
        for (int c = takeInString(); c != '"'; c = takeInString()) {
            if (c == '\\' && peek(0) == '"' && (dot || isEscapedQuote())) {
                keep(take());
            } else if (dot && c == '\\' && (peek(0) == '\n' || peek(0) == '\r')) {
                if (take() == '\r' && peek(0) == '\n') {
                    take();
                }
            } else {
                keep(c);
                if (dot && c == '\\' && peek(0) == '\\') {
                    keep(take());
                }
            }
        }
    }

    /**
     * GML has no escapes, so a string may end in a backslash; but some programs write \" within one. Before a space,
     * the next plain quote tells which this is: it either closes this string or opens another.
     */
    private boolean isEscapedQuote() throws IOException {
        if (peek(1) != ' ') {
            return peek(1) > ' ' && peek(1) != ']';
        }
        for (int ahead = 2; ahead < buffer.length / 2 && peek(ahead) >= 0; ahead++) {
            if (peek(ahead) == '"' && peek(ahead - 1) != '\\') {
                return peek(ahead - 1) > ' ' || peek(ahead + 1) <= ' ' || peek(ahead + 1) == ']';
            }
        }
        return false;
    }

    private void readHtml() throws IOException {
        take();
        int depth = 1;
        for (int c = takeInString(); c != '>' || depth > 1; c = takeInString()) {
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            keep(c);
        }
    }

    private int takeInString() throws IOException {
        if (peek(0) < 0) {
            throw new InputException("the string that starts here never ends; is the file cut off?");
        }
        return take();
    }

    private void keep(int c) {
        if (length == token.length) {
            if (length >= Limits.LINE) {
                throw Limits.tooLong("the text that starts here");
            }
            token = Arrays.copyOf(token, 2 * length);
        }
        token[length++] = (byte) c;
    }

    private int take() throws IOException {
        int c = peek(0);
        at += c < 0 ? 0 : 1;
        line += c == '\n' || (c == '\r' && peek(0) != '\n') ? 1 : 0;
        return c;
    }

    private int peek(int ahead) throws IOException {
        if (at + ahead >= limit) {
            limit -= at;
            System.arraycopy(buffer, at, buffer, 0, limit);
            at = 0;
            limit += in.readNBytes(buffer, limit, buffer.length - limit);
        }
        return at + ahead < limit ? buffer[at + ahead] & 0xff : -1;
    }
}
