package dev.clout.io.tabular;

import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.tabular.ColumnProfile.Kind;
import dev.clout.io.tabular.Headings.Pairing;
import dev.clout.io.text.Cells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the two columns that hold the ends of the edges. Each pair of columns gets points, and the most points win:
 *
 * <ul>
 *   <li>for headings that pair up, such as {@code from_uid} and {@code to_uid};
 *   <li>for values that look alike and that the two share, though seldom within a row, since ends name the same nodes;
 *   <li>for being the leading pair, less some for each column passed over;
 *   <li>less some for a column that looks like something else: a unique id, a rising time, a measurement.
 * </ul>
 *
 * <p>The choice is in doubt when a second pair comes close.
 */
final class EndColumns {
    /**
     * A pair of columns with its points.
     *
     * @param headed whether the headings speak for it
     */
    record Pair(int source, int target, boolean headed, double points) {
        /** The target that goes with a source that the user chose. */
        int targetFor(int chosen) {
            return chosen == source || (headed && chosen != target) ? target : source;
        }

        /** The source that goes with a target that the user chose. */
        int sourceFor(int chosen) {
            return chosen == source ? target : source;
        }
    }

    /**
     * The best pair.
     *
     * @param leading whether it is the first two columns, after any that are empty or have no heading
     * @param rival another that fits nearly as well
     */
    record Choice(Pair ends, boolean leading, @Nullable Pair rival) {}

    /** The points for a well-known pair of headings, which outweigh anything that the cells can show. */
    private static final double USUAL_HEADINGS = 30;

    private static final double ROLE_HEADINGS = 6;
    private static final double NUMBERED_HEADINGS = 4;
    private static final double LEADING = 3;
    private static final double SHARED_NAMES = 6;
    /**
     * The points for numbers that both columns hold. Fewer than for names, since a count may equal an id by accident.
     */
    private static final double SHARED_NUMBERS = 4;

    private static final double NO_LOOPS = 2;
    private static final double OTHER_ROLE = 3;
    private static final double MOST_FOR_PASSING = 2.5;
    private static final double CLOSE = 0.5;
    private static final double CLOSE_BY_HEADINGS = 3;
    private static final double CLEAR = 1.5;
    /** Columns after the first so many are considered only if their headings pair up. */
    private static final int COMPARED_COLUMNS = 12;

    private static final int HEADED_COLUMNS = 200;
    private static final int LONG_SAMPLE = 1000;

    private final List<String> headings;
    private final List<Cells> rows;
    private final List<ColumnProfile> columns = new ArrayList<>();
    private final List<List<String>> words = new ArrayList<>();
    private final int first;
    /** Whether the headings only number the columns, and so say nothing. */
    private final boolean numbered;
    /** How far the content can be trusted, from 0 for no rows towards 1 for many. */
    private final double confidence;

    private EndColumns(List<String> headings, List<Cells> rows) {
        this.headings = headings;
        this.rows = rows;
        first = firstColumn(headings, rows);
        numbered = DefaultNames.numberAll(headings);
        confidence = rows.size() / (rows.size() + 3.0);
        for (int column = 0; column < Math.min(width(headings, rows), HEADED_COLUMNS); column++) {
            columns.add(new ColumnProfile(rows, column));
            words.add(Headings.words(heading(column)));
        }
    }

    /** Weighs the first rows, and more of them unless the case is clear. There may be no headings. */
    static Choice choose(List<String> headings, RowReader rows) throws IOException {
        List<Cells> sample = rows.sample();
        int first = firstColumn(headings, sample);
        if (headings.isEmpty() && width(headings, sample) <= first + 2) {
            return leading(first);
        }
        List<Pair> ranked = new EndColumns(headings, sample).rank();
        if (!isClear(ranked, first)) {
            ranked = new EndColumns(headings, rows.sample(LONG_SAMPLE)).rank();
        }
        Pair best = ranked.get(0);
        Pair second = ranked.size() < 2 ? null : ranked.get(1);
        boolean close = second != null && margin(ranked) < (second.headed() ? CLOSE_BY_HEADINGS : CLOSE);
        return new Choice(best, isLeading(best, first), close ? second : null);
    }

    /** The choice for a format whose ends are known to start at this column. */
    static Choice leading(int first) {
        return new Choice(new Pair(first, first + 1, false, LEADING), true, null);
    }

    /** Whether the best pair is an expected one and well ahead, and the second has little in its favour. */
    private static boolean isClear(List<Pair> ranked, int first) {
        boolean expected = ranked.get(0).headed() || isLeading(ranked.get(0), first);
        return expected
                && margin(ranked) >= CLEAR
                && (ranked.size() < 2 || ranked.get(1).points() < CLEAR);
    }

    private static boolean isLeading(Pair pair, int first) {
        return pair.source() == first && pair.target() == first + 1;
    }

    private static double margin(List<Pair> ranked) {
        return ranked.size() < 2
                ? CLEAR
                : ranked.get(0).points() - ranked.get(1).points();
    }

    private static int width(List<String> headings, List<Cells> rows) {
        int width = headings.size();
        for (int row = 0; headings.isEmpty() && row < rows.size(); row++) {
            width = Math.max(width, rows.get(row).width());
        }
        return width;
    }

    /** The first column that has a heading or, in a table without headings, a value. */
    static int firstColumn(List<String> headings, List<Cells> rows) {
        int first = 0;
        while (headings.isEmpty()
                ? isEmpty(rows, first)
                : first < headings.size() && headings.get(first).isEmpty()) {
            first++;
        }
        return first;
    }

    static boolean isEmpty(List<Cells> rows, int column) {
        for (Cells row : rows) {
            if (!row.get(column).isEmpty()) {
                return false;
            }
        }
        return !rows.isEmpty();
    }

    /** The best pair, and then the second best if there is one. */
    private List<Pair> rank() {
        List<Pair> ranked = new ArrayList<>();
        for (int[] usual : Headings.usualPairs(headings)) {
            if (!mayStartPeriod(usual[0])) {
                return List.of(new Pair(usual[0], usual[1], true, USUAL_HEADINGS));
            }
        }
        for (int right = first + 1; right < columns.size(); right++) {
            for (int left = first; left < right; left++) {
                boolean reversed = Headings.pairing(words.get(right), words.get(left)) == Pairing.ROLES;
                int source = reversed ? right : left;
                int target = reversed ? left : right;
                double forHeadings = headingPoints(source, target);
                if (forHeadings > 0 || right < first + COMPARED_COLUMNS) {
                    double against = forHeadings > 0 ? 0 : headingsAgainst(left, right);
                    double points = forHeadings - against + points(left, right);
                    place(new Pair(source, target, forHeadings > 0, points), ranked);
                }
            }
        }
        return ranked.isEmpty() ? List.of(leading(first).ends()) : ranked;
    }

    private static void place(Pair pair, List<Pair> ranked) {
        int place = 0;
        while (place < ranked.size() && ranked.get(place).points() >= pair.points()) {
            place++;
        }
        ranked.add(place, pair);
        if (ranked.size() > 2) {
            ranked.remove(2);
        }
    }

    /**
     * Whether a heading such as "from" names the start of a period and not of an edge: it stands above dates, or is
     * "start" above numbers.
     */
    private boolean mayStartPeriod(int source) {
        ColumnProfile start = new ColumnProfile(rows, source);
        return start.kind() == Kind.DATES
                || (start.isNumeric() && heading(source).equalsIgnoreCase("start"));
    }

    private double headingPoints(int source, int target) {
        if (numbered || columns.get(source).kind() == Kind.DATES) {
            return 0;
        }
        Pairing pairing = Headings.pairing(words.get(source), words.get(target));
        return pairing == Pairing.ROLES ? ROLE_HEADINGS : pairing == Pairing.NUMBERED ? NUMBERED_HEADINGS : 0;
    }

    /**
     * A pair's points for its cells and its position. The first two columns are judged leniently, since they usually
     * are the ends.
     */
    private double points(int left, int right) {
        ColumnProfile one = columns.get(left);
        ColumnProfile other = columns.get(right);
        boolean leading = right == first + 1;
        boolean comparable = one.isNumeric() == other.isNumeric();
        double likeness = comparable ? Math.max(0, 1 - Math.abs(one.meanLength() - other.meanLength()) / 2) : 0;
        // For the first two columns, overlap is measured by containment, since a list sorted by source shows few
        // sources in its first rows. Other pairs lose points for being equal within a row, as categories and counts
        // often are and the ends of an edge seldom are.
        double sharing = leading
                ? Math.sqrt(one.containment(other))
                : Math.sqrt(one.jaccard(other)) * (1 - 0.75 * one.coincidence(other));
        double points = likeness + confidence * sharing * (one.isNumeric() ? SHARED_NUMBERS : SHARED_NAMES);
        if (one.avoids(other)) {
            points += NO_LOOPS;
        }
        if (!leading || one.kind() != other.kind()) {
            points -= contentAgainst(left) + contentAgainst(right);
        }
        if (columns.size() > first + 3 && one.isAliasOf(other)) {
            points -= OTHER_ROLE * confidence;
        }
        return leading ? points + LEADING : points - passing(left, right) - (comparable ? 0 : 1);
    }

    /** The points that a column's values cost it as an end. */
    private double contentAgainst(int column) {
        ColumnProfile profile = columns.get(column);
        Kind kind = profile.kind();
        double points = profile.hasPlaceholders() ? 2 : 0;
        if (kind == Kind.EMPTY || kind == Kind.DATES) {
            return points + OTHER_ROLE + 1;
        }
        if (kind == Kind.FRACTIONS || (kind == Kind.TICKS && profile.isSorted())) {
            return points + OTHER_ROLE;
        }
        if (kind == Kind.ROW_NUMBERS && column == first) {
            return points + OTHER_ROLE * confidence;
        }
        return points + (column == first && profile.isSorted() ? 0.5 : 0);
    }

    /**
     * The points that their headings cost two columns. Two ids in front, such as user_id and item_id, cost nothing even
     * if no value repeats in the sample.
     */
    private double headingsAgainst(int left, int right) {
        boolean ids = Headings.isId(heading(left)) && Headings.isId(heading(right));
        boolean bothUnique = columns.get(left).isUnique() && columns.get(right).isUnique();
        return right == first + 1 && ids && bothUnique ? 0 : headingAgainst(left) + headingAgainst(right);
    }

    /** The points that a column's heading costs it as an end. */
    private double headingAgainst(int column) {
        String heading = heading(column);
        if (headings.isEmpty()) {
            return 0;
        }
        boolean id = (Headings.isId(heading) || Headings.isIndex(heading))
                && columns.get(column).isUnique();
        if (Headings.isTime(heading) || WeightAttribute.isUsual(Headings.key(heading))) {
            return OTHER_ROLE;
        }
        return id ? OTHER_ROLE * (Headings.words(heading).size() > 1 ? confidence : 1) : 0;
    }

    /**
     * The points that a pair loses for the other columns that stand before its second. One that is plainly no end, such
     * as a row number or a date, costs little.
     */
    private double passing(int left, int right) {
        double points = 0;
        for (int column = first; column < right && points < MOST_FOR_PASSING; column++) {
            if (column != left) {
                boolean alias = column > 0 && columns.get(column).isAliasOf(columns.get(column - 1));
                boolean counts = columns.get(column).kind() == Kind.ROW_NUMBERS;
                points += alias || counts || contentAgainst(column) + headingAgainst(column) > 1 ? 0.25 : 1;
            }
        }
        return Math.min(points, MOST_FOR_PASSING);
    }

    private String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }
}
