package dev.clout.graph;

import java.util.Arrays;

/** A growing list of edges in primitive chunks, so that a long list is never copied. */
final class Edges {
    /**
     * Chunks are large enough for the garbage collector to allocate them in the old generation, and so never copy them.
     */
    private static final int CHUNK_BITS = 23;

    private static final int CHUNK = 1 << CHUNK_BITS;
    static final int MAX_EDGES = Integer.MAX_VALUE - CHUNK;

    /** For each chunk, each edge's source followed by its target. */
    private int[][] ends = {new int[64]};

    private double[][] weights;
    private final boolean weighted;
    private int count;
    private int capacity = 32;

    Edges(boolean weighted) {
        this.weighted = weighted;
        weights = new double[][] {new double[weighted ? capacity : 0]};
    }

    int count() {
        return count;
    }

    int source(int edge) {
        return chunk(edge)[offset(edge)];
    }

    int target(int edge) {
        return chunk(edge)[offset(edge) + 1];
    }

    /** The array that holds an edge's two ends, at {@link #offset}. */
    int[] chunk(int edge) {
        return ends[edge >>> CHUNK_BITS];
    }

    static int offset(int edge) {
        return 2 * (edge & (CHUNK - 1));
    }

    double weight(int edge) {
        return weighted ? weights[edge >>> CHUNK_BITS][edge & (CHUNK - 1)] : 1;
    }

    void add(int source, int target, double weight) {
        if (count == capacity) {
            grow();
        }
        int chunk = count >>> CHUNK_BITS;
        int at = count++ & (CHUNK - 1);
        ends[chunk][2 * at] = source;
        ends[chunk][2 * at + 1] = target;
        if (weighted) {
            weights[chunk][at] = weight;
        }
    }

    /** Adds edges of weight 1, given as source and target in turn. Returns how many are loops. */
    int addAll(int[] pairs, int added) {
        for (int done = 0; done < added; ) {
            if (count == capacity) {
                grow();
            }
            int run = Math.min(added - done, capacity - count);
            System.arraycopy(pairs, 2 * done, chunk(count), offset(count), 2 * run);
            if (weighted) {
                Arrays.fill(weights[count >>> CHUNK_BITS], offset(count) / 2, offset(count) / 2 + run, 1);
            }
            count += run;
            done += run;
        }
        int loops = 0;
        for (int at = 0; at < 2 * added; at += 2) {
            loops += pairs[at] == pairs[at + 1] ? 1 : 0;
        }
        return loops;
    }

    private void grow() {
        if (capacity < CHUNK) {
            capacity = Math.min(CHUNK, 8 * capacity);
            ends[0] = Arrays.copyOf(ends[0], 2 * capacity);
            weights[0] = Arrays.copyOf(weights[0], weighted ? capacity : 0);
            return;
        }
        if (capacity >= MAX_EDGES) {
            throw new InputException("a graph can have at most " + MAX_EDGES + " arcs");
        }
        int chunk = ends.length;
        ends = Arrays.copyOf(ends, chunk + 1);
        weights = Arrays.copyOf(weights, chunk + 1);
        ends[chunk] = new int[2 * CHUNK];
        weights[chunk] = new double[weighted ? CHUNK : 0];
        capacity += CHUNK;
    }
}
