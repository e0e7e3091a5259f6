package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.NodeAttributes;
import dev.clout.io.assembly.ReadSettings;
import dev.clout.io.text.Cells;
import dev.clout.io.text.Encodings;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.Packing;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;

/** Joins a table with a row for each node to a graph, by the nodes' labels or ids, or else by row number. */
public final class NodeTableReader {
    private final GraphAssembler assembler;

    private NodeTableReader(GraphAssembler assembler) {
        this.assembler = assembler;
    }

    /**
     * Reads the table, as text or as a workbook, and leaves the stream open.
     *
     * @param settings how to split the table; its encoding and decimal mark are those of the graph's file
     * @param report the report on the table's own file
     */
    public static void join(InputStream in, ReadSettings settings, Report report, GraphAssembler assembler)
            throws IOException {
        PeekableStream content = Packing.unpack(in);
        RowReader rows = Packing.isZip(content)
                ? new SheetRowReader(content, settings, report)
                : RowReader.of(Encodings.toUtf8(content, assembler.settings().encoding(), report), settings, report);
        TableHeader.skipTitles(rows, -1);
        new NodeTableReader(assembler).read(rows);
    }

    private void read(RowReader rows) throws IOException {
        NodeKey key = new NodeKey(rows, assembler);
        List<String> headings = key.takeHeadings(rows);
        LocalNumbers numbers = new LocalNumbers(assembler.settings().decimalMark(), rows.hasSemicolons());
        BitSet seen = new BitSet();
        int before = assembler.nodes().nodeCount();
        int label = EdgeColumns.find(headings, NodeAttributes.LABEL);
        label = label >= 0 || key.graphHasLabels() ? label : EdgeColumns.find(headings, "name");
        for (Cells row = rows.next(); row != null; row = rows.next()) {
            String name = key.nameInNext(row);
            int node = key.find(name);
            if (node < 0 && !name.isEmpty()) {
                node = assembler.node(name);
                if (key.graphHasLabels() && node >= before) {
                    assembler.attributes().set(node, NodeAttributes.LABEL, name);
                }
            }
            if (node < 0 || seen.get(node)) {
                throw new InputException(node < 0 ? "this row names no node" : Spelling.quote(name) + " has two rows");
            }
            if (!headings.isEmpty() && row.width() > headings.size()) {
                throw new InputException(
                        "this row has more cells than the header; quote text that holds the delimiter");
            }
            seen.set(node);
            if (label != key.column() && !GraphAssembler.isMissing(row.get(label))) {
                assembler.attributes().rename(node, row.get(label));
            }
            for (int column = 0; column < row.width(); column++) {
                String heading = headings.isEmpty() ? "column" + (column + 1) : headings.get(column);
                if (column != key.column() && !heading.isEmpty()) {
                    assembler.attributes().set(node, heading, numbers.withPoint(row.get(column)));
                }
            }
        }
        int added = assembler.nodes().nodeCount() - before;
        if (added > 0) {
            rows.report.warn(Wording.count(added, "node") + " that the graph lacks added without edges, such as "
                    + Spelling.quote(assembler.nodes().name(before)));
        }
    }
}
