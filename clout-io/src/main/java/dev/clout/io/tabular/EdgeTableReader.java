package dev.clout.io.tabular;

import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.io.assembly.EdgeAttributes;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.ReadSettings;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.IOException;
import java.util.List;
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
    private final DirectionColumn direction;
    private final LocalNumbers numbers;
    private final WeightAttribute weightAttribute;
    private final @Nullable EdgeListRowReader list;
    private final boolean twoMode;
    private int widest;
    private int lone;
    private String firstLone = "";
    private boolean inBraces;
    private boolean extraText;
    /** Whether some name is no plain number, and so could be another name in a different spelling. */
    private boolean textNames;

    private EdgeTableReader(RowReader rows, TableHeader header, GraphAssembler assembler) throws IOException {
        this.assembler = assembler;
        list = rows instanceof EdgeListRowReader listRows ? listRows : null;
        twoMode = assembler.takeTwoMode() || (list != null && list.bipartite);
        columns = new EdgeColumns(rows, header, assembler.settings());
        direction = new DirectionColumn(columns, rows.sample());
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
        widest = Math.max(header.width(), header.isRow() ? columns.target + 1 : widest);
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

    private static Kind read(RowReader table, Kind unlessMatrix, GraphAssembler assembler) throws IOException {
        ReadSettings settings = assembler.settings();
        int knownRow = TableHeader.knownRow(table.sample(), settings);
        RowReader rows = knownRow < 0 && settings.sourceColumn() == null ? CytoscapeRowReader.ifNeeded(table) : table;
        knownRow = rows instanceof CytoscapeRowReader ? 0 : knownRow;
        List<Cells> titles = TableHeader.skipTitles(rows, knownRow);
        if (rows.sample().isEmpty()) {
            return unlessMatrix;
        }
        Boolean matrix = settings.matrix();
        if (matrix != null ? matrix : knownRow < 0 && AdjacencyMatrixReader.fits(rows.sample())) {
            AdjacencyMatrixReader.read(rows, assembler);
            return Kind.MATRIX;
        }
        Cells comment = rows instanceof EdgeListRowReader list
                ? (list.konect ? null : list.lastComment)
                : titles.isEmpty() ? null : titles.get(titles.size() - 1);
        assembler.report().at(rows.sample().get(0).line());
        TableHeader header = TableHeader.take(rows, knownRow >= 0, comment, settings);
        EdgeTableReader reader = new EdgeTableReader(rows, header, assembler);
        reader.readEdges(rows);
        reader.warnOfSkippedEdges(titles);
        if (rows instanceof SheetRowReader book) {
            CompanionSheets.read(book, header.get(reader.columns.source), assembler);
        }
        return unlessMatrix;
    }

    /** Warns if a row above the header has two ends, one of which is a node. */
    private void warnOfSkippedEdges(List<Cells> titles) {
        GraphBuilder graph = assembler.nodes();
        Report report = assembler.report();
        for (Cells row : titles) {
            String source = row.get(columns.source);
            String target = row.get(columns.target);
            boolean filled = !source.isEmpty() && !target.isEmpty() && !MarkedLines.isMark(source.charAt(0));
            if (filled && (graph.indexOf(source) >= 0 || graph.indexOf(target) >= 0)) {
                report.warn("line " + row.line() + " looks like an edge, but was skipped with the other rows above"
                        + " the header; move the header to the top");
                return;
            }
        }
    }

    private void readEdges(RowReader rows) throws IOException {
        Cells first =
                rows.hasSample() && !columns.header.isRow() ? rows.sample().get(0) : null;
        CountLine countLine = first == null ? null : CountLine.of(rows.sample(), assembler.settings());
        if (countLine != null && countLine.isCertain()) {
            rows.next();
        }
        boolean plain = columns.source == 0
                && columns.target == 1
                && !direction.isPresent()
                && !twoMode
                && assembler.edgeAttributes() == null;
        while (true) {
            if (list != null && plain && !rows.hasSample()) {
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
        TableHeader header = columns.header;
        if (header.isRow() && source.equals(header.get(columns.source)) && target.equals(header.get(columns.target))) {
            return;
        }
        if (row.size() > widest && row.width() > widest) {
            throw new InputException(Report.fault("this row has " + row.width()
                            + " cells, more than the first; quote names that" + " hold the delimiter")
                    .advising(", or give ", Setting.DELIMITER, " or ", Setting.INPUT_FORMAT));
        }
        if (source.isEmpty()
                && target.isEmpty()
                && !twoMode
                && !row.get(columns.nodeId).isEmpty()) {
            addDescribedNode(row);
        } else if (source.isEmpty() || target.isEmpty()) {
            addLone(source + target, !source.isEmpty(), row);
        } else {
            int from = node(source, true);
            int to = node(target, false);
            assembler.edge(from, to, weight(row.get(columns.weight)), direction.isArc(row));
            if (assembler.edgeAttributes() != null) {
                assembler.describeEdge(columns.attributes(row));
            }
        }
    }

    private int node(String name, boolean source) {
        textNames = textNames || Numbers.whole(name) < 0;
        return assembler.node(!twoMode ? name : source ? TwoModeNames.left(name) : TwoModeNames.right(name));
    }

    private void addDescribedNode(Cells row) {
        int node = assembler.declare(row.get(columns.nodeId));
        for (int column = 0; column < row.width(); column++) {
            if (column != columns.nodeId && !columns.header.get(column).isEmpty()) {
                assembler.attributes().set(node, columns.header.get(column), row.get(column));
            }
        }
    }

    private void addLone(String name, boolean source, Cells row) {
        if (name.isEmpty() || !row.get(columns.weight).isEmpty()) {
            throw new InputException("this row lacks a source or a target; fill it in, or delete the row");
        }
        node(name, source);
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
        } else if (columns.header.headings().isEmpty() && !extraText) {
            extraText = true;
            assembler
                    .report()
                    .warn(Report.fault("text after the two names was ignored, such as " + Spelling.quote(text)
                                    + " on line "
                                    + assembler.report().line()
                                    + "; if names hold spaces, quote them")
                            .advising("; for SIF, give ", Setting.INPUT_FORMAT.is("sif"))
                            .advising(
                                    "; if the ends are in other columns, give ",
                                    Setting.SOURCE_COLUMN,
                                    " and ",
                                    Setting.TARGET_COLUMN));
        }
        return assembler.weighted() ? numbers.weight(text) : Double.NaN;
    }

    private void finish(@Nullable Cells first, @Nullable CountLine countLine) {
        Report report = assembler.report();
        report.at(0);
        if (assembler.nodes().edgeCount() == 0 && countLine == null) {
            throw new InputException(Report.fault("found no edges, which need two names in a row")
                    .advising("; try ", Setting.DELIMITER, " or ", Setting.INPUT_FORMAT));
        }
        if (inBraces) {
            weightAttribute.finish();
        } else {
            assembler.nameWeights(List.copyOf(columns.weightNames));
        }
        EdgeAttributes attributes = assembler.edgeAttributes();
        if (attributes != null) {
            attributes.readNumbersAs(numbers);
            if (direction.isOnlyDirection()) {
                attributes.remove(columns.header.get(direction.column()));
            }
        }
        if (lone > 0) {
            report.warn(
                    Wording.count(lone, "row") + " with one name read as a node, not an edge, such as " + firstLone);
        }
        if (countLine != null) {
            countLine.settle(assembler);
        } else if (first != null
                && columns.header.headings().isEmpty()
                && assembler.settings().header() == null
                && (list == null || list.tabs)
                && standsAlone()) {
            report.warn(Report.fault("line " + first.line() + " was read as an edge")
                    .advising("; if it holds headings, give ", Setting.HEADER.is("true")));
        }
        if (assembler.settings().directed() == null) {
            direction.warnOfUnknownWords(report);
        }
        if (twoMode && (list == null || !list.bipartite)) {
            TwoModeNames.finish(assembler);
        }
        if (textNames) {
            DoubtfulNames.warnOfTwins(assembler.nodes(), report);
        }
        if (widest > 4) {
            DoubtfulNames.warnOfPlaceholders(assembler.nodes(), report);
        }
        if (list != null) {
            Cells comment = columns.header.origin() == TableHeader.Origin.COMMENT ? list.lastComment : null;
            list.marked.warn(assembler.nodes(), comment == null ? 0 : comment.line(), report);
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
