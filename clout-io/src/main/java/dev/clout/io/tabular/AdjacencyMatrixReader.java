package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads an adjacency matrix, with or without names above and beside it. A cell that is 0 or empty is no edge. */
final class AdjacencyMatrixReader {
    private static final int WIDER_THAN_ANY_EDGE = 30;

    private AdjacencyMatrixReader() {}

    static boolean fits(List<Cells> sample) {
        Cells first = sample.get(0);
        List<Cells> body = sample.subList(1, sample.size());
        if (first.size() < 2 || body.isEmpty() || !mostlyNumbers(body)) {
            return false;
        }
        if (hasOnlyNumbering(sample)) {
            return hasMatrixCells(sample);
        }
        if (hasRowNames(sample)
                || (first.get(0).isEmpty() && !allNumbers(body.subList(0, 1), 0) && allNumbers(body, 1))) {
            return true;
        }
        int width = first.width();
        if (width < 3 || !allNumbers(body, 0) || body.get(0).width() != width) {
            return false;
        }
        if (width > WIDER_THAN_ANY_EDGE) {
            return true;
        }
        if (!allNumbers(sample.subList(0, 1), 0) || (DefaultNames.countsUp(first.texts()) && width > 3)) {
            return body.size() == width && hasEmptyDiagonal(body);
        }
        return sample.size() == width && (hasEmptyDiagonal(sample) || (width > 3 && isSymmetric(sample)));
    }

    /** Whether both rows and columns are just numbered, as R and pandas write a matrix or a list of edges alike. */
    private static boolean hasOnlyNumbering(List<Cells> sample) {
        List<String> headings = columnHeadings(sample);
        boolean numbered = headings.size() == sample.get(1).size() - 1 && DefaultNames.areNumbered(headings);
        long first = DefaultNames.countsUp(headings) ? 0 : 1;
        for (int row = 1; numbered && row < sample.size(); row++) {
            numbered = Numbers.whole(sample.get(row).get(0)) == first + row - 1;
        }
        return numbered;
    }

    /** The cells of the first row, less the blank one above the row names. */
    private static List<String> columnHeadings(List<Cells> sample) {
        List<String> headings = sample.get(0).texts();
        return headings.subList(sample.get(0).get(0).isEmpty() ? 1 : 0, headings.size());
    }

    /**
     * Whether a table with only numbering is a matrix: one that is square, with a 0 diagonal or symmetric if it is
     * small, or one that has too many columns, or too many zeros, for a list of edges.
     */
    private static boolean hasMatrixCells(List<Cells> sample) {
        int n = columnHeadings(sample).size();
        List<Cells> cells = new ArrayList<>();
        int zeros = 0;
        for (Cells row : sample.subList(1, sample.size())) {
            List<String> values = row.texts().subList(1, row.width());
            cells.add(new Cells(values, row.line()));
            zeros += Collections.frequency(values, "0") + Collections.frequency(values, "0.0");
        }
        boolean small = n <= 3 && !DefaultNames.countsUp(columnHeadings(sample));
        return n > WIDER_THAN_ANY_EDGE
                || (n > 3 && 3 * zeros > n * cells.size())
                || (cells.size() == n && (!small || hasEmptyDiagonal(cells) || isSymmetric(cells)));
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
            names.remove(names.contains(row.get(0)) ? row.get(0) : DefaultNames.syntactic(row.get(0)));
        }
        return 2 * (count - names.size()) > Math.min(count, sample.size() - 1);
    }

    /** Allows a few bad cells, so that the message can point at one. */
    private static boolean mostlyNumbers(List<Cells> rows) {
        int balance = 0;
        for (Cells row : rows) {
            for (int column = 1; column < row.size(); column++) {
                balance += isBlank(row.get(column)) || LocalNumbers.isNumber(row.get(column)) ? 1 : -4;
            }
        }
        return balance > 0;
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
        return GraphAssembler.isMissing(cell) || cell.equals("-");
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

    static void read(RowReader rows, GraphAssembler assembler) throws IOException {
        List<Cells> sample = rows.sample();
        Cells first = sample.get(0);
        boolean rowNames = sample.size() > 1
                && (hasRowNames(sample)
                        || hasOnlyNumbering(sample)
                        || !EdgeColumns.isNumeric(sample.subList(1, sample.size()), 0));
        boolean numberedHeadings = sample.size() == first.width() + 1
                || (DefaultNames.countsUp(first.texts()) && first.width() > WIDER_THAN_ANY_EDGE);
        boolean header = assembler.settings().header() != null
                ? assembler.settings().header()
                : rowNames || numberedHeadings || !allNumbers(List.of(first), 0);
        int skip = rowNames ? 1 : 0;
        int corner = rowNames
                        && (first.get(0).isEmpty()
                                || first.size() >= sample.get(1).size())
                ? 1
                : 0;
        int n = first.width() - corner;
        assembler.report().at(first.line());
        List<String> headings = new ArrayList<>();
        for (int column = 0; column < n; column++) {
            headings.add(header ? first.get(column + corner) : Integer.toString(column));
        }
        MatrixNodes nodes = new MatrixNodes(headings, assembler);
        if (header) {
            rows.next();
        }
        LocalNumbers numbers = new LocalNumbers(assembler.settings().decimalMark(), rows.hasSemicolons());
        for (Cells row : sample) {
            row.texts().stream().skip(skip).forEach(numbers::learn);
        }
        int count = 0;
        for (Cells row = rows.next(); row != null; row = rows.next()) {
            boolean tooMany = !rowNames && count == n && !assembler.settings().twoMode();
            if (row.width() > n + skip || row.size() < (rowNames ? 1 : n) || tooMany) {
                throw new InputException(Report.fault("this row does not fit a matrix of " + n + " columns")
                        .advising("; if the file is a list of edges, give ", Setting.INPUT_FORMAT.is("edgelist")));
            }
            int source = nodes.nextRow(rowNames ? row.get(0) : null);
            count++;
            for (int target = 0; target < n; target++) {
                String cell = row.get(target + skip);
                double value = cell.equals("0") || isBlank(cell) ? 0 : numbers.weight(cell);
                if (value != 0) {
                    assembler.edge(source, target, value);
                    nodes.sawCell(source, target, value);
                    if (value != 1) {
                        assembler.sawWeights();
                    }
                }
            }
        }
        nodes.finish();
    }
}
