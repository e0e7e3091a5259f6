package dev.clout.cli.flag;

import dev.clout.note.Setting;
import dev.clout.text.FlagValues;
import dev.clout.text.UsageException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A parsed command line. Each getter checks its flag's value, and throws {@link UsageException} if it is wrong. */
public final class Arguments {
    private final Syntax command;
    private final String operand;
    private final Map<Flag, List<String>> values;
    private final boolean hasWholeNames;

    public Arguments(Syntax command, String operand, Map<Flag, List<String>> values) {
        this(command, operand, values, false);
    }

    private Arguments(Syntax command, String operand, Map<Flag, List<String>> values, boolean hasWholeNames) {
        this.hasWholeNames = hasWholeNames;
        this.command = command;
        this.operand = operand;
        this.values = values;
    }

    /** Arguments from a program: each value of a {@link NameList} is one player's name, never a list or a file. */
    public static Arguments withWholeNames(Syntax command, String operand, Map<Flag, List<String>> values) {
        return new Arguments(command, operand, values, true);
    }

    boolean hasWholeNames() {
        return hasWholeNames;
    }

    /**
     * Parses a plainly correct line of this command, and leaves help, errors and anything unusual to {@link Usage}. Building
     * picocli's model takes longer than all the rest of a small run.
     */
    public static Optional<Arguments> parsePlain(Syntax command, String[] words) {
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
        if (operands.size() > 1 || (operands.isEmpty() && command.readsFile())) {
            return Optional.empty();
        }
        return Optional.of(new Arguments(command, operands.isEmpty() ? "" : operands.get(0), values));
    }

    private static boolean isPlain(String word) {
        return word.equals("-") || !word.startsWith("-");
    }

    public Syntax command() {
        return command;
    }

    /** The file named; {@code -} for standard input. */
    public String operand() {
        return operand;
    }

    /** The flags that were given. */
    public Set<Flag> given() {
        return values.keySet();
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    /** Whether the command's flag for this setting was given. */
    public boolean has(Setting setting) {
        Flag flag = new FlagWords(command.flags()).flagOf(setting);
        return flag != null && has(flag);
    }

    /** Each value of a flag that may be repeated. */
    public List<String> texts(Flag flag) {
        return values.getOrDefault(flag, List.of());
    }

    /** Refuses a command line without this flag. */
    public void require(Flag flag) {
        if (!has(flag)) {
            throw UsageException.of(command.name() + " needs ", flag.is(String.valueOf(flag.label())));
        }
    }

    /** The value of a flag that must be given. */
    public String text(Flag flag) {
        require(flag);
        List<String> texts = texts(flag);
        if (texts.size() > 1) {
            throw UsageException.of(
                    flag, " is given " + texts.size() + " times, and " + command.name() + " takes it once");
        }
        return texts.get(0);
    }

    public String text(Flag flag, String otherwise) {
        return has(flag) ? text(flag) : otherwise;
    }

    /** A whole number in a range; {@code 1e6} will do. */
    public long whole(Flag flag, long least, long most) {
        return FlagValues.whole(flag, text(flag), least, most);
    }

    /** A whole number of 1 or more. */
    public int count(Flag flag) {
        return (int) whole(flag, 1, Integer.MAX_VALUE);
    }

    public int count(Flag flag, int otherwise) {
        return has(flag) ? count(flag) : otherwise;
    }

    /** A finite number of 0 or more. */
    public double number(Flag flag) {
        return FlagValues.number(flag, text(flag));
    }

    /** The value as {@code parser} reads it; an IllegalArgumentException from it becomes this flag's error. */
    public <T> T parse(Flag flag, Function<String, T> parser) {
        return FlagValues.parse(flag, text(flag), parser);
    }

    /** One of {@code choices}, each spelt as {@link FlagValues#spelling} says. */
    public <E extends Enum<E>> E choice(Flag flag, E[] choices, E otherwise) {
        return has(flag) ? FlagValues.choice(flag, text(flag), choices) : otherwise;
    }

    /** Refuses both flags at once. */
    public void notBoth(Flag one, Flag other) {
        if (has(one) && has(other)) {
            throw FlagValues.conflict(one, other);
        }
    }
}
