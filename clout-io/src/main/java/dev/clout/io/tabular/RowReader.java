package dev.clout.io.tabular;

import dev.clout.io.assembly.ReadSettings;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.io.text.Tuples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table that are not empty, whether it is split by blanks, by a delimiter, or is a sheet. */
public abstract class RowReader {
    private static final int SAMPLE = 64;
    private static final String DELIMITERS = "\t;,|";

    final Report report;
    private final List<Cells> ahead = new ArrayList<>();
    /** How many of the rows ahead have been read. They are removed together, since one at a time would be slow. */
    private int taken;

    RowReader(Report report) {
        this.report = report;
    }

    /** Splits a text by the user's delimiter, or by the one that its first lines suggest. */
    static RowReader of(PeekableStream text, ReadSettings settings, Report report) throws IOException {
        String start = text.headText(7).replace("\"", "");
        if (start.regionMatches(true, 0, "sep=", 0, 4) && start.length() > 4) {
            return CsvRowReader.of(text, settings.delimiter() != 0 ? settings.delimiter() : start.charAt(4), report);
        }
        char delimiter = settings.delimiter() != 0 ? settings.delimiter() : delimiter(text);
        if (delimiter == ' ' || (delimiter == '\t' && text.headText(1 << 16).indexOf('"') < 0)) {
            return new EdgeListRowReader(text, delimiter == '\t', report);
        }
        return CsvRowReader.of(text, delimiter, report);
    }

    /** The first delimiter that most lines have, or a space. */
    public static char delimiter(PeekableStream text) throws IOException {
        boolean onlyMarked = !LineScanner.ofHead(text).nextData("#%");
        LineScanner lines = LineScanner.ofHead(text);
        int[] votes = new int[DELIMITERS.length()];
        int voters = 0;
        boolean quoted = false;
        while (voters < SAMPLE && lines.nextData(onlyMarked ? "" : "#%")) {
            String line = onlyMarked && !MarkedLines.isTag(lines.text(0)) ? "" : lines.text();
            int found = 0;
            boolean continued = quoted;
            for (int i = 0; i < line.length() && (quoted || !line.startsWith(" {", i)); i++) {
                i = quoted ? i : Math.max(i, Tuples.end(line, i) - 1);
                quoted ^= line.charAt(i) == '"';
                int kind = quoted ? -1 : DELIMITERS.indexOf(line.charAt(i));
                found |= kind > 0 || (kind == 0 && lines.hasInnerTab()) ? 1 << kind : 0;
            }
            if (!continued && !line.isEmpty() && (found != 0 || lines.count() > 1)) {
                voters++;
                found = isSpacedEdge(lines) ? found & 1 : found;
                for (int kind = 0; kind < votes.length; kind++) {
                    votes[kind] += found >> kind & 1;
                }
            }
        }
        for (int kind = 0; kind < votes.length; kind++) {
            if (votes[kind] > 0 && 2 * votes[kind] >= voters + (voters > 2 ? 1 : 0)) {
                return DELIMITERS.charAt(kind);
            }
        }
        return ' ';
    }

    /** Whether the line is like "a b 1,5", whose comma is a decimal mark. */
    private static boolean isSpacedEdge(LineScanner lines) {
        String ends = lines.text(0) + lines.text(1);
        return lines.count() == 3
                && ends.indexOf(',') < 0
                && ends.indexOf(';') < 0
                && LocalNumbers.isNumber(lines.text(2));
    }

    /** The next row, empty or not; null at the end. */
    abstract @Nullable Cells fetch() throws IOException;

    boolean hasSemicolons() {
        return false;
    }

    /** The next few rows, which are still to be read. Removing one from the list skips it. */
    final List<Cells> sample() throws IOException {
        return sample(SAMPLE);
    }

    /** The same, with at least this many rows if the table has them. */
    final List<Cells> sample(int size) throws IOException {
        ahead.subList(0, taken).clear();
        taken = 0;
        for (Cells row; ahead.size() < size && (row = fetchFilled()) != null; ) {
            ahead.add(row);
        }
        return ahead;
    }

    final boolean hasSample() {
        return taken < ahead.size();
    }

    final @Nullable Cells next() throws IOException {
        Cells row = hasSample() ? ahead.get(taken++) : fetchFilled();
        if (row != null) {
            report.at(row.line());
        }
        return row;
    }

    private @Nullable Cells fetchFilled() throws IOException {
        Cells row = fetch();
        while (row != null && (row.width() == 0 || row.get(0).startsWith("```"))) {
            row = fetch();
        }
        return row;
    }
}
