package dev.clout.traversal;

import java.util.Arrays;

/**
 * All distances from one source with almost no heap: a small search up a {@link Hierarchy}, one branch-free sweep down
 * it (after PHAST, Delling et al. 2011), and a radix sort.
 */
final class HierarchySearch extends Search {
    private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final Hierarchy hierarchy;
    private final Dijkstra climb;

    /** The bits of each node's distance, which order as the distances do. */
    private final long[] bits;

    private final DistanceSorter sorter;

    HierarchySearch(Hierarchy hierarchy) {
        super(hierarchy.upward.nodeCount());
        this.hierarchy = hierarchy;
        this.climb = new Dijkstra(hierarchy.upward);
        this.bits = new long[distance.length];
        this.sorter = new DistanceSorter(distance.length, hierarchy.shortest);
    }

    @Override
    public int from(int source, double horizon) {
        int climbed = climb.from(source, horizon);
        Arrays.fill(bits, INFINITY_BITS);
        for (int i = 0; i < climbed; i++) {
            bits[climb.order[i]] = Double.doubleToRawLongBits(climb.sorted[i]);
        }
        descend(hierarchy.tail, hierarchy.head, hierarchy.length, bits);
        return sorter.sort(bits, horizon, this);
    }

    private static void descend(int[] tail, int[] head, double[] length, long[] bits) {
        for (int arc = 0; arc < head.length; arc++) {
            long known = bits[head[arc]];
            long gain = Double.doubleToRawLongBits(Double.longBitsToDouble(bits[tail[arc]]) + length[arc]) - known;
            bits[head[arc]] = known + (gain & (gain >> 63));
        }
    }
}
