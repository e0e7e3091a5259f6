package dev.clout.modularity;

import dev.clout.graph.Adjacency;

/** The modularity of a split, and its coverage: the share of edges that lie inside a community. */
public record Quality(double modularity, double coverage) {
    /** Labels are from 0 to n − 1. */
    public static Quality of(Adjacency rows, int[] labels) {
        long[] volumes = new long[labels.length];
        long inside = 0;
        for (int node = 0; node < labels.length; node++) {
            volumes[labels[node]] += rows.degree(node);
            for (int arc = rows.start(node); arc < rows.end(node); arc++) {
                inside += labels[rows.neighbour(arc)] == labels[node] ? 1 : 0;
            }
        }
        long squares = 0;
        for (long volume : volumes) {
            squares += volume * volume;
        }
        double arcs = Math.max(1, rows.arcCount());
        double coverage = (double) inside / arcs;
        return new Quality(coverage - (double) squares / (arcs * arcs), coverage);
    }
}
