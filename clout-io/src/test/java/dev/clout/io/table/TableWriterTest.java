package dev.clout.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWriterTest {
    private static String written(TableWriter writer, Table table) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.write(table, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Table column(Object... cells) {
        return Table.of(List.of("x"), cells.length, (row, column) -> cells[row]);
    }

    @Test
    void labelsThatASpreadsheetWouldRunAreGuardedUnlessRaw() throws IOException {
        Table table = column("=1+1", "+x", "-5", "-1.5e3", "-2+3", "@a", "\tb", "a,\"b\"", -2.5);
        assertThat(written(TableWriter.of(TableFormat.CSV), table))
                .isEqualTo("x\n'=1+1\n'+x\n-5\n-1.5e3\n'-2+3\n'@a\n'\tb\n\"a,\"\"b\"\"\"\n-2.5\n");
        assertThat(TableWriter.of(TableFormat.TSV).write(table, OutputStream.nullOutputStream()))
                .isEqualTo(5);
        assertThat(written(TableWriter.of(TableFormat.CSV).withRawLabels(), table))
                .doesNotContain("'");
    }

    @Test
    void everyDigitSurvives() throws IOException {
        Random random = new Random(1);
        Double[] numbers = random.doubles(500)
                .mapToObj(x -> Math.scalb(x - 0.5, random.nextInt(600) - 300))
                .toArray(Double[]::new);
        assertThat(written(TableWriter.of(TableFormat.CSV), column((Object[]) numbers))
                        .lines()
                        .skip(1)
                        .map(Double::valueOf))
                .containsExactly(numbers);
    }

    @Test
    void jsonEscapesTextAndHasNoNaN() throws IOException {
        assertThat(written(TableWriter.of(TableFormat.JSON).forTerminal(), column("é\"\n\u009b", Double.NaN)))
                .isEqualTo("[\n  {\"x\": \"é\\\"\\n\\u009b\"},\n  {\"x\": null}\n]\n");
    }

    @Test
    void columnsLineUpAndSmallNumbersStayVisible() throws IOException {
        Table table = Table.of(
                List.of("node", "score"), List.of(List.of("日本語", 123.456789), List.of("a", -0.5), List.of("b", 1e-7)));
        assertThat(written(TableWriter.of(TableFormat.TABLE), table).lines())
                .containsExactly("node       score", "日本語   123.457", "a         -0.500", "b       1.00e-07");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("scores.csv"), "precious");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("scores.csv");
    }

    @Test
    void aLinkIsWrittenThrough(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("scores.csv"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), file.getFileName());
        WholeFile.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
    }
}
