package dev.clout.io;

import dev.clout.graph.InputException;
import dev.clout.graph.Spelling;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads an adjacency matrix, with or without names above and beside it. A cell that is 0 or empty is no edge. */
final class MatrixReader {
    private static final int WIDER_THAN_ANY_EDGE = 30;

    private MatrixReader() {}

    static boolean fits(List<Cells> sample) {
        Cells first = sample.get(0);
        List<Cells> body = sample.subList(1, sample.size());
        if (first.size() < 2 || body.isEmpty() || !allNumbers(body, 1)) {
            return false;
        }
        if (hasRowNames(sample)) {
            return true;
        }
        int width = first.width();
        if (width < 3 || !allNumbers(body, 0) || body.get(0).width() != width) {
            return false;
        }
        if (width > WIDER_THAN_ANY_EDGE) {
            return true;
        }
        if (!allNumbers(sample.subList(0, 1), 0)) {
            return body.size() == width && hasEmptyDiagonal(body);
        }
        return sample.size() == width && (hasEmptyDiagonal(sample) || (width > 3 && isSymmetric(sample)));
    }

    /** Whether the first column repeats the headings. */
    private static boolean hasRowNames(List<Cells> sample) {
        List<String> headings = sample.get(0).texts();
        int width = sample.get(1).size();
        Set<String> names = new HashSet<>(headings.subList(headings.size() < width ? 0 : 1, headings.size()));
        names.remove("");
        int count = names.size();
        boolean numberInCorner = headings.size() == width && LocalNumbers.isNumber(headings.get(0));
        boolean blankCorner = headings.get(0).isEmpty() && !sample.get(1).get(0).isEmpty();
        if (numberInCorner || (!blankCorner && count < 3) || count < width - 2) {
            return false;
        }
        for (Cells row : sample.subList(1, sample.size())) {
            names.remove(row.get(0));
        }
        return 2 * (count - names.size()) > Math.min(count, sample.size() - 1);
    }

    private static boolean allNumbers(List<Cells> rows, int from) {
        for (Cells row : rows) {
            for (int column = from; column < row.size(); column++) {
                if (!isBlank(row.get(column)) && !LocalNumbers.isNumber(row.get(column))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isBlank(String cell) {
        return Draft.isMissing(cell) || cell.equals("-");
    }

    private static boolean hasEmptyDiagonal(List<Cells> rows) {
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).get(i).matches("(0+([.,]0*)?([eE].0+)?)?")) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSymmetric(List<Cells> rows) {
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (!rows.get(i).get(j).equals(rows.get(j).get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    static void read(Rows rows, Draft draft) throws IOException {
        List<Cells> sample = rows.sample();
        Cells first = sample.get(0);
        boolean rowNames =
                sample.size() > 1 && (hasRowNames(sample) || !Columns.isNumeric(sample.subList(1, sample.size()), 0));
        boolean numberedHeadings = sample.size() == first.width() + 1 || countsUp(first);
        boolean header = draft.options.header != null
                ? draft.options.header
                : rowNames || numberedHeadings || !allNumbers(List.of(first), 0);
        int skip = rowNames ? 1 : 0;
        int corner = rowNames
                        && (first.get(0).isEmpty()
                                || first.size() >= sample.get(1).size())
                ? 1
                : 0;
        int n = first.width() - corner;
        draft.report.at(first.line());
        for (int column = 0; column < n; column++) {
            draft.declare(header ? first.get(column + corner) : Integer.toString(column));
        }
        if (header) {
            rows.next();
        }
        LocalNumbers numbers = new LocalNumbers(draft.options.decimalMark, rows.hasSemicolons());
        for (Cells row : sample) {
            row.texts().stream().skip(skip).forEach(numbers::learn);
        }
        int count = 0;
        long asymmetry = 0;
        for (Cells row = rows.next(); row != null; row = rows.next()) {
            if (row.width() > n + skip || row.size() < (rowNames ? 1 : n) || (!rowNames && count == n)) {
                throw new InputException("this row does not fit a matrix of " + n + " columns; if the file is a list"
                        + " of edges, give --input-format edgelist");
            }
            int source = rowNames ? draft.node(row.get(0)) : count;
            count++;
            for (int target = 0; target < n; target++) {
                String cell = row.get(target + skip);
                double value = cell.equals("0") || isBlank(cell) ? 0 : numbers.weight(cell);
                if (value != 0) {
                    draft.edge(source, target, value);
                    asymmetry += fingerprint(source, target, value) - fingerprint(target, source, value);
                    if (value != 1) {
                        draft.sawWeights();
                    }
                }
            }
        }
        int strangers = draft.nodes().nodeCount() - n;
        if (strangers == count) {
            draft.report.note("rows and columns read as two kinds of node");
        } else if (strangers > 0) {
            draft.report.warn("no column is headed like the row "
                    + Spelling.quote(draft.nodes().name(n)) + ", so it is a node of its own");
        } else {
            draft.report.checkCount("rows", n, count);
        }
        draft.directed(asymmetry != 0 && strangers != count);
    }

    /** Whether the row is 0, 1, 2 and so on, as pandas heads columns that have no names. */
    private static boolean countsUp(Cells row) {
        for (int column = 0; column < row.width(); column++) {
            if (!row.get(column).equals(Integer.toString(column))) {
                return false;
            }
        }
        return row.width() > WIDER_THAN_ANY_EDGE;
    }

    /** Sums of these tell a matrix from its transpose, but for one chance in 2^64, without keeping the cells. */
    private static long fingerprint(int row, int column, double value) {
        return mix(mix((long) row << 32 | column) + Double.doubleToLongBits(value));
    }

    private static long mix(long z) {
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
