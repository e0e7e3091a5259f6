package dev.clout.family.threshold;

import dev.clout.family.context.NodeWeights;
import dev.clout.graph.Adjacency;
import dev.clout.search.SwapAnnealing;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Follows a threshold game's worth through what each node still needs from the members. */
final class ThresholdTracker implements SwapAnnealing.Tracker {
    private final Adjacency out;
    private final Adjacency in;
    private final NodeWeights weights;
    private final double[] shortfalls;
    private long steps;

    ThresholdTracker(Adjacency out, Adjacency in, double[] needs, NodeWeights weights) {
        this.out = out;
        this.in = in;
        this.weights = weights;
        shortfalls = needs.clone();
    }

    @Override
    public double change(int player, boolean joins, BitSet group) {
        double changed = shortfalls[player] > 0 ? weights.of(player) : 0;
        for (int arc = out.start(player), end = out.end(player); arc < end; arc++) {
            int v = out.neighbour(arc);
            boolean wasShort = shortfalls[v] > 0;
            shortfalls[v] += joins ? -out.weight(arc) : out.weight(arc);
            if (wasShort != (shortfalls[v] > 0) && !group.get(v)) {
                changed += weights.of(v);
            }
        }
        steps += 4 + out.end(player) - out.start(player);
        return joins ? changed : -changed;
    }

    /** One who pushes a node that the member pushes too. */
    @Override
    public int near(int member, SplittableRandom random) {
        if (out.start(member) == out.end(member)) {
            return member;
        }
        int pushed = out.neighbour(random.nextInt(out.start(member), out.end(member)));
        return in.neighbour(random.nextInt(in.start(pushed), in.end(pushed)));
    }

    @Override
    public long steps() {
        return steps;
    }
}
