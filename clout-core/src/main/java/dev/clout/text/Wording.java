package dev.clout.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in notes and explanations. */
public final class Wording {
    private Wording() {}

    /** Four significant digits, with no trailing zeros. */
    public static String number(double number) {
        BigDecimal rounded =
                BigDecimal.valueOf(number).round(new MathContext(4)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** "1 node", "2 nodes". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
