package dev.clout.io;

import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.NodeAttributes;
import dev.clout.io.format.CxReader;
import dev.clout.io.format.DimacsReader;
import dev.clout.io.format.DlReader;
import dev.clout.io.format.DotReader;
import dev.clout.io.format.GdfReader;
import dev.clout.io.format.GexfReader;
import dev.clout.io.format.GmlReader;
import dev.clout.io.format.GraphMlReader;
import dev.clout.io.format.GraphXmlWriter;
import dev.clout.io.format.JsonReader;
import dev.clout.io.format.MatrixMarketReader;
import dev.clout.io.format.MetisReader;
import dev.clout.io.format.NeighbourListReader;
import dev.clout.io.format.PajekReader;
import dev.clout.io.format.TntpReader;
import dev.clout.io.format.XgmmlReader;
import dev.clout.io.tabular.EdgeTableReader;
import dev.clout.io.tabular.NodeTableReader;
import dev.clout.io.text.Encodings;
import dev.clout.io.text.Packing;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.ReadNotes;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph in any {@link GraphFormat}, plain or packed, and writes scored graphs. Content decides the format; the
 * name is a hint. A file that cannot be read gives an {@link InputException} with the file, the line and the cause.
 */
public final class GraphFiles {
    private GraphFiles() {}

    public static Graph read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    public static Graph read(Path file, ReadOptions options) {
        return load(file, options).graph();
    }

    /** Reads a file, which may be a pipe, and says what was read. */
    public static LoadedGraph load(Path file, ReadOptions options) {
        try (InputStream in = open(file)) {
            return load(in, file.toString(), options);
        } catch (IOException e) {
            throw new Report(file.toString()).locate(e);
        }
    }

    /** Reads a stream and leaves it open. Messages call it {@code name}, whose ending hints at the format. */
    public static LoadedGraph load(InputStream in, String name, ReadOptions options) {
        Report report = new Report(name);
        GraphAssembler assembler = new GraphAssembler(options.settings(), report);
        options.askForEdgeAttributes(assembler);
        GraphFormat format;
        try {
            format = readContent(Packing.open(in, report), name, options.format(), assembler);
        } catch (IOException | UncheckedIOException | InputException e) {
            throw report.locate(e);
        }
        Path nodeTable = options.nodeTable();
        if (nodeTable != null) {
            joinNodeTable(nodeTable, assembler);
        }
        try {
            Graph graph = assembler.finish();
            Map<String, List<@Nullable Object>> edgeAttributes = assembler.attributesOfEdges(graph);
            ReadNotes notes = new ReadNotes(report, graph, format.title());
            return new LoadedGraph(
                    graph,
                    format.title(),
                    notes.summary(),
                    notes,
                    assembler.loops(),
                    assembler.repeats(),
                    drawing(assembler.attributes()),
                    assembler.weightNames(),
                    edgeAttributes);
        } catch (InputException e) {
            throw report.locate(e);
        }
    }

    private static LoadedGraph.Drawing drawing(NodeAttributes attributes) {
        if (!attributes.hasDrawing()) {
            return LoadedGraph.Drawing.NONE;
        }
        return attributes.yGrowsDownward() ? LoadedGraph.Drawing.Y_DOWNWARD : LoadedGraph.Drawing.Y_UPWARD;
    }

    /** Hands the content to its reader, and returns the format that it turned out to have. */
    private static GraphFormat readContent(
            Packing file, String name, @Nullable GraphFormat asked, GraphAssembler assembler) throws IOException {
        PeekableStream content = file.content();
        if (Packing.isZip(content)) {
            return formatOf(EdgeTableReader.readWorkbook(content, assembler));
        }
        PeekableStream text = Encodings.toUtf8(content, assembler.settings().encoding(), assembler.report());
        GraphFormat format = asked != null ? asked : FormatDetector.of(text, name, file.entry());
        switch (format) {
            case GML -> GmlReader.read(text, assembler);
            case GRAPHML -> GraphMlReader.read(text, assembler);
            case GEXF -> GexfReader.read(text, assembler);
            case PAJEK -> PajekReader.read(text, assembler);
            case MTX -> MatrixMarketReader.read(text, assembler);
            case METIS -> MetisReader.read(text, assembler);
            case DIMACS -> DimacsReader.read(text, assembler);
            case SIF, ADJLIST -> NeighbourListReader.read(text, format == GraphFormat.SIF, assembler);
            case DOT -> DotReader.read(text, assembler);
            case JSON -> JsonReader.read(text, assembler);
            case DL -> DlReader.read(text, assembler);
            case GDF -> GdfReader.read(text, assembler);
            case XGMML -> XgmmlReader.read(text, assembler);
            case CX, CX2 -> CxReader.read(text, assembler);
            case TNTP -> TntpReader.read(text, assembler);
            case XLSX ->
                throw new InputException(
                        Report.fault("this is text, not a workbook").advising("; leave out ", Setting.INPUT_FORMAT));
            default -> {
                return formatOf(EdgeTableReader.readText(text, assembler));
            }
        }
        return format;
    }

    private static GraphFormat formatOf(EdgeTableReader.Kind table) {
        return switch (table) {
            case EDGE_LIST -> GraphFormat.EDGELIST;
            case CSV -> GraphFormat.CSV;
            case SHEET -> GraphFormat.XLSX;
            case MATRIX -> GraphFormat.MATRIX;
        };
    }

    private static void joinNodeTable(Path file, GraphAssembler assembler) {
        Report report = Report.withoutSettings(file.toString());
        try (InputStream in = open(file)) {
            NodeTableReader.join(in, ReadOptions.defaults().settings(), report, assembler);
        } catch (IOException | UncheckedIOException | InputException e) {
            throw report.locate(e);
        }
        assembler.report().include(report);
    }

    private static InputStream open(Path file) throws IOException {
        try {
            // Starts faster than a channel, and never seeks.
            return new FileInputStream(file.toFile());
        } catch (FileNotFoundException | UnsupportedOperationException e) {
            if (Files.isDirectory(file)) {
                throw new InputException(file + " is a folder; name a file in it", e);
            }
            return Files.newInputStream(file);
        }
    }

    /**
     * Writes the graph as GraphML with its attributes and weights, and leaves the stream open. Each array has a value
     * for every node, and becomes a node attribute. An attribute of the graph with that name, in any letter case, is
     * kept as {@code original_NAME}.
     */
    public static void writeGraphMl(
            Graph graph, Map<String, double[]> nodeScores, Map<String, int[]> nodeIntegers, OutputStream out)
            throws IOException {
        writeGraphMl(graph, Map.of(), PlayerKind.NODES, nodeScores, nodeIntegers, out);
    }

    /**
     * The same, with the edges' attributes as {@link LoadedGraph#edgeAttributesOf} gives them. Each array has a value for every player of this kind, and becomes an attribute of that kind.
     */
    public static void writeGraphMl(
            Graph graph,
            Map<String, List<@Nullable Object>> edgeAttributes,
            PlayerKind kind,
            Map<String, double[]> scores,
            Map<String, int[]> integers,
            OutputStream out)
            throws IOException {
        new GraphXmlWriter(graph, edgeAttributes, kind, scores, integers, out).graphMl();
    }

    /** The same as {@link #writeGraphMl}, in GEXF 1.2. The nodes' coordinates also become their positions. */
    public static void writeGexf(
            Graph graph, Map<String, double[]> nodeScores, Map<String, int[]> nodeIntegers, OutputStream out)
            throws IOException {
        writeGexf(graph, Map.of(), PlayerKind.NODES, nodeScores, nodeIntegers, out);
    }

    /** The same, with the edges' attributes, and for the players of any kind. */
    public static void writeGexf(
            Graph graph,
            Map<String, List<@Nullable Object>> edgeAttributes,
            PlayerKind kind,
            Map<String, double[]> scores,
            Map<String, int[]> integers,
            OutputStream out)
            throws IOException {
        new GraphXmlWriter(graph, edgeAttributes, kind, scores, integers, out).gexf();
    }
}
