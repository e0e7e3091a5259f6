package dev.clout.io.format;

import dev.clout.io.assembly.EdgeAttributes;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.NodeAttributes;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.text.PeekableStream;
import dev.clout.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads GEXF 1.0 to 1.3. Nested nodes are flattened, and time is ignored. */
public final class GexfReader extends XmlReader {
    private static final String WEIGHT = "weight";

    private record Edge(int source, int target, String type, Map<String, String> values, long line) {}

    /**
     * Edges without a weight, held back until it is known what that means. Gephi omits a weight of 1, so if any edge
     * has a weight, these count 1. If none has, an attribute such as "length" gives the weights.
     */
    private final List<Edge> waiting = new ArrayList<>();
    /** The attributes of edges that have several values over time. */
    private final Set<String> changing = new HashSet<>();

    private String edgeType = "undirected";
    private boolean anyWeight;

    /** The node whose element is being read, or -1. */
    private int openNode = -1;

    private GexfReader(GraphAssembler assembler) {
        super(assembler);
    }

    public static void read(PeekableStream text, GraphAssembler assembler) {
        new GexfReader(assembler).readDocument(text);
    }

    @Override
    void readRoot() throws XMLStreamException {
        readChildren(new LinkedHashMap<>(), nodeKeys);
        for (Edge edge : waiting) {
            edge.values().keySet().removeIf(WEIGHT::equalsIgnoreCase);
            add(edge);
        }
        noteWeightAttributes();
        String unsteady = WeightAttribute.choose(changing, assembler.settings());
        if (unsteady != null && assembler.weighted()) {
            String cause = "the edges' " + Spelling.quote(unsteady) + " changes over time";
            assembler.report().warn(cause + ", and the last values were read; export one moment to use others");
        }
        if (assembler.nodes().edgeCount() == 0) {
            assembler.directed(edgeType.equals("directed"));
        }
    }

    /** A declared attribute may hold the weights. If it has the id "weight", the edges have it under that name. */
    private void noteWeightAttributes() {
        String declared = WeightAttribute.choose(edgeKeys.values(), assembler.settings());
        if (declared != null && !anyWeight) {
            assembler.nameWeights(List.of(declared));
        }
        String title = edgeKeys.getOrDefault(WEIGHT, WEIGHT);
        EdgeAttributes kept = assembler.edgeAttributes();
        if (kept != null && !title.equals(WEIGHT)) {
            kept.remove(title);
        }
    }

    /** Reads all that the current element holds, and collects its own attribute values. */
    private void readChildren(Map<String, String> values, Map<String, String> keys) throws XMLStreamException {
        while (nextChild()) {
            switch (name()) {
                case "graph" -> {
                    edgeType = attribute("defaultedgetype", edgeType);
                    if (attribute("mode", "").equals("dynamic")) {
                        assembler.report().note("times ignored");
                    }
                    readChildren(values, keys);
                }
                case "nodes", "edges", "attvalues" -> readChildren(values, keys);
                case "attributes" -> readDeclarations(attribute("class", "node").equals("node"));
                case "attvalue" -> {
                    String key = attribute("for", attribute("id", ""));
                    String value = attribute("value", "");
                    String earlier = values.put(keys.getOrDefault(key, key), value);
                    if (earlier != null && !earlier.equals(value) && edgeKeys.equals(keys)) {
                        changing.add(key.equals(WEIGHT) ? WEIGHT : keys.getOrDefault(key, key));
                    }
                    skip();
                }
                case "position" -> {
                    if (openNode >= 0) {
                        assembler.attributes().place(openNode, attribute("x"), attribute("y"));
                    }
                    skip();
                }
                case "node" -> readNode();
                case "edge" -> readEdge();
                default -> skip();
            }
        }
    }

    private void readDeclarations(boolean forNodes) throws XMLStreamException {
        while (nextChild()) {
            String id = required("id");
            declareKey(id, attribute("title", id), forNodes, !forNodes);
        }
    }

    private void readNode() throws XMLStreamException {
        int node = assembler.declare(required("id"));
        assembler.attributes().set(node, NodeAttributes.LABEL, attribute("label", ""));
        Map<String, String> values = new LinkedHashMap<>();
        int outer = openNode;
        openNode = node;
        readChildren(values, nodeKeys);
        openNode = outer;
        values.forEach((key, value) -> assembler.attributes().set(node, key, value));
    }

    private void readEdge() throws XMLStreamException {
        int source = assembler.node(required("source"));
        int target = assembler.node(required("target"));
        String type = attribute("type", edgeType);
        String stated = attribute(WEIGHT, "");
        String label = attribute(NodeAttributes.LABEL, "");
        long line = assembler.report().line();
        Map<String, String> own = new LinkedHashMap<>();
        readChildren(own, edgeKeys);
        Map<String, String> values = new LinkedHashMap<>();
        values.put(WEIGHT, "");
        if (!label.isEmpty()) {
            values.put(NodeAttributes.LABEL, label);
        }
        values.putAll(edgeDefaults);
        values.putAll(own);
        String weight = weightOf(stated, own, values);
        values.put(WEIGHT, weight);
        anyWeight |= !weight.isEmpty();
        waiting.add(new Edge(source, target, type, values, line));
        if (anyWeight || !hasOtherWeights()) {
            waiting.forEach(this::add);
            waiting.clear();
        }
    }

    /** Gephi holds a weight that changes over time in an attribute whose id is "weight", under any title. */
    private String weightOf(String stated, Map<String, String> own, Map<String, String> withDefaults) {
        String title = edgeKeys.getOrDefault(WEIGHT, WEIGHT);
        String weight = own.getOrDefault(WEIGHT, own.getOrDefault(title, stated));
        for (Map.Entry<String, String> value : withDefaults.entrySet()) {
            if (weight.isEmpty()
                    && (value.getKey().equalsIgnoreCase(WEIGHT)
                            || value.getKey().equals(title))) {
                weight = value.getValue();
            }
        }
        return weight;
    }

    private boolean hasOtherWeights() {
        return assembler.weighted()
                && assembler.settings().weightColumn() == null
                && WeightAttribute.choose(edgeKeys.values(), assembler.settings()) != null;
    }

    private void add(Edge edge) {
        assembler.report().at(edge.line());
        double weight = weights.of(edge.values());
        boolean mutual = edge.type().equals("mutual");
        boolean arc = mutual || edge.type().equals("directed") || edge.type().equals("dir");
        assembler.edge(edge.source(), edge.target(), weight, arc);
        assembler.describeEdge(edge.values());
        if (mutual) {
            assembler.edge(/* source= */ edge.target(), /* target= */ edge.source(), weight, true);
            assembler.describeEdge(edge.values());
        }
    }
}
