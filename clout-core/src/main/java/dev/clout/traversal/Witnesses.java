package dev.clout.traversal;

import java.util.Arrays;

/** A small Dijkstra search for witnesses: ways around a node that make a shortcut through it needless. */
final class Witnesses {
    private static final int MOST_SETTLED = 48;
    private static final int MOST_REACHED = 96;

    private final ArcList[] out;
    private final double[] distance;

    /** The nodes reached, the settled ones first. The unsettled ones are so few that a scan replaces the heap. */
    private final int[] reached = new int[MOST_REACHED];

    private int count;

    Witnesses(ArcList[] out) {
        this.out = out;
        distance = new double[out.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    /**
     * Searches from u without entering v, as far as the longest detour through v. The arc from u to v is {@code toV}
     * long.
     */
    void search(int u, int v, double toV) {
        for (int i = 0; i < count; i++) {
            distance[reached[i]] = Double.POSITIVE_INFINITY;
        }
        double horizon = 0;
        for (int i = 0; i < out[v].size; i++) {
            horizon = Math.max(horizon, out[v].node[i] == u ? 0 : toV + out[v].length[i]);
        }
        distance[u] = 0;
        reached[0] = u;
        count = 1;
        for (int settled = 0; settled < Math.min(count, MOST_SETTLED); settled++) {
            relax(takeNearest(settled), v, horizon);
        }
    }

    /** The length of some way to w that avoids the node; infinite if none was found. */
    double distance(int w) {
        return distance[w];
    }

    private int takeNearest(int settled) {
        int nearest = settled;
        for (int i = settled + 1; i < count; i++) {
            if (distance[reached[i]] < distance[reached[nearest]]) {
                nearest = i;
            }
        }
        int node = reached[nearest];
        reached[nearest] = reached[settled];
        reached[settled] = node;
        return node;
    }

    private void relax(int u, int avoided, double horizon) {
        ArcList arcs = out[u];
        for (int i = 0; i < arcs.size && arcs.size < MOST_REACHED && count < MOST_REACHED; i++) {
            int w = arcs.node[i];
            double there = distance[u] + arcs.length[i];
            if (there <= horizon && there < distance[w] && w != avoided) {
                if (distance[w] == Double.POSITIVE_INFINITY) {
                    reached[count++] = w;
                }
                distance[w] = there;
            }
        }
    }
}
