package dev.clout.community;

import dev.clout.graph.Adjacency;

/** The two measures of a split. */
record Quality(double modularity, double coverage) {
    /** Labels are from 0 to n − 1. */
    static Quality of(Adjacency rows, int[] labels) {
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
