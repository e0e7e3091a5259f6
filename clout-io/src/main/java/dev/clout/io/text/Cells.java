package dev.clout.io.text;

import java.text.Normalizer;
import java.util.List;

/** One row of a table, whose cells are trimmed and {@linkplain #normal normal}. It is empty beyond its last cell. */
public final class Cells {
    private final List<String> cells;
    private final long line;

    public Cells(List<String> cells, long line) {
        this.cells = cells;
        this.line = line;
    }

    public long line() {
        return line;
    }

    public String get(int column) {
        return column >= 0 && column < cells.size() ? normal(trim(cells.get(column))) : "";
    }

    /** The number of cells, empty ones included. */
    public int size() {
        return cells.size();
    }

    /** One past the last cell that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The number of cells that are not empty. */
    public int filled() {
        int filled = 0;
        for (int column = 0; column < cells.size(); column++) {
            filled += get(column).isEmpty() ? 0 : 1;
        }
        return filled;
    }

    public boolean hasNumber() {
        for (int column = 0; column < cells.size(); column++) {
            if (LocalNumbers.isNumber(get(column))) {
                return true;
            }
        }
        return false;
    }

    public List<String> texts() {
        String[] texts = new String[width()];
        for (int column = 0; column < texts.length; column++) {
            texts[column] = get(column);
        }
        return List.of(texts);
    }

    /** Names that look alike are one name: accents are composed, and a no-break space is a space. */
    private static String normal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\u00a0' || text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text.replace('\u00a0', ' '), Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Strips control characters, spaces of every kind, and the byte-order marks that joined files leave. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }
}
