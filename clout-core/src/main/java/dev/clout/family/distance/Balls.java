package dev.clout.family.distance;

import dev.clout.traversal.LocalSearch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each node, its ball: the candidates whose {@link Coverage} value to it is above some level, nearest first. A ball
 * is cached if it fits the node's share of a fixed amount of memory, and is searched anew otherwise, so there is no
 * table of all pairs. Threads may use it together, for different nodes.
 */
final class Balls {
    /** At most 400 MB. */
    private static final int KEPT_ENTRIES = 1 << 25;

    /** With lengths, a search goes this much further than asked, since the next level may be a little lower. */
    private static final double HEADROOM = 1.1;

    private final Coverage coverage;
    private final boolean[] isCandidate;
    private final int quota;
    private final int[] @Nullable [] keptServers;
    private final double[] @Nullable [] keptValues;

    /** The level down to which each kept ball is complete. */
    private final double[] keptLevel;

    Balls(Coverage coverage, boolean[] isCandidate) {
        int n = coverage.nodeCount();
        this.coverage = coverage;
        this.isCandidate = isCandidate;
        quota = KEPT_ENTRIES / n;
        keptServers = new int[n][];
        keptValues = new double[n][];
        keptLevel = new double[n];
    }

    /** One thread's view of one ball at a time. */
    final class Cursor {
        private final LocalSearch search = LocalSearch.on(coverage.in);
        private final int[] ownServers = new int[isCandidate.length];
        private final double[] ownValues = new double[isCandidate.length + 1];

        /** The ball's candidates, and what each gives. The first value at or below the level ends the list. */
        int[] servers = ownServers;

        double[] values = ownValues;

        /** The steps of the searches so far. */
        long steps;

        /**
         * Moves to the ball of v above a level, and returns that level; or a higher one, for which the ball is complete,
         * if the search would scan more than so many arcs.
         */
        double moveTo(int v, double level, long arcs) {
            int[] kept = keptServers[v];
            double[] worths = keptValues[v];
            if (kept != null && worths != null && keptLevel[v] <= level) {
                servers = kept;
                values = worths;
                return level;
            }
            boolean hasLengths = coverage.in.hasLengths();
            double radius = Math.min(Double.MAX_VALUE, coverage.radius(v, level) * (hasLengths ? HEADROOM : 1));
            int count = search.from(v, radius, arcs);
            steps += 20 + (hasLengths ? 16L : 3L) * count + search.scanned(arcs);
            double reached = search.gaveUp() ? search.sorted[count - 1] : hasLengths ? radius : radius + 1;
            double complete =
                    search.gaveUp() ? coverage.value(v, reached) : Math.min(level, coverage.value(v, reached));
            int size = list(v, count);
            if (size < quota) {
                keptServers[v] = Arrays.copyOf(ownServers, size);
                keptValues[v] = Arrays.copyOf(ownValues, size + 1);
                keptLevel[v] = complete;
            }
            return Math.max(level, complete);
        }

        private int list(int v, int count) {
            servers = ownServers;
            values = ownValues;
            int size = 0;
            double distance = -1;
            double value = 0;
            for (int i = 0; i < count; i++) {
                if (search.sorted[i] != distance) {
                    distance = search.sorted[i];
                    value = coverage.value(v, distance);
                }
                if (isCandidate[search.order[i]]) {
                    ownServers[size] = search.order[i];
                    ownValues[size++] = value;
                }
            }
            ownValues[size] = Double.NEGATIVE_INFINITY;
            return size;
        }
    }
}
