package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.graph.Adjacency;
import java.io.Serializable;
import java.util.SplittableRandom;

/** One forward run of a spread, to which seeds are added one by one. One thread's scratch space. */
abstract class Cascade {
    /** A spreading model on one graph. Immutable, and shared by all threads. */
    interface Model extends Serializable {
        Cascade newCascade(NodeWeights weights);
    }

    final Adjacency out;
    private final NodeWeights weights;

    /** The active nodes, as bits and in the order of their activation. */
    private final long[] isActive;

    private final int[] active;
    private int activeCount;
    private long work;
    private double reached;

    Cascade(Adjacency out, NodeWeights weights) {
        this.out = out;
        this.weights = weights;
        isActive = new long[out.nodeCount() / Long.SIZE + 1];
        active = new int[out.nodeCount()];
    }

    /** Forgets the random choices of the last run. */
    abstract void newWorld(SplittableRandom random);

    /** Activates those whom some newly active nodes persuade. */
    abstract void spreadFrom(int[] nodes, int from, int to, SplittableRandom random);

    final void restart(SplittableRandom random) {
        for (int i = 0; i < activeCount; i++) {
            isActive[active[i] / Long.SIZE] = 0;
        }
        activeCount = 0;
        work = 0;
        reached = 0;
        newWorld(random);
    }

    /** The active nodes and their arcs. */
    final long work() {
        return work;
    }

    /** Lets the spread from one more seed die out, and returns the weight of all the active nodes. */
    final double add(int seed, SplittableRandom random) {
        int from = activeCount;
        activate(seed);
        while (from < activeCount) {
            int to = activeCount;
            for (int i = from; i < to; i++) {
                work += 1 + out.degree(active[i]);
                reached += weights.of(active[i]);
            }
            spreadFrom(active, from, to, random);
            from = to;
        }
        return reached;
    }

    final boolean isActive(int v) {
        return (isActive[v / Long.SIZE] & 1L << v) != 0;
    }

    final void activate(int v) {
        if (!isActive(v)) {
            isActive[v / Long.SIZE] |= 1L << v;
            active[activeCount++] = v;
        }
    }
}
