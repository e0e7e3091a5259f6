package dev.clout.note;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names a setting by the method that sets it, or else by a plain noun, and a value by its method or constant. */
final class JavaNames {
    private JavaNames() {}

    static String of(Setting setting, @Nullable String value) {
        String name = setting.inJava();
        if (value == null) {
            return name;
        }
        return switch (setting) {
            case GAME -> "Games." + method(value);
            case VALUE -> value.equals("owen") ? "Clout.owen" : "Semivalue." + method(value);
            case WORTH -> "ConnectedWorth." + method(value);
            case WEIGHTS -> "Weights." + constant(value);
            case METHOD -> name + " " + constant(value);
            case MODEL -> value.equals("lt") ? "Influence.linearThreshold" : "Influence.independentCascade";
            case PROBABILITY -> value.equals("wc") ? "Probabilities.weightedCascade" : name + " " + value;
            case PLAYERS -> name;
            case INPUT_FORMAT -> name + "(GraphFormat." + constant(value) + ")";
            case DECIMAL -> name + (value.equals("comma") ? "(',')" : "('.')");
            default -> name.contains(".") ? name + "(" + value + ")" : name + " " + value;
        };
    }

    /** Turns edge-weight into edgeWeight, and beta:1,4 into beta(1,4). */
    private static String method(String value) {
        StringBuilder name = new StringBuilder(value.contains(":") ? value.replace(':', '(') + ")" : value);
        for (int at = name.indexOf("-"); at >= 0 && at + 1 < name.length(); at = name.indexOf("-", at)) {
            name.deleteCharAt(at).setCharAt(at, Character.toUpperCase(name.charAt(at)));
        }
        return name.toString();
    }

    /** Turns greedy-eigenvalue into GREEDY_EIGENVALUE. */
    private static String constant(String value) {
        return value.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
