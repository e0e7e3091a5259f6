package dev.clout.cli.invocation;

import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.io.GraphFiles;
import dev.clout.note.Note;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the graph with its results as attributes, for Gephi and Cytoscape. */
public final class ScoredGraphs {
    public static final List<String> ENDINGS = List.of("graphml", "gexf");

    private ScoredGraphs() {}

    public static boolean isWanted(Invocation call) {
        return call.output().endsIn("graphml") || call.output().endsIn("gexf");
    }

    public static void write(Invocation call, Graph graph, PlayerKind kind, Ranking ranking) {
        int players = kind.names(graph).size();
        if (call.top() < players) {
            call.notes()
                    .info(
                            Note.Kind.RESULT,
                            "A graph file holds every " + kind.noun() + ", whatever ",
                            RunFlags.TOP,
                            " says.");
        }
        if (ranking.size() < players) {
            call.notes().info(Note.Kind.RESULT, "In the graph file, the given players have rank 0 and score 0.");
        }
        Map<String, double[]> numbers = new LinkedHashMap<>();
        numbers.put("score", ranking.scores());
        if (!ranking.isExact()) {
            numbers.put(
                    "stderr",
                    IntStream.range(0, players)
                            .mapToDouble(ranking::standardError)
                            .toArray());
        }
        write(
                call,
                graph,
                kind,
                numbers,
                Map.of("rank", IntStream.range(0, players).map(ranking::rank).toArray()));
    }

    public static void write(
            Invocation call, Graph graph, PlayerKind kind, Map<String, double[]> numbers, Map<String, int[]> wholes) {
        Map<String, List<@Nullable Object>> ofEdges = call.edgeAttributesOf(graph);
        call.output().write(out -> {
            if (call.output().endsIn("gexf")) {
                GraphFiles.writeGexf(graph, ofEdges, kind, numbers, wholes, out);
            } else {
                GraphFiles.writeGraphMl(graph, ofEdges, kind, numbers, wholes, out);
            }
        });
    }
}
