package dev.clout.io;

import static dev.clout.io.Samples.PLAIN;
import static dev.clout.io.Samples.WEIGHTED;
import static dev.clout.io.Samples.describe;
import static dev.clout.io.Samples.load;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String CLEAN = "Source,Target,Weight\nRenée,Al Roy,1.5\nAl Roy,Bo,2\n";
    private static final String GRAPH = "Renée-Al Roy:1.5 Al Roy-Bo:2";

    static List<String> savedForms() {
        return List.of(
                CLEAN,
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", " , "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace("1.5", "\"1,5\""),
                CLEAN.replace("1.5", "150%"),
                CLEAN.replace("é", "e\u0301").replace("Roy,Bo", "Roy,Bo\u00a0").replaceFirst(" ", "\u00a0"),
                "```csv\n" + CLEAN + "```\n",
                "from to weight\n1 Renée \"Al Roy\" 1.5\n2 \"Al Roy\" Bo 2\n",
                "sep=;\n" + CLEAN.replace(',', ';'),
                "Calls, by month\n,,\n" + CLEAN + ",,\n\n",
                CLEAN.replace("Source,Target,Weight", "NODE 1,Node_2,value"),
                CLEAN.replace("Source,Target", "caller,callee"),
                CLEAN.substring(CLEAN.indexOf('\n') + 1),
                CLEAN.replace("\nAl", "\nSource,Target,Weight\nAl"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", "),
                ",Weight,Target,Source\n0,1.5,Al Roy,Renée\n1,2,Bo,Al Roy\n");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormGivesTheCleanGraph(String text) {
        assertThat(describe(load(text, WEIGHTED))).isEqualTo(GRAPH);
    }

    @Test
    void guessesAreAnnounced() {
        LoadedGraph legacy = load(CLEAN.getBytes(ISO_8859_1), WEIGHTED);
        assertThat(describe(legacy)).isEqualTo(GRAPH);
        assertThat(legacy.typedNotes())
                .extracting(Note::severity)
                .containsExactly(Note.Severity.INFO, Note.Severity.WARNING);
        assertThat(legacy.typedNotes().get(1).settings()).containsExactly(Setting.ENCODING);
        assertThat(legacy.warnings().get(0)).contains("Windows-1252", "ReadOptions.withEncoding");
        byte[] mixed = "é b\nÃ© c\n".getBytes(ISO_8859_1);
        assertThatThrownBy(() -> load(mixed, PLAIN)).hasMessageContaining("not UTF-8");
        assertThat(load("who,whom\na,b\nb,c\n", PLAIN).warnings().get(0)).contains("ReadOptions.withHeader(true)");
        assertThat(describe(load("who,whom\na,b\n", PLAIN.withHeader(true)))).isEqualTo("a-b");
    }

    @Test
    void columnsAreChosenByHeadingOrNumber() {
        ReadOptions options =
                WEIGHTED.withSourceColumn("Y").withTargetColumn("1").withWeightColumn("calls");
        assertThat(describe(load("x,y,weight,calls\na,b,2,3\n", options))).isEqualTo("b-a:3");
    }

    @Test
    void aNodeTableGivesAttributesLabelsAndIsolatedNodes(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("nodes.csv"), "Id;Label;k\n2;Bo;1,5\n1;Al;2\n3;Cy;0\n");
        LoadedGraph loaded = load("1 2\n", PLAIN.withNodeTable(table));
        assertThat(describe(loaded)).isEqualTo("Al-Bo Cy");
        assertThat(loaded.graph().numbers("k")).containsExactly(2, 1.5, 0);
        assertThatThrownBy(() -> load("x y\n", PLAIN.withNodeTable(table)))
                .hasMessageContaining("nodes.csv: no column");
    }

    @Test
    void findsTheEdgesInAWorkbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Notes");
            Worksheet sheet = book.newWorksheet("Ties");
            sheet.value(2, 1, "from");
            sheet.value(2, 2, "to");
            sheet.value(2, 3, "weight");
            sheet.value(3, 1, 7.0);
            sheet.value(3, 2, "007");
            sheet.value(3, 3, 0.25);
        }
        assertThat(describe(load(out.toByteArray(), WEIGHTED))).isEqualTo("7-007:0.25");
        assertThatThrownBy(() -> load(out.toByteArray(), PLAIN.withSheet("Nope")))
                .hasMessageContaining("'Ties'");
        assertDamageIsClear(out.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "zip"})
    void unpacks(String kind) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (kind) {
            case "gz" -> new GZIPOutputStream(bytes);
            case "bz2" -> new BZip2CompressorOutputStream(bytes, 1);
            default -> new ZipOutputStream(bytes);
        }) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("__MACOSX/._edges.csv"));
                zip.putNextEntry(new ZipEntry("edges.csv"));
            }
            out.write(CLEAN.getBytes(UTF_8));
        }
        byte[] packed = bytes.toByteArray();
        assertThat(describe(load(packed, WEIGHTED))).isEqualTo(GRAPH);
        assertThatThrownBy(() -> load(Arrays.copyOf(packed, packed.length - 12), PLAIN))
                .isInstanceOf(InputException.class);
        assertDamageIsClear(packed);
    }

    private static void assertDamageIsClear(byte[] file) {
        Random random = new Random(5);
        for (int round = 0; round < 300; round++) {
            FormatsTest.assertGraphOrClearError(FormatsTest.mutate(file.clone(), random), PLAIN);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {" |\n", "\t|\r\n", " |\r", ",|\n"})
    void aLargeListMatchesTheBuilderOnAnyThreads(String style) {
        String gap = style.substring(0, 1);
        Random random = new Random(3);
        StringBuilder text = new StringBuilder();
        GraphBuilder twin = Graph.builder().directed(true).weights(Weights.STRENGTH);
        for (int line = 0; line < 60_000; line++) {
            String odd = line % 21_000 == 20_999 ? List.of("0", "é", "99999").get(line / 21_000) : "";
            String source = odd + random.nextInt(5000);
            String target = Integer.toString(random.nextInt((int) Math.pow(10, 1 + random.nextInt(9))));
            String weight = random.nextInt(999) + (random.nextBoolean() ? "" : "." + random.nextInt(99_999));
            text.append(source + gap + target + gap + weight + style.substring(2));
            twin.addEdge(source, target, Double.parseDouble(weight));
        }
        String expected = describe(new LoadedGraph(twin.build(), "", "", List.of(), 0, 0));
        for (int threads : new int[] {1, 3}) {
            ReadOptions options = WEIGHTED.withDirected(true).withThreads(threads);
            assertThat(describe(load(text.toString(), options)).equals(expected))
                    .isTrue();
            assertThatThrownBy(() -> load(text + "1" + gap + "2" + gap + "-1\n", options))
                    .hasMessageContaining("line 60001:");
        }
    }
}
