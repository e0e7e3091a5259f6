package dev.clout.io.tabular;

import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Cells;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.IOException;
import java.util.List;

/** Reads what NodeXL and Kumu keep on other sheets than the edges: the graph's direction, and its isolated nodes. */
final class CompanionSheets {
    private CompanionSheets() {}

    /** To be called after the last edge, with the heading of the column of sources. */
    static void read(SheetRowReader book, String sourceHeading, GraphAssembler assembler) throws IOException {
        String key = Headings.key(sourceHeading);
        if (key.equals("vertex1")) {
            String direction = setting(book, "Misc", "Graph Directedness");
            direction = direction.isEmpty() ? setting(book, "Overall Metrics", "Graph Type") : direction;
            assembler.directed(direction.equalsIgnoreCase("directed"));
            addNodes(book, "Vertices", "Vertex", assembler);
        } else if (key.equals("from")) {
            addNodes(book, "Elements", "Label", assembler);
        }
        assembler.report().at(0);
    }

    /** The cell to the right of a name; empty if there is none. */
    private static String setting(SheetRowReader book, String sheet, String name) throws IOException {
        for (Cells row = book.turnTo(sheet) ? book.next() : null; row != null; row = book.next()) {
            int column = row.texts().indexOf(name);
            if (column >= 0) {
                return row.get(column + 1);
            }
        }
        return "";
    }

    private static void addNodes(SheetRowReader book, String sheet, String heading, GraphAssembler assembler)
            throws IOException {
        if (assembler.settings().twoMode() || !book.turnTo(sheet)) {
            return;
        }
        int column = -1;
        for (Cells row; column < 0 && (row = book.next()) != null; ) {
            column = row.texts().indexOf(heading);
        }
        // Edges may name their ends by another column, such as an id.
        List<Cells> rows = book.sample(Integer.MAX_VALUE);
        boolean namesEnds = false;
        for (Cells row : rows) {
            namesEnds |= assembler.nodes().indexOf(row.get(column)) >= 0;
        }
        int before = assembler.nodes().nodeCount();
        for (Cells row : rows) {
            if (namesEnds && !row.get(column).isEmpty()) {
                assembler.node(row.get(column));
            }
        }
        int added = assembler.nodes().nodeCount() - before;
        if (added > 0) {
            assembler.report().note(Wording.count(added, "isolated node") + " from the sheet " + Spelling.quote(sheet));
        }
    }
}
