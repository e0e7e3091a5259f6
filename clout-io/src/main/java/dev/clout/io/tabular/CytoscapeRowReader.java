package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.io.text.Cells;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of Cytoscape's edge table, which has both ends in one cell, as in {@code A (interacts with) B}. Each row
 * gets two more cells, headed {@code source} and {@code target}.
 */
final class CytoscapeRowReader extends RowReader {
    private final RowReader rows;
    private final List<String> headings;
    private final int name;
    private final int interaction;
    private boolean started;

    private CytoscapeRowReader(RowReader rows, List<String> headings, int name) {
        super(rows.report);
        this.rows = rows;
        this.headings = headings;
        this.name = name;
        interaction = EdgeColumns.find(headings, headings.get(name).replace("name", "interaction"));
    }

    /** These rows with their ends spelt out if they are such a table, and otherwise as they are. */
    static RowReader ifNeeded(RowReader rows) throws IOException {
        List<Cells> sample = rows.sample();
        List<String> headings = sample.size() < 2 ? List.of() : sample.get(0).texts();
        for (String heading : List.of("shared name", "name")) {
            if (headings.contains(heading)) {
                CytoscapeRowReader table = new CytoscapeRowReader(rows, headings, headings.indexOf(heading));
                boolean marked = table.interaction >= 0 || headings.contains("SUID");
                if (marked && !table.ends(sample.get(1)).isEmpty()) {
                    rows.report.note("ends taken from the column " + Spelling.quote(heading));
                    return table;
                }
            }
        }
        return rows;
    }

    /** The source and target in a row, or nothing if its name has another form. */
    private List<String> ends(Cells row) {
        String text = row.get(name);
        String middle = " (" + row.get(interaction) + ") ";
        int open = text.contains(middle) ? text.indexOf(middle) : text.indexOf(" (");
        int close = text.contains(middle) ? open + middle.length() - 2 : text.indexOf(") ", open);
        return open < 0 || close < 0 ? List.of() : List.of(text.substring(0, open), text.substring(close + 2));
    }

    @Override
    boolean hasSemicolons() {
        return rows.hasSemicolons();
    }

    @Override
    @Nullable
    Cells fetch() throws IOException {
        Cells row = rows.next();
        if (row == null) {
            return null;
        }
        List<String> ends = started ? ends(row) : List.of("source", "target");
        started = true;
        if (ends.isEmpty()) {
            throw new InputException("the edge " + Spelling.quote(row.get(name))
                    + " is not named like 'A (interaction) B'; rename it, or export the network as GraphML");
        }
        List<String> cells = new ArrayList<>(row.texts());
        while (cells.size() < headings.size()) {
            cells.add("");
        }
        cells.addAll(headings.size(), ends);
        return new Cells(cells, row.line());
    }
}
