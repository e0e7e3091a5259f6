package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.format.DlHeader.Layout;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.IOException;

/** Reads UCINET's DL, every layout of which describes one or more matrices. */
public final class DlReader {
    /** UCINET writes a missing value as 1E+38. */
    private static final double MISSING = 1e37;

    private final GraphAssembler assembler;
    private final DlTokenizer words;
    private final DlHeader header;
    private final DlLabels rows;
    private final DlLabels columns;
    private final DlMatrices matrices;
    private int missing;

    private DlReader(PeekableStream text, GraphAssembler assembler) throws IOException {
        this.assembler = assembler;
        words = new DlTokenizer(new LineScanner(text, assembler.report()));
        header = new DlHeader(words);
        boolean oneSet = !isMatrix() && !header.twoMode && header.rows.declared == header.columns.declared;
        rows = oneSet && header.rows.labels.isEmpty() ? header.columns : header.rows;
        columns = oneSet ? rows : header.columns;
        matrices = new DlMatrices(header, rows, columns, assembler);
    }

    public static void read(PeekableStream text, GraphAssembler assembler) throws IOException {
        new DlReader(text, assembler).readData();
    }

    private boolean isMatrix() {
        return switch (header.layout) {
            case FULL_MATRIX, LOWER_HALF, UPPER_HALF, BLOCK_MATRIX -> true;
            default -> false;
        };
    }

    private void readData() throws IOException {
        if (isMatrix() && (rows.declared < 1 || columns.declared < 1)) {
            throw new InputException("the header must give the size of the matrix, as in 'N = 5' or 'NR = 4, NC = 6'");
        }
        int count = 0;
        while (count == 0 || (isMatrix() ? count < header.matrices.declared : words.hasNext())) {
            if (header.matricesEmbedded) {
                header.matrices.add(words.next("the label of a matrix"));
            }
            switch (header.layout) {
                case FULL_MATRIX, LOWER_HALF, UPPER_HALF -> readMatrix(count);
                case BLOCK_MATRIX -> readBlocks(count);
                default -> readLists(count);
            }
            count++;
        }
        if (words.hasNext()) {
            throw new InputException("the data goes on after the cells that the header declares; check N, NM,"
                    + " DIAGONAL and LABELS EMBEDDED");
        }
        if (missing > 0) {
            assembler.report().warn(Wording.count(missing, "missing value") + " read as no tie");
        }
        matrices.assemble(count);
    }

    private void readMatrix(int matrix) throws IOException {
        boolean half = header.layout != Layout.FULL_MATRIX;
        if (half && rows.declared != columns.declared) {
            throw new InputException("half a matrix needs as many rows as columns; give one N");
        }
        int[] columnAt = new int[header.columnsEmbedded ? columns.declared : 0];
        for (int j = 0; j < columnAt.length; j++) {
            columnAt[j] = embedded(columns, j);
        }
        for (int i = 0; i < rows.declared; i++) {
            int first = header.layout == Layout.UPPER_HALF ? i : 0;
            int last = header.layout == Layout.LOWER_HALF ? i : columns.declared - 1;
            int row = header.rowsEmbedded ? embedded(rows, i) : i;
            for (int j = first; j <= last; j++) {
                if (header.diagonal || i != j) {
                    matrices.add(matrix, row, header.columnsEmbedded ? columnAt[j] : j, value(words.next("a cell")));
                }
            }
        }
        words.skip("!");
    }

    /**
     * Reads a label that is embedded in a matrix at this position, and returns its index. Since labels may repeat, the
     * position wins if its label matches.
     */
    private int embedded(DlLabels side, int position) throws IOException {
        String label = words.next("a label");
        if (side.labels.size() == position) {
            side.add(label);
        }
        int place = side.labels.get(position).equals(label) ? position : side.find(label);
        if (place < 0) {
            throw new InputException("the label " + Spelling.quote(label) + " is not among the earlier ones; does the"
                    + " row before it have the right number of cells?");
        }
        return place;
    }

    private void readBlocks(int matrix) throws IOException {
        if (!words.hasNext()) {
            throw new InputException("expected the blocks of a matrix, but the file ends; is it cut off?");
        }
        double[] cells = DlBlocks.read(words, rows.declared, columns.declared);
        for (int cell = 0; cell < cells.length; cell++) {
            matrices.add(matrix, cell / columns.declared, cell % columns.declared, cells[cell]);
        }
    }

    /** Reads lines up to a "!", which ends a matrix. */
    private void readLists(int matrix) throws IOException {
        int line = 0;
        while (words.hasNext() && !words.skip("!")) {
            if (header.layout == Layout.COUNTED_NODE_LIST) {
                readCountedList(matrix, rows.numbered(Integer.toString(++line)));
                continue;
            }
            int row = place(rows, header.rowsEmbedded);
            if (header.layout == Layout.EDGE_LIST || header.layout == Layout.EDGE_ARRAY) {
                readEdge(matrix, row);
            }
            for (int rank = 1; words.lineHasNext(); rank++) {
                matrices.add(matrix, row, column(), header.layout == Layout.RANK_LIST ? rank : 1);
            }
        }
        if (header.layout == Layout.COUNTED_NODE_LIST && rows.declared >= 0) {
            assembler.report().checkCount("rows", rows.declared, line);
        }
    }

    private void readCountedList(int matrix, int row) throws IOException {
        String word = words.next("a count");
        if (Numbers.whole(word) < 0) {
            throw new InputException("expected the number of this row's ties, but found " + Spelling.quote(word));
        }
        for (long left = Numbers.whole(word); left > 0; left--) {
            matrices.add(matrix, row, column(), 1);
        }
    }

    /** Reads the rest of a line: nothing, or a column and then any value, or in an array a value for each matrix. */
    private void readEdge(int matrix, int row) throws IOException {
        if (!words.lineHasNext()) {
            return;
        }
        int column = column();
        int next = matrix;
        do {
            matrices.add(next++, row, column, words.lineHasNext() ? value(words.next("a value")) : 1);
        } while (header.layout == Layout.EDGE_ARRAY && words.lineHasNext());
        if (words.lineHasNext()) {
            throw new InputException("an edge has two nodes and a value at most; put quotes around labels with spaces");
        }
    }

    private int column() throws IOException {
        return place(columns, header.columnsEmbedded);
    }

    private int place(DlLabels side, boolean embedded) throws IOException {
        String word = words.next("a node");
        return embedded ? side.labelled(word) : side.numbered(word);
    }

    private double value(String word) {
        boolean number = Numbers.isNumber(word);
        if (!number && !word.equals(".") && !GraphAssembler.isMissing(word)) {
            throw new InputException("expected a number, but found " + Spelling.quote(word) + "; put quotes around"
                    + " labels with spaces, and 'labels embedded' in the header if the data has labels");
        }
        double value = number ? Double.parseDouble(word) : MISSING;
        missing += value >= MISSING ? 1 : 0;
        return value >= MISSING ? 0 : value;
    }
}
