package dev.clout.io;

import dev.clout.graph.Weights;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.ReadSettings;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Immutable choices for reading a graph. Whatever is left unsaid is taken from the file. */
public final class ReadOptions {
    private @Nullable Boolean directed;
    private Weights weights = Weights.NONE;
    private @Nullable String weightColumn;
    private @Nullable String sourceColumn;
    private @Nullable String targetColumn;
    private @Nullable GraphFormat format;
    private @Nullable Path nodeTable;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Charset encoding;
    private char delimiter;
    private char decimalMark;
    private @Nullable Boolean header;
    private @Nullable Boolean countLine;
    private @Nullable String sheet;
    private boolean twoMode;
    private boolean edgeAttributes;
    private List<String> namedEdgeAttributes = List.of();
    private @Nullable String edgeCosts;

    private ReadOptions() {}

    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** Overrides the direction that the file declares. */
    public ReadOptions withDirected(boolean directed) {
        ReadOptions copy = copy();
        copy.directed = directed;
        return copy;
    }

    /** Says what the file's weights mean. Without this they are ignored. */
    public ReadOptions withWeights(Weights weights) {
        ReadOptions copy = copy();
        copy.weights = weights;
        return copy;
    }

    /** The heading or number (from 1) of the column of weights, or the edge attribute that holds them. */
    public ReadOptions withWeightColumn(String weightColumn) {
        ReadOptions copy = copy();
        copy.weightColumn = weightColumn;
        return copy;
    }

    /** The heading or number (from 1) of the column where edges start. */
    public ReadOptions withSourceColumn(String sourceColumn) {
        ReadOptions copy = copy();
        copy.sourceColumn = sourceColumn;
        return copy;
    }

    /** The heading or number (from 1) of the column where edges end. */
    public ReadOptions withTargetColumn(String targetColumn) {
        ReadOptions copy = copy();
        copy.targetColumn = targetColumn;
        return copy;
    }

    /** Names the format, in place of detecting it. */
    public ReadOptions withFormat(GraphFormat format) {
        ReadOptions copy = copy();
        copy.format = format;
        return copy;
    }

    /** A table with a row for each node, whose other columns become node attributes. */
    public ReadOptions withNodeTable(Path nodeTable) {
        ReadOptions copy = copy();
        copy.nodeTable = nodeTable;
        return copy;
    }

    /** The most threads to read with. The graph does not depend on it. */
    public ReadOptions withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1");
        }
        ReadOptions copy = copy();
        copy.threads = threads;
        return copy;
    }

    /** The encoding of text that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        ReadOptions copy = copy();
        copy.encoding = encoding;
        return copy;
    }

    /** The character between the cells of a table. */
    public ReadOptions withDelimiter(char delimiter) {
        if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
            throw new IllegalArgumentException("a quote or a line end cannot be the delimiter");
        }
        ReadOptions copy = copy();
        copy.delimiter = delimiter;
        return copy;
    }

    /** The decimal mark in a table: '.' or ','. */
    public ReadOptions withDecimalMark(char decimalMark) {
        if (decimalMark != '.' && decimalMark != ',') {
            throw new IllegalArgumentException("the decimal mark must be '.' or ','");
        }
        ReadOptions copy = copy();
        copy.decimalMark = decimalMark;
        return copy;
    }

    /** Whether the first row of a table holds headings. */
    public ReadOptions withHeader(boolean header) {
        ReadOptions copy = copy();
        copy.header = header;
        return copy;
    }

    /** Whether an edge list opens with its numbers of nodes and edges. */
    public ReadOptions withCountLine(boolean countLine) {
        ReadOptions copy = copy();
        copy.countLine = countLine;
        return copy;
    }

    /** The name or number (from 1) of the sheet to read in a workbook. */
    public ReadOptions withSheet(String sheet) {
        ReadOptions copy = copy();
        copy.sheet = sheet;
        return copy;
    }

    /**
     * Whether the two ends in an edge list or table, or the rows and columns of a matrix, are different kinds of thing,
     * so that equal names are different nodes. If any name is on both sides, all get a prefix: {@code L1} and {@code
     * R1}, or {@code L:Ann} and {@code R:Ann}. Other formats refuse it.
     */
    public ReadOptions withTwoMode(boolean twoMode) {
        ReadOptions copy = copy();
        copy.twoMode = twoMode;
        return copy;
    }

    /** Whether to keep {@link LoadedGraph#edgeAttributes}, which costs time and memory. By default they are not kept. */
    public ReadOptions withEdgeAttributes(boolean edgeAttributes) {
        ReadOptions copy = copy();
        copy.edgeAttributes = edgeAttributes;
        return copy;
    }

    /** Keeps this attribute among {@link LoadedGraph#edgeAttributes}. A file that lacks it is refused. */
    public ReadOptions withEdgeAttribute(String name) {
        ReadOptions copy = copy();
        copy.namedEdgeAttributes =
                Stream.concat(namedEdgeAttributes.stream(), Stream.of(name)).toList();
        return copy;
    }

    /** The same for the attribute that says what each edge costs. A merged edge costs the sum of its repeats. */
    public ReadOptions withEdgeCosts(String name) {
        ReadOptions copy = copy();
        copy.edgeCosts = name;
        return copy;
    }

    @Nullable
    GraphFormat format() {
        return format;
    }

    void askForEdgeAttributes(GraphAssembler assembler) {
        if (edgeAttributes) {
            assembler.keepEdgeAttributes().wantAll();
        }
        for (String name : namedEdgeAttributes) {
            assembler.keepEdgeAttributes().want(name);
        }
        if (edgeCosts != null) {
            assembler.keepEdgeAttributes().wantAsCosts(edgeCosts);
        }
    }

    @Nullable
    Path nodeTable() {
        return nodeTable;
    }

    ReadSettings settings() {
        Boolean matrix = format == null ? null : format == GraphFormat.MATRIX;
        return new ReadSettings(
                directed,
                weights,
                weightColumn,
                sourceColumn,
                targetColumn,
                matrix,
                threads,
                encoding,
                delimiter,
                decimalMark,
                header,
                countLine,
                sheet,
                twoMode);
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.directed = directed;
        copy.weights = weights;
        copy.weightColumn = weightColumn;
        copy.sourceColumn = sourceColumn;
        copy.targetColumn = targetColumn;
        copy.format = format;
        copy.nodeTable = nodeTable;
        copy.threads = threads;
        copy.encoding = encoding;
        copy.delimiter = delimiter;
        copy.decimalMark = decimalMark;
        copy.header = header;
        copy.countLine = countLine;
        copy.sheet = sheet;
        copy.twoMode = twoMode;
        copy.edgeAttributes = edgeAttributes;
        copy.namedEdgeAttributes = namedEdgeAttributes;
        copy.edgeCosts = edgeCosts;
        return copy;
    }
}
