package dev.clout.io;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.io.text.Bytes;
import dev.clout.io.text.Encodings;
import dev.clout.io.text.Packing;
import dev.clout.io.text.Report;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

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
        Draft draft = new Draft(options, report);
        try {
            Bytes content = Packing.unpack(in);
            if (Packing.isZip(content)) {
                TableReader.read(new SheetRows(content, options, report), GraphFormat.XLSX, draft);
            } else {
                Bytes text = Encodings.toUtf8(content, options.encoding, report);
                read(text, options.format != null ? options.format : Detection.of(text, name), draft);
            }
        } catch (IOException | UncheckedIOException | InputException e) {
            throw report.locate(e);
        }
        if (options.nodeTable != null) {
            NodeTable.join(options.nodeTable, draft);
        }
        try {
            return draft.finish();
        } catch (InputException e) {
            throw report.locate(e);
        }
    }

    private static void read(Bytes text, GraphFormat format, Draft draft) throws IOException {
        draft.format(format);
        switch (format) {
            case GML -> GmlReader.read(text, draft);
            case GRAPHML -> new GraphMlReader(draft).read(text);
            case GEXF -> new GexfReader(draft).read(text);
            case PAJEK -> PajekReader.read(text, draft);
            case MTX -> MatrixMarketReader.read(text, draft);
            case METIS -> MetisReader.read(text, draft);
            case DIMACS -> DimacsReader.read(text, draft);
            case SIF, ADJLIST -> NeighbourListReader.read(text, format == GraphFormat.SIF, draft);
            case DOT -> DotReader.read(text, draft);
            case JSON -> JsonReader.read(text, draft);
            case XLSX -> throw new InputException("this is text, not a workbook; leave out --input-format");
            default -> {
                Rows rows = Rows.of(text, draft.options, draft.report);
                TableReader.read(rows, rows instanceof ListRows ? GraphFormat.EDGELIST : GraphFormat.CSV, draft);
            }
        }
    }

    static InputStream open(Path file) throws IOException {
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
     * for every node, and becomes a node attribute in place of any with that name.
     */
    public static void writeGraphMl(
            Graph graph, Map<String, double[]> nodeScores, Map<String, int[]> nodeIntegers, OutputStream out)
            throws IOException {
        new GraphXmlWriter(graph, nodeScores, nodeIntegers, out).graphMl();
    }

    /** The same as {@link #writeGraphMl}, in GEXF 1.2. */
    public static void writeGexf(
            Graph graph, Map<String, double[]> nodeScores, Map<String, int[]> nodeIntegers, OutputStream out)
            throws IOException {
        new GraphXmlWriter(graph, nodeScores, nodeIntegers, out).gexf();
    }
}
