package dev.clout.io.format;

import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.NodeAttributes;
import dev.clout.io.text.PeekableStream;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Reads GEXF 1.0 to 1.3. Nested nodes are flattened, and time is ignored. */
public final class GexfReader extends XmlReader {
    private String edgeType = "undirected";

    private GexfReader(GraphAssembler assembler) {
        super(assembler);
    }

    public static void read(PeekableStream text, GraphAssembler assembler) {
        new GexfReader(assembler).readDocument(text);
    }

    @Override
    void readRoot() throws XMLStreamException {
        readChildren(new LinkedHashMap<>(), nodeKeys);
        if (assembler.nodes().edgeCount() == 0) {
            assembler.directed(edgeType.equals("directed"));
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
                    values.put(keys.getOrDefault(key, key), attribute("value", ""));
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
        readChildren(values, nodeKeys);
        values.forEach((key, value) -> assembler.attributes().set(node, key, value));
    }

    private void readEdge() throws XMLStreamException {
        int source = assembler.node(required("source"));
        int target = assembler.node(required("target"));
        String type = attribute("type", edgeType);
        Map<String, String> values = new LinkedHashMap<>(edgeDefaults);
        // Gephi leaves out a weight of 1, so an edge without one must not settle on another attribute.
        values.put("weight", attribute("weight", edgeDefaults.getOrDefault("weight", "")));
        readChildren(values, edgeKeys);
        double weight = weights.of(values);
        boolean mutual = type.equals("mutual");
        assembler.edge(source, target, weight, mutual || type.equals("directed") || type.equals("dir"));
        if (mutual) {
            assembler.edge(target, source, weight, true);
        }
    }
}
