package dev.clout.io.tabular;

import java.util.List;

/** The headings that R and pandas make up for columns. */
final class DefaultNames {
    private DefaultNames() {}

    /** Whether the headings are 0, 1, 2 and so on, as pandas writes them. */
    static boolean countsUp(List<String> headings) {
        return isSeries(headings, "", 0);
    }

    /** Whether the headings only number their columns: as pandas does, or from V1 or X1 as R does. */
    static boolean areNumbered(List<String> headings) {
        return countsUp(headings) || isSeries(headings, "V", 1) || isSeries(headings, "X", 1);
    }

    /** Whether a table's headings are {@linkplain #areNumbered numbered}, but for a blank above its row numbers. */
    static boolean numberAll(List<String> headings) {
        return headings.size() > 1
                && areNumbered(headings.subList(headings.get(0).isEmpty() ? 1 : 0, headings.size()));
    }

    private static boolean isSeries(List<String> headings, String prefix, int first) {
        for (int column = 0; column < headings.size(); column++) {
            if (!headings.get(column).equals(prefix + (column + first))) {
                return false;
            }
        }
        return true;
    }

    /** The heading that R's {@code make.names} makes of a name: {@code Ann.Lee} of "Ann Lee", {@code X7} of "7". */
    static String syntactic(String name) {
        boolean validStart = !name.isEmpty() && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '.');
        StringBuilder heading = new StringBuilder(validStart ? "" : "X");
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            heading.append(Character.isLetterOrDigit(c) || c == '_' ? c : '.');
        }
        return heading.toString();
    }
}
