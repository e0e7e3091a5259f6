package dev.clout.bench;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.Weights;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Seeded graphs to measure on. */
public final class Synthetic {
    private static final long SEED = 1;

    private Synthetic() {}

    /** Arguments: social or road, the nodes, the edges, and the edge list to write. */
    public static void main(String[] args) throws IOException {
        int nodes = Integer.parseInt(args[1]);
        int edges = Integer.parseInt(args[2]);
        write(args[0].equals("road") ? road(nodes, edges) : social(nodes, edges, false), Path.of(args[3]));
    }

    /** Each end of each edge is node i with a chance in proportion to (i + 10)^−0.65, under shuffled numbers. */
    static Graph social(int nodes, int edges, boolean directed) {
        Random random = new Random(SEED);
        int[] number = IntArrays.shuffle(IntStream.range(0, nodes).toArray(), random);
        double low = Math.pow(10, 0.35);
        double high = Math.pow(nodes + 10, 0.35);
        IntSupplier end =
                () -> number[Math.min(nodes - 1, (int) (Math.pow(random.nextDouble(low, high), 1 / 0.35) - 10))];
        GraphBuilder builder = Graph.builder().directed(directed).addNodes(nodes);
        for (int edge = 0; edge < edges; edge++) {
            builder.addEdge(end.getAsInt(), end.getAsInt());
        }
        return builder.build();
    }

    /** A square grid that keeps about so many of its edges, with lengths from 1 to 1000. */
    static Graph road(int nodes, int edges) {
        Random random = new Random(SEED);
        int side = (int) Math.sqrt(nodes);
        double kept = edges / (2.0 * side * (side - 1));
        GraphBuilder builder = Graph.builder().weights(Weights.LENGTH).addNodes(side * side);
        for (int v = 0; v < side * side; v++) {
            if ((v + 1) % side != 0 && random.nextDouble() < kept) {
                builder.addEdge(v, v + 1, 1 + random.nextInt(1000));
            }
            if (v + side < side * side && random.nextDouble() < kept) {
                builder.addEdge(v, v + side, 1 + random.nextInt(1000));
            }
        }
        return builder.build();
    }

    /** Writes a line "tail head" for each edge, by node number, with its length if it has one. */
    static void write(Graph graph, Path file) throws IOException {
        Adjacency out = graph.out();
        try (Writer lines = Files.newBufferedWriter(file)) {
            for (int u = 0; u < graph.nodeCount(); u++) {
                for (int arc = out.start(u); arc < out.end(u); arc++) {
                    if (graph.isDirected() || u < out.neighbour(arc)) {
                        lines.write(
                                u + " " + out.neighbour(arc) + (out.hasWeights() ? " " + out.length(arc) : "") + "\n");
                    }
                }
            }
        }
    }
}
