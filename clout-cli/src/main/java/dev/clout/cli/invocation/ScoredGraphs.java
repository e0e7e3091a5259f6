package dev.clout.cli.invocation;

import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.io.GraphFiles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the graph with its results as node attributes, for Gephi and Cytoscape. */
public final class ScoredGraphs {
    public static final List<String> ENDINGS = List.of("graphml", "gexf");

    private ScoredGraphs() {}

    public static boolean isWanted(Invocation call) {
        return call.output().endsIn("graphml") || call.output().endsIn("gexf");
    }

    public static void write(Invocation call, Graph graph, Ranking ranking) {
        if (call.top() < graph.nodeCount()) {
            call.note("A graph file holds every node, whatever " + Invocation.TOP + " says.");
        }
        if (ranking.size() < graph.nodeCount()) { call.note("In the graph file, the given nodes have rank 0 and score 0."); }
 Map<String, double[]> numbers = new LinkedHashMap<>();
        numbers.put("score", ranking.scores());
        if (!ranking.isExact()) {
            numbers.put(
                    "stderr",
                    IntStream.range(0, graph.nodeCount())
                            .mapToDouble(ranking::standardError)
                            .toArray());
        }
        write(
                call,
                graph,
                numbers,
                Map.of(
                        "rank",
                        IntStream.range(0, graph.nodeCount()).map(ranking::rank).toArray()));
    }

    public static void write(Invocation call, Graph graph, Map<String, double[]> numbers, Map<String, int[]> wholes) {
        call.output().write(out -> {
            if (call.output().endsIn("gexf")) {
                GraphFiles.writeGexf(graph, numbers, wholes, out);
            } else {
                GraphFiles.writeGraphMl(graph, numbers, wholes, out);
            }
        });
    }
}
