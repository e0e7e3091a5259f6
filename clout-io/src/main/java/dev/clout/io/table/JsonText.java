package dev.clout.io.table;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a table as JSON, one row a line. */
final class JsonText {
    private JsonText() {}

    static void write(Table table, Writer out, boolean forTerminal) throws IOException {
        List<String> keys = table.columns().stream()
                .map(column -> quoted(column, forTerminal) + ": ")
                .toList();
        out.write(table.isRecord() ? "" : "[\n");
        for (int row = 0; row < table.rows(); row++) {
            out.write(table.isRecord() ? "{" : "  {");
            for (int column = 0; column < keys.size(); column++) {
                Object cell = table.at(row, column);
                out.write(column == 0 ? "" : ", ");
                out.write(keys.get(column));
                if (cell instanceof Table inner) {
                    write(inner, out, forTerminal);
                } else {
                    out.write(valueOf(cell, forTerminal));
                }
            }
            out.write(row + 1 < table.rows() ? "},\n" : "}\n");
        }
        out.write(table.isRecord() ? "" : "]\n");
    }

    private static String valueOf(Object cell, boolean forTerminal) {
        if (cell instanceof String label) {
            return quoted(label, forTerminal);
        }
        return cell instanceof Double number && !Double.isFinite(number) ? "null" : TableWriter.exactly(cell);
    }

    private static String quoted(String text, boolean forTerminal) {
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return '"' + (forTerminal ? TerminalText.safe(escaped) : escaped) + '"';
    }
}
