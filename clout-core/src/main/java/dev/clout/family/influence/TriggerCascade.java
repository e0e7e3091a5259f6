package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A forward run of any triggering model. A node draws its triggering set when an active node first points to it, and
 * then waits for a member of that set.
 */
final class TriggerCascade extends Cascade {
    private final Triggers triggers;
    private final long[] asked = new long[Entries.LANES];
    private int askedCount;
    private final Entries found = new Entries();

    /** These hold the number of the run in which a node last drew, or was waited for. */
    private final int[] drewIn;

    private final int[] awaitedIn;
    private int run;

    /** For each awaited node, a linked list in {@link #waits}: the waiting node, then the next link or −1. */
    private final int[] firstWait;

    private final IntArrayList waits = new IntArrayList();

    TriggerCascade(Adjacency out, Triggers triggers, NodeWeights weights) {
        super(out, weights);
        this.triggers = triggers;
        drewIn = new int[out.nodeCount()];
        awaitedIn = new int[out.nodeCount()];
        firstWait = new int[out.nodeCount()];
    }

    @Override
    void newWorld(SplittableRandom random) {
        if (++run == Integer.MAX_VALUE) {
            run = 1;
            Arrays.fill(drewIn, 0);
            Arrays.fill(awaitedIn, 0);
        }
        waits.clear();
    }

    @Override
    void spreadFrom(int[] nodes, int from, int to, SplittableRandom random) {
        for (int i = from; i < to; i++) {
            spreadFrom(nodes[i], random);
        }
        drawAsked(random);
    }

    private void spreadFrom(int u, SplittableRandom random) {
        for (int link = awaitedIn[u] == run ? firstWait[u] : -1; link >= 0; link = waits.getInt(link + 1)) {
            activate(waits.getInt(link));
        }
        for (int arc = out.start(u), end = out.end(u); arc < end; arc++) {
            int v = out.neighbour(arc);
            if (drewIn[v] != run && !isActive(v)) {
                drewIn[v] = run;
                asked[askedCount] = Entries.of(v, askedCount);
                if (++askedCount == asked.length) {
                    drawAsked(random);
                }
            }
        }
    }

    private void drawAsked(SplittableRandom random) {
        found.size = 0;
        triggers.draw(asked, 0, askedCount, random, found);
        askedCount = 0;
        for (int i = 0; i < found.size; i++) {
            int u = Entries.node(found.items[i]);
            int v = Entries.node(asked[Entries.lane(found.items[i])]);
            if (isActive(u)) {
                activate(v);
            } else {
                waits.add(v);
                waits.add(awaitedIn[u] == run ? firstWait[u] : -1);
                firstWait[u] = waits.size() - 2;
                awaitedIn[u] = run;
            }
        }
    }
}
