package dev.clout.bench;

import it.unimi.dsi.webgraph.ArrayListMutableGraph;
import it.unimi.dsi.webgraph.ImmutableGraph;
import it.unimi.dsi.webgraph.algo.GeometricCentralities;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/** Prints the seconds that JGraphT or WebGraph takes for a classic centrality. It takes the arguments of peer.py. */
public final class JavaPeer {
    private JavaPeer() {}

    public static void main(String[] args) throws Exception {
        boolean closeness = args[1].equals("closeness");
        int nodes = Integer.parseInt(args[2]);
        boolean directed = Boolean.parseBoolean(args[3]);
        List<String[]> edges = Files.readAllLines(Path.of(args[4])).stream()
                .map(line -> line.split(" ", -1))
                .toList();
        Callable<?> job = args[0].equals("JGraphT")
                ? withJGraphT(closeness, nodes, directed, edges)
                : withWebGraph(closeness, nodes, directed, edges);
        long start = System.nanoTime();
        Objects.requireNonNull(job.call());
        System.out.println((System.nanoTime() - start) / 1e9);
        System.exit(0);
    }

    private static Callable<?> withJGraphT(boolean closeness, int nodes, boolean directed, List<String[]> edges) {
        boolean weighted = edges.get(0).length > 2;
        GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
                directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
        org.jgrapht.Graph<Integer, DefaultWeightedEdge> graph =
                type.weighted(weighted).edgeSupplier(DefaultWeightedEdge::new).buildGraph();
        IntStream.range(0, nodes).forEach(graph::addVertex);
        for (String[] edge : edges) {
            DefaultWeightedEdge added = graph.addEdge(Integer.valueOf(edge[0]), Integer.valueOf(edge[1]));
            if (weighted) {
                graph.setEdgeWeight(added, Double.parseDouble(edge[2]));
            }
        }
        return closeness ? new HarmonicCentrality<>(graph)::getScores : new BetweennessCentrality<>(graph)::getScores;
    }

    private static Callable<?> withWebGraph(boolean closeness, int nodes, boolean directed, List<String[]> edges) {
        ArrayListMutableGraph built = new ArrayListMutableGraph(nodes);
        for (String[] edge : edges) {
            built.addArc(Integer.parseInt(edge[0]), Integer.parseInt(edge[1]));
            if (!directed) {
                built.addArc(Integer.parseInt(edge[1]), Integer.parseInt(edge[0]));
            }
        }
        ImmutableGraph graph = built.immutableView();
        if (closeness) {
            return () -> {
                GeometricCentralities centralities = new GeometricCentralities(graph);
                centralities.compute();
                return centralities.harmonic;
            };
        }
        return () -> {
            var centrality = new it.unimi.dsi.webgraph.algo.BetweennessCentrality(graph);
            centrality.compute();
            return centrality.betweenness;
        };
    }
}
