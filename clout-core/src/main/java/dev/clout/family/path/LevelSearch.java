package dev.clout.family.path;

import dev.clout.structure.CompressedRows;
import java.util.Arrays;

/**
 * Counts the shortest paths from one source in an unweighted graph, level by level, with no branch in any inner loop.
 *
 * <p>A narrow level records its arcs to the next level, for the way back. A wide level is a sparse matrix-vector
 * product in the cheaper direction: either its nodes add their counts to all their neighbours, or the nodes not yet
 * reached sum the counts of all theirs, which are 0 outside the level.
 */
final class LevelSearch {
    private static final int UNREACHED = Integer.MAX_VALUE;

    /** Beyond this, a price divided by a path count could lose digits. */
    static final double MOST_PATHS = 1e200;

    /** A level is wide if it has at least one arc for this many nodes of the graph. */
    private static final int NODES_PER_ARC_OF_A_WIDE_LEVEL = 2;

    final CompressedRows out;
    final CompressedRows in;
    private final int n;
    private final int[] levelOf;

    /** The nodes not reached before the last wide level, in order of label. */
    private final int[] rest;

    private int restCount;

    /** The nodes reached, level by level. */
    final int[] order;

    int count;
    int levels;

    /** Level l is order[levelStart[l]] up to order[levelStart[l + 1]]. */
    final int[] levelStart;

    /** How many arcs leave, and how many enter, each level. */
    final int[] arcsOut;

    final int[] arcsIn;

    /** The number of shortest paths to each node; 0 if it is not reached. */
    final double[] paths;

    /** Scratch space with one number for each node. */
    final double[] sums;

    /** Level l's recorded arcs are those from arcStart[l] up to arcStart[l + 1]; a wide level has none. */
    final int[] arcStart;

    int[] tails = new int[0];
    int[] heads = new int[0];

    LevelSearch(CompressedRows out, CompressedRows in) {
        this.out = out;
        this.in = in;
        n = out.nodeCount();
        levelOf = new int[n];
        Arrays.fill(levelOf, UNREACHED);
        rest = new int[n];
        order = new int[n + 1];
        levelStart = new int[n + 2];
        arcsOut = new int[n + 1];
        arcsIn = new int[n + 1];
        arcStart = new int[n + 2];
        paths = new double[n];
        sums = new double[n];
    }

    void from(int source) {
        clear();
        order[0] = source;
        count = 1;
        levelOf[source] = 0;
        paths[source] = 1;
        restCount = -1;
        int arcsIntoRest = in.target.length;
        for (levels = 0; count > levelStart[levels]; levels++) {
            int first = levelStart[levels];
            int end = count;
            levelStart[levels + 1] = end;
            arcStart[levels + 1] = arcStart[levels];
            arcsOut[levels] = degrees(out, first, end);
            arcsIn[levels] = out.equals(in) ? arcsOut[levels] : degrees(in, first, end);
            arcsIntoRest -= arcsIn[levels];
            if (arcsIntoRest == 0) {
                continue;
            }
            if (arcsOut[levels] < n / NODES_PER_ARC_OF_A_WIDE_LEVEL) {
                expandNarrow(first, end);
            } else {
                expandWide(first, end, pullIsCheaper(arcsIntoRest, arcsOut[levels]));
            }
        }
    }

    /** Whether the last search's path counts are small enough to divide by. */
    boolean countsAreSafe() {
        if (isTooShallowToOverflow(levels, n)) {
            return true;
        }
        for (int i = 0; i < count; i++) {
            if (paths[order[i]] > MOST_PATHS) {
                return false;
            }
        }
        return true;
    }

    /** Whether no path count can pass {@link #MOST_PATHS}, given that none is above n to the power of the depth. */
    static boolean isTooShallowToOverflow(int levels, int n) {
        return levels * Math.log(n) < Math.log(MOST_PATHS);
    }

    /** Reading along an arc takes about two thirds of the time of writing along one. */
    static boolean pullIsCheaper(int arcsToPull, int arcsToPush) {
        return 2L * arcsToPull < 3L * arcsToPush;
    }

    /** Sets {@code numbers} to 0 at the nodes reached. */
    void clearReached(double[] numbers) {
        if (count > n / 8) {
            Arrays.fill(numbers, 0);
        } else {
            clear(numbers, order, 0, count);
        }
    }

    private void clear() {
        clearReached(paths);
        if (count > n / 8) {
            Arrays.fill(levelOf, UNREACHED);
        } else {
            for (int i = 0; i < count; i++) {
                levelOf[order[i]] = UNREACHED;
            }
        }
    }

    private int degrees(CompressedRows rows, int first, int end) {
        int sum = 0;
        for (int i = first; i < end; i++) {
            sum += rows.degree(order[i]);
        }
        return sum;
    }

    private void expandNarrow(int first, int end) {
        int from = arcStart[levels];
        if (from + arcsOut[levels] >= tails.length) {
            tails = Arrays.copyOf(tails, (int) Math.min(2L * (from + arcsOut[levels]), out.target.length) + 1);
            heads = Arrays.copyOf(heads, tails.length);
        }
        int to = recordArcs(first, end, from);
        arcStart[levels + 1] = to;
        followArcs(from, to);
    }

    /** Records the arcs into unreached nodes, without a branch: it writes each arc, and advances only past those. */
    private int recordArcs(int first, int end, int from) {
        int[] target = out.target;
        int level = levels;
        int to = from;
        for (int i = first; i < end; i++) {
            int u = order[i];
            for (int arc = out.start[u], stop = out.start[u + 1]; arc < stop; arc++) {
                int v = target[arc];
                tails[to] = u;
                heads[to] = v;
                to += (level - levelOf[v]) >>> 31;
            }
        }
        return to;
    }

    private void followArcs(int from, int to) {
        int next = levels + 1;
        int tail = count;
        for (int arc = from; arc < to; arc++) {
            int v = heads[arc];
            paths[v] += paths[tails[arc]];
            order[tail] = v;
            tail += (next - levelOf[v]) >>> 31;
            levelOf[v] = next;
        }
        count = tail;
    }

    private void expandWide(int first, int end, boolean pull) {
        listRest();
        if (pull) {
            gather(in, rest, 0, restCount, paths, sums);
        } else {
            clear(sums, rest, 0, restCount);
            scatter(out, order, first, end, paths, sums);
        }
        collect();
    }

    private void listRest() {
        int level = levels;
        int kept = 0;
        if (restCount < 0) {
            for (int v = 0; v < n; v++) {
                rest[kept] = v;
                kept += (level - levelOf[v]) >>> 31;
            }
        } else {
            for (int i = 0; i < restCount; i++) {
                int v = rest[i];
                rest[kept] = v;
                kept += (level - levelOf[v]) >>> 31;
            }
        }
        restCount = kept;
    }

    /** Forms the next level from the unreached nodes that received a nonzero path count. */
    private void collect() {
        int step = UNREACHED - (levels + 1);
        int tail = count;
        for (int i = 0; i < restCount; i++) {
            int v = rest[i];
            double sum = sums[v];
            int reached = (int) (-Double.doubleToRawLongBits(sum) >> 63);
            paths[v] = sum;
            levelOf[v] = UNREACHED - (step & reached);
            order[tail] = v;
            tail -= reached;
        }
        count = tail;
    }

    static void clear(double[] numbers, int[] nodes, int first, int end) {
        for (int i = first; i < end; i++) {
            numbers[nodes[i]] = 0;
        }
    }

    /** Sets each listed node's sum to the total of its neighbours' terms. */
    static void gather(CompressedRows rows, int[] nodes, int first, int end, double[] terms, double[] sums) {
        int[] start = rows.start;
        int[] target = rows.target;
        for (int i = first; i < end; i++) {
            int v = nodes[i];
            double sum = 0;
            for (int arc = start[v], stop = start[v + 1]; arc < stop; arc++) {
                sum += terms[target[arc]];
            }
            sums[v] = sum;
        }
    }

    /** Adds each listed node's term to its neighbours' sums. */
    static void scatter(CompressedRows rows, int[] nodes, int first, int end, double[] terms, double[] sums) {
        int[] start = rows.start;
        int[] target = rows.target;
        for (int i = first; i < end; i++) {
            int u = nodes[i];
            double term = terms[u];
            for (int arc = start[u], stop = start[u + 1]; arc < stop; arc++) {
                sums[target[arc]] += term;
            }
        }
    }
}
