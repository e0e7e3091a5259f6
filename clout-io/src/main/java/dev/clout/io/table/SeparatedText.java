package dev.clout.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** Writes one table as CSV or TSV. */
final class SeparatedText {
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("[+-]?([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)([eE][+-]?[0-9]++)?");

    private final char separator;
    private final boolean guardsFormulas;
    private final boolean forTerminal;
    private int guarded;

    SeparatedText(char separator, boolean guardsFormulas, boolean forTerminal) {
        this.separator = separator;
        this.guardsFormulas = guardsFormulas;
        this.forTerminal = forTerminal;
    }

    /** Returns how many labels were guarded. */
    int write(Table table, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        String[] fields = new String[table.columns().size()];
        try {
            csv.writeRecord(table.columns());
            for (int row = 0; row < table.rows(); row++) {
                for (int column = 0; column < fields.length; column++) {
                    Object cell = table.at(row, column);
                    fields[column] = cell instanceof String label ? asText(label) : TableWriter.exactly(cell);
                }
                csv.writeRecord(fields);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
        return guarded;
    }

    private String asText(String label) {
        boolean guard = guardsFormulas
                && !label.isEmpty()
                && "=+-@\t\r".indexOf(label.charAt(0)) >= 0
                && !PLAIN_NUMBER.matcher(label).matches();
        guarded += guard ? 1 : 0;
        String text = guard ? "'" + label : label;
        return forTerminal ? TerminalText.safe(text) : text;
    }
}
