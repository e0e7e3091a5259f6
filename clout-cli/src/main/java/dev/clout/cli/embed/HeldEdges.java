package dev.clout.cli.embed;

import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.AttributeFlags;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.io.LoadedGraph;
import dev.clout.io.assembly.EdgeAttributes;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.tabular.HeldTable;
import dev.clout.io.tabular.NodeTableReader;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.ReadNotes;
import dev.clout.io.text.Report;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Edges that arrive as arrays, and become a graph by the same rules as those of a file. */
public final class HeldEdges {
    private static final int BATCH = 1024;

    private final String format;
    private final @Nullable String nodeTable;
    private final GraphAssembler assembler;
    private HeldNodes nodes = new HeldNodes(null, 0);
    private IntBuffer sources = IntBuffer.allocate(0);
    private IntBuffer targets = IntBuffer.allocate(0);
    private @Nullable DoubleBuffer weights;
    private @Nullable Texts weightTexts;
    private @Nullable HeldTable table;
    private int @Nullable [] directions;
    private final int[] someSources = new int[BATCH];
    private final int[] someTargets = new int[BATCH];
    private final Map<String, Texts> attributes = new LinkedHashMap<>();
    private int blank;
    private int lone;
    private String firstLone = "";

    /**
     * Starts with no edges.
     *
     * @param format what messages call the data
     * @param further the reading keywords that it takes besides those of all data
     */
    public HeldEdges(Keywords keywords, String format, String[] further) {
        Arguments arguments = keywords.arguments(format);
        this.format = format;
        nodeTable = HeldSettings.text(arguments, GraphInput.NODE_TABLE);
        assembler = new GraphAssembler(HeldSettings.of(arguments, format, List.of(further)), new Report(format));
        assembler.takeTwoMode();
        String costs = AttributeFlags.ofEdges(arguments, AttributeFlags.COST);
        if (costs != null) {
            assembler.keepEdgeAttributes().wantAsCosts(costs);
        }
        String teams = AttributeFlags.ofEdges(arguments, AttributeFlags.TEAMS);
        if (teams != null) {
            assembler.keepEdgeAttributes().want(teams);
        }
    }

    /** For what the data says of its direction and weights, and for notes. */
    public GraphAssembler assembler() {
        return assembler;
    }

    /** Chooses a table's columns from its headings, if any, and the cells of its first rows, column by column. */
    public HeldTable chooseColumns(Texts headings, Texts cells, int width) {
        int height = cells.size() / width;
        List<List<String>> rows = IntStream.range(0, height)
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> cells.get(column * height + row))
                        .toList())
                .toList();
        table = new HeldTable(headings, rows, assembler);
        return table;
    }

    /** Which of the edge attributes holds the weights, or -1, given one value of each. */
    public int chooseAttribute(Texts names, Texts examples) {
        WeightAttribute attribute = new WeightAttribute(assembler);
        String chosen = WeightAttribute.choose(names, assembler.settings());
        if (chosen == null) {
            Map<String, String> example = new LinkedHashMap<>();
            IntStream.range(0, names.size()).forEach(i -> example.put(names.get(i), examples.get(i)));
            attribute.of(example);
        } else {
            attribute.declared(names);
        }
        attribute.finish();
        return names.indexOf(chosen);
    }

    /** Which of the edge attributes hold costs or teams, and so must be passed to {@link #attribute}. */
    public Texts wantedAttributes(Texts names) {
        EdgeAttributes kept = assembler.edgeAttributes();
        return Texts.pack(kept == null ? List.of() : kept.wantedAmong(names));
    }

    /** Each edge's value of an attribute. An empty one is missing. */
    public void attribute(String name, Texts values) {
        attributes.put(name, values);
    }

    /** The ids of each edge's ends; -1 for an empty cell. The buffers may be the caller's own memory. */
    public void ends(HeldNodes nodes, IntBuffer sources, IntBuffer targets) {
        this.nodes = nodes;
        this.sources = sources;
        this.targets = targets;
    }

    /** Each edge's weight; NaN where it has none. */
    public void weights(DoubleBuffer weights) {
        this.weights = weights;
    }

    /** Each edge's weight as a file would have it, where some are not plain numbers. */
    public void weightTexts(Texts weightTexts) {
        this.weightTexts = weightTexts;
    }

    /** For each row, the place of its word among those given to {@link HeldTable#directionWords}. */
    public void directions(int[] directions) {
        this.directions = directions;
    }

    LoadedGraph finish() {
        Report report = assembler.report();
        nodes.declareIn(assembler.nodes());
        addEdges();
        if (assembler.nodes().nodeCount() == 0) {
            throw new InputException("this " + format + " is empty: it has no nodes or edges");
        }
        if (lone > 0) {
            report.warn(
                    Wording.count(lone, "row") + " with one name read as a node, not an edge, such as " + firstLone);
        }
        if (blank > 0) {
            report.warn(Wording.count(blank, "row") + " with neither a source nor a target skipped");
        }
        if (table != null) {
            table.finish();
        }
        Graph graph = nodes.describe(nodeTable == null ? assembler.finish() : finishWith(nodeTable));
        Map<String, List<@Nullable Object>> ofEdges = assembler.attributesOfEdges(graph);
        ReadNotes notes = new ReadNotes(report, graph, format);
        return new LoadedGraph(
                graph,
                format,
                notes.summary(),
                notes,
                assembler.loops(),
                assembler.repeats(),
                LoadedGraph.Drawing.NONE,
                List.of(),
                ofEdges);
    }

    private void addEdges() {
        int[] ids = new int[2 * BATCH];
        int[] ends = new int[2 * BATCH];
        for (int edge = 0; edge < sources.limit(); ) {
            int count = gather(edge, ids);
            if (count == 0) {
                addLone(edge++);
            } else {
                nodes.nodes(ids, 2 * count, ends, assembler.nodes());
                addBatch(edge, count, ends);
                edge += count;
            }
        }
    }

    /** Copies the ends of a batch of edges, up to any with an empty cell, and returns how many edges that is. */
    private int gather(int first, int[] ids) {
        int most = Math.min(BATCH, sources.limit() - first);
        sources.get(first, someSources, 0, most);
        targets.get(first, someTargets, 0, most);
        for (int i = 0; i < most; i++) {
            ids[2 * i] = someSources[i];
            ids[2 * i + 1] = someTargets[i];
            if ((someSources[i] | someTargets[i]) < 0) {
                return i;
            }
        }
        return most;
    }

    private void addBatch(int first, int count, int[] ends) {
        if (weights == null && weightTexts == null && directions == null && attributes.isEmpty()) {
            for (int i = 0; i < count; i++) {
                assembler.edge(ends[2 * i], ends[2 * i + 1], Double.NaN);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            add(first + i, ends[2 * i], ends[2 * i + 1]);
        }
    }

    private void add(int edge, int source, int target) {
        try {
            boolean arc = directions != null && Objects.requireNonNull(table).isArc(directions[edge], edge + 1);
            assembler.edge(source, target, weight(edge), arc);
            if (!attributes.isEmpty()) {
                attributes.forEach((name, values) -> assembler.describeEdge(Map.of(name, values.get(edge))));
            }
        } catch (InputException e) {
            throw new InputException(
                    Report.fault(format + ", edge from " + quoted(source) + " to " + quoted(target) + ": ", e.note()),
                    e);
        }
    }

    private void addLone(int edge) {
        int id = Math.max(sources.get(edge), targets.get(edge));
        if (!Double.isNaN(weight(edge))) {
            throw new InputException(format + ", row " + (edge + 1)
                    + ": this row lacks a source or a target; fill it in, or delete the row");
        }
        if (id < 0) {
            blank++;
        } else {
            int node = nodes.node(id, assembler.nodes());
            if (lone++ == 0) {
                firstLone = quoted(node) + " in row " + (edge + 1);
            }
        }
    }

    private double weight(int edge) {
        if (weightTexts == null) {
            return weights == null ? Double.NaN : weights.get(edge);
        }
        String text = weightTexts.get(edge).strip();
        return GraphAssembler.isMissing(text) ? Double.NaN : Numbers.weight(text);
    }

    private String quoted(int node) {
        return Spelling.quote(assembler.nodes().name(node));
    }

    /** Joins a node table, whose labels must not rename the caller's nodes. */
    private Graph finishWith(String file) {
        Report report = Report.withoutSettings(file);
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            NodeTableReader.join(in, assembler.settings(), report, assembler);
        } catch (IOException | UncheckedIOException | InputException e) {
            throw report.locate(e);
        }
        assembler.report().include(report);
        GraphBuilder builder = assembler.nodes();
        List<String> names = new ArrayList<>();
        for (int node = 0; node < builder.nodeCount(); node++) {
            names.add(builder.name(node));
        }
        return assembler.finish().withNames(names);
    }
}
