package dev.clout.io;

import static dev.clout.io.Samples.PLAIN;
import static dev.clout.io.Samples.WEIGHTED;
import static dev.clout.io.Samples.describe;
import static dev.clout.io.Samples.load;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.io.Samples.Sample;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    static List<Sample> samples() {
        return Samples.ALL;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void contentDecidesTheFormat(Sample sample) {
        LoadedGraph loaded = load(sample.text(), WEIGHTED);
        assertThat(describe(loaded)).isEqualTo(sample.graph());
        assertThat(loaded.format()).isEqualTo(sample.format());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void encodingAndLineEndsMakeNoDifference(Sample sample) {
        String text = sample.text().replace("\r\n", "\n");
        for (byte[] bytes : List.of(
                ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.replace('\n', '\r').getBytes(UTF_16),
                text.getBytes(UTF_16LE))) {
            assertThat(describe(load(bytes, WEIGHTED))).isEqualTo(sample.graph());
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aDamagedFileGivesAGraphOrAClearError(Sample sample) {
        Random random = new Random(sample.text().hashCode());
        for (int round = 0; round < 300; round++) {
            assertGraphOrClearError(mutate(sample.text().getBytes(UTF_8), random), round % 2 == 0 ? PLAIN : WEIGHTED);
        }
        for (GraphFormat format : GraphFormat.values()) {
            assertGraphOrClearError(sample.text().getBytes(UTF_8), WEIGHTED.withFormat(format));
        }
    }

    static void assertGraphOrClearError(byte[] bytes, ReadOptions options) {
        try {
            assertThat(load(bytes, options.withThreads(1)).graph().nodeCount()).isPositive();
        } catch (InputException e) {
            assertThat(e.getMessage())
                    .startsWith("graph.txt")
                    .doesNotContain("\n", "Exception")
                    .hasSizeLessThan(400);
        } catch (RuntimeException e) {
            throw new AssertionError("crashed on: " + new String(bytes, UTF_8), e);
        }
    }

    static byte[] mutate(byte[] bytes, Random random) {
        String garbage = "0 19\n\t,;\"'[]{}<>-*%#=:.e\\&\0\u00e9";
        for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 1; changes--) {
            int i = random.nextInt(bytes.length);
            int j = random.nextInt(bytes.length);
            byte old = bytes[i];
            switch (random.nextInt(5)) {
                case 0 -> bytes = Arrays.copyOf(bytes, i);
                case 1 -> {
                    bytes[i] = bytes[j];
                    bytes[j] = old;
                }
                case 2 -> System.arraycopy(bytes, i, bytes, j, Math.min(6, bytes.length - Math.max(i, j)));
                default -> bytes[i] = (byte) garbage.charAt(random.nextInt(garbage.length()));
            }
        }
        return bytes;
    }

    static List<Arguments> refusals() {
        return List.of(
                arguments("", "empty"),
                arguments("a b 1\nb c oops\n", "line 2: the weight 'oops'"),
                arguments("a b 1\n\nb c -4\n", "line 3: the weight -4.0 is negative"),
                arguments(",a,b\na,0,1\nb,1,0\nTotal,1,1\n", "line 4: no column is headed like the row 'Total'"),
                arguments("a b NaN\n", "line 1"),
                arguments("a b\nc d e f g\n", "line 2: this row has 5 cells"),
                arguments("source,target\na,b\nSmith, J,c\n", "line 3"),
                arguments("source,target\na,b\nb,\"c\nc,d\n", "line 3: check the quotes"),
                arguments("source;target;weight\na;b;1.234\n", "ReadOptions.withDecimalMark"),
                arguments("source,target,year,calls\na,b,2001,4\n", "ReadOptions.withWeightColumn"),
                arguments("graph [\nnode [ id 1 ]\nedge [ source 1", "line 3"),
                arguments("graph [ node [ id 1 ] node [ id 1 ] ]", "two nodes have the id '1'"),
                arguments("graph [ " + "a [ ".repeat(9999), "nesting"),
                arguments("graph " + "{".repeat(9999), "nesting"),
                arguments("<graphml>" + "<a>".repeat(9999) + "</a>", "Depth"),
                arguments("[".repeat(9999), "depth"),
                arguments("p sp 2000000000 1\n", "limit"),
                arguments("*Vertices 2000000000\n", "limit"),
                arguments("p sp 2 1\na 1 3 1\n", "line 2: there is no node 3"),
                arguments("<html><body>Not found</body></html>", "web page"),
                arguments("<report><graphml/></report>", "root element is 'report'"),
                arguments("<office:document></office:document>", "OpenDocument"),
                arguments("{\"type\": \"FeatureCollection\", \"features\": []}", "JSON holds no graph"),
                arguments("[{\"city\": \"Oslo\"}]", "JSON holds no graph"),
                arguments("*Node data\nID\na\n", "VNA"),
                arguments("[1, 2, 3]", "JSON holds no graph"),
                arguments("{\"graph\": {\"edges\": [\n{\"source\": 1}]}}", "line 2"),
                arguments("{\"nodes\": [{\"id\": 1}], \"adjacency\": [[], []]}", "one list for each"),
                arguments("[{\"nodes\": []}, {\"status\": [{\"success\": false}]}]", "reports a failure"),
                arguments("*Vertices 2\n*Arcslist\n1 -2\n", "line 3: the weight -1.0 is negative"),
                arguments("*Vertices 2\n*Edges\n/* old\n1 2\n", "comment from line 3 never ends"),
                arguments("*Partition p\n*Vertices 2\n1\n2\n", "no network"),
                arguments("<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 5.0;\n", "_net.tntp"),
                arguments("nodedef>name,label\n1,Lee, A\n", "line 2: this row has 3 cells"),
                arguments("edgedef>node1,node2,directed\na,b,maybe\n", "line 2: the direction 'maybe'"),
                arguments("dl n=2 data:\n0 1\n1\n", "cut off"),
                arguments("dl n=2 data:\n0 1 0\n1 0 0\n", "line 3: the data goes on"),
                arguments("dl n=2 data:\n0 -1\n1 0\n", "line 2: the weight -1.0 is negative"),
                arguments("dl n=2 format=edgelist1 data:\n1 3\n", "line 2: there is no node 3"),
                arguments("dl n=2 format=edgelist1 data:\na b\n", "labels embedded"),
                arguments("dl n=2 format=partition data:\n1 2\n", "layout 'partition'"),
                arguments("dl n=2000000000 data:\n", "limit"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void refusesWithPlaceAndCause(String text, String message) {
        assertThatThrownBy(() -> load(text, WEIGHTED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theSummarySaysWhatWasMergedDroppedAndIgnored() {
        assertThat(load("a b 1\nb a 1\nb b 2\nb c 3\n", PLAIN).summary())
                .contains(
                        "3 nodes", "2 undirected edges", "1 repeated edge merged", "1 loop dropped", "weights ignored");
        assertThat(load("p sp 2 5\na 1 2 1\n", PLAIN).warnings())
                .singleElement()
                .asString()
                .contains("declares 5 edges");
    }

    static List<Arguments> doubts() {
        return List.of(
                arguments("dl n=2 nm=2 format=edgelist1 data:\n1 2\n!\n2 1\n", "ReadOptions.withSheet"),
                arguments("dl n=2 data:\n0 1\n1E+38 0\n", "1 missing value"),
                arguments("dl n=3 format=edgelist1 labels embedded data:\na b\n", "named by number"),
                arguments("nodedef>name\na\n", "cut off"),
                arguments("<NUMBER OF NODES> 3\n<FIRST THRU NODE> 2\n1 2 9 1 ;\n", "zones"),
                arguments("<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2\n1 2 9 1 ;\n", "declares 2 links"),
                arguments("""
                    <gexf><graph><nodes><node id="a"/><node id="b"/></nodes><edges><edge source="a" target="b">
                    <attvalues><attvalue for="weight" value="1" end="3"/><attvalue for="weight" value="2" start="3"/>
                    </attvalues></edge></edges></graph></gexf>
                    """, "changes over time"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubts")
    void warnsOfWhatMayBeMisread(String text, String warning) {
        assertThat(load(text, WEIGHTED).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void entriesThatAreNoWeightsAreStillEdges() {
        assertThat(describe(load("%%MatrixMarket matrix array complex general\n2 2\n0 0\n0 3\n0 0\n0 0\n", PLAIN)))
                .isEqualTo("2>1");
        assertThat(describe(load("*Vertices 3\n*Edgeslist\n2 -1 3\n", PLAIN))).isEqualTo("1-2 2-3");
    }

    @Test
    void flagsChooseAMatrixOrAColumn() {
        String dl = "dl n=3 nm=2 format=edgelist1 matrix labels: work play data:\n1 2\n!\n2 3\n";
        assertThat(describe(load(dl, PLAIN.withSheet("Play")))).isEqualTo("1 2>3");
        String tntp = "<NUMBER OF NODES> 2\n~\tTail\tHead\tLength\tFree Flow Time (min)\t;\n1 2 3 7 ;\n";
        for (String column : List.of("free_flow_time", "Free Flow Time (min)")) {
            assertThat(describe(load(tntp, WEIGHTED.withWeightColumn(column)))).isEqualTo("1>2:7");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 2500, 40_000})
    void aRingIsMetisOnlyIfEachEdgeIsAtBothEnds(int nodes) {
        StringBuilder metis = new StringBuilder(nodes + " " + nodes + "\n");
        StringBuilder edges = new StringBuilder(metis);
        for (int node = 0; node < nodes; node++) {
            int next = (node + 1) % nodes + 1;
            metis.append((node + nodes - 1) % nodes + 1)
                    .append(' ')
                    .append(next)
                    .append('\n');
            edges.append(node + 1).append(' ').append(next).append('\n');
        }
        assertThat(load(metis.toString(), PLAIN).format()).isEqualTo("METIS");
        assertThat(load(edges.toString(), PLAIN).format()).isEqualTo("edge list");
    }

    @Test
    void flagsOverrideTheFile() {
        assertThat(describe(load("digraph { a -> b }", PLAIN.withDirected(false))))
                .isEqualTo("a-b");
        assertThat(describe(load("graph { a -- b }", PLAIN.withDirected(true)))).isEqualTo("a>b");
        assertThat(describe(load("3 2\n1 2\n2 3\n", PLAIN.withCountLine(false))))
                .isEqualTo("3-2 2-1");
        assertThat(describe(load("3 9\n1 2\n", PLAIN.withCountLine(true)))).isEqualTo("1-2 3");
        assertThat(describe(load("1 2 3 4\n2 3\n", PLAIN.withFormat(GraphFormat.named("AdjList")))))
                .isEqualTo("1-2 1-3 1-4 2-3");
    }

    @Test
    void xmlLoadsNothingFromOutside(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "not a DTD, and no name");
        String graph = "<graphml><graph><node id='a'><data key='label'>%s</data></node></graph></graphml>";
        String withDtd = "<!DOCTYPE graphml SYSTEM '" + outside.toUri() + "'>" + graph.formatted("A");
        assertThat(describe(load(withDtd, PLAIN))).isEqualTo("A");
        String withEntity =
                "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + outside.toUri() + "'>]>" + graph.formatted("&x;");
        assertThatThrownBy(() -> load(withEntity, PLAIN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("entity");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aScoredGraphReadsBackTheSame(boolean gexf) throws IOException {
        Graph graph = Graph.builder()
                .directed(gexf)
                .weights(Weights.STRENGTH)
                .addEdge("<a & \"b\">", "Zoë\n😀", 0.1)
                .addNode("007")
                .build()
                .withAttribute("rank", List.of("old", "old", "old"))
                .withAttribute("team", Arrays.asList("x", null, "y"));
        Map<String, double[]> scores = Map.of("score", new double[] {1.0 / 3, -2e-30, 0});
        Map<String, int[]> ranks = Map.of("rank", new int[] {1, 3, 2});
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (gexf) {
            GraphFiles.writeGexf(graph, scores, ranks, out);
        } else {
            GraphFiles.writeGraphMl(graph, scores, ranks, out);
        }
        Graph back = load(out.toByteArray(), WEIGHTED).graph();
        assertThat(back.names()).isEqualTo(graph.names());
        assertThat(back.isDirected()).isEqualTo(gexf);
        assertThat(back.out().weight(0)).isEqualTo(0.1);
        assertThat(back.numbers("score")).isEqualTo(scores.get("score"));
        assertThat(back.attribute("rank")).containsExactly("1", "3", "2");
        assertThat(back.attribute("team")).containsExactly("x", null, "y");
    }
}
