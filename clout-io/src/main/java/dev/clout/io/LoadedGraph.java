package dev.clout.io;

import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.io.text.ReadNotes;
import dev.clout.note.Note;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A graph, with an account of how it was read.
 *
 * @param format the name of the file's format
 * @param summary one line: nodes, edges, direction, and what was merged, dropped or ignored
 * @param warnings what may be wrong with the file, or with how it was understood
 * @param loops the number of loops dropped
 * @param repeats the number of edges merged into an earlier one
 * @param drawing whether the nodes' attributes x and y stand for the positions in the file's own drawing
 * @param weightNames the column or attribute that holds the weights, in use or not; several if any of them could, and
 *     none if the file has no weights. A column without a heading is named by its number
 * @param edgeAttributes of those that the {@link ReadOptions} asked for, each attribute's value for each edge
 *     of the graph's {@link EdgeList}: a Long, Double, Boolean or String, or null where the edge has none
 */
public record LoadedGraph(
        Graph graph,
        String format,
        String summary,
        List<String> warnings,
        int loops,
        int repeats,
        Drawing drawing,
        List<String> weightNames,
        Map<String, List<@Nullable Object>> edgeAttributes) {
    /** The kind of drawing from which the attributes x and y were taken. */
    public enum Drawing {
        NONE,
        Y_UPWARD,
        Y_DOWNWARD
    }

    /** A graph with no drawing, and of whose edges no more is known. */
    public LoadedGraph(Graph graph, String format, String summary, List<String> warnings, int loops, int repeats) {
        this(graph, format, summary, warnings, loops, repeats, Drawing.NONE, List.of(), Map.of());
    }

    /** The {@link #summary} and then the {@link #warnings}, as data. */
    public List<Note> typedNotes() {
        return ReadNotes.behind(summary, warnings);
    }

    /** Whether the nodes' attribute y is measured from the top of a drawing, as on a screen. */
    public boolean yGrowsDownward() {
        return drawing == Drawing.Y_DOWNWARD;
    }

    /** The attributes of the edges of a part of the graph, such as its largest component, in that part's order. */
    public Map<String, List<@Nullable Object>> edgeAttributesOf(Graph part) {
        if (edgeAttributes.isEmpty() || part.equals(graph)) {
            return edgeAttributes;
        }
        EdgeList all = EdgeList.of(graph);
        EdgeList kept = EdgeList.of(part);
        int[] nodes = part.names().stream().mapToInt(graph::node).toArray();
        int[] edges = new int[kept.count()];
        Arrays.setAll(edges, edge -> all.find(nodes[kept.source(edge)], nodes[kept.target(edge)]));
        Map<String, List<@Nullable Object>> attributes = new LinkedHashMap<>();
        edgeAttributes.forEach((name, values) ->
                attributes.put(name, Arrays.stream(edges).mapToObj(values::get).toList()));
        return attributes;
    }
}
