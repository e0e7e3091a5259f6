package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.text.Numbers;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.BitSet;

/** DL's block matrix: phrases such as "rows 1 to 4 cols 2 7 value = 1", each of which overwrites earlier cells. */
final class DlBlocks {
    private static final int MOST_CELLS = 25_000_000;

    private DlBlocks() {}

    /** The cells of one matrix, row by row. */
    static double[] read(DlTokenizer words, int rowCount, int columnCount) throws IOException {
        if ((long) rowCount * columnCount > MOST_CELLS) {
            throw new InputException("a block matrix can have at most " + MOST_CELLS + " cells; export an edgelist1");
        }
        double[] cells = new double[rowCount * columnCount];
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        while (words.hasNext() && !words.skip("!")) {
            if (words.skip("rows", "row")) {
                rows = places(words, rowCount);
            } else if (words.skip("cols", "col", "columns", "column")) {
                columns = places(words, columnCount);
            } else if (words.skip("value", "val")) {
                double value = Numbers.weight(words.next("a value"));
                for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
                    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
                        cells[row * columnCount + column] = value;
                    }
                }
            } else if (words.skip("diagonal", "diag")) {
                double value = Numbers.weight(words.next("a value"));
                for (int i = 0; i < Math.min(rowCount, columnCount); i++) {
                    cells[i * columnCount + i] = value;
                }
            } else {
                throw new InputException(
                        "expected ROWS, COLS, VALUE or DIAGONAL, but found " + Spelling.quote(words.next("a word")));
            }
        }
        return cells;
    }

    private static BitSet places(DlTokenizer words, int count) throws IOException {
        BitSet places = new BitSet();
        if (words.skip("all")) {
            places.set(0, count);
        }
        while (words.hasNext() && Numbers.whole(words.keyword(0)) >= 0) {
            long first = Numbers.whole(words.next("a number"));
            long last = words.skip("to") ? Numbers.whole(words.next("a number")) : first;
            if (first < 1 || last < first || last > count) {
                throw new InputException("this block must lie within 1 to " + count + ", and run upwards");
            }
            places.set((int) first - 1, (int) last);
        }
        return places;
    }
}
