package dev.clout.cli;

import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.io.GraphFiles;
import dev.clout.io.GraphFormat;
import dev.clout.io.LoadedGraph;
import dev.clout.io.ReadOptions;
import java.nio.file.Path;
import java.util.List;

/** The flags that say how to read the graph, and the reading. */
final class GraphInput {
    static final Flag DIRECTED =
            Flag.toggle("--directed", "Read each edge as an arc from its first node to its second.");
    static final Flag UNDIRECTED = Flag.toggle("--undirected", "Ignore direction.");
    static final Flag WEIGHTS = Flag.of(
            "--weights",
            "KIND",
            "Use the weights as a length, a strength or a probability. Without it they are ignored.");
    static final Flag WEIGHT_COLUMN =
            Flag.of("--weight-column", "NAME", "The column or attribute that holds the weights.");
    static final Flag SOURCE_COLUMN =
            Flag.of("--source-column", "NAME", "In a table, the column of each edge's first node.");
    static final Flag TARGET_COLUMN =
            Flag.of("--target-column", "NAME", "In a table, the column of each edge's second node.");
    static final Flag NODE_TABLE = Flag.of("--node-table", "FILE", "A table of node attributes.");
    static final Flag INPUT_FORMAT =
            Flag.of("--input-format", "F", "The file's format, where its content does not tell.");
    static final Flag LARGEST_COMPONENT = Flag.toggle(
            "--largest-component", "Keep only the largest connected component (for farness, strongly connected).");
    static final List<Flag> FLAGS = List.of(
            DIRECTED,
            UNDIRECTED,
            WEIGHTS,
            WEIGHT_COLUMN,
            SOURCE_COLUMN,
            TARGET_COLUMN,
            NODE_TABLE,
            INPUT_FORMAT,
            LARGEST_COMPONENT);

    private GraphInput() {}

    /** Reads the graph for a command that plays no game from the catalogue. */
    static Graph read(Invocation call) {
        return read(call, List.of());
    }

    /** Reads the graph for these games, and notes what was read. */
    static Graph read(Invocation call, List<Catalogue> games) {
        return prepare(call, load(call).graph(), games);
    }

    /** Reads the file as it is, and notes what was read. */
    static LoadedGraph load(Invocation call) {
        ReadOptions options = options(call);
        String name = call.arguments().operand();
        LoadedGraph loaded = name.equals("-")
                ? GraphFiles.load(call.terminal().in(), "standard input", options)
                : GraphFiles.load(Path.of(name), options);
        call.note(loaded.summary());
        for (String warning : loaded.warnings()) {
            call.warn(warning);
        }
        return loaded;
    }

    /** Applies --largest-component, and says which of the games will ignore the weights. */
    static Graph prepare(Invocation call, Graph graph, List<Catalogue> games) {
        boolean strong = false;
        for (Catalogue game : games) {
            strong |= game.needsStrongComponent() && graph.isDirected();
            if (game.reads().ignores(graph.weights())) {
                call.note("The game " + game + " has no use for --weights " + Arguments.spelling(graph.weights())
                        + ", so they were ignored.");
            }
        }
        if (!call.arguments().has(LARGEST_COMPONENT)) {
            return graph;
        }
        Graph largest = strong ? graph.largestStrongComponent() : graph.largestComponent();
        call.note("Kept the largest " + (strong ? "strongly connected " : "") + "component: " + largest.nodeCount()
                + " of " + graph.nodeCount() + " nodes, " + largest.edgeCount() + " of " + graph.edgeCount()
                + " edges.");
        return largest;
    }

    static ReadOptions options(Invocation call) {
        Arguments arguments = call.arguments();
        arguments.notBoth(DIRECTED, UNDIRECTED);
        ReadOptions options = ReadOptions.defaults()
                .withThreads(call.threads())
                .withWeights(arguments.choice(WEIGHTS, Weights.values(), Weights.NONE));
        if (arguments.has(DIRECTED) || arguments.has(UNDIRECTED)) {
            options = options.withDirected(arguments.has(DIRECTED));
        }
        if (arguments.has(WEIGHT_COLUMN)) {
            if (!arguments.has(WEIGHTS)) {
                throw new UsageException(WEIGHT_COLUMN
                        + " needs --weights length, strength or probability, to say what the column means");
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
        return options;
    }
}
