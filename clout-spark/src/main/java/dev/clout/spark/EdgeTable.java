package dev.clout.spark;

import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.note.Note;
import dev.clout.text.Spelling;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * A data frame read as a graph, one edge a row. Loops and repeats are treated as in files. A row with a null at one end
 * only names its other node, which is how to give an isolated one. Immutable.
 */
public final class EdgeTable {
    static final String SOURCE = "source";
    static final String TARGET = "target";

    private final Dataset<Row> rows;
    private final Column source;
    private final Column target;
    private final Column weight;
    private final Weights meaning;
    private final boolean directed;

    /** The names of nodes, then their attributes; null if there are none. */
    private final @Nullable Dataset<Row> nodes;

    private EdgeTable(
            Dataset<Row> rows,
            Column source,
            Column target,
            Column weight,
            Weights meaning,
            boolean directed,
            @Nullable Dataset<Row> nodes) {
        this.nodes = nodes;
        this.rows = rows;
        this.source = source;
        this.target = target;
        this.weight = weight;
        this.meaning = meaning;
        this.directed = directed;
    }

    /** Undirected edges without weights, between the nodes in two columns of text or numbers. */
    public static EdgeTable of(Dataset<Row> rows, String sourceColumn, String targetColumn) {
        return new EdgeTable(
                rows,
                column(rows, sourceColumn),
                column(rows, targetColumn),
                functions.lit(1.0),
                Weights.NONE,
                false,
                null);
    }

    /** The same rows, as arcs from source to target. */
    public EdgeTable directed() {
        return new EdgeTable(rows, source, target, weight, meaning, true, nodes);
    }

    /** The same rows, with weights of this meaning. Every edge must have one. */
    public EdgeTable withWeights(String weightColumn, Weights meaning) {
        return new EdgeTable(rows, source, target, column(rows, weightColumn), meaning, directed, nodes);
    }

    /**
     * The same rows, with node attributes for {@code PerNode.attribute}, such as weights: each other column of a table
     * that has a row for a node. Rows for nodes that no edge names are ignored, and so is the table in a run by joins.
     */
    public EdgeTable withNodes(Dataset<Row> table, String nodeColumn) {
        Column[] columns = Stream.concat(
                        Stream.of(nodeColumn),
                        Stream.of(table.columns()).filter(name -> !name.equalsIgnoreCase(nodeColumn)))
                .map(name -> column(table, name).cast(DataTypes.StringType).as(name))
                .toArray(Column[]::new);
        return new EdgeTable(rows, source, target, weight, meaning, directed, table.select(columns));
    }

    static Column column(Dataset<Row> rows, String name) {
        List<String> names = List.of(rows.columns());
        if (names.stream().noneMatch(name::equalsIgnoreCase)) {
            throw new InputException(
                    "the table has no column " + Spelling.quote(name) + "; it has " + Spelling.list(names));
        }
        return rows.col("`" + name.replace("`", "``") + "`");
    }

    /**
     * Collects the graph on the driver, one partition at a time. Nodes are named by their text, in the order of the rows.
     *
     * @throws InputException naming an edge whose weight is missing or cannot have its meaning
     */
    public Graph toGraph() {
        GraphBuilder builder = Graph.builder().directed(directed).weights(meaning);
        Iterator<Row> edges = rows.select(
                        source.cast(DataTypes.StringType),
                        target.cast(DataTypes.StringType),
                        weight.try_cast(DataTypes.DoubleType))
                .toLocalIterator();
        edges.forEachRemaining(edge -> add(edge, builder));
        return nodes == null ? builder.build() : withAttributes(builder.build(), nodes);
    }

    private static Graph withAttributes(Graph graph, Dataset<Row> table) {
        String[] names = table.columns();
        @Nullable String[][] values = new String[names.length][graph.nodeCount()];
        table.toLocalIterator().forEachRemaining(row -> {
            int node = row.isNullAt(0) ? -1 : graph.indexOf(row.getString(0));
            if (node >= 0 && values[0][node] != null) {
                throw new InputException(
                        "the table of nodes has two rows for " + Spelling.quote(graph.name(node)) + ". Keep one.");
            }
            for (int column = 0; column < names.length && node >= 0; column++) {
                values[column][node] = row.getString(column);
            }
        });
        Graph extended = graph;
        for (int column = 1; column < names.length; column++) {
            extended = extended.withAttribute(names[column], Arrays.asList(values[column]));
        }
        return extended;
    }

    private void add(Row edge, GraphBuilder builder) {
        String from = edge.getString(0);
        String to = edge.getString(1);
        if (from == null || to == null || from.equals(to)) {
            if (from != null || to != null) {
                builder.addNode(from == null ? to : from);
            }
        } else if (meaning == Weights.NONE) {
            builder.addEdge(from, to);
        } else if (edge.isNullAt(2)) {
            throw new InputException(
                    describe(from, to) + " has no number for its weight. Fill it in, or filter the row out.");
        } else {
            try {
                builder.addEdge(from, to, edge.getDouble(2));
            } catch (InputException e) {
                throw new InputException(Note.error(Note.Kind.INPUT, describe(from, to) + ": ", e.note()), e);
            }
        }
    }

    private static String describe(String from, String to) {
        return "the edge from " + Spelling.quote(from) + " to " + Spelling.quote(to);
    }

    /** The two ends, in one type. */
    Dataset<Row> ends() {
        DataType type = nodeType();
        return rows.select(source.cast(type).as(SOURCE), target.cast(type).as(TARGET));
    }

    /** The type that both ends have; text if they differ. */
    DataType nodeType() {
        DataType type = rows.select(source).schema().fields()[0].dataType();
        return type.equals(rows.select(target).schema().fields()[0].dataType()) ? type : DataTypes.StringType;
    }

    boolean isDirected() {
        return directed;
    }

    SparkSession session() {
        return rows.sparkSession();
    }
}
