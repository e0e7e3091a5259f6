package dev.clout.game.component;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import java.io.Serializable;

/** A graph's edges without direction, as rows. Two opposite arcs stay two edges, so that edges can be counted. */
final class Links implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int[] starts;
    private final int[] neighbours;

    private Links(int[] starts, int[] neighbours) {
        this.starts = starts;
        this.neighbours = neighbours;
    }

    static Links of(Graph graph) {
        Adjacency[] sides =
                graph.isDirected() ? new Adjacency[] {graph.out(), graph.in()} : new Adjacency[] {graph.out()};
        int[] starts = new int[graph.nodeCount() + 1];
        int[] neighbours = new int[Math.multiplyExact(2, graph.edgeCount()) + 1];
        int count = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (Adjacency side : sides) {
                for (int arc = side.start(node); arc < side.end(node); arc++) {
                    neighbours[count++] = side.neighbour(arc);
                }
            }
            starts[node + 1] = count;
        }
        return new Links(starts, neighbours);
    }

    int nodeCount() {
        return starts.length - 1;
    }

    int arcCount() {
        return starts[nodeCount()];
    }

    int start(int node) {
        return starts[node];
    }

    int end(int node) {
        return starts[node + 1];
    }

    int degree(int node) {
        return end(node) - start(node);
    }

    /** Reads both ends of a row, to no purpose but to cache it. The array has a spare entry for that. */
    int touch(int node) {
        return neighbours[start(node)] + neighbours[end(node)];
    }

    int neighbour(int arc) {
        return neighbours[arc];
    }
}
