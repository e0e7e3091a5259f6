package dev.clout.text;

import java.util.Locale;
import java.util.Optional;

/** Helps messages speak about what a user typed. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_LIST = 12;

    private Spelling() {}

    /**
     * The known word that {@code typed} most likely stands for: the first with the fewest slips (a letter added,
     * dropped, changed, or swapped with the next), case aside. One slip is allowed for every three letters, up to three.
     */
    public static Optional<String> closest(String typed, Iterable<String> known) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        int allowed = Math.min(3, wanted.length() / 3);
        String best = null;
        for (String word : known) {
            if (Math.abs(word.length() - wanted.length()) <= allowed) {
                int slips = slips(wanted, word.toLowerCase(Locale.ROOT));
                if (slips <= allowed) {
                    best = word;
                    allowed = slips - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The text in quotes, cut short and with control characters replaced, so that it is safe to print. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        int at = 0;
        while (at < text.length() && at < LONGEST_QUOTE) {
            int c = text.codePointAt(at);
            quoted.appendCodePoint(c == '\t' ? ' ' : Character.isISOControl(c) ? '?' : c);
            at += Character.charCount(c);
        }
        return quoted.append(at < text.length() ? "...'" : "'").toString();
    }

    /** The first few words, each {@linkplain #quote quoted}, with commas between. */
    public static String list(Iterable<String> words) {
        StringBuilder list = new StringBuilder();
        int count = 0;
        for (String word : words) {
            if (count == LONGEST_LIST) {
                return list.append(", ...").toString();
            }
            list.append(count++ == 0 ? "" : ", ").append(quote(word));
        }
        return list.toString();
    }

    /** The optimal string alignment distance. */
    private static int slips(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int[] spare = twoBack;
            twoBack = previous;
            previous = row;
            row = spare;
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
        }
        return row[b.length()];
    }
}
