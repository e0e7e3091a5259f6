package dev.clout.family.neighbourhood;

import dev.clout.graph.Adjacency;
import dev.clout.run.Job;

/** Counts the arcs into each node, which is far quicker than transposing the graph. */
record IndegreeJob(Adjacency out) implements Job<int[]> {
    static final int ARCS_PER_BLOCK = 1 << 20;

    @Override
    public int blocks() {
        return (out.arcCount() - 1) / ARCS_PER_BLOCK + 1;
    }

    @Override
    public Worker<int[]> newWorker() {
        int[] counts = new int[out.nodeCount()];
        return new Worker<>() {
            @Override
            public void run(int block) {
                int from = block * ARCS_PER_BLOCK;
                NeighbourhoodGame.countHeads(out, from, from + Math.min(ARCS_PER_BLOCK, out.arcCount() - from), counts);
            }

            @Override
            public int[] result() {
                return counts;
            }
        };
    }

    @Override
    public int[] merge(int[] left, int[] right) {
        for (int v = 0; v < left.length; v++) {
            left[v] += right[v];
        }
        return left;
    }
}
