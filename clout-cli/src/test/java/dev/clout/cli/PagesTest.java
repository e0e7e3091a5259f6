package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.cli.command.Commands;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.FlagWords;
import dev.clout.cli.invocation.Caller;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Provenance;
import dev.clout.cli.page.Page;
import dev.clout.cli.page.View;
import dev.clout.cli.terminal.Terminal;
import dev.clout.graph.Graph;
import dev.clout.io.LoadedGraph;
import dev.clout.io.table.Section;
import dev.clout.note.Note;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page holds. How it looks and acts is for the browser test. */
class PagesTest {
    private static final String LESMIS = "examples/lesmis.csv";

    @TempDir
    Path folder;

    /** The data of the page that a command line writes. */
    private String page(String line) throws IOException {
        Path file = folder.resolve("page.html");
        assertThat(Run.on("", line + " -o " + file).lines()).isEmpty();
        String html = Files.readString(file);
        int start = html.indexOf("application/json\">");
        return html.substring(start, html.indexOf("</script>", start));
    }

    @Test
    void aProgramCanWriteAPageOfItsOwn() throws IOException {
        Graph graph = Graph.builder().addEdge("ann", "bob").addEdge("cy", "di").build();
        View halves = new View.Groups("halves", "Who is with whom?", "Two pairs.", node -> 1 + node / 2);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Page("Pairs", "pairs.csv", "none", List.of(), graph, List.of(halves)).writeTo(out);
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("Who is with whom?", "\"ann\"", "[0,0,1,1]");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The first array of this name. */
    private static double[] numbers(String data, String name) {
        Matcher array = Pattern.compile('"' + name + "\":\\[([^]]*)]").matcher(data);
        assertThat(array.find()).as(name).isTrue();
        return Arrays.stream(array.group(1).split(",", -1))
                .mapToDouble(text -> text.equals("null") ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }

    private static double worth(String data) {
        double[] curve = numbers(data, "curve");
        return curve[curve.length - 1];
    }

    private static List<String> viewNames(String data) {
        return Pattern.compile("\"name\":\"([^\"]*)\"")
                .matcher(data)
                .results()
                .map(name -> name.group(1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fringe",
                "fringe --directed --given Myriel",
                "threshold --k 2",
                "reach --cutoff 0.3 --weights strength",
                "reach --cutoff 2 --directed",
                "weighted-threshold --cutoff 5 --weights strength"
            })
    void theNodesServedAreThoseThatTheGameCounts(String game) throws IOException {
        String data = page("pick " + LESMIS + " --count 3 --game " + game);
        assertThat(Arrays.stream(numbers(data, "sizes")).sum()).isEqualTo(worth(data));
    }

    @Test
    void aNodeIsServedByItsNearestMemberAndInATieByTheEarlier() throws IOException {
        Path roads = file("roads.txt", "a b 1\nb c 5\nc d 1\nd e 1\nb f 2\nf d 2\n");
        String data = page("pick " + roads + " --game farness --weights length --count 1 --candidates d --given b");
        assertThat(numbers(data, "regions")).containsExactly(1, 1, 0, 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodes", "edges"})
    void thePiecesLeftHoldThePairsThatWereNotLost(String players) throws IOException {
        String data = page("pick " + LESMIS + " --count 2 --game disruption --players " + players);
        double[] sizes = numbers(data, "sizes");
        double pairs = Arrays.stream(sizes).map(size -> size * (size - 1) / 2).sum();
        assertThat(pairs).isEqualTo(77 * 76 / 2.0 - worth(data));
        assertThat(Arrays.stream(sizes).map(size -> -size).toArray()).isSorted();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--game fringe|fringe shapley;degree",
                "--directed|fringe shapley;out-degree",
                "--game fringe,degree --value banzhaf|fringe banzhaf;degree (fringe);degree banzhaf;degree (degree)",
                "--game betweenness --players edges|betweenness shapley;classic edge betweenness",
                "--game threshold --k 2|threshold shapley;threshold solo",
                "--given Valjean|fringe shapley;fringe solo"
            })
    void soloHasItsClassicNameWhereItHasOne(String flags, String names) throws IOException {
        assertThat(viewNames(page("report " + LESMIS + " " + flags))).containsExactly(names.split(";", -1));
    }

    @Test
    void rankWritesTheReportOnAnyNumberOfThreads() throws IOException {
        String flags = "examples/karate.gml --game closeness --value owen --teams club --threads ";
        assertThat(page("rank " + flags + 1).replace("clout rank", "clout report"))
                .isEqualTo(page("report " + flags + 3));
        Run byTeam = Run.on("", "rank " + flags + "1 --by-team -o " + folder.resolve("teams.html"));
        assertThat(byTeam.code()).isEqualTo(2);
    }

    @Test
    void namesTheInputsButNotTheirFolders() throws IOException {
        Path graph = file("graph.txt", "a b\nb c\n");
        Path table = file("nodes.csv", "id,k\na,1\nb,1\nc,1\nstray,1\n");
        String data = page("report " + graph + " --node-table " + folder + "//" + table.getFileName() + " --given @"
                + file("given.txt", "a\n") + " --value shapley,sizes:@" + file("sizes.txt", "1\n1\n"));
        assertThat(data)
                .doesNotContain(folder.getFileName().toString())
                .contains("Warning: nodes.csv: ")
                .contains(
                        "report graph.txt --node-table nodes.csv --given @given.txt --value shapley,sizes:@sizes.txt");
    }

    @Test
    void aProgramsCallLosesItsFoldersHoweverTheyWereWritten() {
        Map<Flag, List<String>> flags = Map.of(GraphInput.NODE_TABLE, List.of("/home/ann/data/nodes.csv"));
        Terminal terminal = new Terminal(InputStream.nullInputStream(), System.out, System.err, false, false);
        Caller caller = new Caller() {
            @Override
            public String wording() {
                return "clout.report(graph, given=['a/b'], node_table=PosixPath('~/data/nodes.csv'))";
            }

            @Override
            public Optional<LoadedGraph> graph() {
                return Optional.empty();
            }

            @Override
            public FlagWords words() {
                return new FlagWords(List.of());
            }

            @Override
            public void note(Note note) {}

            @Override
            public void take(List<Section> result) {}

            @Override
            public void update(String task, long done, long total) {}
        };
        Invocation call = Invocation.forCaller(new Arguments(Commands.RANK, "graph", flags), terminal, caller);
        assertThat(new Provenance(call).command("page.html"))
                .isEqualTo("clout.report(graph, given=['a/b'], node_table=PosixPath('nodes.csv'))");
    }

    private String placed(String nodes) throws IOException {
        return page("report " + file("g.txt", "a b\nb c\nc d\n") + " --node-table " + file("n.csv", nodes));
    }

    @Test
    void yGrowsUpwardUnlessTheFormatSaysOtherwise() throws IOException {
        assertThat(numbers(placed("id,X,Y\na,0,0\nb,0,1\nc,0,2\nd,0,3\n"), "y"))
                .containsExactly(999_999, 666_666, 333_333, 0);
        Path pajek = file("g.net", "*Vertices 2\n1 a 0.1 0.2\n2 b 0.1 0.7\n*Edges\n1 2\n");
        assertThat(numbers(page("report " + pajek), "y")).containsExactly(0, 999_999);
    }

    @Test
    void aMapIsToScaleAndMayCrossTheDateLine() throws IOException {
        String data = placed("id,Longitude,Latitude\na,170,60\nb,180,60\nc,-170,60\nd,-170,55\n");
        assertThat(numbers(data, "x")).containsExactly(new double[] {0, 500_000, 999_999, 999_999}, within(1.0));
        assertThat(numbers(data, "y")).containsExactly(new double[] {0, 0, 0, 500_000}, within(1.0));
    }

    @Test
    void aNodeWithoutAPlaceGoesBesideItsNeighbourAndThePageSaysSo() throws IOException {
        String data = placed("id,x,y\na,0,0\nb,5,0\nc,10,0\nd,,\n");
        assertThat(data).contains("does not place 1 node");
        assertThat(numbers(data, "x")[3]).isCloseTo(numbers(data, "x")[2], within(130_000.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x,y\na,0,0\nb,0,0\nc,0,0\nd,1,1\n",
                "id,x,y\na,1,2\nb,,\nc,,\nd,left,top\n",
                "id,lon,lat\na,1,200\nb,2,300\nc,3,400\nd,4,500\n"
            })
    void placesThatAreNoneGiveWayToALayout(String nodes) throws IOException {
        assertThat(placed(nodes)).contains("\"origin\":\"layout\"");
    }

    @ParameterizedTest
    @CsvSource({"report,false", "report,true", "pick --count 2 --effort 0.01,false"})
    void aSummaryAccountsForEveryNode(String command, boolean hasPlaces) throws IOException {
        int n = 100_001;
        Path graph = file(
                "stars.txt",
                IntStream.range(1, n)
                        .mapToObj(v -> "n" + v + " n" + v / 50 + "\n")
                        .collect(Collectors.joining()));
        Path places = file(
                "places.csv",
                IntStream.range(0, n)
                        .mapToObj(v -> "n" + v + "," + v % 300 + "," + v / 300 + "\n")
                        .collect(Collectors.joining("", "id,x,y\n", "")));
        String data = page(command + " " + graph + (hasPlaces ? " --node-table " + places : ""));
        assertThat(data).contains("This is a summary", hasPlaces ? "square of the map" : "is a community");
        assertThat(numbers(data, "x")).hasSize(1000);
        assertThat(Arrays.stream(numbers(data, "sizes")).sum()).isEqualTo(n);
    }
}
