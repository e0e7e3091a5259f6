package dev.clout.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;

class CloutSparkTest {
    private static void assertScores(Dataset<Row> scores, Ranking expected) {
        List<Row> rows = scores.select("node", "score").collectAsList();
        assertThat(rows).hasSize(expected.size());
        for (Row row : rows) {
            assertThat(row.getDouble(1)).isCloseTo(expected.score(Long.toString(row.getLong(0))), within(1e-12));
        }
    }

    private static void assertJoinsAgree(EdgeTable edges, String name, Game game, String value) {
        Semivalue semivalue = Semivalue.parse(value);
        assertScores(
                CloutSpark.scoreByJoins(edges, JoinGame.named(name, 2), semivalue),
                Clout.rank(edges.toGraph(), game, semivalue));
    }

    @Test
    void joinsAgreeWithOneMachine() {
        Dataset<Row> rows = Cluster.edges(60, 200).union(Cluster.SPARK.sql("VALUES (NULL, 77L, 1D), (NULL, NULL, 1D)"));
        EdgeTable edges = EdgeTable.of(rows, "src", "dst");
        assertJoinsAgree(edges, "fringe", Games.fringe(), "shapley");
        assertJoinsAgree(edges.directed(), "domination", Games.domination(), "banzhaf");
        assertJoinsAgree(edges.directed(), "threshold", Games.threshold(2), "sizes:1,0,3");
        assertJoinsAgree(edges, "degree", Games.degree(), "solo");
        assertJoinsAgree(edges.directed(), "weighted-degree", Games.weightedDegree(), "binomial:0.2");
        assertJoinsAgree(edges, "impact-factor", Games.impactFactor(), "beta:1,4");
        assertJoinsAgree(edges.directed(), "normalized-degree", Games.normalizedDegree(), "shapley");
    }

    @Test
    void theManualsExample() {
        Dataset<Row> frame = Cluster.edges(100, 300);

        EdgeTable edges = EdgeTable.of(frame, "src", "dst").directed().withWeights("weight", Weights.LENGTH);
        Dataset<Row> brokers = CloutSpark.rank(edges, Games.betweenness(), Semivalue.shapley());
        Dataset<Row> reach = CloutSpark.scoreByJoins(edges, JoinGame.fringe(), Semivalue.shapley());

        assertThat(brokers.columns()).containsExactly("rank", "node", "score");
        assertScores(brokers, Clout.rank(edges.toGraph(), Games.betweenness()));
        assertScores(reach, Clout.rank(edges.toGraph(), Games.fringe()));
    }

    @Test
    void sampledScoresCarryTheirErrors() {
        EdgeTable edges = EdgeTable.of(Cluster.edges(30, 60), "src", "dst").directed();
        Dataset<Row> scores = CloutSpark.rank(
                edges,
                Games.influence(),
                Semivalue.shapley(),
                Options.defaults().withSamples(1000));
        assertThat(scores.select("stderr").first().getDouble(0)).isPositive();
    }

    @Test
    void namesAMissingColumnOrABadWeight() {
        Dataset<Row> rows =
                Cluster.edges(5, 9).withColumn("a.b", functions.lit("heavy")).withColumn("minus", functions.lit(-1));
        EdgeTable edges = EdgeTable.of(rows, "src", "dst");
        assertThatThrownBy(() -> EdgeTable.of(rows, "from", "dst"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no column 'from'");
        assertThatThrownBy(() -> edges.withWeights("a.b", Weights.LENGTH).toGraph())
                .hasMessageContaining("has no number");
        assertThatThrownBy(() -> edges.withWeights("minus", Weights.LENGTH).toGraph())
                .hasMessageContainingAll("the edge from", "negative");
    }

    @Test
    void takesNodeWeightsGivenNodesAndEdgesAsPlayers() {
        EdgeTable path = EdgeTable.of(
                        Cluster.SPARK.sql("SELECT * FROM VALUES (1L, 2L), (2L, 3L), (3L, 4L) AS t(src, dst)"),
                        "src",
                        "dst")
                .withNodes(
                        Cluster.SPARK.sql(
                                "SELECT * FROM VALUES (1, 1L), (1, 2L), (5, 3L), (9, 4L), (7, 99L) AS t(people, id)"),
                        "id");
        Game game = Games.given(Games.fringe().withNodeWeights(PerNode.attribute("people")), List.of("2"));
        assertThat(CloutSpark.rank(path, game, Semivalue.shapley()).collectAsList())
                .map(row -> row.mkString(" "))
                .containsExactly("1 3 4.5", "2 4 4.5", "3 1 0.0");
        Dataset<Row> links = CloutSpark.rank(path, Games.disruption().onEdges(), Semivalue.solo());
        assertThat(links.columns()).containsExactly("rank", "source", "target", "score");
        assertThat(links.first().mkString(" ")).isEqualTo("1 2 3 4.0");
    }
}
