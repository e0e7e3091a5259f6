package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.NodeAttributes;
import dev.clout.io.format.DlHeader.Layout;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The cells of a DL file. They wait here, since only all of them tell whether the graph is directed. */
final class DlMatrices {
    private record Cell(int matrix, int row, int column, double value) {
        Cell transposed() {
            return new Cell(matrix, /* row= */ column, /* column= */ row, value);
        }
    }

    private record Tie(Cell cell, long line) {}

    private final DlHeader header;
    private final DlLabels rows;
    private final DlLabels columns;
    private final GraphAssembler assembler;
    private final List<Tie> ties = new ArrayList<>();
    private int matrixCount;

    DlMatrices(DlHeader header, DlLabels rows, DlLabels columns, GraphAssembler assembler) {
        this.header = header;
        this.rows = rows;
        this.columns = columns;
        this.assembler = assembler;
    }

    void add(int matrix, int row, int column, double value) {
        matrixCount = Math.max(matrixCount, matrix + 1);
        if (value != 0) {
            ties.add(new Tie(
                    new Cell(matrix, row, column, value), assembler.report().line()));
        }
    }

    /** Hands the ties to the assembler, once so many parts of the data have been read. */
    void assemble(int parts) {
        assembler.report().at(0);
        matrixCount = Math.max(matrixCount, parts);
        chooseMatrix();
        int[] byLabel = columns.labels.stream().mapToInt(rows::find).toArray();
        boolean sameLabels =
                IntStream.of(byLabel).filter(row -> row >= 0).distinct().count() == rows.count()
                        && byLabel.length == rows.count();
        boolean unlike = !sameLabels
                && !rows.labels.isEmpty()
                && !columns.labels.isEmpty()
                && !rows.labels.equals(columns.labels);
        boolean half = header.layout == Layout.LOWER_HALF || header.layout == Layout.UPPER_HALF;
        boolean twoMode = header.twoMode || rows.count() != columns.count() || (unlike && !header.square && !half);
        declareNodes(twoMode);
        if (unlike && !twoMode) {
            assembler
                    .report()
                    .warn("rows and columns have different labels, but were read as the same nodes; if they"
                            + " are two kinds of thing, give NR and NC in place of N");
        }
        ties.replaceAll(tie -> {
            Cell cell = tie.cell();
            int column = twoMode ? rows.count() + cell.column() : sameLabels ? byLabel[cell.column()] : cell.column();
            return new Tie(new Cell(cell.matrix(), cell.row(), column, cell.value()), tie.line());
        });
        boolean mirrored = !twoMode && !half && isSymmetric();
        assembler.directed(!twoMode && !half && !mirrored);
        if (half || mirrored) {
            assembler.symmetric();
        }
        addEdges(mirrored);
    }

    private void addEdges(boolean mirrored) {
        for (Tie tie : ties) {
            Cell cell = tie.cell();
            if (cell.value() != 1) {
                assembler.sawWeights();
            }
            if (!mirrored || cell.row() <= cell.column()) {
                assembler.report().at(tie.line());
                assembler.edge(cell.row(), cell.column(), cell.value());
            }
        }
    }

    private void chooseMatrix() {
        if (header.matrices.declared >= 0) {
            assembler.report().checkCount("matrices", header.matrices.declared, matrixCount);
        }
        String wanted = assembler.settings().sheet();
        List<String> labels = header.matrices.labels;
        String choices = labels.isEmpty() ? "1 to " + matrixCount : Spelling.list(labels);
        if (wanted != null) {
            int labelled = header.matrices.find(wanted);
            long chosen = labelled >= 0 ? labelled : Numbers.whole(wanted) - 1;
            if (chosen < 0 || chosen >= matrixCount) {
                throw new InputException("there is no matrix " + Spelling.quote(wanted) + ", only " + choices);
            }
            ties.removeIf(tie -> tie.cell().matrix() != chosen);
        } else if (matrixCount > 1) {
            assembler
                    .report()
                    .warn(Report.fault("its " + matrixCount + " matrices were read as one graph")
                            .advising("; choose one of " + choices + " with ", Setting.SHEET));
        }
    }

    private void declareNodes(boolean twoMode) {
        assembler.declareNumbered((long) rows.count() + (twoMode ? columns.count() : 0));
        boolean labelled = !rows.labels.isEmpty() || !columns.labels.isEmpty();
        if (twoMode) {
            assembler
                    .report()
                    .note("rows read as the first " + Wording.count(rows.count(), "node")
                            + ", and columns as the rest");
        }
        if (labelled) {
            label(twoMode || !rows.labels.isEmpty() ? rows : columns, 0);
        }
        if (labelled && twoMode) {
            label(columns, rows.count());
        }
    }

    /** A node without a label goes by its number. */
    private void label(DlLabels side, int offset) {
        List<String> labels = side.labels;
        for (int i = 0; i < side.count(); i++) {
            String label = i < labels.size() ? labels.get(i) : Integer.toString(offset + i + 1);
            assembler.attributes().set(offset + i, NodeAttributes.LABEL, label);
        }
        if (!labels.isEmpty() && side.declared >= 0 && labels.size() != side.declared) {
            assembler
                    .report()
                    .warn("the header declares " + Wording.count(side.declared, "node") + ", but the file has "
                            + Wording.count(labels.size(), "label")
                            + (labels.size() < side.declared
                                    ? "; the others are named by number"
                                    : "; check their spelling"));
        }
    }

    private boolean isSymmetric() {
        Map<Cell, Integer> balance = new HashMap<>();
        for (Tie tie : ties) {
            Cell cell = tie.cell();
            int side = Integer.signum(cell.column() - cell.row());
            balance.merge(side < 0 ? cell.transposed() : cell, side, Integer::sum);
        }
        return balance.values().stream().allMatch(sum -> sum == 0);
    }
}
