package dev.clout.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Ranking;
import dev.clout.graph.Weights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkRankTest {
    private static final Dataset<Row> EDGES = Cluster.edges(200, 5000)
            .selectExpr("weight", "concat('n,\"', src) AS source", "concat('n,\"', dst) AS target")
            .coalesce(1);

    @TempDir
    static Path folder;

    @BeforeAll
    static void save() {
        EDGES.write().parquet(folder.resolve("parquet").toString());
        EDGES.write()
                .option("header", true)
                .option("escape", "\"")
                .csv(folder.resolve("csv").toString());
    }

    private static int run(String input, String flags) {
        List<String> words = new ArrayList<>(List.of(
                folder.resolve(input).toString(),
                "-q",
                "-o",
                folder.resolve("out.tsv").toString()));
        words.addAll(List.of(flags.split(" ", -1)));
        return SparkRank.run(words.toArray(new String[0]));
    }

    private static List<Double> scores(String input, String flags) throws IOException {
        assertThat(run(input, flags)).isZero();
        return Files.readAllLines(folder.resolve("out.tsv")).stream()
                .skip(1)
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf('\t') + 1)))
                .toList();
    }

    @Test
    void parquetAndCsvPartsGiveTheScoresOfOneMachine() throws IOException {
        Ranking local = Clout.rank(
                EdgeTable.of(EDGES, "source", "target")
                        .withWeights("weight", Weights.LENGTH)
                        .toGraph(),
                Games.betweenness());
        List<Double> expected =
                local.top(local.size()).stream().map(Ranking.Entry::score).toList();
        assertThat(scores("parquet", "--game betweenness --weights length")).isEqualTo(expected);
        assertThat(scores("csv", "--game betweenness --weights length")).isEqualTo(expected);
    }

    @Test
    void joinsTakeTheSameFlags() throws IOException {
        String flags = "--game threshold --k 2 --value banzhaf --directed --top 5";
        assertThat(scores("csv", "--joins " + flags))
                .hasSize(5)
                .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : Double.compare(a, b))
                .isEqualTo(scores("parquet", flags));
    }

    @Test
    void givenNodesWeightsAndEdgesNeedTheBroadcastPath() throws IOException {
        Files.writeString(folder.resolve("path.csv"), "src,dst\na,b\nb,c\nc,d\n");
        Path people = Files.writeString(folder.resolve("people.csv"), "id,people\na,1\nb,1\nc,5\nd,9\n");
        assertThat(scores("path.csv", "--given b --node-weight people --node-table " + people))
                .containsExactly(4.5, 4.5, 0.0);
        assertThat(scores("path.csv", "--game disruption --players edges --value solo"))
                .containsExactly(4.0, 3.0, 3.0);
        for (String flag : List.of("--given b", "--node-weight people", "--players edges")) {
            assertThat(run("path.csv", "--joins " + flag)).as(flag).isEqualTo(2);
        }
    }

    @Test
    void exitCodesTellBadInputFromBadFlags() {
        assertThat(run("missing", "--directed")).isOne();
        assertThat(run("csv", "--joins --source-column nobody")).isOne();
        assertThat(run("csv", "--joins --game betweenness")).isEqualTo(2);
        assertThat(run("csv", "--joins --largest-component")).isEqualTo(2);
    }
}
