package dev.clout.cli;

import dev.clout.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A parsed command line. Each getter checks its flag's value, and throws {@link UsageException} if it is wrong. */
final class Arguments {
    private final Command command;
    private final String operand;
    private final Map<Flag, List<String>> values;

    Arguments(Command command, String operand, Map<Flag, List<String>> values) {
        this.command = command;
        this.operand = operand;
        this.values = values;
    }

    /**
     * Parses a plainly correct command line, and leaves help, errors and anything unusual to {@link Usage}. Building
     * picocli's model takes longer than all the rest of a small run.
     */
    static Optional<Arguments> parsePlain(String[] words) {
        Command command = words.length == 0 ? null : Commands.named(words[0]).orElse(null);
        if (command == null) {
            return Optional.empty();
        }
        Map<String, Flag> flags = new HashMap<>();
        for (Flag flag : command.flags()) {
            for (String name : flag.names()) {
                flags.put(name, flag);
            }
        }
        Map<Flag, List<String>> values = new LinkedHashMap<>();
        List<String> operands = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            Flag flag = flags.get(words[i]);
            if (flag == null && isPlain(words[i])) {
                operands.add(words[i]);
            } else if (flag == null || values.containsKey(flag)) {
                return Optional.empty();
            } else if (flag.label() == null) {
                values.put(flag, List.of());
            } else if (i + 1 < words.length && isPlain(words[i + 1])) {
                values.put(flag, List.of(words[++i]));
            } else {
                return Optional.empty();
            }
        }
        if (operands.size() != (command.operand() == null ? 0 : 1)) {
            return Optional.empty();
        }
        return Optional.of(new Arguments(command, operands.isEmpty() ? "" : operands.get(0), values));
    }

    private static boolean isPlain(String word) {
        return word.equals("-") || !word.startsWith("-");
    }

    Command command() {
        return command;
    }

    /** The file named; {@code -} for standard input. */
    String operand() {
        return operand;
    }

    /** The flags that were given. */
    Set<Flag> given() {
        return values.keySet();
    }

    boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    /** Each value of a flag that may be repeated. */
    List<String> texts(Flag flag) {
        return values.getOrDefault(flag, List.of());
    }

    /** The value of a flag that must be given. */
    String text(Flag flag) {
        List<String> texts = texts(flag);
        if (texts.isEmpty()) {
            throw new UsageException(command.name() + " needs " + flag + " " + flag.label());
        }
        if (texts.size() > 1) {
            throw new UsageException(
                    flag + " is given " + texts.size() + " times, and " + command.name() + " takes it once");
        }
        return texts.get(0);
    }

    String text(Flag flag, String otherwise) {
        return has(flag) ? text(flag) : otherwise;
    }

    /** A whole number in a range; {@code 1e6} will do. */
    long whole(Flag flag, long least, long most) {
        String text = text(flag);
        try {
            long number = new BigDecimal(text).longValueExact();
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw new UsageException(flag + " needs a whole number, not '" + text + "'", e);
        }
        throw new UsageException(flag + " needs a whole number from " + least + " to " + most + ", not " + text);
    }

    /** A whole number of 1 or more. */
    int count(Flag flag) {
        return (int) whole(flag, 1, Integer.MAX_VALUE);
    }

    int count(Flag flag, int otherwise) {
        return has(flag) ? count(flag) : otherwise;
    }

    /** A finite number of 0 or more. */
    double number(Flag flag) {
        return number(flag, text(flag));
    }

    /** {@code text}, a part of the flag's value, as a finite number of 0 or more. */
    static double number(Flag flag, String text) {
        String problem = flag + " needs a number of 0 or more, not '" + text + "'";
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

    /** The value as {@code parser} reads it; an IllegalArgumentException from it becomes this flag's error. */
    <T> T parse(Flag flag, Function<String, T> parser) {
        return parse(flag, text(flag), parser);
    }

    static <T> T parse(Flag flag, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new UsageException(flag + ": " + e.getMessage(), e);
        }
    }

    /** One of {@code choices}, each spelt as {@link #spelling} says. */
    <E extends Enum<E>> E choice(Flag flag, E[] choices, E otherwise) {
        return has(flag) ? choice(flag, text(flag), choices) : otherwise;
    }

    static <E extends Enum<E>> E choice(Flag flag, String text, E[] choices) {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            if (spelling(choice).equalsIgnoreCase(text)) {
                return choice;
            }
            names.add(spelling(choice));
        }
        throw new UsageException(flag + " has no '" + text + "'. "
                + Spelling.closest(text, names)
                        .map(name -> "Did you mean " + name + "?")
                        .orElse("It takes " + String.join(", ", names) + "."));
    }

    /** A constant's name in lower case, with hyphens. */
    static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Refuses both flags at once. */
    void notBoth(Flag one, Flag other) {
        if (has(one) && has(other)) {
            throw new UsageException(one + " and " + other + " exclude each other");
        }
    }
}
