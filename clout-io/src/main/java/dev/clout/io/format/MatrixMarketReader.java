package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import java.io.IOException;
import java.util.Locale;

/** Reads Matrix Market, sparse or dense. The rows and columns of a matrix that is not square are two sets of nodes. */
public final class MatrixMarketReader {
    private MatrixMarketReader() {}

    public static void read(PeekableStream text, GraphAssembler assembler) throws IOException {
        LineScanner lines = new LineScanner(text, assembler.report());
        String banner = lines.nextData("") ? lines.text().toLowerCase(Locale.ROOT) : "";
        if (!banner.contains("matrixmarket") || !lines.nextData("%")) {
            throw new InputException("expected a '%%MatrixMarket' line, and then the matrix's size");
        }
        boolean skew = banner.contains("skew");
        boolean complex = banner.contains("complex");
        if (assembler.weighted() && (skew || complex)) {
            throw new InputException(Report.fault("complex or skew-symmetric entries cannot be weights")
                    .advising("; leave out ", Setting.WEIGHTS));
        }
        boolean symmetric = banner.contains("symmetric") || banner.contains("hermitian");
        long rows = lines.whole(0, "the number of rows");
        long columns = lines.whole(1, "the number of columns");
        long offset = rows == columns ? 0 : rows;
        assembler.declareNumbered(offset + columns);
        assembler.directed(!symmetric && offset == 0);
        if (symmetric) {
            assembler.symmetric();
        }
        if (offset > 0) {
            assembler.report().note("rows read as the nodes 1 to " + rows + ", and columns as the rest");
        }
        boolean dense = banner.contains("array");
        long triangle = rows * (rows + (skew ? -1 : 1)) / 2;
        long declared = !dense ? lines.whole(2, "the number of entries") : symmetric ? triangle : rows * columns;
        long entries = 0;
        long row = skew ? 1 : 0;
        long column = 1;
        for (; lines.nextData("%"); entries++) {
            if (!dense) {
                row = lines.whole(0, "a row's number");
                column = lines.whole(1, "a column's number");
            } else if (++row > rows) {
                column++;
                row = !symmetric ? 1 : skew ? column + 1 : column;
            }
            if (row < 1 || row > rows || column < 1 || column > columns) {
                throw new InputException("this entry lies outside the " + rows + " by " + columns + " matrix");
            }
            if (!dense || lines.weight(0) != 0 || (complex && lines.weight(1) != 0)) {
                assembler.edge((int) row - 1, (int) (offset + column) - 1, assembler.weight(lines, dense ? 0 : 2));
            }
        }
        assembler.report().checkCount("entries", declared, entries);
    }
}
