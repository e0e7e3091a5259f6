package dev.clout.io.tabular;

import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Cells;
import dev.clout.io.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the first rows of a table show of one column: the kind of its values, and how they relate to another's. */
final class ColumnProfile {
    enum Kind {
        EMPTY,
        /** Dates, or times of day. */
        DATES,
        /** Numbers, not all whole. */
        FRACTIONS,
        /** Whole numbers that go up by one in each row. */
        ROW_NUMBERS,
        /** Whole numbers that are all Unix times, or all multiples of one interval. */
        TICKS,
        INTEGERS,
        TEXT
    }

    /** What databases write where they have no identifier. */
    static final List<String> PLACEHOLDERS = List.of("-", "\\N");

    private static final long SHORTEST_TICK = 5;
    private static final int SEVERAL = 5;

    private final List<String> cells = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private int filled;
    private int characters;
    private boolean placeholders;
    private boolean rises = true;
    private boolean falls = true;
    private final Kind kind;

    ColumnProfile(List<Cells> rows, int column) {
        for (Cells row : rows) {
            String cell = row.get(column);
            boolean missing = GraphAssembler.isMissing(cell) || PLACEHOLDERS.contains(cell);
            cells.add(missing ? "" : cell);
            placeholders |= PLACEHOLDERS.contains(cell);
            if (!missing) {
                counts.put(cell, counts.getOrDefault(cell, 0) + 1);
                filled++;
                characters += cell.length();
            }
        }
        kind = filled == 0 ? Kind.EMPTY : classify();
    }

    private Kind classify() {
        double[] numbers = new double[filled];
        int count = 0;
        int dates = 0;
        for (String cell : cells) {
            String number = cell.replace(',', '.');
            if (Numbers.isNumber(number)) {
                numbers[count++] = Double.parseDouble(number);
            } else if (isDate(cell)) {
                dates++;
            }
        }
        if (count == filled) {
            return classify(numbers);
        }
        rises = false;
        falls = false;
        return dates == filled ? Kind.DATES : Kind.TEXT;
    }

    private Kind classify(double[] numbers) {
        boolean whole = true;
        boolean consecutive = numbers.length > 2;
        boolean unixTimes = true;
        long interval = 0;
        for (int i = 0; i < numbers.length; i++) {
            double step = i == 0 ? 0 : numbers[i] - numbers[i - 1];
            rises &= step >= 0;
            falls &= step <= 0;
            consecutive &= i == 0 || step == 1;
            whole &= numbers[i] == Math.rint(numbers[i]);
            double seconds = numbers[i] > 1e11 ? numbers[i] / 1000 : numbers[i];
            unixTimes &= seconds > 6e8 && seconds < 2.2e9;
            interval = greatestCommonDivisor(interval, (long) Math.abs(step));
        }
        if (!whole) {
            return Kind.FRACTIONS;
        }
        if (consecutive && !unixTimes) {
            return Kind.ROW_NUMBERS;
        }
        return unixTimes || (interval >= SHORTEST_TICK && counts.size() > 2) ? Kind.TICKS : Kind.INTEGERS;
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    private static boolean isDate(String cell) {
        return cell.length() > 4
                && Character.isDigit(cell.charAt(0))
                && cell.matches("(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d)"
                        + "([ T].*)?|\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[AP]M)?");
    }

    Kind kind() {
        return kind;
    }

    boolean isNumeric() {
        return kind != Kind.EMPTY && kind != Kind.DATES && kind != Kind.TEXT;
    }

    /** Whether these are numbers in rising or falling order. */
    boolean isSorted() {
        return isNumeric() && (rises || falls);
    }

    boolean isUnique() {
        return counts.size() == filled;
    }

    boolean hasPlaceholders() {
        return placeholders;
    }

    double meanLength() {
        return (double) characters / Math.max(1, filled);
    }

    /** The share of this column's distinct values that the other has too. */
    double containment(ColumnProfile other) {
        return (double) common(other) / Math.max(1, counts.size());
    }

    /** The Jaccard index of the two sets of values. */
    double jaccard(ColumnProfile other) {
        int common = common(other);
        return (double) common / Math.max(1, counts.size() + other.counts.size() - common);
    }

    private int common(ColumnProfile other) {
        int common = 0;
        for (String value : counts.keySet()) {
            common += other.counts.containsKey(value) ? 1 : 0;
        }
        return common;
    }

    /** The number of rows in which the two columns are equal, over the number expected by chance; at most 1. */
    double coincidence(ColumnProfile other) {
        return Math.min(1, equalRows(other) / Math.max(1, equalRowsByChance(other)));
    }

    /** Whether no row has the same in both columns, although chance would put it in several. */
    boolean avoids(ColumnProfile other) {
        return equalRows(other) == 0 && equalRowsByChance(other) >= SEVERAL;
    }

    private int equalRows(ColumnProfile other) {
        int equal = 0;
        for (int row = 0; row < cells.size(); row++) {
            equal += !cells.get(row).isEmpty() && cells.get(row).equals(other.cells.get(row)) ? 1 : 0;
        }
        return equal;
    }

    private double equalRowsByChance(ColumnProfile other) {
        long pairs = 0;
        for (String cell : cells) {
            pairs += other.counts.getOrDefault(cell, 0);
        }
        return (double) pairs / Math.max(1, cells.size());
    }

    /** Whether values repeat, and each goes with one value of the other column, as a name does with its id. */
    boolean isAliasOf(ColumnProfile other) {
        int fewer = Math.min(counts.size(), other.counts.size());
        if (fewer < 2 || isUnique() || other.isUnique()) {
            return false;
        }
        Set<List<String>> pairs = new HashSet<>();
        for (int row = 0; row < cells.size(); row++) {
            if (!cells.get(row).isEmpty() && !other.cells.get(row).isEmpty()) {
                pairs.add(List.of(cells.get(row), other.cells.get(row)));
            }
        }
        return pairs.size() == fewer;
    }
}
