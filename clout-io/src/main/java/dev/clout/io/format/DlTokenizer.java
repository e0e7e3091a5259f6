package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.text.LineScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits UCINET's DL into words, which spaces, commas and equal signs part and quotes hold together. */
final class DlTokenizer {
    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*)\"|'([^']*)'(?![^\\s,=])|((?i:dl|labels|embedded|data)\\s*:|[^\\s,=]+)(\\s*=)?");

    /**
     * A word of the file.
     *
     * @param keyword the word in lower case and without spaces; empty if it was quoted
     * @param assigns whether an equal sign follows
     */
    private record Word(String text, String keyword, boolean assigns) {}

    private final LineScanner lines;
    private final List<Word> words = new ArrayList<>();
    private int at;

    DlTokenizer(LineScanner lines) {
        this.lines = lines;
    }

    /** Whether the file has another word, on this line or a later one. */
    boolean hasNext() throws IOException {
        while (at == words.size() && lines.nextData(lines.number() == 0 ? "#%" : "")) {
            words.clear();
            at = 0;
            for (Matcher word = WORD.matcher(lines.text()); word.find(); ) {
                String bare = word.group(3);
                words.add(
                        bare == null
                                ? new Word(word.group(word.group(1) != null ? 1 : 2), "", false)
                                : new Word(
                                        bare, bare.replace(" ", "").toLowerCase(Locale.ROOT), word.group(4) != null));
            }
        }
        return at < words.size();
    }

    boolean lineHasNext() {
        return at < words.size();
    }

    /** The keyword so many words ahead on this line; empty if there is none. */
    String keyword(int ahead) {
        return at + ahead < words.size() ? words.get(at + ahead).keyword() : "";
    }

    /** Whether an equal sign follows the next word on this line. */
    boolean assigns() {
        return lineHasNext() && words.get(at).assigns();
    }

    /** Takes a word; {@code what} names it for the message if the file ends. */
    String next(String what) throws IOException {
        if (!hasNext()) {
            throw new InputException("expected " + what + ", but the file ends; is it cut off?");
        }
        return words.get(at++).text();
    }

    /** Moves past the next word if it is one of these. */
    boolean skip(String... keywords) throws IOException {
        boolean found = hasNext() && List.of(keywords).contains(keyword(0));
        at += found ? 1 : 0;
        return found;
    }
}
