package dev.clout.io.format;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.clout.game.PlayerKind;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.io.assembly.NodeAttributes;
import dev.clout.io.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph and columns of node or edge values as GraphML or GEXF. A node's id and its label are both its name. An
 * attribute of the graph whose name one of ours has, in any letter case, is written as "original_NAME".
 */
public final class GraphXmlWriter {
    private record Column(String id, String type, IntFunction<@Nullable String> value) {}

    private final Graph graph;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, Column> edgeColumns = new LinkedHashMap<>();
    private final XMLStreamWriter xml;
    private final String direction;
    private final List<String> ids;
    private final String edgePrefix;

    /** The scores and integers belong to the players of this kind. */
    public GraphXmlWriter(
            Graph graph, PlayerKind kind, Map<String, double[]> scores, Map<String, int[]> integers, OutputStream out)
            throws IOException {
        this.graph = graph;
        direction = graph.isDirected() ? "directed" : "undirected";
        ids = XmlText.distinct(graph.names());
        edgePrefix = edgePrefix(ids);
        boolean onEdges = kind == PlayerKind.EDGES;
        Set<String> ofNodes = new HashSet<>(List.of("id", NodeAttributes.LABEL));
        Set<String> ofEdges = new HashSet<>(graph.out().hasWeights() ? List.of("weight") : List.of());
        Set<String> taken = onEdges ? ofEdges : ofNodes;
        Map<String, String> scoreNames = claim(scores.keySet(), taken);
        Map<String, String> integerNames = claim(integers.keySet(), taken);
        addAttributes(ofNodes);
        Map<String, Column> scored = onEdges ? edgeColumns : columns;
        scores.forEach((name, values) ->
                add(scored, scoreNames.getOrDefault(name, name), "double", i -> Double.toString(values[i])));
        integers.forEach((name, values) ->
                add(scored, integerNames.getOrDefault(name, name), "int", i -> Integer.toString(values[i])));
        try {
            xml = new WstxOutputFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** What goes before an edge's number, so that no edge has a node's id. */
    private static String edgePrefix(List<String> ids) {
        Set<String> used = new HashSet<>();
        for (String id : ids) {
            if (id.startsWith("e")) {
                used.add(id.replaceFirst("\\d+$", ""));
            }
        }
        String prefix = "e";
        while (used.contains(prefix)) {
            prefix += "_";
        }
        return prefix;
    }

    private static Map<String, String> claim(Set<String> names, Set<String> taken) {
        Map<String, String> claimed = new LinkedHashMap<>();
        names.forEach(name -> claimed.put(name, claim(name, taken)));
        return claimed;
    }

    /** The name, numbered if need be so that it is not among the lower-case names taken, which it then joins. */
    private static String claim(String name, Set<String> taken) {
        String legal = XmlText.legal(name);
        String free = legal;
        for (int number = 2; !taken.add(lowerCase(free)); number++) {
            free = legal + "_" + number;
        }
        return free;
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private void addAttributes(Set<String> ours) {
        List<String> names = List.copyOf(graph.attributeNames());
        List<String> legal = XmlText.distinct(names);
        Set<String> taken = new HashSet<>(ours);
        legal.forEach(name -> taken.add(lowerCase(name)));
        for (int i = 0; i < names.size(); i++) {
            List<@Nullable String> values = graph.attribute(names.get(i));
            String folded = lowerCase(legal.get(i));
            if (!folded.equals(NodeAttributes.LABEL) || !values.equals(graph.names())) {
                String name = ours.contains(folded) ? claim("original_" + folded, taken) : legal.get(i);
                add(columns, name, typeOf(values), values::get);
            }
        }
    }

    private void add(Map<String, Column> to, String name, String type, IntFunction<@Nullable String> value) {
        to.put(name, new Column("d" + (columns.size() + edgeColumns.size()), type, value));
    }

    private static String typeOf(List<@Nullable String> values) {
        if (values.stream().allMatch(value -> value == null || value.matches("0|-?[1-9]\\d{0,17}"))) {
            return "long";
        }
        boolean numbers = values.stream()
                .allMatch(
                        value -> value == null || (Numbers.isNumber(value) && !value.matches("[-+]?(0\\d+|\\d{16,})")));
        return numbers ? "double" : "string";
    }

    public void graphMl() throws IOException {
        try {
            open("graphml");
            xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
            leaf("key", "id", "label", "for", "node", "attr.name", "label", "attr.type", "string");
            keys("node", columns);
            keys("edge", edgeColumns);
            if (graph.out().hasWeights()) {
                leaf("key", "id", "weight", "for", "edge", "attr.name", "weight", "attr.type", "double");
            }
            open("graph", "edgedefault", direction);
            for (int node = 0; node < graph.nodeCount(); node++) {
                open("node", "id", ids.get(node));
                data("label", ids.get(node));
                for (Column column : columns.values()) {
                    data(column.id(), column.value().apply(node));
                }
                xml.writeEndElement();
            }
            edges(false);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public void gexf() throws IOException {
        try {
            open("gexf", "version", "1.2");
            xml.writeDefaultNamespace("http://www.gexf.net/1.2draft");
            open("graph", "defaultedgetype", direction, "mode", "static");
            attributes("node", columns);
            if (!edgeColumns.isEmpty()) {
                attributes("edge", edgeColumns);
            }
            open("nodes");
            for (int node = 0; node < graph.nodeCount(); node++) {
                open("node", "id", ids.get(node), "label", ids.get(node));
                attributeValues(columns, node);
                xml.writeEndElement();
            }
            xml.writeEndElement();
            open("edges");
            edges(true);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Writes the edges, and ends the document. */
    private void edges(boolean gexf) throws XMLStreamException {
        Adjacency out = graph.out();
        for (int node = 0, edge = 0; node < graph.nodeCount(); node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                if (graph.isDirected() || node < out.neighbour(arc)) {
                    open(
                            "edge",
                            "id",
                            edgePrefix + arc,
                            "source",
                            ids.get(node),
                            "target",
                            ids.get(out.neighbour(arc)));
                    if (out.hasWeights() && gexf) {
                        xml.writeAttribute("weight", Double.toString(out.weight(arc)));
                    } else if (out.hasWeights()) {
                        data("weight", Double.toString(out.weight(arc)));
                    }
                    edgeValues(edge++, gexf);
                    xml.writeEndElement();
                }
            }
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.flush();
    }

    private void edgeValues(int edge, boolean gexf) throws XMLStreamException {
        if (!gexf) {
            for (Column column : edgeColumns.values()) {
                data(column.id(), column.value().apply(edge));
            }
        } else if (!edgeColumns.isEmpty()) {
            attributeValues(edgeColumns, edge);
        }
    }

    private void keys(String owner, Map<String, Column> declared) throws XMLStreamException {
        for (Map.Entry<String, Column> entry : declared.entrySet()) {
            Column column = entry.getValue();
            leaf("key", "id", column.id(), "for", owner, "attr.name", entry.getKey(), "attr.type", column.type());
        }
    }

    private void attributes(String owner, Map<String, Column> declared) throws XMLStreamException {
        open("attributes", "class", owner);
        for (Map.Entry<String, Column> entry : declared.entrySet()) {
            String type = entry.getValue().type().replace("int", "integer");
            leaf("attribute", "id", entry.getValue().id(), "title", entry.getKey(), "type", type);
        }
        xml.writeEndElement();
    }

    private void attributeValues(Map<String, Column> declared, int index) throws XMLStreamException {
        open("attvalues");
        for (Column column : declared.values()) {
            String value = column.value().apply(index);
            if (value != null) {
                leaf("attvalue", "for", column.id(), "value", XmlText.legal(value));
            }
        }
        xml.writeEndElement();
    }

    private void open(String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }

    private void leaf(String element, String... attributes) throws XMLStreamException {
        open(element, attributes);
        xml.writeEndElement();
    }

    private void data(String key, @Nullable String value) throws XMLStreamException {
        if (value != null) {
            open("data", "key", key);
            xml.writeCharacters(XmlText.legal(value));
            xml.writeEndElement();
        }
    }
}
