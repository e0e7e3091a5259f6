package dev.clout.io.assembly;

import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.io.text.Limits;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The graph that a reader is filling in, with the rules that all formats share on direction, weights and names. */
public final class GraphAssembler {
    private static final Set<String> MISSING = Set.of("NA", "N/A", "n/a", "#N/A", "null", "NULL", "None");

    private final ReadSettings settings;
    private final Report report;
    private final NodeAttributes attributes = new NodeAttributes();
    private final boolean weighted;
    private GraphBuilder builder;
    private @Nullable EdgeAttributes edgeAttributes;
    private final BitSet arcs = new BitSet();
    private final BitSet declaredNodes = new BitSet();
    private int arcCount;
    private int loops;
    private int repeats;
    private int missingWeights;
    private boolean declaredDirected;
    private boolean symmetric;
    private boolean hasWeights;
    private boolean twoModeTaken;
    private List<String> weightNames = List.of();

    public GraphAssembler(ReadSettings settings, Report report) {
        this.settings = settings;
        this.report = report;
        weighted = settings.weights() != Weights.NONE;
        builder = Graph.builder().weights(settings.weights());
    }

    public ReadSettings settings() {
        return settings;
    }

    public Report report() {
        return report;
    }

    public NodeAttributes attributes() {
        return attributes;
    }

    /** To be called before the first edge. */
    public EdgeAttributes keepEdgeAttributes() {
        if (edgeAttributes == null) {
            edgeAttributes = new EdgeAttributes();
        }
        return edgeAttributes;
    }

    /** Null unless they are to be kept. */
    public @Nullable EdgeAttributes edgeAttributes() {
        return edgeAttributes;
    }

    /** Whether the user asked for weights. */
    public boolean weighted() {
        return weighted;
    }

    /** Whether the user asked for two modes. A reader that calls this keeps them apart; with any other it is an error. */
    public boolean takeTwoMode() {
        twoModeTaken = true;
        return settings.twoMode();
    }

    /** The number of loops, which the graph leaves out. */
    public int loops() {
        return loops;
    }

    /** The number of edges merged into an earlier one, after {@link #finish}. */
    public int repeats() {
        return repeats;
    }

    /** The nodes, by their ids in the file. Edges go through {@link #edge}. */
    public GraphBuilder nodes() {
        return builder;
    }

    public int node(String id) {
        return builder.node(id);
    }

    /** A node that the file lists in its own right. */
    public int declare(String id) {
        int node = builder.node(id);
        if (declaredNodes.get(node)) {
            throw new InputException("two nodes have the id " + Spelling.quote(id) + "; give each its own");
        }
        declaredNodes.set(node);
        return node;
    }

    /** Adds the nodes 1 to {@code count}, as a header declares. */
    public void declareNumbered(long count) {
        if (builder.nodeCount() > 0) {
            throw new InputException("a second graph starts here; keep one graph in a file");
        }
        for (int id = 1, last = Limits.declaredNodes(count); id <= last; id++) {
            builder.nodeNamed(id);
        }
    }

    /** The node with a number from 1, after {@link #declareNumbered}. */
    public int numbered(long id) {
        if (id < 1 || id > builder.nodeCount()) {
            throw new InputException("there is no node " + id + ": the header declares 1 to " + builder.nodeCount());
        }
        return (int) id - 1;
    }

    /** The direction of all edges that are not added as arcs. */
    public void directed(boolean directed) {
        declaredDirected = directed;
    }

    /** Says that each edge stands for both directions, even if the user asks for a directed graph. */
    public void symmetric() {
        symmetric = true;
    }

    public void sawWeights() {
        hasWeights = true;
    }

    /** Names the column or attribute that holds the weights, or else those that could. */
    public void nameWeights(List<String> names) {
        weightNames = names;
    }

    /** The names that were given to the weights; "weight" if there are weights without one. */
    public List<String> weightNames() {
        return weightNames.isEmpty() && hasWeights ? List.of(EdgeAttributes.WEIGHT) : weightNames;
    }

    /** The weight in a field; NaN if the line ends before it, or weights are neither in use nor kept. */
    public double weight(LineScanner line, int field) {
        hasWeights |= field < line.count();
        boolean wanted =
                field < line.count() && (weighted || (edgeAttributes != null && Numbers.isNumber(line.text(field))));
        return wanted ? line.weight(field) : Double.NaN;
    }

    /** Adds an edge. Its weight is NaN if it has none. */
    public void edge(int source, int target, double weight) {
        loops += source == target ? 1 : 0;
        if (weighted && !Double.isNaN(weight)) {
            builder.addEdge(source, target, weight);
        } else {
            if (edgeAttributes != null && !Double.isNaN(weight)) {
                edgeAttributes.set(builder.edgeCount(), EdgeAttributes.WEIGHT, Double.toString(weight));
            }
            missingWeights++;
            builder.addEdge(source, target);
        }
    }

    /** Adds edges without weights, whose ends {@link GraphBuilder#findNodesNamed} prepared. */
    public void foundEdges(int[] ends, int count) {
        loops += builder.addFoundEdges(ends, count);
        missingWeights += count;
    }

    /** Adds an edge in a format where each has its own direction. */
    public void edge(int source, int target, double weight, boolean arc) {
        if (arc) {
            arcs.set(builder.edgeCount());
            arcCount++;
        }
        edge(source, target, weight);
    }

    /** Gives the edge that was added last these attributes, if they are to be kept. */
    public void describeEdge(Map<String, String> values) {
        if (edgeAttributes != null) {
            for (Map.Entry<String, String> value : values.entrySet()) {
                edgeAttributes.set(builder.edgeCount() - 1, value.getKey(), value.getValue());
            }
        }
    }

    /** Starts afresh, without the first edge and those of its nodes that appear nowhere else. */
    public void dropFirstEdge() {
        GraphBuilder old = builder;
        builder = Graph.builder().weights(settings.weights());
        int[] renumbered = new int[old.nodeCount()];
        for (int edge = 1; edge < old.edgeCount(); edge++) {
            int source = carry(old, old.source(edge), renumbered);
            add(source, carry(old, old.target(edge), renumbered), old.weight(edge));
        }
        for (int node = old.target(0) + 1; node < old.nodeCount(); node++) {
            carry(old, node, renumbered);
        }
        loops -= old.source(0) == old.target(0) ? 1 : 0;
        missingWeights = Math.max(0, missingWeights - 1);
        if (edgeAttributes != null) {
            edgeAttributes.dropFirstRecord();
        }
    }

    /** Starts afresh with a new id for each node. Nodes that get the same id become one, so none may have attributes. */
    public void rename(List<String> ids) {
        GraphBuilder old = builder;
        builder = Graph.builder().weights(settings.weights());
        int[] renumbered = new int[ids.size()];
        for (int node = 0; node < renumbered.length; node++) {
            renumbered[node] = builder.node(ids.get(node));
        }
        loops = 0;
        for (int edge = 0; edge < old.edgeCount(); edge++) {
            int source = renumbered[old.source(edge)];
            int target = renumbered[old.target(edge)];
            loops += source == target ? 1 : 0;
            add(source, target, old.weight(edge));
        }
    }

    private int carry(GraphBuilder old, int node, int[] renumberedPlusOne) {
        if (renumberedPlusOne[node] == 0) {
            renumberedPlusOne[node] = builder.node(old.name(node)) + 1;
        }
        return renumberedPlusOne[node] - 1;
    }

    private void add(int source, int target, double weight) {
        if (weighted) {
            builder.addEdge(source, target, weight);
        } else {
            builder.addEdge(source, target);
        }
    }

    /** Warns of nodes that only edges mention, in a format that lists its nodes. */
    public void checkDeclared() {
        int stray = builder.nodeCount() - declaredNodes.cardinality();
        if (stray > 0) {
            report.warn("edges mention " + Wording.count(stray, "node") + " that the file does not list, such as "
                    + Spelling.quote(builder.name(declaredNodes.nextClearBit(0))) + "; they were added");
        }
    }

    /** Builds the graph, and notes in the report what was merged, dropped or ignored. */
    public Graph finish() {
        report.at(0);
        if (builder.nodeCount() == 0) {
            throw new InputException("the file is empty, or has no nodes or edges in it");
        }
        if (settings.twoMode() && !twoModeTaken) {
            throw new InputException(
                    Report.fault(
                            Setting.TWO_MODE.is("true"),
                            " is for edge lists, tables and adjacency matrices, but in this format each name is one node; leave it out"));
        }
        int records = builder.edgeCount();
        boolean directed = settings.directed() != null ? settings.directed() : declaredDirected || arcCount > 0;
        if (directed && (symmetric || (!declaredDirected && arcCount > 0 && arcCount < records))) {
            for (int edge = arcs.nextClearBit(0); edge < records; edge = arcs.nextClearBit(edge + 1)) {
                if (builder.source(edge) != builder.target(edge)) {
                    add(/* source= */ builder.target(edge), /* target= */ builder.source(edge), builder.weight(edge));
                    if (edgeAttributes != null) {
                        edgeAttributes.copy(edge, builder.edgeCount() - 1);
                    }
                }
            }
            report.note(Wording.count(builder.edgeCount() - records, "undirected edge") + " read as two arcs each");
        }
        Graph graph = attributes.applyTo(
                builder.directed(directed).threads(settings.threads()).build(), report);
        repeats = builder.edgeCount() - loops - graph.edgeCount();
        if (repeats > 0) {
            report.note(Wording.count(repeats, "repeated edge") + " merged");
        }
        if (loops > 0) {
            report.note(Wording.count(loops, "loop") + " dropped");
        }
        noteWeights(records);
        return graph;
    }

    /** The attributes that were kept for the edges of the graph that {@link #finish} gave. */
    public Map<String, List<@Nullable Object>> attributesOfEdges(Graph graph) {
        if (edgeAttributes == null) {
            return Map.of();
        }
        if (!hasWeights && weightNames.isEmpty()) {
            // The ones of an adjacency matrix are no weights.
            edgeAttributes.remove(EdgeAttributes.WEIGHT);
        }
        return edgeAttributes.byEdge(builder, graph, weightNames.size() == 1 ? weightNames.get(0) : "", report);
    }

    private void noteWeights(int records) {
        if (!weighted) {
            if (hasWeights || settings.weightColumn() != null) {
                report.note("weights ignored (", Setting.WEIGHTS, " says what they mean)");
            }
        } else if (missingWeights == records && records > 0) {
            report.warn("no edge has a weight, so each counts 1");
        } else {
            report.note("weights read as " + settings.weights().name().toLowerCase(Locale.ROOT));
            if (missingWeights > 0) {
                report.note(Wording.count(missingWeights, "missing weight") + " taken as 1");
            }
        }
    }

    /** Whether a cell is one of the ways to write "no value". */
    public static boolean isMissing(String text) {
        return text.isEmpty() || (text.length() <= 4 && MISSING.contains(text));
    }
}
