package dev.clout.io.table;

import dev.clout.io.table.AlignedText.Column;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes an aligned table within a screen's width, and drops nothing. Headings fold first. Groups of columns that still
 * do not fit move to a further block, which repeats the columns that name the rows. Last, long text folds in its cell.
 */
final class FittedText {
    private static final int GAP = AlignedText.GAP.length();

    /** Text that is longer than this folds before its neighbours move to a further block. */
    private static final int LONG_TEXT = 30;

    private static final int NARROWEST_TEXT = 8;

    private final Table table;
    private final int screen;
    private final Writer out;

    private FittedText(Table table, int screen, Writer out) {
        this.table = table;
        this.screen = screen;
        this.out = out;
    }

    static void write(Table table, int screen, Writer out) throws IOException {
        FittedText text = new FittedText(table, screen, out);
        if (table.isRecord()) {
            text.writeFields();
        } else {
            text.writeBlocks();
        }
    }

    private void writeFields() throws IOException {
        int margin = AlignedText.widestName(table) + GAP;
        for (int i = 0; i < table.columns().size(); i++) {
            String name = table.columns().get(i);
            for (String line : TerminalText.fold(new Column(table, i).text(0), screen - margin)) {
                writeLine(name + " ".repeat(margin - name.length()) + line);
                name = "";
            }
        }
    }

    private void writeBlocks() throws IOException {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            columns.add(new Column(table, i));
        }
        int keys = columns.size();
        for (int size : table.groups()) {
            keys -= size;
        }
        List<Column> block = new ArrayList<>(columns.subList(0, keys));
        int next = keys;
        for (int size : table.groups()) {
            List<Column> group = columns.subList(next, next + size);
            if (block.size() > keys && roomFor(block) + GAP + roomFor(group) > screen) {
                writeBlock(block);
                writeLine("");
                block.subList(keys, block.size()).clear();
            }
            block.addAll(group);
            next += size;
        }
        writeBlock(block);
    }

    private static int roomFor(List<Column> columns) {
        int room = -GAP;
        for (Column column : columns) {
            room += Math.min(LONG_TEXT, widthWithFoldedHeading(column)) + GAP;
        }
        return room;
    }

    private static int widthWithFoldedHeading(Column column) {
        int width = column.cellWidth();
        for (String word : column.text(-1).split(" ", -1)) {
            width = Math.max(width, TerminalText.width(word));
        }
        return width;
    }

    private void writeBlock(List<Column> block) throws IOException {
        int[] widths = new int[block.size()];
        int[] folded = new int[widths.length];
        int[] least = new int[widths.length];
        for (int i = 0; i < widths.length; i++) {
            Column column = block.get(i);
            widths[i] = column.width();
            folded[i] = widthWithFoldedHeading(column);
            least[i] = column.isText() ? NARROWEST_TEXT : Math.max(NARROWEST_TEXT, column.cellWidth());
        }
        if (excess(widths) > 0) {
            widths = folded;
            narrow(widths, least);
        }
        for (int row = -1; row < table.rows(); row++) {
            writeRow(block, widths, row);
        }
    }

    private int excess(int[] widths) {
        int total = -GAP;
        for (int width : widths) {
            total += width + GAP;
        }
        return total - screen;
    }

    /** Narrows the widest column that is above its least width, one character at a time, until the row fits. */
    private void narrow(int[] widths, int[] least) {
        for (int excess = excess(widths); excess > 0; excess--) {
            int widest = -1;
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] > least[i] && (widest < 0 || widths[i] > widths[widest])) {
                    widest = i;
                }
            }
            if (widest < 0) {
                return;
            }
            widths[widest]--;
        }
    }

    private void writeRow(List<Column> block, int[] widths, int row) throws IOException {
        List<List<String>> cells = new ArrayList<>();
        int height = 0;
        for (int i = 0; i < widths.length; i++) {
            cells.add(TerminalText.fold(block.get(i).text(row), widths[i]));
            height = Math.max(height, cells.get(i).size());
        }
        for (int level = 0; level < height; level++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                List<String> cell = cells.get(i);
                block.get(i).append(level < cell.size() ? cell.get(level) : "", widths[i], line);
            }
            writeLine(line.toString());
        }
    }

    private void writeLine(String line) throws IOException {
        out.append(line.stripTrailing()).append('\n');
    }
}
