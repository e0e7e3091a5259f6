package dev.clout.text;

import dev.clout.note.Note;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Reads the text that a flag was given. Each method throws a {@link UsageException} that opens with {@code flag}, which
 * is any part of a {@link Note}, such as a setting.
 */
public final class FlagValues {
    private FlagValues() {}

    /** A whole number in a range; {@code 1e6} will do. */
    public static long whole(Object flag, String text, long least, long most) {
        try {
            long number = new BigDecimal(text).longValueExact();
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw new UsageException(Note.error(Note.Kind.USAGE, flag, " needs a whole number, not '" + text + "'"), e);
        }
        throw UsageException.of(flag, " needs a whole number from " + least + " to " + most + ", not " + text);
    }

    /** A finite number of 0 or more. */
    public static double number(Object flag, String text) {
        Note problem = Note.error(Note.Kind.USAGE, flag, " needs a number of 0 or more, not '" + text + "'");
        try {
            double number = new BigDecimal(text).doubleValue();
            if (number < 0 || Double.isInfinite(number)) {
                throw new UsageException(problem);
            }
            return number;
        } catch (NumberFormatException e) {
            throw new UsageException(problem, e);
        }
    }

    /** The text as {@code parser} reads it; an IllegalArgumentException from it becomes this flag's error. */
    public static <T> T parse(Object flag, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (UsageException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new UsageException(Note.error(Note.Kind.USAGE, flag, ": ", Notes.of(e)), e);
        }
    }

    /** One of {@code choices}, each spelt as {@link #spelling} says. */
    public static <E extends Enum<E>> E choice(Object flag, String text, E[] choices) {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            if (spelling(choice).equalsIgnoreCase(text)) {
                return choice;
            }
            names.add(spelling(choice));
        }
        throw UsageException.of(
                flag,
                " has no '" + text + "'. "
                        + Spelling.closest(text, names)
                                .map(name -> "Did you mean " + name + "?")
                                .orElse("It takes " + String.join(", ", names) + "."));
    }

    /** A constant's name in lower case, with hyphens. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The error for two flags that cannot be given together. */
    public static UsageException conflict(Object one, Object other) {
        return UsageException.of(one, " and ", other, " exclude each other");
    }
}
