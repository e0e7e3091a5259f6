package dev.clout.io.format;

import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and links of a JSON file. They wait here, since only the whole file tells whether they are the graph, which
 * way they point, and whether a link's ends are ids or places in the list of nodes.
 */
final class JsonGraph {
    /** The fields that hold a node's or a link's attributes. */
    private static final List<String> NESTED = List.of("data", "attributes", "metadata");

    private final GraphAssembler assembler;
    private final boolean wrapped;
    private final WeightAttribute weights;
    private final String sourceField;
    private final String targetField;
    private final List<String> ids = new ArrayList<>();
    private final List<Map<String, String>> nodes = new ArrayList<>();
    /** Each node's "position", as Cytoscape.js writes it. */
    private final List<Map<String, String>> positions = new ArrayList<>();

    private final GraphBuilder links = Graph.builder();
    /** Each link's attributes, if they are to be kept. */
    private final List<Map<String, String>> linkValues = new ArrayList<>();

    private final BitSet unweighted = new BitSet();
    /** The links that say that they are directed, and that they are not. */
    private final BitSet arcs = new BitSet();

    private final BitSet edges = new BitSet();
    /** The links from lists of neighbours, whose source is a place in the list of nodes. */
    private final BitSet neighbours = new BitSet();

    private int neighbourLists;
    private boolean anyId;
    /** Whether the items are as graphology writes them: nodes with a key, and "edges" with a source. */
    private boolean likeGraphology = true;

    private @Nullable Boolean directed;
    private String type = "";
    private @Nullable InputException fault;
    private long faultLine;

    /** {@code wrapped} says that the nodes and links are inside a field "graph", and not at the top of the document. */
    JsonGraph(GraphAssembler assembler, boolean wrapped) {
        this.assembler = assembler;
        this.wrapped = wrapped;
        weights = new WeightAttribute(assembler);
        sourceField = Objects.requireNonNullElse(assembler.settings().sourceColumn(), "source");
        targetField = Objects.requireNonNullElse(assembler.settings().targetColumn(), "target");
        links.weights(assembler.weighted() ? assembler.settings().weights() : Weights.LENGTH);
    }

    boolean isEmpty() {
        return ids.isEmpty() && links.edgeCount() == 0 && fault == null;
    }

    /** Takes note of a field of the graph, if it is about direction. */
    void declare(String key, String value) {
        if (key.equals("directed")) {
            directed = List.of("true", "1", "directed").contains(value);
        } else if (key.equals("type")
                && List.of("directed", "undirected", "mixed").contains(value)) {
            type = value;
        }
    }

    /** Whether a link is directed unless it says otherwise; null if the file does not say. */
    @Nullable
    Boolean declaredDirection() {
        if (directed != null || type.isEmpty()) {
            return directed;
        }
        return !type.equals("undirected");
    }

    /** Adds a node, whose id is its name if the nodes are the fields of an object. */
    void addNode(JsonObject item, @Nullable String name) {
        List<Map<String, String>> layers = layers(item);
        Map<String, String> structure = layers.stream()
                .filter(layer -> name != null || layer.containsKey("id") || layer.containsKey("key"))
                .findFirst()
                .orElse(layers.get(0));
        likeGraphology &= name == null
                && layers.get(0).containsKey("key")
                && !layers.get(0).containsKey("id");
        String id = name != null ? name : structure.remove(structure.containsKey("id") ? "id" : "key");
        Map<String, String> values = merge(structure, layers);
        anyId |= id != null;
        ids.add(id != null ? id : values.getOrDefault("name", Integer.toString(ids.size())));
        nodes.add(values);
        positions.add(
                item.objects().containsKey("position") ? item.object("position").values() : Map.of());
    }

    boolean hasEnds(JsonObject item) {
        return withEnds(layers(item)) != null;
    }

    void addLink(JsonObject item, String list) {
        List<Map<String, String>> layers = layers(item);
        Map<String, String> structure = withEnds(layers);
        if (structure == null) {
            fail(new InputException(Report.fault((links.edgeCount() == 0 ? "this JSON holds no graph, or " : "")
                            + "this link has no 'source' and 'target'")
                    .advising("; name its fields with ", Setting.SOURCE_COLUMN, " and ", Setting.TARGET_COLUMN)));
            return;
        }
        boolean usual = structure.containsKey(sourceField) && structure.containsKey(targetField);
        boolean fromTo = !usual && structure.containsKey("from") && structure.containsKey("to");
        boolean named = assembler.settings().sourceColumn() != null
                || assembler.settings().targetColumn() != null;
        String source =
                structure.remove((fromTo && !named) || !structure.containsKey(sourceField) ? "from" : sourceField);
        String target =
                structure.remove((fromTo && !named) || !structure.containsKey(targetField) ? "to" : targetField);
        likeGraphology &= usual && list.equals("edges");
        String own = wrapped ? item.values().getOrDefault("directed", "") : "";
        arcs.set(links.edgeCount(), own.equals("true"));
        edges.set(
                links.edgeCount(),
                own.equals("false") || "true".equals(item.values().get("undirected")));
        // The two are one field if the user named the same for both ends.
        add(Objects.requireNonNull(source), Objects.requireNonNullElse(target, source), merge(structure, layers));
    }

    void startNeighbours() {
        neighbourLists++;
    }

    /** Adds a neighbour of the node whose list was started last. */
    void addNeighbour(JsonObject item) {
        List<Map<String, String>> layers = layers(item);
        String id = layers.get(0).get("id");
        if (id == null) {
            fail(new InputException("expected a list of neighbours, each with an 'id', as NetworkX's adjacency_data"
                    + " writes; write a matrix as CSV"));
            return;
        }
        neighbours.set(links.edgeCount());
        add(Integer.toString(neighbourLists - 1), id, merge(layers.get(0), layers));
    }

    private void add(String source, String target, Map<String, String> values) {
        values.remove("id");
        values.remove("key");
        try {
            double weight = weights.of(values);
            unweighted.set(links.edgeCount(), Double.isNaN(weight));
            links.addEdge(source, target, Double.isNaN(weight) ? 1 : weight);
            if (assembler.edgeAttributes() != null) {
                linkValues.add(values);
            }
        } catch (InputException e) {
            fail(e);
        }
    }

    /**
     * Throws the fault. In the value of "graph", which may turn out to hold only attributes, it is kept until {@link
     * #assemble}.
     */
    private void fail(InputException e) {
        if (!wrapped) {
            throw e;
        }
        if (fault == null) {
            fault = e;
            faultLine = assembler.report().line();
        }
    }

    /** An item's own fields, and then those of each object that holds attributes. */
    private static List<Map<String, String>> layers(JsonObject item) {
        List<Map<String, String>> layers = new ArrayList<>();
        Map<String, String> own = new LinkedHashMap<>(item.values());
        layers.add(own);
        item.objects().forEach((key, object) -> {
            // After a layout, D3 has put the node itself at each end of a link.
            Map<String, String> fields = new HashMap<>(object.object("data").values());
            fields.putAll(object.values());
            String id = fields.get(fields.containsKey("id") ? "id" : "index");
            if (NESTED.contains(key)) {
                layers.addAll(layers(object));
            } else if (id != null) {
                own.put(key, id);
            }
        });
        return layers;
    }

    private @Nullable Map<String, String> withEnds(List<Map<String, String>> layers) {
        for (Map<String, String> layer : layers) {
            if ((layer.containsKey(sourceField) || layer.containsKey("from"))
                    && (layer.containsKey(targetField) || layer.containsKey("to"))) {
                return layer;
            }
        }
        return null;
    }

    /**
     * An item's fields from all its layers. Where names clash, {@code structure} wins: the layer with the id or the
     * ends.
     */
    private static Map<String, String> merge(Map<String, String> structure, List<Map<String, String>> layers) {
        Map<String, String> values = new LinkedHashMap<>();
        layers.forEach(values::putAll);
        values.putAll(structure);
        return values;
    }

    /**
     * Hands the graph to the assembler. If it declares no direction, {@code otherDirection} counts: that of the
     * enclosing document, or of its field "graph".
     */
    void assemble(@Nullable Boolean otherDirection) {
        if (fault != null) {
            assembler.report().at(faultLine);
            throw fault;
        }
        weights.finish();
        boolean graphology =
                directed == null && (type.isEmpty() ? likeGraphology && !ids.isEmpty() : type.equals("mixed"));
        Boolean declared = declaredDirection() != null ? declaredDirection() : otherDirection;
        boolean arcsByDefault = declared != null ? declared : graphology;
        if (neighbourLists > 0) {
            assembleNeighbours(arcsByDefault);
        } else {
            assembleLinks(arcsByDefault, graphology || wrapped);
        }
        if (!ids.isEmpty()) {
            assembler.checkDeclared();
        }
    }

    private void assembleLinks(boolean arcsByDefault, boolean mixed) {
        boolean areIds = true;
        boolean arePlaces = !ids.isEmpty();
        Set<String> known = new HashSet<>(ids);
        for (int end = 0; end < links.nodeCount(); end++) {
            long place = Numbers.whole(links.name(end));
            areIds &= known.contains(links.name(end));
            arePlaces &= place >= 0 && place < ids.size();
        }
        boolean byPlace = arePlaces && !(areIds && anyId);
        declareNodes(byPlace && !anyId);
        int[] nodeOf = new int[links.nodeCount()];
        for (int end = 0; end < nodeOf.length; end++) {
            nodeOf[end] = byPlace ? Integer.parseInt(links.name(end)) : assembler.node(links.name(end));
        }
        assembler.directed(arcsByDefault && (!mixed || edges.isEmpty()));
        for (int link = 0; link < links.edgeCount(); link++) {
            boolean arc = mixed && !edges.get(link) && (arcsByDefault || arcs.get(link));
            assembler.edge(nodeOf[links.source(link)], nodeOf[links.target(link)], weight(link), arc);
            describe(link);
        }
        if (byPlace && links.edgeCount() > 0) {
            assembler.report().note("the numbers in links read as positions in the list of nodes, from 0");
        }
    }

    /** An undirected edge is listed at both its ends, and added at the first. */
    private void assembleNeighbours(boolean isDirected) {
        if (neighbourLists != ids.size() || neighbours.cardinality() < links.edgeCount()) {
            throw new InputException("'adjacency' needs one list for each of the 'nodes', and no other links beside"
                    + " it; write the file again with adjacency_data or node_link_data");
        }
        declareNodes(false);
        assembler.directed(isDirected);
        if (!isDirected) {
            assembler.symmetric();
        }
        Map<List<Integer>, Integer> unmatched = new HashMap<>();
        for (int link = 0; link < links.edgeCount(); link++) {
            int source = Integer.parseInt(links.name(links.source(link)));
            int target = assembler.node(links.name(links.target(link)));
            if (!isDirected && source != target) {
                if (unmatched.getOrDefault(List.of(target, source), 0) > 0) {
                    unmatched.merge(List.of(target, source), -1, Integer::sum);
                    continue;
                }
                unmatched.merge(List.of(source, target), 1, Integer::sum);
            }
            assembler.edge(source, target, weight(link));
            describe(link);
        }
    }

    private void declareNodes(boolean byPlace) {
        for (int i = 0; i < ids.size(); i++) {
            int node = assembler.declare(byPlace ? Integer.toString(i) : ids.get(i));
            nodes.get(i).forEach((key, value) -> assembler.attributes().set(node, key, value));
            Map<String, String> position = positions.get(i);
            assembler.attributes().placeOnScreen(node, position.get("x"), position.get("y"));
        }
    }

    private void describe(int link) {
        if (!linkValues.isEmpty()) {
            assembler.describeEdge(linkValues.get(link));
        }
    }

    private double weight(int link) {
        return unweighted.get(link) ? Double.NaN : links.weight(link);
    }
}
