package dev.clout.game.influence;

import dev.clout.game.context.NodeWeights;
import dev.clout.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One forward run of a triggering model, to which seeds are added one by one. A node draws its triggering set when an
 * active node first points to it, and then waits for a member of that set. One thread's scratch space.
 */
final class Cascade {
    private final Adjacency out;
    private final Triggers triggers;
    private final long[] asked = new long[Entries.LANES];
    private int askedCount;
    private final Entries found = new Entries();

    /** These hold the number of the run in which a node last drew, became active, or was waited for. */
    private final int[] drewIn;

    private final int[] activeIn;
    private final int[] awaitedIn;
    private int run;

    /** For each awaited node, a linked list in {@link #waits}: the waiting node, then the next link or −1. */
    private final int[] firstWait;

    private final IntArrayList waits = new IntArrayList();
    private final int[] active;
    private int activeCount;
    private long work;
    private final NodeWeights weights;
    private double reached;

    Cascade(Adjacency out, Triggers triggers, NodeWeights weights) {
        this.weights = weights;
        int n = out.nodeCount();
        this.out = out;
        this.triggers = triggers;
        drewIn = new int[n];
        activeIn = new int[n];
        awaitedIn = new int[n];
        firstWait = new int[n];
        active = new int[n];
    }

    void restart() {
        if (++run == Integer.MAX_VALUE) {
            run = 1;
            Arrays.fill(drewIn, 0);
            Arrays.fill(activeIn, 0);
            Arrays.fill(awaitedIn, 0);
        }
        waits.clear();
        activeCount = 0;
        work = 0;
        reached = 0;
    }

    /** The arcs and nodes that this run has looked at. */
    long work() {
        return work;
    }

    /** Lets the spread from one more seed die out, and returns the weight of all the active nodes. */
    double add(int seed, SplittableRandom random) {
        int head = activeCount;
        activate(seed);
        while (head < activeCount) {
            spreadFrom(active[head++], random);
            if (head == activeCount) {
                drawAsked(random);
            }
        }
        return reached;
    }

    private void spreadFrom(int u, SplittableRandom random) {
        for (int link = awaitedIn[u] == run ? firstWait[u] : -1; link >= 0; link = waits.getInt(link + 1)) {
            activate(waits.getInt(link));
        }
        work += 1 + out.degree(u);
        for (int arc = out.start(u), end = out.end(u); arc < end; arc++) {
            int v = out.neighbour(arc);
            if (drewIn[v] != run) {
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
            if (activeIn[u] == run) {
                activate(v);
            } else {
                waits.add(v);
                waits.add(awaitedIn[u] == run ? firstWait[u] : -1);
                firstWait[u] = waits.size() - 2;
                awaitedIn[u] = run;
            }
        }
    }

    private void activate(int v) {
        if (activeIn[v] != run) {
            activeIn[v] = run;
            drewIn[v] = run;
            active[activeCount++] = v;
            reached += weights.of(v);
        }
    }
}
