package dev.clout.traversal;

import dev.clout.structure.CompressedRows;

/** Breadth-first search, for arcs of length 1. */
final class BreadthFirst extends LocalSearch {
    BreadthFirst(CompressedRows rows) {
        super(rows);
    }

    @Override
    void seed(int source) {
        distance[source] = 0;
        sorted[count] = 0;
        order[count++] = source;
    }

    @Override
    void grow(double horizon) {
        int[] start = rows.start;
        int[] target = rows.target;
        double[] limits = this.limits;
        int tail = count;
        long arcsLeft = budget;
        for (int head = 0; head < tail; head++) {
            int u = order[head];
            double next = sorted[head] + 1;
            int end = start[u + 1];
            if (next > horizon) {
                break;
            }
            arcsLeft -= end - start[u];
            if (arcsLeft < 0) {
                break;
            }
            for (int arc = start[u]; arc < end; arc++) {
                int v = target[arc];
                if (distance[v] > next && (limits == null || next < limits[v])) {
                    distance[v] = next;
                    sorted[tail] = next;
                    order[tail++] = v;
                }
            }
        }
        count = tail;
        budget = arcsLeft;
    }
}
