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
    /** How many more arcs than it removes a removal may add, stage by stage. */
    private static final int[] GROWTH_BY_STAGE = {-2, 0, 2, 4, 8, 16, 32};

    /** No removal or search for a detour looks at a longer row. */
    private static final int LONGEST_ROW = 48;

    private static final int INTERLEAVED = 64;

    private final int n;
    private final ArcList[] out;
    private final ArcList[] in;
    private final double[] detour;
    private final int[] detourStamp;
    private int stamp;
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
        detour = new double[n];
        detourStamp = new int[n];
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
        return contraction.removedCount < rows.nodeCount() / 4 ? null : contraction.hierarchy(shortest);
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
        return Math.max(out[v].size, in[v].size) <= LONGEST_ROW
                && bypass(v, false) <= out[v].size + in[v].size + growth;
    }

    /** Detaches v from its neighbours' rows. Its own rows stay: they are its arcs up and down. */
    private void remove(int v) {
        bypass(v, true);
        for (int i = 0; i < out[v].size; i++) {
            in[out[v].node[i]].remove(v);
        }
        for (int i = 0; i < in[v].size; i++) {
            out[in[v].node[i]].remove(v);
        }
        removed[removedCount++] = v;
    }

    /** Counts, and adds if asked, the shortcuts that keep all distances once v is gone. */
    private int bypass(int v, boolean add) {
        int shortcuts = 0;
        for (int i = 0; i < in[v].size; i++) {
            int u = in[v].node[i];
            findDetours(u, v);
            for (int j = 0; j < out[v].size; j++) {
                int w = out[v].node[j];
                double through = in[v].length[i] + out[v].length[j];
                if (w != u && (detourStamp[w] != stamp || detour[w] > through)) {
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

    /** Finds the ways of one or two arcs from u that avoid v. */
    private void findDetours(int u, int v) {
        stamp++;
        ArcList first = out[u];
        for (int i = 0; i < first.size && first.size <= LONGEST_ROW; i++) {
            int middle = first.node[i];
            if (middle != v) {
                offerDetour(middle, first.length[i]);
                ArcList second = out[middle];
                for (int j = 0; j < second.size && second.size <= LONGEST_ROW; j++) {
                    offerDetour(second.node[j], first.length[i] + second.length[j]);
                }
            }
        }
    }

    private void offerDetour(int node, double length) {
        if (detourStamp[node] != stamp || length < detour[node]) {
            detourStamp[node] = stamp;
            detour[node] = length;
        }
    }

    private Hierarchy hierarchy(double shortest) {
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
        return new Hierarchy(
                new CompressedRows(start, up.node, up.length), down.node, heads.toIntArray(), down.length, shortest);
    }

    /** Lists the arcs down into some nodes of one round, taking the nodes in turn, so no arc waits for the one before. */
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

    /** A row that can change. */
    private static final class ArcList {
        int[] node = new int[4];
        double[] length = new double[4];
        int size;

        void add(int other, double arcLength) {
            if (size == node.length) {
                node = Arrays.copyOf(node, 2 * size);
                length = Arrays.copyOf(length, 2 * size);
            }
            node[size] = other;
            length[size++] = arcLength;
        }

        void addAll(ArcList arcs) {
            for (int i = 0; i < arcs.size; i++) {
                add(arcs.node[i], arcs.length[i]);
            }
        }

        void shorten(int other, double arcLength) {
            int i = indexOf(other);
            if (i == size) {
                add(other, arcLength);
            } else {
                length[i] = Math.min(length[i], arcLength);
            }
        }

        void remove(int other) {
            int i = indexOf(other);
            node[i] = node[--size];
            length[i] = length[size];
        }

        void mark(int[] marks, int mark) {
            for (int i = 0; i < size; i++) {
                marks[node[i]] = mark;
            }
        }

        private int indexOf(int other) {
            int i = 0;
            while (i < size && node[i] != other) {
                i++;
            }
            return i;
        }
    }
}
