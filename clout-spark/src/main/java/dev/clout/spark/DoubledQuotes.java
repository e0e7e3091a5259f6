package dev.clout.spark;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** CSV with backslash escapes, rewritten with the doubled quotes that Clout's readers take. */
final class DoubledQuotes extends InputStream {
    private final InputStream text;
    private final InputStream file;
    private final QuoteTracker tracker;
    private boolean owesQuote;

    /** Reads {@code text}, which is what {@code file} unpacks to, and closes {@code file}. */
    DoubledQuotes(InputStream text, InputStream file, char delimiter) {
        this.text = new BufferedInputStream(text);
        this.file = file;
        tracker = new QuoteTracker(Escape.BACKSLASH, delimiter);
    }

    @Override
    public int read() throws IOException {
        if (owesQuote) {
            owesQuote = false;
            return '"';
        }
        int next = text.read();
        tracker.accept(next);
        if (tracker.isEscaping()) {
            next = text.read();
            tracker.accept(next);
            owesQuote = next == '"';
        }
        return next;
    }

    /** Unlike the inherited method, this hides no failure. */
    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        for (int length = 0; length < most; length++) {
            int next = read();
            if (next < 0) {
                return length == 0 ? -1 : length;
            }
            into[from + length] = (byte) next;
        }
        return most;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
