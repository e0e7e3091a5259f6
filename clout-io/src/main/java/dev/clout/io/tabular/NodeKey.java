package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** How the rows of a node table name the graph's nodes: by id, by label, or by their number as rows. */
final class NodeKey {
    /**
     * A column that could be the key.
     *
     * @param column -1 for the rows' places in the table
     * @param matches how many of the graph's nodes it finds
     */
    private record Candidate(int column, boolean byLabels, long matches) {}

    private static final Set<String> HEADINGS = Set.of("id", "node", "name", "label", "nodeid", "vertex");

    private final GraphAssembler assembler;
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final List<String> top;
    /** Whether the first column holds the row numbers that R and pandas write. */
    private final boolean numbered;

    private final Candidate key;
    /** The number of the next row. R counts from 1, and pandas from 0. */
    private int number;

    NodeKey(RowReader rows, GraphAssembler assembler) throws IOException {
        this.assembler = assembler;
        List<String> labels = assembler.attributes().labels(assembler.nodes().nodeCount());
        for (int node = 0; labels != null && node < labels.size(); node++) {
            byLabel.put(labels.get(node), node);
        }
        number = assembler.nodes().indexOf("0") >= 0 ? 0 : 1;
        List<Cells> sample = rows.sample();
        List<Cells> body = sample.subList(Math.min(1, sample.size()), sample.size());
        top = sample.isEmpty()
                ? List.of()
                : body.isEmpty() ? sample.get(0).texts() : TableHeader.aligned(sample.get(0), body);
        numbered = !top.isEmpty() && Headings.isIndex(top.get(0)) && EdgeColumns.isNumeric(body, 0);
        Candidate named = namingColumn(sample);
        key = isMeant(named) && 2 * named.matches() >= sample.size() ? named : weighWholeTable(rows);
        if (key.matches() == 0) {
            rows.report.at(0);
            throw new InputException("no column names the graph's nodes; put them under the heading 'id'");
        }
    }

    /** Of the columns that could be keys, the one that finds the most nodes. Row numbers are left out. */
    private Candidate namingColumn(List<Cells> rows) {
        Candidate best = new Candidate(-1, false, 0);
        for (int column = numbered ? 1 : 0; column < top.size(); column++) {
            boolean eligible = column == 0
                    || HEADINGS.contains(Headings.key(top.get(column)))
                    || (best.column() < 0 && !top.get(column).isEmpty() && new ColumnProfile(rows, column).isUnique());
            for (boolean byLabels : new boolean[] {true, false}) {
                long matches = eligible ? matches(rows, column, byLabels) : 0;
                best = matches > best.matches() ? new Candidate(column, byLabels, matches) : best;
            }
        }
        return best;
    }

    /**
     * Whether a column is evidently meant as the key: it is the first, or is headed like an id. Any other may match the
     * nodes' numbers by accident.
     */
    private boolean isMeant(Candidate named) {
        String heading = named.column() < 0 ? "" : top.get(named.column());
        return named.column() == 0 || HEADINGS.contains(Headings.key(heading)) || Headings.isId(heading);
    }

    /**
     * Reads the whole table to choose between the best column and the row numbers. If any column matches some nodes,
     * row numbers are chosen only if they match every node.
     */
    private Candidate weighWholeTable(RowReader rows) throws IOException {
        List<Cells> table = rows.sample(Integer.MAX_VALUE);
        Candidate named = namingColumn(table);
        int nodeCount = assembler.nodes().nodeCount();
        Candidate byRow = new Candidate(numbered ? 0 : -1, false, numbered ? matches(table, 0, false) : places(table));
        if (byRow.matches() < nodeCount) {
            return numbered && named.matches() == 0 ? byRow : named;
        }
        boolean complete = named.matches() == nodeCount;
        if (isMeant(named)
                ? 2 * named.matches() >= nodeCount || (!numbered && named.matches() > 0)
                : complete && !numbered) {
            return named;
        }
        if (!numbered) {
            rows.report.warn("no column names the graph's nodes, so their numbers were read as rows of this table,"
                    + " counted from " + number + "; if that is wrong, put them under the heading 'id'");
        } else if (complete) {
            if (table.stream().skip(1).allMatch(row -> row.get(0).equals(row.get(named.column())))) {
                return named;
            }
            rows.report.warn("the graph's nodes were read as the row numbers of this table; if the column "
                    + Spelling.quote(top.get(named.column())) + " names them, head it 'id'");
        }
        return byRow;
    }

    private long matches(List<Cells> rows, int column, boolean byLabels) {
        return rows.stream()
                .mapToInt(row -> find(row.get(column), byLabels))
                .filter(node -> node >= 0)
                .distinct()
                .count();
    }

    /** How many of the graph's nodes are named by the place of a row below the header. */
    private long places(List<Cells> table) {
        int rows = table.isEmpty() || table.get(0).hasNumber() ? 0 : table.size() - 1;
        return IntStream.range(number, number + rows)
                .filter(place -> find(Integer.toString(place), false) >= 0)
                .count();
    }

    private int find(String name, boolean byLabels) {
        return byLabels ? byLabel.getOrDefault(name, -1) : assembler.nodes().indexOf(name);
    }

    /** Takes the header off the rows; no headings if the first row is a node's. */
    List<String> takeHeadings(RowReader rows) throws IOException {
        String corner = key.column() < 0 ? "" : top.get(key.column());
        if (find(corner) >= 0 || LocalNumbers.isNumber(corner)) {
            return List.of();
        }
        rows.next();
        return top;
    }

    /** The column of the key, or -1 if it is the rows' places. */
    int column() {
        return key.column();
    }

    boolean graphHasLabels() {
        return !byLabel.isEmpty();
    }

    /** The name that a row gives its node. To be called once for each row, in order. */
    String nameInNext(Cells row) {
        return key.column() < 0 ? Integer.toString(number++) : row.get(key.column());
    }

    /** The node with this name, or -1. */
    int find(String name) {
        return find(name, key.byLabels());
    }
}
