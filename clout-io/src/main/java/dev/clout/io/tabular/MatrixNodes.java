package dev.clout.io.tabular;

import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the rows of an adjacency matrix to its columns, and so settles the graph's names, modes and direction. */
final class MatrixNodes {
    private final GraphAssembler assembler;
    private final List<String> headings;
    /** The name of each column's node, which is its row's where R has mangled the heading. */
    private final List<String> names;

    private final boolean twoMode;
    private int rows;
    private boolean numberedRows = true;
    private boolean emptyDiagonal = true;
    private long asymmetry;

    /** Declares a node for each column. */
    MatrixNodes(List<String> headings, GraphAssembler assembler) {
        this.assembler = assembler;
        this.headings = headings;
        names = new ArrayList<>(headings);
        twoMode = assembler.takeTwoMode();
        for (String heading : headings) {
            assembler.declare(twoMode ? TwoModeNames.right(heading) : heading);
        }
    }

    /** The node of the next row, which has this name or none. */
    int nextRow(@Nullable String name) {
        int place = rows++;
        if (twoMode) {
            return assembler.node(TwoModeNames.left(name != null ? name : Integer.toString(place)));
        }
        if (name == null) {
            return place;
        }
        numberedRows &= Numbers.whole(name) == rows;
        int node = rowNode(name, place);
        int strangers = assembler.nodes().nodeCount() - headings.size();
        if (place > 0 && (node >= headings.size() ? strangers <= place : strangers > 0)) {
            throw new InputException(Report.fault("no column is headed like the row "
                            + Spelling.quote(assembler.nodes().name(headings.size()))
                            + "; make the names match")
                    .advising(
                            ", or for a table of edges give ", Setting.SOURCE_COLUMN, " and ", Setting.TARGET_COLUMN));
        }
        return node;
    }

    /** A row may differ in case from the heading in its own place, or have a heading that R made of its name. */
    private int rowNode(String name, int place) {
        GraphBuilder graph = assembler.nodes();
        if (graph.indexOf(name) < 0) {
            if (place < headings.size() && headings.get(place).equalsIgnoreCase(name)) {
                return place;
            }
            // X1, X2 and so on may just number the columns, which the last row shows.
            int column = DefaultNames.areNumbered(headings) ? -1 : graph.indexOf(DefaultNames.syntactic(name));
            if (column >= 0 && column < headings.size() && names.get(column).equals(headings.get(column))) {
                names.set(column, name);
                return column;
            }
        }
        return assembler.node(name);
    }

    /** Takes note of a cell that is not 0. */
    void sawCell(int source, int column, double value) {
        int row = source < headings.size() ? source : source - headings.size();
        emptyDiagonal &= row != column;
        asymmetry += fingerprint(row, column, value) - fingerprint(column, row, value);
    }

    /** To be called after the last row. */
    void finish() {
        int n = headings.size();
        if (twoMode) {
            TwoModeNames.finish(assembler);
        } else if (assembler.nodes().nodeCount() - n != rows) {
            assembler.report().checkCount("rows", n, rows);
            assembler.directed(asymmetry != 0);
            if (!names.equals(headings)) {
                assembler.rename(names);
            }
        } else if (rows == n
                && DefaultNames.areNumbered(headings)
                && (numberedRows || emptyDiagonal || asymmetry == 0)) {
            mergeColumnsWithRows();
        } else {
            assembler.report().note("rows and columns read as two kinds of node");
        }
    }

    private void mergeColumnsWithRows() {
        List<String> merged = new ArrayList<>();
        for (int node = 0; node < 2 * rows; node++) {
            merged.add(assembler.nodes().name(rows + node % rows));
        }
        assembler.rename(merged);
        assembler.directed(asymmetry != 0);
        assembler
                .report()
                .note(
                        "columns read as the same nodes as the rows (",
                        Setting.TWO_MODE.is("true"),
                        " keeps them apart)");
    }

    /**
     * A 64-bit hash of a cell. The hashes of a matrix and of its transpose have the same sum if it is symmetric, and
     * otherwise with a chance of about 2^-64. So symmetry is tested without keeping the cells.
     */
    private static long fingerprint(int row, int column, double value) {
        return mix(mix((long) row << 32 | column) + Double.doubleToLongBits(value));
    }

    private static long mix(long z) {
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
