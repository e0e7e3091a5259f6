package dev.clout.graph;

import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable graph without loops or repeated edges, safe to share between threads. Its nodes are the numbers 0 to
 * n − 1, in the order that they first appeared; each has a distinct name, and may have text attributes.
 *
 * <pre>{@code
 * Graph graph = Graph.builder().addEdge("Ann", "Bo").addEdge("Bo", "Cy").build();
 * }</pre>
 */
public final class Graph implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Adjacency out;
    private final boolean directed;
    private final Weights weights;
    private final Names names;
    private final Map<String, @Nullable String[]> attributes;
    private final int threads;
    private transient volatile @Nullable Adjacency in;
    private transient @Nullable NameIndex index;

    Graph(
            Adjacency out,
            boolean directed,
            Weights weights,
            Names names,
            Map<String, @Nullable String[]> attributes,
            int threads) {
        this.threads = threads;
        this.out = out;
        this.directed = directed;
        this.weights = weights;
        this.names = names;
        this.attributes = attributes;
    }

    public static GraphBuilder builder() {
        return new GraphBuilder();
    }

    public int nodeCount() {
        return out.nodeCount();
    }

    /** The number of arcs, or of undirected edges, each of which counts once. */
    public int edgeCount() {
        return directed ? out.arcCount() : out.arcCount() / 2;
    }

    public boolean isDirected() {
        return directed;
    }

    public Weights weights() {
        return weights;
    }

    /** The arcs that leave each node. */
    public Adjacency out() {
        return out;
    }

    /** The arcs that enter each node, built on first use. In an undirected graph this is {@link #out()}. */
    public Adjacency in() {
        Adjacency known = directed ? in : out;
        return known != null ? known : buildIn();
    }

    private synchronized Adjacency buildIn() {
        Adjacency known = in;
        if (known == null) {
            known = AdjacencyBuilder.transpose(out, weights, threads);
            in = known;
        }
        return known;
    }

    /** This graph if it is undirected; otherwise its nodes, with an unweighted edge wherever it has an arc. */
    public Graph undirected() {
        if (!directed) {
            return this;
        }
        Edges edges = new Edges(false);
        for (int node = 0; node < nodeCount(); node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                edges.add(node, out.neighbour(arc), 1);
            }
        }
        return new Graph(
                AdjacencyBuilder.of(edges, nodeCount(), false, Weights.NONE, threads),
                false,
                Weights.NONE,
                names,
                attributes,
                threads);
    }

    /** The same nodes and edges without weights. Nothing is copied. */
    public Graph unweighted() {
        if (weights == Weights.NONE) {
            return this;
        }
        return new Graph(out.withoutWeights(), directed, Weights.NONE, names, attributes, threads);
    }

    public String name(int node) {
        return names.get(node);
    }

    /** The names of all nodes, in order. The list cannot be changed. */
    public List<String> names() {
        return names;
    }

    /**
     * The node with this name.
     *
     * @throws InputException if there is none
     */
    public int node(String name) {
        int node = indexOf(name);
        if (node < 0) {
            Optional<String> close = Spelling.closest(name, names);
            throw new InputException("no node is named " + Spelling.quote(name)
                    + (close.isPresent() ? "; did you mean " + Spelling.quote(close.get()) + "?" : ""));
        }
        return node;
    }

    /** The node with this name, or -1 if there is none. */
    public synchronized int indexOf(String name) {
        if (index == null) {
            index = NameIndex.of(names);
        }
        return index.find(name);
    }

    /**
     * This graph with its nodes renamed, in order.
     *
     * @throws InputException if a name occurs twice
     */
    public Graph withNames(List<String> newNames) {
        requireOnePerNode(newNames);
        return new Graph(out, directed, weights, NameIndex.of(newNames).names(), attributes, threads);
    }

    public Set<String> attributeNames() {
        return Collections.unmodifiableSet(attributes.keySet());
    }

    /**
     * Each node's text for an attribute; null where a node has none. The name may be in any case; an exact match wins,
     * and otherwise the first.
     *
     * @throws InputException if the graph has no such attribute
     */
    public List<@Nullable String> attribute(String name) {
        @Nullable String[] values = attributes.get(name);
        for (Map.Entry<String, @Nullable String[]> attribute : attributes.entrySet()) {
            if (values == null && attribute.getKey().equalsIgnoreCase(name)) {
                values = attribute.getValue();
            }
        }
        if (values == null) {
            String lack = "the nodes have no attribute " + Spelling.quote(name) + "; they have ";
            throw new InputException(
                    attributes.isEmpty()
                            ? Note.error(Note.Kind.INPUT, lack + "none at all")
                                    .advising(", so give some with ", Setting.NODE_TABLE.is("FILE"))
                            : Note.error(Note.Kind.INPUT, lack + Spelling.list(attributes.keySet())));
        }
        return Collections.unmodifiableList(Arrays.asList(values));
    }

    /**
     * Each node's number for an attribute.
     *
     * @throws InputException if the graph has no such attribute, or a node lacks a finite number for it
     */
    public double[] numbers(String attribute) {
        List<@Nullable String> values = attribute(attribute);
        double[] numbers = new double[values.size()];
        for (int node = 0; node < numbers.length; node++) {
            String value = values.get(node);
            numbers[node] = value == null ? Double.NaN : parse(value);
            if (!Double.isFinite(numbers[node])) {
                throw new InputException("node " + Spelling.quote(name(node)) + " needs a number for "
                        + Spelling.quote(attribute) + ", but has " + (value == null ? "none" : Spelling.quote(value)));
            }
        }
        return numbers;
    }

    /** Unlike Double.parseDouble, takes neither "1d" nor "0x1p3" for a number. */
    private static double parse(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** This graph with an attribute added or replaced: one text for each node, or null. */
    public Graph withAttribute(String name, List<@Nullable String> values) {
        requireOnePerNode(values);
        Map<String, @Nullable String[]> extended = new LinkedHashMap<>(attributes);
        extended.put(name, values.toArray(new String[0]));
        return new Graph(out, directed, weights, names, extended, threads);
    }

    private void requireOnePerNode(List<?> values) {
        if (values.size() != nodeCount()) {
            throw new IllegalArgumentException(values.size() + " values for " + nodeCount() + " nodes");
        }
    }

    /**
     * These nodes and the edges among them, with their names, attributes and weights. The nodes keep the order that
     * they have in this graph, whatever their order in the array.
     */
    public Graph subgraph(int[] nodes) {
        int[] kept = nodes.clone();
        Arrays.sort(kept);
        int[] renumbered = new int[nodeCount()];
        Arrays.fill(renumbered, -1);
        for (int i = 0; i < kept.length; i++) {
            if (renumbered[kept[i]] >= 0) {
                throw new IllegalArgumentException("node " + kept[i] + " is given twice");
            }
            renumbered[kept[i]] = i;
        }
        if (kept.length == nodeCount()) {
            return this;
        }
        Map<String, @Nullable String[]> keptAttributes = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable String[]> attribute : attributes.entrySet()) {
            keptAttributes.put(attribute.getKey(), Names.select(attribute.getValue(), kept));
        }
        return new Graph(
                out.among(kept, renumbered, weights), directed, weights, names.select(kept), keptAttributes, threads);
    }

    /** The largest component when direction is ignored; the first, where several tie. */
    public Graph largestComponent() {
        return subgraph(Components.weak(this).largest());
    }

    /** The largest part in which every node reaches every other along arcs; the first, where several tie. */
    public Graph largestStrongComponent() {
        return subgraph(Components.strong(this).largest());
    }

    @Override
    public String toString() {
        return (directed ? "directed" : "undirected") + " graph of " + nodeCount() + " nodes and " + edgeCount()
                + " edges";
    }
}
