package dev.clout.spark;

import dev.clout.Clout;
import dev.clout.game.Game;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.slf4j.LoggerFactory;

/** Ranks the nodes of an edge table on a Spark cluster. The column {@code node} has the type of the edges' ends. */
public final class CloutSpark {
    private CloutSpark() {}

    /**
     * Plays any game with the graph broadcast: {@code rank, node, score}, then {@code stderr} if sampled. For a game on
     * edges, {@code source, target} stand for {@code node}.
     */
    public static Dataset<Row> rank(EdgeTable edges, Game game, Semivalue value) {
        return rank(edges, game, value, Options.defaults());
    }

    /** The same, with a chosen seed, samples or progress. The ranking's notes go to the log. */
    public static Dataset<Row> rank(EdgeTable edges, Game game, Semivalue value, Options options) {
        Graph graph = edges.toGraph();
        Ranking ranking = Clout.rank(graph, game, value, options.withRunner(new SparkRunner(edges.session())));
        ranking.notes().forEach(LoggerFactory.getLogger(CloutSpark.class)::warn);
        EdgeList list = game.players() == PlayerKind.EDGES ? EdgeList.of(graph) : null;
        List<Row> rows = ranking.top(ranking.size()).stream()
                .map(entry -> list == null
                        ? RowFactory.create(entry.rank(), entry.name(), entry.score(), entry.standardError())
                        : RowFactory.create(
                                entry.rank(),
                                graph.name(list.source(entry.node())),
                                graph.name(list.target(entry.node())),
                                entry.score(),
                                entry.standardError()))
                .toList();
        List<String> player = list == null ? List.of("node") : List.of(EdgeTable.SOURCE, EdgeTable.TARGET);
        Dataset<Row> scores = edges.session()
                .createDataFrame(
                        rows,
                        StructType.fromDDL("rank INT, " + String.join(" STRING, ", player)
                                + " STRING, score DOUBLE, stderr DOUBLE"));
        for (String column : player) {
            scores = scores.withColumn(column, functions.col(column).cast(edges.nodeType()));
        }
        return ranking.isExact() ? scores.drop("stderr") : scores;
    }

    /**
     * Plays a neighbourhood game by joins, with no graph on the driver: {@code node, score}, in no order. The edges are
     * read now, and again when the scores are, so they must not change in between.
     */
    public static Dataset<Row> scoreByJoins(EdgeTable edges, JoinGame game, Semivalue value) {
        return new Joins(edges).scores(game, value);
    }
}
