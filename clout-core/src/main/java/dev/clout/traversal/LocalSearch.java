package dev.clout.traversal;

import dev.clout.structure.CompressedRows;
import org.jspecify.annotations.Nullable;

/** A search that grows outwards and touches only what it reaches, so it can stop early or start from many nodes. */
public abstract class LocalSearch extends Search {
    final CompressedRows rows;

    /** How many nodes the last search reached. */
    int count;

    /** How many more arcs the search may scan; negative once it has given up. */
    long budget;

    /** By label, the distance at which the search stops short of a node; null if there is none. */
    double @Nullable [] limits;

    LocalSearch(CompressedRows rows) {
        super(rows.nodeCount());
        this.rows = rows;
    }

    /** Breadth-first search for unit lengths, else Dijkstra's algorithm. */
    public static LocalSearch on(CompressedRows rows) {
        return rows.hasLengths() ? new Dijkstra(rows) : new BreadthFirst(rows);
    }

    @Override
    public final int from(int source, double horizon) {
        return from(source, horizon, Long.MAX_VALUE);
    }

    /** Like {@link #from(int, double)}, but gives up rather than scan more than {@code arcs} arcs. */
    public final int from(int source, double horizon, long arcs) {
        reset(arcs);
        seed(source);
        grow(horizon);
        return count;
    }

    /** Like {@link #from(int, double)}, but enters only the nodes that it reaches below their own limits. */
    public final int below(int source, double horizon, double[] ownLimits) {
        limits = ownLimits;
        int reached = from(source, horizon);
        limits = null;
        return reached;
    }

    /** How many arcs the last search scanned, if it was allowed so many. */
    public final long scanned(long allowed) {
        return allowed - budget;
    }

    /** Finds each node's distance from the nearest of {@code sources}. */
    public final int from(int[] sources) {
        reset(Long.MAX_VALUE);
        for (int source : sources) {
            seed(source);
        }
        grow(Double.MAX_VALUE);
        return count;
    }

    /** Whether the last search gave up. What it lists is then the nearest part of what it could reach. */
    public final boolean gaveUp() {
        return budget < 0;
    }

    private void reset(long arcs) {
        for (int i = 0; i < count; i++) {
            distance[order[i]] = Double.POSITIVE_INFINITY;
        }
        count = 0;
        budget = arcs;
    }

    abstract void seed(int source);

    abstract void grow(double horizon);
}
