package dev.clout.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;

/** How one CSV text is quoted, found by following all of it under the rules of each {@link Escape}. */
final class Quoting implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int BUFFER = 1 << 16;

    private final QuoteTracker doubled;
    private final QuoteTracker backslash;
    private final char delimiter;

    private Quoting(char delimiter) {
        this.delimiter = delimiter;
        doubled = new QuoteTracker(Escape.DOUBLED, delimiter);
        backslash = new QuoteTracker(Escape.BACKSLASH, delimiter);
    }

    static Quoting of(InputStream text) throws IOException {
        byte[] buffer = new byte[BUFFER];
        int length = text.readNBytes(buffer, 0, BUFFER);
        Quoting quoting = new Quoting(delimiterOf(new String(buffer, 0, length, StandardCharsets.ISO_8859_1)));
        for (; length >= 0; length = text.read(buffer)) {
            for (int i = 0; i < length; i++) {
                quoting.doubled.accept(buffer[i]);
                quoting.backslash.accept(buffer[i]);
            }
        }
        return quoting;
    }

    private static char delimiterOf(String head) {
        String line = head.stripLeading().lines().findFirst().orElse("").replaceAll("\"[^\"]*\"", "");
        return (char)
                ",\t;|".chars().filter(c -> line.indexOf(c) >= 0).findFirst().orElse(',');
    }

    char delimiter() {
        return delimiter;
    }

    /** Whether the text can have been written with this escape. If both can, one that leaves stray quotes cannot. */
    boolean fits(Escape escape) {
        QuoteTracker own = tracker(escape);
        QuoteTracker other = own == doubled ? backslash : doubled;
        return own.isWellFormed() && (!own.sawStrayQuote() || other.sawStrayQuote() || !other.isWellFormed());
    }

    boolean fitsOnly(Escape escape) {
        return fits(escape) && !(fits(Escape.DOUBLED) && fits(Escape.BACKSLASH));
    }

    /** Whether both escapes fit, and give different cells: {@code "a,\\b"} holds one backslash or two. */
    boolean isAmbiguous() {
        return fits(Escape.DOUBLED) && fits(Escape.BACKSLASH) && backslash.sawEscape();
    }

    boolean isMalformed() {
        return !doubled.isWellFormed() && !backslash.isWellFormed();
    }

    /** The line of the bad cell in a malformed text, as found by whichever escape reads further before it fails. */
    long faultyLine() {
        return Math.max(doubled.lineOfLastQuotedCell(), backslash.lineOfLastQuotedCell());
    }

    boolean hasQuotedLineBreak(Escape escape) {
        return fits(escape) && tracker(escape).sawQuotedLineBreak();
    }

    private QuoteTracker tracker(Escape escape) {
        return escape == Escape.DOUBLED ? doubled : backslash;
    }
}
