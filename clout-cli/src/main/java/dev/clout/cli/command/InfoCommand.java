package dev.clout.cli.command;

import dev.clout.cli.flag.Flag;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.io.LoadedGraph;
import dev.clout.io.table.Table;
import dev.clout.text.FlagValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code clout info}. */
final class InfoCommand implements Command {
    @Override
    public String name() {
        return "info";
    }

    @Override
    public List<String> description() {
        return List.of("Show what was read from a graph file.");
    }

    @Override
    public List<String> examples() {
        return List.of("clout info karate.gml", "clout info edges.csv --directed --format json");
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(GraphInput.FLAGS, Output.FLAGS, Invocation.FLAGS);
    }

    @Override
    public void run(Invocation call) {
        LoadedGraph loaded = GraphInput.load(call);
        Graph graph = GraphInput.prepare(call, loaded.graph(), List.of());
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", loaded.format());
        fields.put("nodes", graph.nodeCount());
        fields.put("edges", graph.edgeCount());
        fields.put("directed", graph.isDirected());
        fields.put("weights", FlagValues.spelling(graph.weights()));
        fields.put("loops_dropped", loaded.loops());
        fields.put("repeats_merged", loaded.repeats());
        fields.put("components", Components.weak(graph).count());
        fields.put("attributes", String.join(", ", graph.attributeNames()));
        call.write(Table.ofFields(fields));
    }
}
