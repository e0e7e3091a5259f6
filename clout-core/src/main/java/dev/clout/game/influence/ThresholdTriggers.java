package dev.clout.game.influence;

import dev.clout.graph.Adjacency;
import java.util.SplittableRandom;

/** The linear threshold model with a weight for each arc: a node picks at most one in-arc, each with its weight. */
final class ThresholdTriggers implements Triggers {
    private static final long serialVersionUID = 1L;

    private final Adjacency in;

    /** Each arc's weight plus those before it in its row. */
    private final double[] cumulative;

    ThresholdTriggers(ArcChances chances) {
        in = chances.in;
        cumulative = new double[in.arcCount()];
        for (int v = 0; v < in.nodeCount(); v++) {
            double sum = 0;
            for (int arc = in.start(v); arc < in.end(v); arc++) {
                sum += chances.of(v, arc);
                cumulative[arc] = sum;
            }
        }
    }

    @Override
    public void draw(long[] entries, int from, int to, SplittableRandom random, Entries found) {
        for (int i = from; i < to; i++) {
            int v = Entries.node(entries[i]);
            double luck = random.nextDouble();
            int low = in.start(v);
            int high = in.end(v);
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (cumulative[middle] <= luck) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            if (low < in.end(v)) {
                found.add(in.neighbour(low), Entries.lane(entries[i]));
            }
        }
    }
}
