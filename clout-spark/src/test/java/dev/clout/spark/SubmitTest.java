package dev.clout.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the entry prints, seen from outside a process of its own. */
class SubmitTest {
    @TempDir
    Path folder;

    private record Run(int code, String out, List<String> err) {}

    private Run run(Class<?> entry, String line) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Dspark.master=local[1]",
                "-Dspark.ui.enabled=false",
                "-Dspark.driver.host=127.0.0.1",
                "-Dspark.driver.bindAddress=127.0.0.1",
                "-Dspark.driver.maxResultSize=64k",
                entry.getName()));
        command.addAll(List.of(line.split(" ", -1)));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        int code = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Run(code, Files.readString(out), Files.readAllLines(err));
    }

    private void writePath(String name, int edges) throws IOException {
        List<String> lines = new ArrayList<>(List.of("src,dst"));
        IntStream.range(0, edges).forEach(node -> lines.add(node + "," + (node + 1)));
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), lines);
    }

    @Test
    void onlySparksHelpListsJoins() throws IOException, InterruptedException {
        assertThat(run(SparkRank.class, "--help").out())
                .containsPattern("--joins +Leave")
                .contains("--game");
        assertThat(run(Main.class, "rank --help").out()).contains("--game").doesNotContain("--joins");
    }

    @Test
    void aFailedJobShowsItsCause() throws IOException, InterruptedException {
        writePath("path.csv", 20_000);
        Run run = run(SparkRank.class, "path.csv --game closeness --samples 1000 -q");
        assertThat(run.code()).isOne();
        assertThat(run.err())
                .last()
                .asString()
                .startsWith("clout: Spark failed")
                .contains("is bigger than spark.driver.maxResultSize", "--conf");
        assertThat(run.err()).noneMatch(line -> line.startsWith("\tat "));
    }

    @Test
    void warningsOutliveQuietOnBothPaths() throws IOException, InterruptedException {
        writePath("edges/new.csv", 3);
        writePath("edges/old/old.csv", 3);
        for (String line : List.of("edges -q", "edges -q --joins")) {
            Run run = run(SparkRank.class, line);
            assertThat(run.code()).as("%s", run.err()).isZero();
            assertThat(run.err()).anyMatch(said -> said.startsWith("Warning: edges: ignored 1 subfolder"));
        }
    }
}
