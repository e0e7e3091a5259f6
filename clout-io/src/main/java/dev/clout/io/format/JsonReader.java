package dev.clout.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.PeekableStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes and links in JSON as D3, NetworkX, Cytoscape.js, graphology, vis.js and the JSON Graph Format write
 * it, or in a bare list of edges.
 */
public final class JsonReader {
    private static final List<String> PAIR = List.of("source", "target", "weight");
    /** The name of an outermost array. */
    private static final String BARE = "";

    private final GraphAssembler assembler;
    private final JsonGraph outer;
    /** What "graph" holds: the graph itself in the JSON Graph Format, but mere attributes in NetworkX. */
    private final JsonGraph inner;

    private int innerGraphs;

    private JsonReader(GraphAssembler assembler) {
        this.assembler = assembler;
        outer = new JsonGraph(assembler, /* wrapped= */ false);
        inner = new JsonGraph(assembler, /* wrapped= */ true);
    }

    public static void read(PeekableStream text, GraphAssembler assembler) throws IOException {
        JsonReader reader = new JsonReader(assembler);
        JsonDocument.read(text, assembler.report(), json -> reader.readValue(json, BARE, reader.outer));
        reader.finish();
    }

    private void readValue(JsonParser json, String key, JsonGraph graph) throws IOException {
        boolean array = json.currentToken() == JsonToken.START_ARRAY;
        boolean object = json.currentToken() == JsonToken.START_OBJECT;
        if (array && List.of(BARE, "nodes", "links", "edges", "elements").contains(key)) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readItem(json, key, null, graph);
            }
        } else if (array && key.equals("adjacency")) {
            readAdjacency(json, graph);
        } else if (array && key.equals("graphs")) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readValue(json, innerGraphs++ == 0 ? "graph" : "another", graph);
            }
        } else if (object
                && List.of(BARE, "nodes", "links", "edges", "elements", "graph").contains(key)) {
            readFields(json, key, key.equals("graph") ? inner : graph);
        } else if (object && key.equals("options")) {
            JsonObject.read(json).values().forEach(graph::declare);
        } else {
            graph.declare(key, json.getText());
            json.skipChildren();
        }
    }

    private void readFields(JsonParser json, String key, JsonGraph graph) throws IOException {
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String name = json.currentName();
            json.nextToken();
            if (key.equals("nodes") || key.equals("edges")) {
                readItem(json, key, name, graph);
            } else if (name.equals(BARE)) {
                json.skipChildren();
            } else {
                readValue(json, name, graph);
            }
        }
    }

    /** NetworkX gives each node, in the order of the list of nodes, a list of its neighbours. */
    private void readAdjacency(JsonParser json, JsonGraph graph) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            graph.startNeighbours();
            if (json.currentToken() != JsonToken.START_ARRAY) {
                graph.addNeighbour(JsonObject.empty());
                json.skipChildren();
                continue;
            }
            while (json.nextToken() != JsonToken.END_ARRAY) {
                assembler.report().at(json.currentTokenLocation().getLineNr());
                graph.addNeighbour(JsonObject.read(json));
            }
        }
    }

    private void readItem(JsonParser json, String list, @Nullable String name, JsonGraph graph) throws IOException {
        assembler.report().at(json.currentTokenLocation().getLineNr());
        JsonObject item;
        if (json.currentToken() == JsonToken.START_OBJECT) {
            item = JsonObject.read(json);
        } else if (json.currentToken() == JsonToken.START_ARRAY && !list.equals("nodes")) {
            item = readPair(json);
        } else {
            item = JsonObject.empty();
            item.values().put("id", JsonObject.text(json));
        }
        if (isNode(item, list, graph)) {
            graph.addNode(item, name);
        } else {
            graph.addLink(item, list);
        }
    }

    /** Reads an edge such as ["a", "b", 2] or ["a", "b", {"weight": 2}]. */
    private static JsonObject readPair(JsonParser json) throws IOException {
        JsonObject item = JsonObject.empty();
        for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                item.objects().put("attributes", JsonObject.read(json));
            } else {
                item.values().putIfAbsent(PAIR.get(Math.min(i, 2)), JsonObject.text(json));
            }
        }
        if (item.object("attributes").values().containsKey("weight")) {
            // The third value was then a multigraph's key.
            item.values().remove("weight");
        }
        return item;
    }

    /** Cytoscape.js mixes nodes and edges in one array, and tells them apart by their group or else by their ends. */
    private static boolean isNode(JsonObject item, String list, JsonGraph graph) {
        if (!list.equals("elements")
                && !(list.equals(BARE) && item.object("data").values().containsKey("id"))) {
            return list.equals("nodes");
        }
        String group = item.values().getOrDefault("group", "");
        return group.equals("nodes") || (!group.equals("edges") && !graph.hasEnds(item));
    }

    private void finish() {
        if (!outer.isEmpty()) {
            outer.assemble(inner.declaredDirection());
        } else if (!inner.isEmpty()) {
            inner.assemble(outer.declaredDirection());
            if (innerGraphs > 1) {
                assembler.report().warn("of " + innerGraphs + " graphs, only the first was read");
            }
        } else {
            assembler.report().at(0);
            throw new InputException("this JSON holds no graph: it has no nodes or edges under 'nodes', 'links',"
                    + " 'edges' or 'elements'; write it as node-link JSON, or the edges as CSV");
        }
    }
}
