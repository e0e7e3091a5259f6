package dev.clout.cli.embed;

import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nodes of a graph in memory. The caller knows each by an id of 0 or more, and the graph by first appearance. */
public final class HeldNodes {
    private final @Nullable Texts names;
    private final int declared;
    private final int[] nodePlusOne;
    private final Map<String, Texts> attributes = new LinkedHashMap<>();
    private int[] ids = new int[16];
    private int count;

    /**
     * Describes the nodes.
     *
     * @param names a distinct name for each id; null if an id is its own name
     * @param declared the ids below this are nodes, in that order, even without an edge
     */
    public HeldNodes(@Nullable Texts names, int declared) {
        this.names = names;
        this.declared = declared;
        nodePlusOne = new int[names == null ? 0 : names.size()];
    }

    /** Adds an attribute, with a text for each id. An empty one is missing. */
    public void attribute(String name, Texts values) {
        attributes.put(name, values);
    }

    /** Each node's id, once the graph is read. Nodes that only a node table's file has come after these. */
    public int[] ids() {
        return Arrays.copyOf(ids, count);
    }

    void declareIn(GraphBuilder builder) {
        for (int id = 0; id < declared; id++) {
            node(id, builder);
        }
    }

    int node(int id, GraphBuilder builder) {
        if (names != null && nodePlusOne[id] == 0) {
            nodePlusOne[id] = builder.node(names.get(id)) + 1;
        }
        return noted(names == null ? builder.nodeNamed(id) : nodePlusOne[id] - 1, id);
    }

    /** The nodes of the first {@code length} ids. Looking up many at once lets the cache misses overlap. */
    void nodes(int[] someIds, int length, int[] nodes, GraphBuilder builder) {
        if (names == null) {
            System.arraycopy(someIds, 0, nodes, 0, length);
            builder.nodesNamed(nodes, length);
            for (int i = 0, known = builder.nodeCount(); i < length && count < known; i++) {
                noted(nodes[i], someIds[i]);
            }
            return;
        }
        for (int i = 0; i < length; i++) {
            nodes[i] = nodePlusOne[someIds[i]] - 1;
        }
        for (int i = 0; i < length; i++) {
            nodes[i] = nodes[i] < 0 ? node(someIds[i], builder) : nodes[i];
        }
    }

    private int noted(int node, int id) {
        if (node == count) {
            ids = count < ids.length ? ids : Arrays.copyOf(ids, 2 * count);
            ids[count++] = id;
        }
        return node;
    }

    /** Adds the attributes. Unlike in a file, a label renames no node, since the caller knows each by its own name. */
    Graph describe(Graph graph) {
        for (Map.Entry<String, Texts> attribute : attributes.entrySet()) {
            List<@Nullable String> values = new ArrayList<>(graph.nodeCount());
            for (int node = 0; node < graph.nodeCount(); node++) {
                String value = node < count ? attribute.getValue().get(ids[node]) : "";
                values.add(value.isEmpty() ? null : value);
            }
            if (!graph.attributeNames().contains(attribute.getKey())) {
                graph = graph.withAttribute(attribute.getKey(), values);
            }
        }
        return graph;
    }
}
