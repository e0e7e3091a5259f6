package dev.clout.cli.invocation;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.AttributeFlags;
import dev.clout.cli.flag.Flag;
import dev.clout.cli.flag.GameFlags;
import dev.clout.cli.flag.Topic;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.io.GraphFiles;
import dev.clout.io.GraphFormat;
import dev.clout.io.LoadedGraph;
import dev.clout.io.ReadOptions;
import dev.clout.io.text.Report;
import dev.clout.note.Note;
import dev.clout.text.FlagValues;
import dev.clout.text.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** The flags that say how to read the graph, and the reading. */
public final class GraphInput {
    public static final Flag DIRECTED = Flag.toggle(
                    "--directed", "Read each edge as an arc from its first node to its second.")
            .under(Topic.GRAPH);
    public static final Flag UNDIRECTED =
            Flag.toggle("--undirected", "Ignore direction.").under(Topic.GRAPH);
    public static final Flag WEIGHTS = Flag.of(
                    "--weights",
                    "KIND",
                    "Use the weights as a length, a strength or a probability. Without it they are ignored.")
            .under(Topic.GRAPH);
    public static final Flag WEIGHT_COLUMN = Flag.of(
                    "--weight-column", "NAME", "The column or attribute that holds the weights.")
            .under(Topic.GRAPH);
    public static final Flag SOURCE_COLUMN = Flag.of(
                    "--source-column", "NAME", "In a table, the column of each edge's first node.")
            .under(Topic.LAYOUT);
    public static final Flag TARGET_COLUMN = Flag.of(
                    "--target-column", "NAME", "In a table, the column of each edge's second node.")
            .under(Topic.LAYOUT);
    public static final Flag TWO_MODE = Flag.toggle(
                    "--two-mode", "The two columns name different kinds of thing, so equal names are different nodes.")
            .under(Topic.GRAPH);
    public static final Flag NODE_TABLE =
            Flag.of("--node-table", "FILE", "A table of node attributes.").under(Topic.GRAPH);
    public static final Flag INPUT_FORMAT = Flag.of(
                    "--input-format", "F", "The file's format, where its content does not tell.")
            .under(Topic.LAYOUT);
    public static final Flag ENCODING = Flag.of(
                    "--encoding", "NAME", "The text's encoding, such as windows-1250 or Shift_JIS.")
            .under(Topic.LAYOUT);
    public static final Flag DELIMITER = Flag.of(
                    "--delimiter", "CHAR", "In a table, what splits cells: a character, tab or space.")
            .under(Topic.LAYOUT);
    public static final Flag DECIMAL = Flag.of("--decimal", "MARK", "In a table, the decimal mark: point or comma.")
            .under(Topic.LAYOUT);
    public static final Flag HEADER =
            Flag.toggle("--header", "The table's first row holds headings.").under(Topic.LAYOUT);
    public static final Flag NO_HEADER =
            Flag.toggle("--no-header", "The table's first row is data.").under(Topic.LAYOUT);
    public static final Flag COUNT_LINE = Flag.toggle(
                    "--count-line", "The edge list opens with its numbers of nodes and edges.")
            .under(Topic.LAYOUT);
    public static final Flag NO_COUNT_LINE = Flag.toggle("--no-count-line", "The edge list's first line is an edge.")
            .under(Topic.LAYOUT);
    public static final Flag SHEET = Flag.of(
                    "--sheet",
                    "NAME",
                    "In a workbook, the name or number of the sheet to read; in a DL file, of the matrix.")
            .under(Topic.LAYOUT);
    public static final Flag LARGEST_COMPONENT = Flag.toggle(
                    "--largest-component",
                    "Keep only the largest connected component (for farness and eccentricity, strongly connected).")
            .under(Topic.GRAPH);
    public static final List<Flag> FLAGS = List.of(
            DIRECTED,
            UNDIRECTED,
            WEIGHTS,
            WEIGHT_COLUMN,
            SOURCE_COLUMN,
            TARGET_COLUMN,
            TWO_MODE,
            NODE_TABLE,
            INPUT_FORMAT,
            ENCODING,
            DELIMITER,
            DECIMAL,
            HEADER,
            NO_HEADER,
            COUNT_LINE,
            NO_COUNT_LINE,
            SHEET,
            LARGEST_COMPONENT);

    /** The part of a note that names every meaning that weights can have. */
    public static final Note.Term ANY_WEIGHTS = WEIGHTS.is("length, strength or probability");

    private GraphInput() {}

    /** Reads the graph for these games, and notes what was read. */
    public static Graph read(Invocation call, List<Catalogue> games) {
        return prepare(call, load(call).graph(), games);
    }

    /** Reads the file as it is, and notes what was read. */
    public static LoadedGraph load(Invocation call) {
        ReadOptions options = options(call);
        LoadedGraph loaded =
                call.caller().isPresent() ? call.caller().get().graph().orElse(null) : null;
        if (loaded == null) {
            loaded = load(call, call.arguments().operand(), options);
        } else if (ScoredGraphs.isWanted(call)) {
            readEdgeAttributes(call, loaded.graph(), options);
        }
        if (!loaded.edgeAttributes().isEmpty()) {
            call.keepOriginal(loaded);
        }
        call.haveRead(loaded);
        call.notes().addAll(loaded.typedNotes());
        return loaded;
    }

    /** A program reads its graph ahead of the command, without the edges' attributes. A file still has them. */
    private static void readEdgeAttributes(Invocation call, Graph held, ReadOptions options) {
        File file = new File(call.arguments().operand());
        if (file.isAbsolute() && file.isFile()) {
            LoadedGraph again = GraphFiles.load(file.toPath(), options);
            if (again.graph().names().equals(held.names())
                    && EdgeList.of(again.graph())
                            .names()
                            .equals(EdgeList.of(held).names())) {
                call.keepOriginal(again);
            } else {
                call.notes()
                        .warn(
                                Note.Kind.INPUT,
                                file + " has changed since it was read, so its edges' attributes were left out.");
            }
        }
    }

    private static LoadedGraph load(Invocation call, String name, ReadOptions options) {
        if (name.equals("-")) {
            return GraphFiles.load(call.terminal().in(), "standard input", options);
        }
        try (InputStream hosted = call.hostedInput().orElse(null)) {
            return hosted == null ? GraphFiles.load(Path.of(name), options) : GraphFiles.load(hosted, name, options);
        } catch (IOException e) {
            throw new Report(name).locate(e);
        }
    }

    /** Applies --largest-component, and says which of the games will ignore the weights. */
    public static Graph prepare(Invocation call, Graph graph, List<Catalogue> games) {
        boolean strong = false;
        for (Catalogue game : games) {
            strong |= game.needsStrongComponent() && graph.isDirected();
            if (game.ignores(graph.weights(), GameFlags.settings(call.arguments()))) {
                call.notes()
                        .info(
                                Note.Kind.INPUT,
                                "The game " + game + " has no use for ",
                                WEIGHTS.is(FlagValues.spelling(graph.weights())),
                                ", so they were ignored.");
            }
        }
        if (!call.arguments().has(LARGEST_COMPONENT)) {
            return graph;
        }
        Graph largest = strong ? graph.largestStrongComponent() : graph.largestComponent();
        call.notes()
                .info(
                        Note.Kind.INPUT,
                        "Kept the largest " + (strong ? "strongly connected " : "") + "component: "
                                + largest.nodeCount()
                                + " of " + graph.nodeCount() + " nodes, " + largest.edgeCount() + " of "
                                + graph.edgeCount()
                                + " edges.");
        return largest;
    }

    private static ReadOptions options(Invocation call) {
        Arguments arguments = call.arguments();
        arguments.notBoth(DIRECTED, UNDIRECTED);
        ReadOptions options = ReadOptions.defaults()
                .withThreads(RunFlags.threads(arguments))
                .withTwoMode(arguments.has(TWO_MODE))
                .withEdgeAttributes(ScoredGraphs.isWanted(call))
                .withWeights(arguments.choice(WEIGHTS, Weights.values(), Weights.NONE));
        if (arguments.has(DIRECTED) || arguments.has(UNDIRECTED)) {
            options = options.withDirected(arguments.has(DIRECTED));
        }
        if (arguments.has(WEIGHT_COLUMN)) {
            if (!arguments.has(WEIGHTS)) {
                throw UsageException.of(WEIGHT_COLUMN, " needs ", ANY_WEIGHTS, ", to say what the column means");
            }
            options = options.withWeightColumn(arguments.text(WEIGHT_COLUMN));
        }
        if (arguments.has(SOURCE_COLUMN)) {
            options = options.withSourceColumn(arguments.text(SOURCE_COLUMN));
        }
        if (arguments.has(TARGET_COLUMN)) {
            options = options.withTargetColumn(arguments.text(TARGET_COLUMN));
        }
        if (arguments.has(NODE_TABLE)) {
            options = options.withNodeTable(Path.of(arguments.text(NODE_TABLE)));
        }
        if (arguments.has(INPUT_FORMAT)) {
            options = options.withFormat(arguments.parse(INPUT_FORMAT, GraphFormat::named));
        }
        String costs = AttributeFlags.ofEdges(arguments, AttributeFlags.COST);
        if (costs != null) {
            options = options.withEdgeCosts(costs);
        }
        String teams = AttributeFlags.ofEdges(arguments, AttributeFlags.TEAMS);
        return withLayout(teams == null ? options : options.withEdgeAttribute(teams), arguments);
    }

    /** Adds the flags that settle what a file leaves unclear. */
    private static ReadOptions withLayout(ReadOptions options, Arguments arguments) {
        arguments.notBoth(HEADER, NO_HEADER);
        arguments.notBoth(COUNT_LINE, NO_COUNT_LINE);
        if (arguments.has(ENCODING)) {
            options = options.withEncoding(arguments.parse(ENCODING, GraphInput::encoding));
        }
        if (arguments.has(DELIMITER)) {
            options = options.withDelimiter(arguments.parse(DELIMITER, GraphInput::delimiter));
        }
        if (arguments.has(DECIMAL)) {
            options = options.withDecimalMark(arguments.parse(DECIMAL, GraphInput::decimalMark));
        }
        if (arguments.has(HEADER) || arguments.has(NO_HEADER)) {
            options = options.withHeader(arguments.has(HEADER));
        }
        if (arguments.has(COUNT_LINE) || arguments.has(NO_COUNT_LINE)) {
            options = options.withCountLine(arguments.has(COUNT_LINE));
        }
        return arguments.has(SHEET) ? options.withSheet(arguments.text(SHEET)) : options;
    }

    private static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("no such encoding; try UTF-8, UTF-16 or windows-1252", e);
        }
    }

    private static char delimiter(String text) {
        String character = switch (text) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> text;
        };
        if (character.length() != 1 || "\"#\r\n".contains(character)) {
            throw new IllegalArgumentException("give tab, space, or one character other than a quote or #");
        }
        return character.charAt(0);
    }

    private static char decimalMark(String text) {
        return switch (text) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new IllegalArgumentException("give point or comma");
        };
    }
}
