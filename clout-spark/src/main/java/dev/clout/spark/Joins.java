package dev.clout.spark;

import static dev.clout.spark.EdgeTable.SOURCE;
import static dev.clout.spark.EdgeTable.TARGET;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sum;

import dev.clout.family.neighbourhood.NeighbourhoodGame;
import dev.clout.graph.InputException;
import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Tally;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Plays a neighbourhood game with the graph left on the cluster. The driver sees only how many nodes have each
 * indegree, O(√m) rows, and prices those with the game's own table; joins then carry the prices along the arcs.
 */
final class Joins {
    private final Dataset<Row> arcs;
    private final Dataset<Row> indegrees;
    private final List<Row> census;
    private final boolean directed;

    Joins(EdgeTable edges) {
        directed = edges.isDirected();
        Dataset<Row> ends = edges.ends();
        Dataset<Row> forward = ends.where(col(SOURCE).notEqual(col(TARGET)));
        Dataset<Row> backward =
                forward.select(col(TARGET).as(SOURCE), col(SOURCE).as(TARGET));
        arcs = (directed ? forward : forward.union(backward)).distinct();
        Dataset<Row> nodes =
                ends.select(explode(array(col(SOURCE), col(TARGET))).as("node"), lit(0L).as("arcs"));
        indegrees = nodes.where(col("node").isNotNull())
                .union(arcs.select(col(TARGET), lit(1L)))
                .groupBy("node")
                .agg(sum("arcs").as("indegree"));
        census = new ArrayList<>(indegrees.groupBy("indegree").count().collectAsList());
        census.sort(Comparator.comparingLong(row -> row.getLong(0)));
    }

    long nodeCount() {
        return census.stream().mapToLong(row -> row.getLong(1)).sum();
    }

    long edgeCount() {
        return census.stream().mapToLong(row -> row.getLong(0) * row.getLong(1)).sum() / (directed ? 1 : 2);
    }

    /** The columns {@code node} and {@code score}. */
    Dataset<Row> scores(JoinGame game, Semivalue value) {
        if (nodeCount() >= Integer.MAX_VALUE - 8) {
            throw new InputException("the table has " + nodeCount() + " nodes, and a game takes about 2^31 at most");
        }
        NeighbourhoodGame.Prices prices = game.prices(value, (int) nodeCount());
        List<Row> priceList = new ArrayList<>();
        Tally everyone = new Tally(1);
        for (Row row : census) {
            int indegree = (int) row.getLong(0);
            double parameter = game.parameter(indegree);
            double offer = indegree == 0 ? 0 : prices.neighbour(indegree, parameter);
            priceList.add(RowFactory.create(row.getLong(0), prices.own(indegree, parameter), offer));
            everyone.add(0, row.getLong(1) * prices.everyone(indegree, parameter));
        }
        StructType schema = StructType.fromDDL("indegree BIGINT, own DOUBLE, offer DOUBLE");
        Dataset<Row> priced =
                indegrees.join(broadcast(arcs.sparkSession().createDataFrame(priceList, schema)), "indegree");
        Dataset<Row> offers = arcs.join(priced.select(col("node").as(TARGET), col("offer")), TARGET)
                .select(col(SOURCE).as("node"), col("offer"), lit(0.0).as("own"));
        Column score = functions
                .udf((UDF2<Double, Double, Double>) Payoffs::net, DataTypes.DoubleType)
                .apply(col("offer").plus(everyone.get(0)), col("own"));
        return offers.union(priced.select(col("node"), lit(0.0), col("own")))
                .groupBy("node")
                .agg(sum("offer").as("offer"), sum("own").as("own"))
                .select(col("node"), score.as("score"));
    }
}
