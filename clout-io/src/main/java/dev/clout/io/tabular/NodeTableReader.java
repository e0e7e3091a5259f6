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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins a table with a row for each node to a graph, by the nodes' labels or ids. */
public final class NodeTableReader {
    private final GraphAssembler assembler;
    private final Map<String, Integer> byLabel = new HashMap<>();

    private NodeTableReader(GraphAssembler assembler) {
        this.assembler = assembler;
        List<String> labels = assembler.attributes().labels(assembler.nodes().nodeCount());
        for (int node = 0; labels != null && node < labels.size(); node++) {
            byLabel.put(labels.get(node), node);
        }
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
        EdgeTableReader.skipTitle(rows, -1, report);
        new NodeTableReader(assembler).read(rows);
    }

    private void read(RowReader rows) throws IOException {
        List<Cells> sample = rows.sample();
        int key = -1;
        boolean labelled = false;
        long most = 0;
        for (int column = 0; !sample.isEmpty() && column < sample.get(0).width(); column++) {
            String heading = sample.get(0).get(column);
            boolean eligible = heading.matches("(?i)id|node|name|label") || (key < 0 && !heading.isEmpty());
            for (boolean byLabels : new boolean[] {true, false}) {
                long matches = eligible ? matches(sample, column, byLabels) : 0;
                if (matches > most) {
                    most = matches;
                    key = column;
                    labelled = byLabels;
                }
            }
        }
        if (key < 0) {
            rows.report.at(0);
            throw new InputException("no column names the graph's nodes; put them under the heading 'id'");
        }
        Cells first = sample.get(0);
        boolean headed = find(first.get(key), labelled) < 0 && !LocalNumbers.isNumber(first.get(key));
        addRows(rows, headed ? sample.remove(0).texts() : List.of(), key, labelled);
    }

    private long matches(List<Cells> sample, int column, boolean labelled) {
        return sample.stream()
                .mapToInt(row -> find(row.get(column), labelled))
                .filter(node -> node >= 0)
                .distinct()
                .count();
    }

    private int find(String name, boolean labelled) {
        return labelled ? byLabel.getOrDefault(name, -1) : assembler.nodes().indexOf(name);
    }

    private void addRows(RowReader rows, List<String> headings, int key, boolean labelled) throws IOException {
        LocalNumbers numbers = new LocalNumbers(assembler.settings().decimalMark(), rows.hasSemicolons());
        BitSet seen = new BitSet();
        int before = assembler.nodes().nodeCount();
        for (Cells row = rows.next(); row != null; row = rows.next()) {
            String name = row.get(key);
            int node = find(name, labelled);
            if (node < 0 && !name.isEmpty()) {
                node = assembler.node(name);
                if (!byLabel.isEmpty() && node >= before) {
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
            for (int column = 0; column < row.width(); column++) {
                String heading = headings.isEmpty() ? "column" + (column + 1) : headings.get(column);
                if (column != key && !heading.isEmpty()) {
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
