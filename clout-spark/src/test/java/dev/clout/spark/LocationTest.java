package dev.clout.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.graph.InputException;
import dev.clout.io.GraphFiles;
import dev.clout.io.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocationTest {
    private static final String HUB = "hub";
    private static final List<String> AWKWARD = List.of(
            "a\"b", "a\\b", "a,\\b", "a\\", "a,\\", "a\\\"b", "\"q\"", "x\ny", "\"", "\\\\", "a\"\"b", "a\",\"b",
            "Zoë");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    /** An edge from each name to the hub, in two parts if there are several. */
    private static DataFrameWriter<Row> star(List<String> names) {
        return Cluster.SPARK
                .createDataFrame(
                        names.stream().map(name -> RowFactory.create(name, HUB)).toList(),
                        StructType.fromDDL("src STRING, dst STRING"))
                .write()
                .option("header", true);
    }

    private String at(String name) {
        return folder + "/" + name;
    }

    private void write(String name, String rows) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), "src,dst\n" + rows + "\n");
    }

    /** The nodes that Clout's readers find, apart from the hub. */
    private List<String> read(String name) throws IOException {
        try (InputStream in = new Location(Cluster.SPARK, at(name), warnings::add).open()) {
            return GraphFiles.load(in, name, ReadOptions.defaults()).graph().names().stream()
                    .filter(node -> !node.equals(HUB))
                    .toList();
        }
    }

    @Test
    void readsWhatSparkWritesWithEitherEscape() throws IOException {
        List<Map<String, String>> ways = List.of(
                Map.of(),
                Map.of("escape", "\""),
                Map.of("quoteAll", "true", "compression", "gzip"),
                Map.of("sep", "\t"));
        for (int way = 0; way < ways.size(); way++) {
            String name = "copy [" + way + "]";
            star(AWKWARD).options(ways.get(way)).csv(at(name));
            assertThat(read(name)).as(name).containsExactlyInAnyOrderElementsOf(AWKWARD);
            List<String> oneByOne = new ArrayList<>();
            try (Stream<Path> files = Files.list(folder.resolve(name))) {
                for (Path file : files.toList()) {
                    if (file.getFileName().toString().startsWith("part-")) {
                        oneByOne.addAll(read(name + "/" + file.getFileName()));
                    }
                }
            }
            assertThat(oneByOne).as(name).containsExactlyInAnyOrderElementsOf(AWKWARD);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsQuotedLineBreaksBetweenWindowsLineEndsAndInPartitions() throws IOException {
        Files.createDirectories(folder.resolve("windows/batch=007"));
        Files.writeString(folder.resolve("windows/batch=007/a.csv"), "src,dst\r\n\"x\ny\",hub\r\nz,hub\r\n");
        assertThat(new Location(Cluster.SPARK, at("windows"), warnings::add)
                        .table()
                        .collectAsList())
                .containsExactly(RowFactory.create("x\ny", HUB, "007"), RowFactory.create("z", HUB, "007"));
    }

    @Test
    void anEscapeFarIntoOnePartDecidesForAll() throws IOException {
        write("late/a.csv", "\"c,\\\\d\",hub");
        write("late/b.csv", "a,hub\n".repeat(30_000) + "\"a\\\",\\\"b\",hub");
        assertThat(read("late")).containsExactlyInAnyOrder("a", "a\",\"b", "c,\\d");
        assertThat(warnings).isEmpty();
    }

    @Test
    void saysWhenTheQuotesLeaveDoubt() throws IOException {
        write("spark/part-0.csv", "\"a,\\\\b\",hub");
        write("other/edges.csv", "\"a,\\\\b\",hub");
        write("broken/edges.csv", "a,hub\n\"b,hub\nc,hub");
        assertThat(read("spark")).containsExactly("a,\\b");
        assertThat(read("other")).containsExactly("a,\\\\b");
        assertThat(read("broken")).contains("a", "c");
        assertThat(warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("part-0.csv", "as Spark writes it"),
                        warning -> assertThat(warning).contains("edges.csv", "an ordinary character"),
                        warning -> assertThat(warning).contains("edges.csv, line 3", "Check the quotes"));
    }

    @Test
    void refusesPartsThatDoNotBelongTogether() throws IOException {
        write("mixed/a.csv", "\"a\\\"b\",hub");
        write("mixed/b.csv", "\"a\"\"b\",hub");
        assertThatThrownBy(() -> read("mixed")).hasMessageContaining("a.csv escapes quotes with a backslash");
        star(List.of("a", "b", "c", "d")).option("header", false).csv(at("bare"));
        assertThatThrownBy(() -> read("bare"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("part-0000", "the same header")
                .hasMessageNotContaining("\n");
        Files.writeString(folder.resolve("a.txt"), "a b\n");
        Files.writeString(folder.resolve("b.txt"), "a b\n");
        assertThatThrownBy(() -> read("*.txt")).hasMessageContaining("Parts must be Parquet or CSV");
    }

    @Test
    void aNameThatExistsIsNoPattern() throws IOException {
        write("e[1].csv", "bracket,hub");
        write("e1.csv", "one,hub");
        write("e2.csv", "two,hub");
        write("d[1]/x.csv", "inner,hub");
        write("d1/x.csv", "decoy,hub");
        star(List.of("parquet")).parquet(at("p{1}*"));
        assertThat(read("e[1].csv")).containsExactly("bracket");
        assertThat(new Location(Cluster.SPARK, at("e[1].csv"), warnings::add)
                        .table()
                        .collectAsList())
                .containsExactly(RowFactory.create("bracket", HUB));
        assertThat(read("e[12].csv")).containsExactlyInAnyOrder("one", "two");
        assertThat(read("e*.csv")).containsExactlyInAnyOrder("bracket", "one", "two");
        assertThat(read("d[1]/*.csv")).containsExactly("inner");
        assertThat(read("p{1}*")).containsExactly("parquet");
        assertThat(read("p{1}*/*")).containsExactly("parquet");
        assertThatThrownBy(() -> read("f*.csv")).isInstanceOf(NoSuchFileException.class);
        assertThat(warnings).isEmpty();
    }

    @Test
    void warnsOfSubfoldersThatItLeavesOut() throws IOException {
        write("all/top.csv", "top,hub");
        write("all/old/x.csv", "old,hub");
        write("all/_temporary/x.csv", "unfinished,hub");
        assertThat(read("all/*")).containsExactlyInAnyOrder("top", "old");
        assertThat(warnings).isEmpty();
        assertThat(read("all")).containsExactly("top");
        assertThat(warnings).singleElement().asString().contains("ignored 1 subfolder: 'old'", "all/*");
        assertThatThrownBy(() -> read("")).hasMessageContaining("has data only in subfolders: 'all'");
    }

    @Test
    void partitionsGiveTheirColumn() throws IOException {
        star(List.of("a", "b", "c")).partitionBy("src").csv(at("by[1]"));
        assertThat(read("by[1]")).containsExactlyInAnyOrder("a", "b", "c");
        assertThat(read("by[1]/src=[ab]")).containsExactlyInAnyOrder("a", "b");
        assertThat(warnings).isEmpty();
        write("by[1]/loose.csv", "loose,hub");
        assertThat(read("by[1]")).containsExactlyInAnyOrder("a", "b", "c");
        assertThat(warnings).singleElement().asString().contains("outside its partitions: 'loose.csv'");
    }

    @Test
    void warnsOfParquetPartsWithOtherColumns() throws IOException {
        star(List.of("a")).parquet(at("p1"));
        Cluster.SPARK.sql("SELECT 'b' AS src, 'c' AS target").write().parquet(at("p2"));
        assertThat(read("p?")).contains("a");
        assertThat(warnings).singleElement().asString().contains("'dst', 'src'", "'src', 'target'");
    }
}
