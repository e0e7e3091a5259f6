package dev.clout.traversal;

import dev.clout.structure.CompressedRows;
import java.util.Arrays;

/** Dijkstra's algorithm on an indexed 4-ary heap of primitives. */
final class Dijkstra extends LocalSearch {
    private static final int ARITY = 4;

    private final int[] heap;

    /** The bits of each entry's distance, which order as the distances do; the largest long in unused slots. */
    private final long[] key;

    private final int[] slotOf;
    private int size;

    Dijkstra(CompressedRows rows) {
        super(rows);
        heap = new int[rows.nodeCount() + ARITY];
        key = new long[rows.nodeCount() + ARITY];
        slotOf = new int[rows.nodeCount()];
        Arrays.fill(key, Long.MAX_VALUE);
    }

    @Override
    void seed(int source) {
        distance[source] = 0;
        siftUp(source, 0, size++);
    }

    @Override
    void grow(double horizon) {
        while (size > 0) {
            int u = pop();
            sorted[count] = distance[u];
            order[count++] = u;
            budget -= rows.degree(u);
            if (budget < 0) {
                break;
            }
            relax(u, horizon);
        }
        for (; size > 0; size--) {
            distance[heap[size - 1]] = Double.POSITIVE_INFINITY;
            key[size - 1] = Long.MAX_VALUE;
        }
    }

    private void relax(int u, double horizon) {
        int[] target = rows.target;
        double[] length = rows.length;
        double here = distance[u];
        for (int arc = rows.start[u], end = rows.start[u + 1]; arc < end; arc++) {
            int v = target[arc];
            double there = here + length[arc];
            double known = distance[v];
            if (there < known && there <= horizon && (limits == null || there < limits[v])) {
                distance[v] = there;
                siftUp(v, Double.doubleToRawLongBits(there), known == Double.POSITIVE_INFINITY ? size++ : slotOf[v]);
            }
        }
    }

    private int pop() {
        int nearest = heap[0];
        int last = heap[--size];
        long lastKey = key[size];
        key[size] = Long.MAX_VALUE;
        if (size > 0) {
            // Bottom-up deletion, as in heapsort: move the smallest child up at each level, which needs no branch, and
            // then sift the last entry up from the leaf that is left empty.
            int hole = 0;
            for (int child = 1; child < size; child = ARITY * hole + 1) {
                int left = child + (int) ((key[child + 1] - key[child]) >>> 63);
                int right = child + 2 + (int) ((key[child + 3] - key[child + 2]) >>> 63);
                int least = left + ((right - left) & (int) ((key[right] - key[left]) >> 63));
                place(heap[least], key[least], hole);
                hole = least;
            }
            siftUp(last, lastKey, hole);
        }
        return nearest;
    }

    private void siftUp(int node, long nodeKey, int from) {
        int hole = from;
        while (hole > 0) {
            int parent = (hole - 1) >> 2;
            if (key[parent] <= nodeKey) {
                break;
            }
            place(heap[parent], key[parent], hole);
            hole = parent;
        }
        place(node, nodeKey, hole);
    }

    private void place(int node, long nodeKey, int slot) {
        heap[slot] = node;
        key[slot] = nodeKey;
        slotOf[node] = slot;
    }
}
