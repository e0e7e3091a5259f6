package dev.clout.io.tabular;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.clout.graph.InputException;
import dev.clout.io.text.Cells;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.io.text.Tuples;
import dev.clout.note.Setting;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text, with quoting as in RFC 4180. */
final class CsvRowReader extends RowReader {
    private final Iterator<CsvRecord> records;
    private final char delimiter;
    private long line;

    private CsvRowReader(PeekableStream text, char delimiter, Report report) {
        super(report);
        this.delimiter = delimiter;
        records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(text.headText(1 << 16).contains(delimiter + " \""))
                .allowUnclosedQuote(false)
                .ofCsvRecord(new InputStreamReader(text, StandardCharsets.UTF_8))
                .iterator();
    }

    static RowReader of(PeekableStream text, char delimiter, Report report) {
        if (delimiter == '"' || delimiter == '\n' || delimiter == '\r' || delimiter == '#') {
            throw new InputException(Report.fault("cells cannot be split at that character")
                    .advising("; name another with ", Setting.DELIMITER));
        }
        return new CsvRowReader(text, delimiter, report);
    }

    @Override
    boolean hasSemicolons() {
        return delimiter == ';';
    }

    @Override
    @Nullable
    Cells fetch() {
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord record = records.next();
            line = record.getStartingLineNumber();
            return new Cells(delimiter == ',' ? Tuples.rejoin(record.getFields()) : record.getFields(), line);
        } catch (CsvParseException e) {
            report.at(line + 1);
            throw new InputException(
                    "check the quotes in this row: " + Report.brief(e.getCause() != null ? e.getCause() : e), e);
        }
    }
}
