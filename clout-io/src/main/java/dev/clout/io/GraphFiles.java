package dev.clout.io;

import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.io.text.Encodings;
import dev.clout.io.text.Packing;
import dev.clout.io.text.PeekableStream;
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
        GraphAssembler assembler = new GraphAssembler(options, report);
        try {
            PeekableStream content = Packing.unpack(in);
            if (Packing.isZip(content)) {
                EdgeTableReader.read(new SheetRowReader(content, options, report), GraphFormat.XLSX, assembler);
            } else {
                PeekableStream text = Encodings.toUtf8(content, options.encoding, report);
                read(text, options.format != null ? options.format : FormatDetector.of(text, name), assembler);
            }
        } catch (IOException | UncheckedIOException | InputException e) {
            throw report.locate(e);
        }
        if (options.nodeTable != null) {
            NodeTableReader.join(options.nodeTable, assembler);
        }
        try {
            return assembler.finish();
        } catch (InputException e) {
            throw report.locate(e);
        }
    }

    private static void read(PeekableStream text, GraphFormat format, GraphAssembler assembler) throws IOException {
        assembler.format(format);
        switch (format) {
            case GML -> GmlReader.read(text, assembler);
            case GRAPHML -> new GraphMlReader(assembler).read(text);
            case GEXF -> new GexfReader(assembler).read(text);
            case PAJEK -> PajekReader.read(text, assembler);
            case MTX -> MatrixMarketReader.read(text, assembler);
            case METIS -> MetisReader.read(text, assembler);
            case DIMACS -> DimacsReader.read(text, assembler);
            case SIF, ADJLIST -> NeighbourListReader.read(text, format == GraphFormat.SIF, assembler);
            case DOT -> DotReader.read(text, assembler);
            case JSON -> JsonReader.read(text, assembler);
            case XLSX -> throw new InputException("this is text, not a workbook; leave out --input-format");
            default -> {
                RowReader rows = RowReader.of(text, assembler.options, assembler.report);
                EdgeTableReader.read(
                        rows, rows instanceof EdgeListRowReader ? GraphFormat.EDGELIST : GraphFormat.CSV, assembler);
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
