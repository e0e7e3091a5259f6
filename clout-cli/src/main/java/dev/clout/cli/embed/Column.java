package dev.clout.cli.embed;

import dev.clout.graph.Graph;
import dev.clout.io.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One column of a result.
 *
 * @param table the name of its table
 * @param kind {@code nodes} for node numbers in an int[], {@code numbers} for any other array, or {@code texts}
 */
public record Column(String table, String name, String kind, Object values) {
    /** A table's columns, and those of the tables in its cells. Nodes are numbered as in {@code graph}, if there is one. */
    static List<Column> allOf(String key, Table table, @Nullable Graph graph) {
        List<Column> columns = new ArrayList<>();
        for (int column = 0; column < table.columns().size(); column++) {
            String name = table.columns().get(column);
            int at = column;
            List<Object> cells = IntStream.range(0, table.rows())
                    .mapToObj(row -> table.at(row, at))
                    .toList();
            if (!cells.isEmpty() && cells.get(0) instanceof Table inner) {
                columns.addAll(allOf(name, inner, graph));
            } else if (graph != null && holdsNodes(name)) {
                columns.add(new Column(
                        key,
                        name,
                        "nodes",
                        cells.stream()
                                .mapToInt(cell -> graph.node((String) cell))
                                .toArray()));
            } else if (cells.stream().anyMatch(String.class::isInstance)) {
                columns.add(new Column(key, name, "texts", Texts.pack(cells)));
            } else {
                columns.add(new Column(key, name, "numbers", numbers(cells)));
            }
        }
        return columns;
    }

    private static boolean holdsNodes(String name) {
        return List.of("node", "source", "target").contains(name) || name.endsWith("-node");
    }

    private static Object numbers(List<Object> cells) {
        if (!cells.isEmpty() && cells.get(0) instanceof Boolean) {
            boolean[] truths = new boolean[cells.size()];
            for (int row = 0; row < truths.length; row++) {
                truths[row] = (Boolean) cells.get(row);
            }
            return truths;
        }
        return cells.stream().anyMatch(Double.class::isInstance)
                ? cells.stream()
                        .mapToDouble(cell -> ((Number) cell).doubleValue())
                        .toArray()
                : cells.stream().mapToLong(cell -> ((Number) cell).longValue()).toArray();
    }
}
