package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/** A user's triggering model on one graph. */
final class OwnTriggers implements Triggers, Cascade.Model {
    private static final long serialVersionUID = 1L;

    private final Graph graph;
    private final Spreading.OwnModel model;

    OwnTriggers(Graph graph, Spreading.OwnModel model) {
        this.graph = graph;
        this.model = model;
    }

    @Override
    public Cascade newCascade(NodeWeights weights) {
        return new TriggerCascade(graph.out(), this, weights);
    }

    @Override
    public void draw(long[] entries, int from, int to, SplittableRandom random, Entries found) {
        Adjacency in = graph.in();
        long[] asking = new long[1];
        IntConsumer trigger = u -> {
            int v = Entries.node(asking[0]);
            if (in.find(v, u) < 0) {
                throw new IllegalArgumentException(
                        "the triggering set of node " + v + " holds " + u + ", which is not its in-neighbour");
            }
            found.add(u, Entries.lane(asking[0]));
        };
        for (int i = from; i < to; i++) {
            asking[0] = entries[i];
            model.draw(graph, Entries.node(entries[i]), random, trigger);
        }
    }
}
