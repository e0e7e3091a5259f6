package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import dev.clout.text.Spelling;
import java.io.IOException;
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
        if (!allNumbers(sample.subList(0, 1), 0) || (countsUp(first) && width > 3)) {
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
                && (hasRowNames(sample) || !EdgeColumns.isNumeric(sample.subList(1, sample.size()), 0));
        boolean numberedHeadings =
                sample.size() == first.width() + 1 || (countsUp(first) && first.width() > WIDER_THAN_ANY_EDGE);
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
        for (int column = 0; column < n; column++) {
            assembler.declare(header ? first.get(column + corner) : Integer.toString(column));
        }
        if (header) {
            rows.next();
        }
        LocalNumbers numbers = new LocalNumbers(assembler.settings().decimalMark(), rows.hasSemicolons());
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
            int source = rowNames ? rowNode(row.get(0), count, n, assembler) : count;
            if (count > 0
                    && (source >= n
                            ? assembler.nodes().nodeCount() - n <= count
                            : assembler.nodes().nodeCount() > n)) {
                throw new InputException("no column is headed like the row "
                        + Spelling.quote(assembler.nodes().name(n))
                        + "; make the names match, or for a table of edges give --source-column and --target-column");
            }
            count++;
            for (int target = 0; target < n; target++) {
                String cell = row.get(target + skip);
                double value = cell.equals("0") || isBlank(cell) ? 0 : numbers.weight(cell);
                if (value != 0) {
                    assembler.edge(source, target, value);
                    asymmetry += fingerprint(source, target, value) - fingerprint(target, source, value);
                    if (value != 1) {
                        assembler.sawWeights();
                    }
                }
            }
        }
        int strangers = assembler.nodes().nodeCount() - n;
        if (strangers == count) {
            assembler.report().note("rows and columns read as two kinds of node");
        } else {
            assembler.report().checkCount("rows", n, count);
        }
        assembler.directed(asymmetry != 0 && strangers != count);
    }

    /** A row may differ in case from the heading in its own place. */
    private static int rowNode(String name, int place, int columns, GraphAssembler assembler) {
        boolean known = assembler.nodes().indexOf(name) >= 0;
        return !known && place < columns && assembler.nodes().name(place).equalsIgnoreCase(name)
                ? place
                : assembler.node(name);
    }

    /** Whether the row is 0, 1, 2 and so on, as pandas heads columns that have no names. */
    private static boolean countsUp(Cells row) {
        for (int column = 0; column < row.width(); column++) {
            if (!row.get(column).equals(Integer.toString(column))) {
                return false;
            }
        }
        return true;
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
