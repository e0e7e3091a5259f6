package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a table with an edge in each row: an edge list, CSV or a sheet. */
public final class EdgeTableReader {
    /** What a table turned out to be. */
    public enum Kind {
        EDGE_LIST,
        CSV,
        SHEET,
        MATRIX
    }

    private final GraphAssembler assembler;
    private final EdgeColumns columns;
    private final LocalNumbers numbers;
    private final WeightAttribute weightAttribute;
    private final @Nullable EdgeListRowReader list;
    private int widest;
    private int lone;
    private String firstLone = "";
    private boolean inBraces;
    private boolean extraText;

    private EdgeTableReader(RowReader rows, int headerRow, GraphAssembler assembler) throws IOException {
        this.assembler = assembler;
        list = rows instanceof EdgeListRowReader listRows ? listRows : null;
        assembler.report().at(rows.sample().get(0).line());
        columns = new EdgeColumns(rows, headerRow, assembler.settings());
        numbers = new LocalNumbers(assembler.settings().decimalMark(), rows.hasSemicolons());
        weightAttribute = new WeightAttribute(assembler);
        List<Cells> sample = rows.sample();
        widest = Math.max(3, Math.max(columns.weight, Math.max(columns.source, columns.target)) + 1);
        for (int i = 0; i < sample.size(); i++) {
            numbers.learn(sample.get(i).get(columns.weight));
            widest = i == 0 || (list != null && list.konect)
                    ? Math.max(widest, sample.get(i).size())
                    : widest;
        }
        if (columns.header != null) {
            widest = Math.max(columns.header.size(), columns.target + 1);
        }
    }

    /** Reads a table whose cells are split by blanks or by a delimiter. */
    public static Kind readText(PeekableStream text, GraphAssembler assembler) throws IOException {
        RowReader rows = RowReader.of(text, assembler.settings(), assembler.report());
        return read(rows, rows instanceof EdgeListRowReader ? Kind.EDGE_LIST : Kind.CSV, assembler);
    }

    /** Reads one sheet of an xlsx workbook. */
    public static Kind readWorkbook(PeekableStream content, GraphAssembler assembler) throws IOException {
        return read(new SheetRowReader(content, assembler.settings(), assembler.report()), Kind.SHEET, assembler);
    }

    private static Kind read(RowReader rows, Kind unlessMatrix, GraphAssembler assembler) throws IOException {
        List<Cells> sample = rows.sample();
        int headerRow = EdgeColumns.headerRow(sample, assembler.settings());
        skipTitle(rows, headerRow, assembler.report());
        if (sample.isEmpty()) {
            return unlessMatrix;
        }
        Boolean matrix = assembler.settings().matrix();
        if (matrix != null ? matrix : headerRow < 0 && AdjacencyMatrixReader.fits(rows.sample())) {
            AdjacencyMatrixReader.read(rows, assembler);
            return Kind.MATRIX;
        }
        new EdgeTableReader(rows, headerRow, assembler).readEdges(rows);
        return unlessMatrix;
    }

    /** Skips the rows above the header; or, with no known header, the titles and comments above the table. */
    static void skipTitle(RowReader rows, int headerRow, Report report) throws IOException {
        List<Cells> sample = rows.sample();
        int title = Math.max(0, headerRow);
        boolean blanks = rows instanceof EdgeListRowReader list && !list.tabs;
        while (headerRow < 0 && !blanks && title < sample.size() - 1 && isTitle(sample.get(title))) {
            title++;
        }
        if (title > 0) {
            report.note(Wording.count(title, "row") + " above the table skipped");
            sample.subList(0, title).clear();
        }
    }

    private static boolean isTitle(Cells row) {
        return row.filled() == 1 || row.get(0).startsWith("# ") || row.get(0).startsWith("% ");
    }

    private void readEdges(RowReader rows) throws IOException {
        Cells first = rows.hasSample() && columns.header == null ? rows.sample().get(0) : null;
        CountLine countLine = first == null ? null : CountLine.of(rows.sample(), assembler.settings());
        if (countLine != null && countLine.isCertain()) {
            rows.next();
        }
        boolean plain = columns.source == 0 && columns.target == 1 && columns.type < 0;
        while (true) {
            if (list != null && plain && !list.bipartite && !rows.hasSample()) {
                new ChunkReader(list, this, assembler, columns.weight == 2 && numbers.takesPoints()).read();
                break;
            }
            Cells row = rows.next();
            if (row == null) {
                break;
            }
            add(row);
        }
        finish(first, countLine);
    }

    void add(Cells row) {
        String source = row.get(columns.source);
        String target = row.get(columns.target);
        Cells header = columns.header;
        if (header != null && source.equals(header.get(columns.source)) && target.equals(header.get(columns.target))) {
            return;
        }
        if (row.size() > widest && row.width() > widest) {
            throw new InputException("this row has " + row.width() + " cells, more than the first; quote names that"
                    + " hold the delimiter, or give --delimiter or --input-format");
        }
        if (source.isEmpty() || target.isEmpty()) {
            addLone(source + target, row);
            return;
        }
        boolean sides = list != null && list.bipartite;
        int from = assembler.node(sides ? "L" + source : source);
        int to = assembler.node(sides ? "R" + target : target);
        String type = row.get(columns.type).toLowerCase(Locale.ROOT);
        boolean arc = type.equals("directed")
                || (type.equals("true")
                        && header != null
                        && header.get(columns.type).equalsIgnoreCase("directed"));
        assembler.edge(from, to, weight(row.get(columns.weight)), arc);
    }

    private void addLone(String name, Cells row) {
        if (name.isEmpty() || !row.get(columns.weight).isEmpty()) {
            throw new InputException("this row lacks a source or a target; fill it in, or delete the row");
        }
        assembler.node(name);
        if (lone++ == 0) {
            firstLone = Spelling.quote(name) + " on line " + row.line();
        }
    }

    private double weight(String text) {
        if (GraphAssembler.isMissing(text)) {
            return Double.NaN;
        }
        if (text.startsWith("{")) {
            inBraces = true;
            return weightAttribute.of(PythonDict.parse(text));
        }
        if (assembler.weighted() || LocalNumbers.isNumber(text)) {
            assembler.sawWeights();
        } else if (columns.header == null && !extraText) {
            extraText = true;
            assembler
                    .report()
                    .warn("text after the two names was ignored, such as " + Spelling.quote(text) + " on line "
                            + assembler.report().line()
                            + "; if names hold spaces, quote them; for SIF, give --input-format sif");
        }
        return assembler.weighted() ? numbers.weight(text) : Double.NaN;
    }

    private void finish(@Nullable Cells first, @Nullable CountLine countLine) {
        Report report = assembler.report();
        report.at(0);
        if (assembler.nodes().edgeCount() == 0 && countLine == null) {
            throw new InputException(
                    "found no edges, which need two names in a row; try --delimiter or --input-format");
        }
        if (inBraces) {
            weightAttribute.finish();
        }
        if (lone > 0) {
            report.warn(
                    Wording.count(lone, "row") + " with one name read as a node, not an edge, such as " + firstLone);
        }
        if (countLine != null) {
            countLine.settle(assembler);
        } else if (first != null
                && assembler.settings().header() == null
                && (list == null || list.tabs)
                && standsAlone()) {
            report.warn("line " + first.line() + " was read as an edge; if it holds headings, give --header");
        }
        if (list != null) {
            assembler.directed(list.directed);
            if (list.declaredEdges >= 0) {
                report.checkCount("edges", list.declaredEdges, assembler.nodes().edgeCount());
            }
            if (list.comments > 0) {
                report.note(Wording.count(list.comments, "comment line") + " among the edges skipped");
            }
            if (list.bipartite) {
                report.note("the two sides named L1, L2, ... and R1, R2, ...");
            }
        }
    }

    /** Whether the nodes of the first edge have no other. */
    private boolean standsAlone() {
        for (int edge = 1; edge < assembler.nodes().edgeCount(); edge++) {
            if (assembler.nodes().source(edge) < 2 || assembler.nodes().target(edge) < 2) {
                return false;
            }
        }
        return true;
    }
}
