package dev.clout.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.text.Limits;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads node-link JSON as D3, NetworkX, Cytoscape.js, graphology and vis.js write it, or a bare list of edges. */
public final class JsonReader {
    private final JsonParser json;
    private final GraphAssembler assembler;
    private final WeightAttribute weights;
    /** Links wait here, since only the whole file tells whether their ends are ids or places in the list of nodes. */
    private final GraphBuilder links = Graph.builder();

    private final BitSet unweighted = new BitSet();
    private final List<String> ids = new ArrayList<>();
    private final List<Map<String, String>> nodes = new ArrayList<>();
    private boolean anyId;

    private JsonReader(JsonParser json, GraphAssembler assembler) {
        this.json = json;
        this.assembler = assembler;
        weights = new WeightAttribute(assembler);
        links.weights(assembler.weighted() ? assembler.settings().weights() : Weights.LENGTH);
    }

    public static void read(PeekableStream text, GraphAssembler assembler) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.NESTING)
                        .maxStringLength(Limits.LINE)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(text)) {
            JsonReader reader = new JsonReader(json, assembler);
            while (json.nextToken() != null) {
                reader.readValue("links");
            }
            reader.finish();
        } catch (JsonProcessingException e) {
            assembler.report().at(e.getLocation() == null ? 0 : e.getLocation().getLineNr());
            throw new InputException("the JSON is broken or cut off: " + Report.brief(e), e);
        }
    }

    private void readValue(String key) throws IOException {
        JsonToken token = json.currentToken();
        boolean listsLinks = key.equals("links") || key.equals("edges") || key.equals("elements");
        if (token == JsonToken.START_ARRAY && (listsLinks || key.equals("nodes"))) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readItem(key, null);
            }
        } else if (token == JsonToken.START_OBJECT
                && (listsLinks || List.of("nodes", "graph", "options").contains(key))) {
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String name = json.currentName();
                json.nextToken();
                if (key.equals("nodes") || key.equals("edges")) {
                    readItem(key, name);
                } else {
                    readValue(name);
                }
            }
        } else if (key.equals("adjacency")) {
            throw new InputException("this is NetworkX's adjacency JSON; write it with node_link_data instead");
        } else if (key.equals("directed")
                || (key.equals("type") && json.getText().equals("directed"))) {
            assembler.directed(List.of("true", "1", "directed").contains(json.getText()));
        } else {
            json.skipChildren();
        }
    }

    private void readItem(String list, @Nullable String name) throws IOException {
        assembler.report().at(json.currentTokenLocation().getLineNr());
        Map<String, String> values = new LinkedHashMap<>();
        if (json.currentToken() == JsonToken.START_OBJECT) {
            readFields(values);
        } else if (json.currentToken() == JsonToken.START_ARRAY && !list.equals("nodes")) {
            for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
                if (json.currentToken() == JsonToken.START_OBJECT) {
                    readFields(values);
                } else {
                    values.putIfAbsent(List.of("source", "target", "weight").get(Math.min(i, 2)), text());
                }
            }
        } else {
            values.put("id", text());
        }
        if (list.equals("nodes") || (list.equals("elements") && !values.containsKey("source"))) {
            String id = name != null ? name : take(values, "id", "key");
            anyId |= id != null;
            ids.add(id != null ? id : values.getOrDefault("name", Integer.toString(ids.size())));
            nodes.add(values);
        } else {
            addLink(values);
        }
    }

    private void addLink(Map<String, String> values) {
        String source = take(
                values,
                assembler.settings().sourceColumn() != null
                        ? assembler.settings().sourceColumn()
                        : "source",
                "from");
        String target = take(
                values,
                assembler.settings().targetColumn() != null
                        ? assembler.settings().targetColumn()
                        : "target",
                "to");
        if (source == null || target == null) {
            throw new InputException("this link has no 'source' and 'target'; name its fields with --source-column"
                    + " and --target-column");
        }
        values.remove("id");
        values.remove("key");
        double weight = weights.of(values);
        unweighted.set(links.edgeCount(), Double.isNaN(weight));
        links.addEdge(source, target, Double.isNaN(weight) ? 1 : weight);
    }

    private static @Nullable String take(Map<String, String> values, String key, String otherKey) {
        return values.remove(values.containsKey(key) ? key : otherKey);
    }

    private void readFields(Map<String, String> values) throws IOException {
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_OBJECT
                    && List.of("data", "attributes", "metadata").contains(key)) {
                readFields(values);
            } else if (token == JsonToken.START_OBJECT) {
                // After a layout, D3 has put the node itself at each end of a link.
                Map<String, String> inner = new LinkedHashMap<>();
                readFields(inner);
                String id = take(inner, "id", "index");
                if (id != null) {
                    values.put(key, id);
                }
            } else if (token != JsonToken.VALUE_NULL) {
                values.put(key, text());
            }
        }
    }

    /** A value as text. An array, as NetworkX writes a node that is a tuple, becomes "(1, 2)". */
    private String text() throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            String text = json.getText();
            json.skipChildren();
            return text;
        }
        List<String> parts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            parts.add(text());
        }
        return "(" + String.join(", ", parts) + ")";
    }

    private void finish() {
        weights.finish();
        boolean areIds = true;
        boolean arePlaces = !ids.isEmpty();
        Set<String> known = new HashSet<>(ids);
        for (int end = 0; end < links.nodeCount(); end++) {
            long place = Numbers.whole(links.name(end));
            areIds &= known.contains(links.name(end));
            arePlaces &= place >= 0 && place < ids.size();
        }
        boolean byPlace = arePlaces && !(areIds && anyId);
        for (int i = 0; i < ids.size(); i++) {
            int node = assembler.declare(byPlace && !anyId ? Integer.toString(i) : ids.get(i));
            nodes.get(i).forEach((key, value) -> assembler.attributes().set(node, key, value));
        }
        int[] nodeOf = new int[links.nodeCount()];
        for (int end = 0; end < nodeOf.length; end++) {
            nodeOf[end] = byPlace ? Integer.parseInt(links.name(end)) : assembler.node(links.name(end));
        }
        for (int link = 0; link < links.edgeCount(); link++) {
            double weight = unweighted.get(link) ? Double.NaN : links.weight(link);
            assembler.edge(nodeOf[links.source(link)], nodeOf[links.target(link)], weight);
        }
        if (byPlace && links.edgeCount() > 0) {
            assembler.report().note("links read as places in the list of nodes");
        }
        if (!ids.isEmpty()) {
            assembler.checkDeclared();
        }
    }
}
