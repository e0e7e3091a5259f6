package dev.clout.traversal;

import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Hierarchy}. In rounds, it removes nodes that are not adjacent and need few shortcuts between their
 * neighbours: leaves and chains go first, and of a road network almost nothing is left. What cannot be removed cheaply
 * stays as the core.
 */
final class Contraction {
    /** For each stage, the net number of arcs that contracting one node may add to the graph. */
    private static final int[] GROWTH_BY_STAGE = {-2, 0, 2, 4, 8, 16, 32};

    /** A node with more arcs than this in either direction is not contracted. */
    private static final int LONGEST_ROW = 48;

    private static final int UNKNOWN = Integer.MIN_VALUE;
    private static final int INTERLEAVED = 64;

    private final int n;
    private final ArcList[] out;
    private final ArcList[] in;
    private final Witnesses witnesses;

    /** For each node, the net number of arcs that contracting it would add, as last computed. */
    private final int[] growthOf;

    private final int[] removed;
    private int removedCount;

    /** The round in which each node was removed, or last lost a neighbour. */
    private final int[] touchedIn;

    private Contraction(CompressedRows rows) {
        n = rows.nodeCount();
        out = new ArcList[n];
        in = new ArcList[n];
        Arrays.setAll(out, v -> new ArcList());
        Arrays.setAll(in, v -> new ArcList());
        for (int u = 0; u < n; u++) {
            for (int arc = rows.start[u]; arc < rows.start[u + 1]; arc++) {
                out[u].add(rows.target[arc], rows.length[arc]);
                in[rows.target[arc]].add(u, rows.length[arc]);
            }
        }
        witnesses = new Witnesses(out);
        growthOf = new int[n];
        Arrays.fill(growthOf, UNKNOWN);
        removed = new int[n];
        touchedIn = new int[n];
    }

    /** The hierarchy, or null where it would not help or could blur the order of nodes. */
    static @Nullable Hierarchy of(CompressedRows rows) {
        double shortest = Double.MAX_VALUE;
        double longest = 0;
        for (double length : rows.length) {
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
        }
        // Sorting puts a node after its predecessors only if no arc can vanish in a distance's rounding error.
        if (shortest < 1e-13 * longest * rows.nodeCount()) {
            return null;
        }
        Contraction contraction = new Contraction(rows);
        contraction.removeNodes();
        return contraction.removedCount < rows.nodeCount() / 4
                ? null
                : contraction.hierarchy(shortest, longest * rows.nodeCount());
    }

    private void removeNodes() {
        int[] left = new int[n];
        Arrays.setAll(left, i -> n - 1 - i);
        int count = n;

        int round = 0;
        for (int growth : GROWTH_BY_STAGE) {
            int before;
            do {
                before = count;
                count = 0;
                round++;
                for (int i = 0; i < before; i++) {
                    int v = left[i];
                    if (touchedIn[v] != round && isCheap(v, growth)) {
                        remove(v);
                        touchedIn[v] = round;
                        out[v].mark(touchedIn, round);
                        in[v].mark(touchedIn, round);
                    } else {
                        left[count++] = v;
                    }
                }
            } while (before - count > before / 25);
        }
    }

    private boolean isCheap(int v, int growth) {
        if (Math.max(out[v].size, in[v].size) > LONGEST_ROW) {
            return false;
        }
        if (growthOf[v] == UNKNOWN) {
            int arcs = out[v].size + in[v].size;
            int most = out[v].size * in[v].size - arcs;
            growthOf[v] = most <= growth ? most : bypass(v, false) - arcs;
        }
        return growthOf[v] <= growth;
    }

    /** Contracts v: deletes it from its neighbours' rows. Its own rows stay, as its upward and downward arcs. */
    private void remove(int v) {
        bypass(v, true);
        for (int i = 0; i < out[v].size; i++) {
            in[out[v].node[i]].remove(v);
        }
        for (int i = 0; i < in[v].size; i++) {
            out[in[v].node[i]].remove(v);
        }
        out[v].mark(growthOf, UNKNOWN);
        in[v].mark(growthOf, UNKNOWN);
        removed[removedCount++] = v;
    }

    /** Counts, and adds if asked, the shortcuts that keep all distances once v is gone. */
    private int bypass(int v, boolean add) {
        int shortcuts = 0;
        int hopeless = out[v].size + in[v].size + GROWTH_BY_STAGE[GROWTH_BY_STAGE.length - 1];
        for (int i = 0; i < in[v].size && (add || shortcuts <= hopeless); i++) {
            int u = in[v].node[i];
            witnesses.search(u, v, in[v].length[i]);
            for (int j = 0; j < out[v].size; j++) {
                int w = out[v].node[j];
                double through = in[v].length[i] + out[v].length[j];
                if (w != u && witnesses.distance(w) > through) {
                    shortcuts++;
                    if (add) {
                        out[u].shorten(w, through);
                        in[w].shorten(u, through);
                    }
                }
            }
        }
        return shortcuts;
    }

    private Hierarchy hierarchy(double shortest, double farthest) {
        int[] start = new int[n + 1];
        ArcList up = new ArcList();
        for (int v = 0; v < n; v++) {
            up.addAll(out[v]);
            start[v + 1] = up.size;
        }
        ArcList down = new ArcList();
        IntArrayList heads = new IntArrayList();
        for (int end = removedCount, first; end > 0; end = first) {
            first = end - 1;
            while (first > Math.max(0, end - INTERLEAVED)
                    && touchedIn[removed[first - 1]] == touchedIn[removed[first]]) {
                first--;
            }
            interleave(first, end, down, heads);
        }
        CompressedRows upward = new CompressedRows(start, up.node, up.length);
        return new Hierarchy(upward, down.node, heads.toIntArray(), down.length, shortest, farthest);
    }

    /**
     * Lists the downward arcs into some nodes of one round. Consecutive arcs go to different nodes, so that in the
     * sweep no update has to wait for the one before it.
     */
    private void interleave(int first, int end, ArcList down, IntArrayList heads) {
        for (int turn = 0; turn < LONGEST_ROW; turn++) {
            for (int i = first; i < end; i++) {
                ArcList arcs = in[removed[i]];
                if (turn < arcs.size) {
                    down.add(arcs.node[turn], arcs.length[turn]);
                    heads.add(removed[i]);
                }
            }
        }
    }
}
