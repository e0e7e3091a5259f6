package dev.clout.family.component;

import dev.clout.search.SwapAnnealing;
import dev.clout.structure.CompressedRows;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Follows the number of small components that a group leaves. Those are nearly all, and a short search finds them. */
final class SplinterTracker implements SwapAnnealing.Tracker {
    /** A component is small if its nodes have no more arcs than this, together. */
    static final int MOST_ARCS = 100;

    private final CompressedRows rows;
    private final int[] queue = new int[MOST_ARCS + 2];

    /** By node, the last search that reached it. */
    private final long[] reachedIn;

    private long search;
    private long steps;

    SplinterTracker(CompressedRows rows) {
        this.rows = rows;
        reachedIn = new long[rows.nodeCount()];
    }

    /** The small components beside the player, less the one that they would make with it, if that is small. */
    @Override
    public double change(int player, boolean joins, BitSet group) {
        long first = search + 1;
        int pieces = 0;
        long joinedArcs = rows.degree(player);
        for (int arc = rows.start(player), end = rows.end(player); arc < end; arc++) {
            int next = rows.neighbour(arc);
            if (!group.get(next) && reachedIn[next] < first) {
                int arcs = arcsOf(next, player, first, group);
                pieces += arcs <= MOST_ARCS ? 1 : 0;
                joinedArcs += arcs;
            }
        }
        steps += 4 + rows.degree(player);
        int gained = pieces - (joinedArcs <= MOST_ARCS ? 1 : 0);
        return joins ? gained : -gained;
    }

    /** Of a node's component without the player; or more than {@link #MOST_ARCS}. What a search since {@code first} reached is large. */
    private int arcsOf(int node, int player, long first, BitSet group) {
        reachedIn[node] = ++search;
        queue[0] = node;
        int arcs = rows.degree(node);
        for (int head = 0, tail = 1; head < tail && arcs <= MOST_ARCS; head++) {
            for (int arc = rows.start(queue[head]), end = rows.end(queue[head]);
                    arc < end && arcs <= MOST_ARCS;
                    arc++) {
                int v = rows.neighbour(arc);
                steps += 2;
                if (reachedIn[v] != search && v != player && !group.get(v)) {
                    arcs += reachedIn[v] >= first ? MOST_ARCS : rows.degree(v);
                    reachedIn[v] = search;
                    queue[tail++] = v;
                }
            }
        }
        return arcs;
    }

    /** One who shares a neighbour with the member, and so may help to cut that off. */
    @Override
    public int near(int member, SplittableRandom random) {
        int node = member;
        for (int hop = 0; hop < 2 && rows.degree(node) > 0; hop++) {
            node = rows.neighbour(random.nextInt(rows.start(node), rows.end(node)));
        }
        return node;
    }

    @Override
    public long steps() {
        return steps;
    }
}
