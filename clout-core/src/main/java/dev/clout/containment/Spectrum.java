package dev.clout.containment;

import dev.clout.graph.Graph;

/** The largest eigenvalue of the adjacency matrix of a graph from which some nodes were removed. */
interface Spectrum {
    static Spectrum of(Graph graph, int[] removed) {
        return graph.isDirected() ? new PowerIteration(graph, removed) : new Lanczos(graph.out(), removed);
    }

    double radius();

    /** False if the iteration stopped at its limit. */
    boolean converged();

    /** Each node's left times right eigenvector entry: to first order, the share of the eigenvalue that it carries. */
    double[] leverage();
}
