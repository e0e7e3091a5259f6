package dev.clout.cli.invocation;

import dev.clout.game.PlayerKind;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.io.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a table names a player: a node by one column, and an edge by {@code source} and {@code target}. */
public final class PlayerColumns {
    private final Graph graph;
    private final @Nullable EdgeList edges;

    public PlayerColumns(Graph graph, PlayerKind kind) {
        this.graph = graph;
        edges = kind == PlayerKind.EDGES ? EdgeList.of(graph) : null;
    }

    /** A table whose column {@code node} holds players' names, with that column as this kind of player needs it. */
    public Table expand(Table table, IntUnaryOperator playerOfRow) {
        EdgeList list = edges;
        if (list == null) {
            return table;
        }
        int at = table.columns().indexOf("node");
        List<String> columns = new ArrayList<>(table.columns());
        columns.set(at, "source");
        columns.add(at + 1, "target");
        return Table.of(columns, table.rows(), (row, column) -> {
            if (column < at || column > at + 1) {
                return table.at(row, column < at ? column : column - 1);
            }
            int edge = playerOfRow.applyAsInt(row);
            return graph.name(column == at ? list.source(edge) : list.target(edge));
        });
    }
}
