package dev.clout.io.text;

import dev.clout.graph.InputException;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;

/** Numbers as programs write them: digits with a decimal point and an exponent, whatever the locale. */
public final class Numbers {
    private Numbers() {}

    /** Unlike Double.parseDouble, this takes neither "1d" nor "0x1p3" nor "NaN" for a number. */
    public static boolean isNumber(String text) {
        int start = skipSign(text, 0);
        int at = skipDigits(text, start);
        int digits = at - start;
        if (text.startsWith(".", at)) {
            start = at + 1;
            at = skipDigits(text, start);
            digits += at - start;
        }
        if (digits > 0 && (text.startsWith("e", at) || text.startsWith("E", at))) {
            start = skipSign(text, at + 1);
            at = skipDigits(text, start);
            digits = at - start;
        }
        return digits > 0 && at == text.length();
    }

    public static double weight(String text) {
        if (!isNumber(text)) {
            throw new InputException(
                    Report.fault("the weight " + Spelling.quote(text) + " is not a finite number; correct it")
                            .advising(", or name another column with ", Setting.WEIGHT_COLUMN));
        }
        return Double.parseDouble(text);
    }

    /** The value of up to 18 digits, or -1 for any other text. */
    public static long whole(String text) {
        boolean digits = !text.isEmpty() && text.length() <= 18 && skipDigits(text, 0) == text.length();
        return digits ? Long.parseLong(text) : -1;
    }

    private static int skipSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    static int skipDigits(String text, int at) {
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
