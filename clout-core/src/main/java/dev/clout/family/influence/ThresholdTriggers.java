package dev.clout.family.influence;

import dev.clout.graph.Adjacency;
import dev.clout.reduction.Cumulative;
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
            int arc = Cumulative.firstAbove(cumulative, in.start(v), in.end(v), random.nextDouble());
            if (arc < in.end(v)) {
                found.add(in.neighbour(arc), Entries.lane(entries[i]));
            }
        }
    }
}
