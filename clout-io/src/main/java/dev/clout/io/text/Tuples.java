package dev.clout.io.text;

import java.util.ArrayList;
import java.util.List;

/** Names such as {@code (0, 1)}, which NetworkX writes without quotes although they hold commas and blanks. */
public final class Tuples {
    /** No tuple is sought beyond this length, so that a line of open brackets takes linear time. */
    static final int LONGEST = 200;

    private Tuples() {}

    /** One past the bracket that closes a tuple which starts here; -1 if none starts here. */
    public static int end(String text, int start) {
        boolean opens = text.startsWith("(", start) && (start == 0 || " \t,;|".indexOf(text.charAt(start - 1)) >= 0);
        boolean comma = false;
        int depth = 0;
        for (int at = start; opens && at < Math.min(text.length(), start + LONGEST); at++) {
            char c = text.charAt(at);
            comma |= c == ',';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 || c == '"' || c == '\t') {
                return depth == 0 && comma ? at + 1 : -1;
            }
        }
        return -1;
    }

    /** The cells of a row that was split at commas, with each tuple in one cell again. */
    public static List<String> rejoin(List<String> cells) {
        List<String> joined = cells;
        for (int first = 0; first < joined.size(); first++) {
            if (joined.get(first).startsWith("(") && !joined.get(first).endsWith(")")) {
                int last = lastCell(joined, first);
                if (last > first) {
                    String tuple = String.join(",", joined.subList(first, last + 1));
                    joined = joined.size() == cells.size() ? new ArrayList<>(cells) : joined;
                    joined.subList(first, last).clear();
                    joined.set(first, tuple);
                }
            }
        }
        return joined;
    }

    /** The cell that closes a tuple which opens in this one, or -1. Python puts a space after each comma. */
    private static int lastCell(List<String> cells, int first) {
        StringBuilder text = new StringBuilder(cells.get(first));
        for (int last = first + 1; last < cells.size() && text.length() < LONGEST; last++) {
            if (!cells.get(last).startsWith(" ")) {
                return -1;
            }
            if (end(text.append(',').append(cells.get(last)).toString(), 0) == text.length()) {
                return last;
            }
        }
        return -1;
    }
}
