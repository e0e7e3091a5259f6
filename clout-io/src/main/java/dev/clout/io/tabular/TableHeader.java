package dev.clout.io.tabular;

import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.ReadSettings;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.tabular.Headings.Pairing;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.Numbers;
import dev.clout.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The row of headings of an edge table, and how it is told from titles and edges.
 *
 * @param headings none if the table has no header
 * @param width the number of cells, with any empty ones at the end
 */
record TableHeader(List<String> headings, int width, Origin origin) {
    enum Origin {
        ABSENT,
        /** A row with the usual headings, or with one that the user named. */
        KNOWN,
        /** A first row that looks unlike the rest, or that the user called a header. */
        INFERRED,
        /** The comment above the first edge. */
        COMMENT
    }

    private static final int PAIRED_COLUMNS = 60;

    /** Whether the header is a row of the table itself, and not absent or a comment. */
    boolean isRow() {
        return origin == Origin.KNOWN || origin == Origin.INFERRED;
    }

    /** A column's heading; empty if it has none. */
    String get(int column) {
        return column >= 0 && column < headings.size() ? headings.get(column) : "";
    }

    /** The first row with the usual headings for source and target, or with one that the user named; else -1. */
    static int knownRow(List<Cells> sample, ReadSettings settings) {
        String named = settings.sourceColumn() != null ? settings.sourceColumn() : settings.targetColumn();
        for (int i = 0; i < sample.size() && !Boolean.FALSE.equals(settings.header()); i++) {
            List<String> headings = sample.get(i).texts();
            if (isAmong(headings, named)) {
                return i;
            }
            List<int[]> pairs = Headings.usualPairs(headings);
            if (!pairs.isEmpty() && !namesNodes(sample, sample.get(i), pairs.get(0)[0], pairs.get(0)[1])) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isAmong(List<String> headings, @Nullable String name) {
        return name != null && Numbers.whole(name) < 0 && EdgeColumns.find(headings, name) >= 0;
    }

    /** Takes off and returns the rows above a known header; or, if that is -1, the titles and comments at the top. */
    static List<Cells> skipTitles(RowReader rows, int knownRow) throws IOException {
        List<Cells> sample = rows.sample();
        int count = Math.max(0, knownRow);
        boolean blanks = rows instanceof EdgeListRowReader list && !list.tabs;
        while (knownRow < 0 && !blanks && count < sample.size() - 1 && isTitle(sample.get(count))) {
            count++;
        }
        List<Cells> titles = List.copyOf(sample.subList(0, count));
        if (count > 0) {
            rows.report.note(Wording.count(count, "row") + " above the table skipped");
            sample.subList(0, count).clear();
        }
        return titles;
    }

    private static boolean isTitle(Cells row) {
        return row.filled() == 1 || row.get(0).startsWith("# ") || row.get(0).startsWith("% ");
    }

    /**
     * Takes the header, if there is one, off rows that have no titles left.
     *
     * @param known whether the first row is a {@link #knownRow}
     * @param comment the last line of words above the table
     */
    static TableHeader take(RowReader rows, boolean known, @Nullable Cells comment, ReadSettings settings)
            throws IOException {
        List<Cells> sample = rows.sample();
        if (Boolean.FALSE.equals(settings.header())) {
            return new TableHeader(List.of(), 0, Origin.ABSENT);
        }
        boolean inRow = known || opensWithHeadings(sample);
        List<String> commented = inRow || comment == null ? List.of() : uncommented(comment);
        boolean tabs = rows instanceof EdgeListRowReader list && list.commentHasTabs;
        if (!commented.isEmpty()
                && headsColumns(commented, sample, tabs, settings)
                && (settings.header() == null || sample.get(0).hasNumber())) {
            return new TableHeader(commented, commented.size(), Origin.COMMENT);
        }
        if (inRow || settings.header() != null) {
            Cells row = sample.remove(0);
            List<String> headings = aligned(row, sample);
            return new TableHeader(
                    headings, Math.max(row.size(), headings.size()), known ? Origin.KNOWN : Origin.INFERRED);
        }
        return new TableHeader(List.of(), 0, Origin.ABSENT);
    }

    /** The headings of a row. R writes none at all above its column of row numbers, so that one is added. */
    static List<String> aligned(Cells header, List<Cells> rows) {
        for (Cells row : rows) {
            if (row.width() != header.size() + 1 || Numbers.whole(row.get(0)) < 0) {
                return header.texts();
            }
        }
        List<String> headings = new ArrayList<>(header.texts());
        headings.add(0, "");
        return headings;
    }

    /** The cells of a comment, without its mark or an opening such as "columns:"; none if it is no comment. */
    private static List<String> uncommented(Cells comment) {
        List<String> cells = new ArrayList<>(comment.texts());
        String first = withoutMark(comment.get(0));
        if (first.equals(comment.get(0))) {
            return List.of();
        }
        cells.set(0, first);
        while (!cells.isEmpty() && (cells.get(0).isEmpty() || cells.get(0).endsWith(":"))) {
            cells.remove(0);
        }
        return cells;
    }

    /** The text after any comment marks that open it. */
    static String withoutMark(String text) {
        int start = 0;
        while (start < text.length() && MarkedLines.isMark(text.charAt(start))) {
            start++;
        }
        return text.substring(start).strip();
    }

    /** Whether the cells of a comment are one heading for each column, rather than prose or an edge. */
    private static boolean headsColumns(List<String> cells, List<Cells> sample, boolean tabs, ReadSettings settings) {
        int width = 0;
        for (Cells row : sample) {
            width = Math.max(width, row.width());
        }
        boolean usual = !Headings.usualPairs(cells).isEmpty();
        boolean fits = cells.size() == width || (tabs && usual && width > 2 && cells.size() > width);
        if (!fits || new Cells(cells, 0).hasNumber()) {
            return false;
        }
        boolean weights = WeightAttribute.choose(cells.subList(Math.min(2, width), width), settings) != null;
        return usual
                || weights
                || (tabs && width > 2)
                || isAmong(cells, settings.sourceColumn())
                || isAmong(cells, settings.targetColumn())
                || isAmong(cells, settings.weightColumn())
                || !pairs(cells).isEmpty();
    }

    /** The columns of source and target in each pair whose headings go together. */
    static List<int[]> pairs(List<String> cells) {
        List<List<String>> words = new ArrayList<>();
        for (String cell : cells.subList(0, Math.min(cells.size(), PAIRED_COLUMNS))) {
            words.add(Headings.words(cell));
        }
        List<int[]> pairs = new ArrayList<>();
        for (int source = 0; source < words.size(); source++) {
            for (int target = 0; target < words.size(); target++) {
                if (Headings.pairing(words.get(source), words.get(target)) != Pairing.NONE) {
                    pairs.add(new int[] {source, target});
                }
            }
        }
        return pairs;
    }

    /** Whether what look like headings, such as node1 and node2, are names like those in other rows. */
    private static boolean namesNodes(List<Cells> sample, Cells row, int source, int target) {
        String from = row.get(source);
        String to = row.get(target);
        if (row.hasNumber()) {
            return true;
        }
        if (Headings.key(from).equals("source") || Headings.key(from).equals("from")) {
            return false;
        }
        String stem = from.endsWith("1") ? from.substring(0, from.length() - 1) : null;
        for (Cells other : sample) {
            List<String> ends = List.of(other.get(source), other.get(target));
            boolean numbered = stem != null && ends.get(0).startsWith(stem);
            if (!ends.equals(List.of(from, to)) && (numbered || ends.contains(from) || ends.contains(to))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the first row looks like headings: it has a blank above a column of row labels, or pandas' 0, 1, 2 above
     * names, or words above numbers or dates, or a pair of headings for the two ends.
     */
    private static boolean opensWithHeadings(List<Cells> sample) {
        Cells first = sample.get(0);
        List<Cells> body = sample.subList(1, sample.size());
        if (first.get(0).isEmpty() && !EndColumns.isEmpty(sample, 0)) {
            return true;
        }
        if (first.hasNumber()) {
            return DefaultNames.countsUp(first.texts()) && first.width() > 1 && hasOnlyNames(body);
        }
        boolean aboveValues = false;
        for (int column = 0; column < first.size(); column++) {
            String cell = first.get(column);
            aboveValues |= !GraphAssembler.isMissing(cell)
                    && (EdgeColumns.isNumeric(body, column)
                            || (Headings.isTime(cell)
                                    && new ColumnProfile(body, column).kind() == ColumnProfile.Kind.DATES));
        }
        return (aboveValues && !namesNodes(sample, first, 0, 1)) || hasEndHeadings(first, body);
    }

    private static boolean hasOnlyNames(List<Cells> body) {
        for (Cells row : body) {
            if (LocalNumbers.isNumber(row.get(0)) || LocalNumbers.isNumber(row.get(1))) {
                return false;
            }
        }
        return !body.isEmpty();
    }

    /** Whether two cells pair up as headings for ends, and no name below them starts with the same word. */
    private static boolean hasEndHeadings(Cells first, List<Cells> body) {
        for (int[] pair : pairs(first.texts())) {
            String source = first.get(pair[0]);
            List<String> from = Headings.words(source);
            List<String> to = Headings.words(first.get(pair[1]));
            boolean telling = Headings.pairing(from, to) == Pairing.ROLES || Headings.mentionsNode(source);
            if (telling
                    && !body.isEmpty()
                    && !opensAnEnd(from.get(0), body, pair)
                    && !opensAnEnd(to.get(0), body, pair)) {
                return true;
            }
        }
        return false;
    }

    private static boolean opensAnEnd(String word, List<Cells> rows, int[] pair) {
        for (Cells row : rows) {
            for (int column : pair) {
                if (Headings.words(row.get(column)).indexOf(word) == 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
