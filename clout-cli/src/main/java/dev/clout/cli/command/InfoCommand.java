package dev.clout.cli.command;

import dev.clout.cli.flag.Flag;
import dev.clout.cli.invocation.GraphInput;
import dev.clout.cli.invocation.Invocation;
import dev.clout.cli.invocation.Output;
import dev.clout.cli.invocation.RunFlags;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.io.LoadedGraph;
import dev.clout.io.assembly.CoordinateNames;
import dev.clout.io.table.Table;
import dev.clout.note.Note;
import dev.clout.text.FlagValues;
import dev.clout.text.Spelling;
import java.util.ArrayList;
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
        return Flag.all(GraphInput.FLAGS, Output.FLAGS, RunFlags.FLAGS);
    }

    @Override
    public void run(Invocation call) {
        LoadedGraph loaded = GraphInput.load(call);
        Graph graph = GraphInput.prepare(call, loaded.graph(), List.of());
        noteWeights(call, loaded);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", loaded.format());
        fields.put("nodes", graph.nodeCount());
        fields.put("edges", graph.edgeCount());
        fields.put("directed", graph.isDirected());
        fields.put("weights", FlagValues.spelling(graph.weights()));
        if (call.isOnScreen() && !loaded.weightNames().isEmpty()) {
            fields.put(
                    "weights", graph.weights() == Weights.NONE ? "not in use" : FlagValues.spelling(graph.weights()));
            fields.put("weight_column", String.join(" or ", loaded.weightNames()));
        }
        fields.put("loops_dropped", loaded.loops());
        fields.put("repeats_merged", loaded.repeats());
        fields.put("components", Components.weak(graph).count());
        List<String> attributes = new ArrayList<>(graph.attributeNames());
        if (!call.isOnScreen() && loaded.drawing() != LoadedGraph.Drawing.NONE) {
            // A program is told the attributes that the file declares, and a drawing's positions are none of them.
            attributes.removeAll(List.of(CoordinateNames.PLANE.x(), CoordinateNames.PLANE.y()));
        }
        fields.put("attributes", String.join(", ", attributes));
        call.results().write(Table.ofFields(fields));
    }

    private static void noteWeights(Invocation call, LoadedGraph loaded) {
        List<String> names = loaded.weightNames();
        Note use = Note.info(Note.Kind.INPUT, GraphInput.ANY_WEIGHTS, ", whichever they are.");
        if (names.size() > 1) {
            call.notes()
                    .info(
                            Note.Kind.INPUT,
                            "The columns " + Spelling.list(names) + " could hold weights. To use one, add ",
                            GraphInput.WEIGHT_COLUMN.is("NAME"),
                            " and ",
                            use);
        } else if (names.size() == 1) {
            String place = names.get(0).matches("\\d+")
                    ? "in column " + names.get(0)
                    : "under " + Spelling.quote(names.get(0));
            Note found = Note.info(Note.Kind.INPUT, "Found weights " + place + ".");
            call.notes()
                    .add(loaded.graph().weights() == Weights.NONE ? found.advising("To use them, add ", use) : found);
        }
    }
}
