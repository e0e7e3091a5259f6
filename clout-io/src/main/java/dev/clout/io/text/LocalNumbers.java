package dev.clout.io.text;

import dev.clout.graph.InputException;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as people and spreadsheets write them: 1,5 and 1.234,5 and 1'234.5 and 50%. One table has one decimal mark,
 * which is learnt from the first number that can be read in only one way.
 */
public final class LocalNumbers {
    private final boolean semicolons;
    private char mark;

    /**
     * @param mark the decimal mark, or 0 if it is to be learnt
     * @param semicolons whether the table is split by semicolons, which goes with decimal commas
     */
    public LocalNumbers(char mark, boolean semicolons) {
        this.mark = mark;
        this.semicolons = semicolons;
    }

    public static boolean isNumber(String text) {
        return plain(text, '.') != null || plain(text, ',') != null;
    }

    /** Whether a point may be taken for the decimal mark. */
    public boolean takesPoints() {
        return mark != ',';
    }

    public void learn(String text) {
        if (mark == 0 && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
            boolean point = plain(text, '.') != null;
            if (point != (plain(text, ',') != null)) {
                mark = point ? '.' : ',';
            }
        }
    }

    public double weight(String text) {
        learn(text);
        char assumed = mark != 0 ? mark : semicolons ? ',' : '.';
        char other = assumed == '.' ? ',' : '.';
        String plain = plain(text, assumed);
        if (plain == null && isNumber(text)) {
            throw new InputException(Report.fault("the number " + Spelling.quote(text)
                            + " does not fit the decimal mark '" + assumed + "'; write all numbers alike")
                    .advising(", or give the mark with ", Setting.DECIMAL));
        }
        if (plain != null && mark == 0 && text.indexOf(other) >= 0) {
            throw new InputException(Report.fault(
                            "in " + Spelling.quote(text) + " the '" + other + "' could mark decimals or thousands")
                    .advising("; say which with ", Setting.DECIMAL.is("point"), " or ", Setting.DECIMAL.is("comma")));
        }
        return Numbers.weight(plain != null ? plain : text);
    }

    /** The text with a decimal point if it is a number under a mark that is known; otherwise as it is. */
    public String withPoint(String text) {
        boolean commas = mark == ',' || (mark == 0 && semicolons && text.indexOf('.') < 0);
        String plain = commas && text.indexOf(',') >= 0 ? plain(text, ',') : null;
        return plain != null ? plain : text;
    }

    /** The number as a program writes it, or null if it is none under this decimal mark. */
    private static @Nullable String plain(String text, char mark) {
        if (Numbers.isNumber(text) && (mark == '.' || text.indexOf('.') < 0)) {
            return text;
        }
        boolean percent = text.endsWith("%");
        String number = percent ? Cells.trim(text.substring(0, text.length() - 1)) : text;
        boolean negative = number.startsWith("-") || number.startsWith("\u2212");
        int start = negative || number.startsWith("+") ? 1 : 0;
        int at = Numbers.skipDigits(number, start);
        StringBuilder plain = new StringBuilder(negative ? "-" : "").append(number, start, at);
        boolean mayGroup = at > start && at - start <= 3 && number.charAt(start) != '0';
        while (mayGroup && startsGroup(number, at, mark)) {
            plain.append(number, at + 1, at + 4);
            at += 4;
        }
        String rest = number.substring(at);
        if (mark == ',' && rest.indexOf('.') >= 0) {
            return null;
        }
        String result = plain.append(rest.replace(mark, '.'))
                .append(percent ? "e-2" : "")
                .toString();
        return Numbers.isNumber(result) ? result : null;
    }

    private static boolean startsGroup(String number, int at, char mark) {
        return at < number.length()
                && number.charAt(at) != mark
                && ".,' \u2019\u00a0\u202f".indexOf(number.charAt(at)) >= 0
                && Numbers.skipDigits(number, at + 1) == at + 4;
    }
}
