package dev.clout.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads Cytoscape Exchange, versions 1 and 2: an array of aspects, whose fragments may come in any order. */
public final class CxReader {
    private static final Pattern VERSION_2 = Pattern.compile("\\[\\s*\\{\\s*\"(CXVersion|hasFragments)\"");
    private static final Pattern VERSION_1 = Pattern.compile("\\[\\s*\\{\\s*\"(numberVerification|metaData|@context"
            + "|nodes|edges|(node|edge|network)Attributes|attributeDeclarations|ndexStatus)\"\\s*:\\s*\\[");
    private static final String DIRECTED = "directed";

    private record Element(JsonObject fields, long line) {}

    /** The nodes or the edges, with what the other aspects say of them. */
    private static final class Aspect {
        final List<Element> elements = new ArrayList<>();
        final Map<String, Map<String, String>> attributesById = new HashMap<>();
        final Map<String, String> namesByAlias = new HashMap<>();
        final Map<String, String> defaults = new LinkedHashMap<>();
        long declaredCount = -1;

        void declare(JsonObject declarations) {
            declarations.objects().forEach((name, declaration) -> {
                namesByAlias.put(declaration.values().getOrDefault("a", name), name);
                String fallback = declaration.values().get("v");
                if (fallback != null) {
                    defaults.put(name, fallback);
                }
            });
        }

        /** In version 1, "po" is the id, or the list of ids, that an attribute is a property of. */
        void addAttribute(Map<String, String> attribute) {
            String value = attribute.get("v");
            if (value != null) {
                for (String id : required(attribute, "po").split("[(), ]+", -1)) {
                    attributesById
                            .computeIfAbsent(id, key -> new LinkedHashMap<>())
                            .put(required(attribute, "n"), value);
                }
            }
        }

        Map<String, String> attributesOf(JsonObject element) {
            Map<String, String> values = new LinkedHashMap<>(defaults);
            values.putAll(attributesById.getOrDefault(element.values().get("@id"), new HashMap<>()));
            element.object("v")
                    .values()
                    .forEach((key, value) -> values.put(namesByAlias.getOrDefault(key, key), value));
            return values;
        }
    }

    private final GraphAssembler assembler;
    private final Aspect nodes = new Aspect();
    private final Aspect edges = new Aspect();
    private final Map<String, Map<String, String>> positionsById = new HashMap<>();
    private String direction = "";
    private int networks;

    private CxReader(GraphAssembler assembler) {
        this.assembler = assembler;
    }

    /** The version of CX that JSON with this opening has; 0 if it is not CX. */
    public static int version(String head) {
        return VERSION_2.matcher(head).lookingAt() ? 2 : VERSION_1.matcher(head).lookingAt() ? 1 : 0;
    }

    public static void read(PeekableStream text, GraphAssembler assembler) throws IOException {
        CxReader reader = new CxReader(assembler);
        JsonDocument.read(text, assembler.report(), reader::readFragments);
        reader.assembleNodes();
        reader.assembleEdges();
        reader.checkWhole();
    }

    private void readFragments(JsonParser json) throws IOException {
        boolean array = json.currentToken() == JsonToken.START_ARRAY;
        while (array && json.nextToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String aspect = json.currentName();
                if (json.nextToken() != JsonToken.START_ARRAY) {
                    json.skipChildren();
                    continue;
                }
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    assembler.report().at(json.currentTokenLocation().getLineNr());
                    add(aspect, JsonObject.read(json));
                }
            }
        }
        if (json.currentToken() != JsonToken.END_ARRAY) {
            throw new InputException(Report.fault("CX is an array of objects, and this is not")
                    .advising("; try ", Setting.INPUT_FORMAT.is("json")));
        }
    }

    private void add(String aspect, JsonObject element) {
        Map<String, String> values = element.values();
        switch (aspect) {
            case "nodes" ->
                nodes.elements.add(new Element(element, assembler.report().line()));
            case "edges" ->
                edges.elements.add(new Element(element, assembler.report().line()));
            case "nodeAttributes" -> nodes.addAttribute(values);
            case "edgeAttributes" -> edges.addAttribute(values);
            case "attributeDeclarations" -> {
                nodes.declare(element.object("nodes"));
                edges.declare(element.object("edges"));
            }
            case "networkAttributes" ->
                direction = values.getOrDefault(DIRECTED.equalsIgnoreCase(values.get("n")) ? "v" : DIRECTED, direction);
            case "metaData" -> {
                String name = values.getOrDefault("name", "");
                String count = values.get("elementCount");
                if (count != null && (name.equals("nodes") || name.equals("edges"))) {
                    (name.equals("nodes") ? nodes : edges).declaredCount = Numbers.whole(count);
                }
            }
            case "cartesianLayout" -> positionsById.putIfAbsent(values.getOrDefault("node", ""), values);
            case "cySubNetworks" -> networks++;
            case "status" -> {
                if ("false".equals(values.get("success"))) {
                    throw new InputException("the program that wrote this CX reports a failure ("
                            + Spelling.quote(values.getOrDefault("error", "")) + "); export the network again");
                }
            }
            default -> {
                // Style and provenance say nothing of the graph.
            }
        }
    }

    private void assembleNodes() {
        for (Element element : nodes.elements) {
            assembler.report().at(element.line());
            Map<String, String> own = element.fields().values();
            int node = assembler.declare(required(own, own.containsKey("id") ? "id" : "@id"));
            nodes.attributesOf(element.fields())
                    .forEach((key, value) -> assembler.attributes().set(node, key, value));
            assembler.attributes().set(node, "name", own.getOrDefault("n", ""));
            assembler.attributes().set(node, "represents", own.getOrDefault("r", ""));
            Map<String, String> position = positionsById.getOrDefault(own.get("@id"), own);
            assembler.attributes().placeOnScreen(node, position.get("x"), position.get("y"));
        }
    }

    private void assembleEdges() {
        Set<String> names = new LinkedHashSet<>();
        edges.elements.forEach(
                edge -> names.addAll(edges.attributesOf(edge.fields()).keySet()));
        WeightAttribute weights = new WeightAttribute(assembler);
        weights.declared(names);
        String directionKey =
                names.stream().filter(DIRECTED::equalsIgnoreCase).findFirst().orElse(DIRECTED);
        for (Element element : edges.elements) {
            assembler.report().at(element.line());
            int source = assembler.node(required(element.fields().values(), "s"));
            int target = assembler.node(required(element.fields().values(), "t"));
            Map<String, String> values = edges.attributesOf(element.fields());
            boolean arc = Booleans.isTrue(values.getOrDefault(directionKey, direction));
            assembler.edge(source, target, weights.of(values), arc);
            assembler.describeEdge(values);
        }
        weights.finish();
        if (direction.isEmpty()
                && !names.contains(directionKey)
                && assembler.settings().directed() == null) {
            assembler
                    .report()
                    .note(
                            "no direction declared (",
                            Setting.DIRECTED.is("true"),
                            " reads each edge from its source to its target)");
        }
    }

    private void checkWhole() {
        assembler.checkDeclared();
        if (nodes.declaredCount >= 0) {
            assembler.report().checkCount("nodes", nodes.declaredCount, nodes.elements.size());
        }
        if (edges.declaredCount >= 0) {
            assembler.report().checkCount("edges", edges.declaredCount, edges.elements.size());
        }
        if (networks > 1) {
            assembler.report().warn("its " + networks + " networks were read as one; export one alone to score it");
        }
    }

    private static String required(Map<String, String> values, String key) {
        String value = values.get(key);
        if (value == null) {
            throw new InputException("this CX element has no '" + key + "'; export the network again");
        }
        return value;
    }
}
