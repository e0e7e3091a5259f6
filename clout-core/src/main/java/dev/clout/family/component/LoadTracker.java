package dev.clout.family.component;

import dev.clout.search.SwapAnnealing;
import dev.clout.structure.CompressedRows;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Follows the load of a group's components: that of the edges between members, and of the members that have such an edge. */
final class LoadTracker implements SwapAnnealing.Tracker {
    private final ComponentRule rule;
    private final CompressedRows rows;
    private final boolean mustBeConnected;

    /** By node, its edges to members. */
    private final int[] links;

    private final int[] queue;
    private final long[] reachedIn;
    private long search;
    private int size;
    private long steps;

    LoadTracker(ComponentRule rule, CompressedRows rows, boolean mustBeConnected) {
        this.rule = rule;
        this.rows = rows;
        this.mustBeConnected = mustBeConnected;
        links = new int[rows.nodeCount()];
        queue = new int[links.length];
        reachedIn = new long[links.length];
    }

    @Override
    public double change(int player, boolean joins, BitSet group) {
        int step = joins ? 1 : -1;
        double load = links[player] > 0 ? rule.nodeLoad(player) : 0;
        for (int arc = rows.start(player), end = rows.end(player); arc < end; arc++) {
            int v = rows.neighbour(arc);
            links[v] += step;
            if (group.get(v)) {
                load += rule.edgeLoad(arc) + (links[v] == (joins ? 1 : 0) ? rule.nodeLoad(v) : 0);
            }
        }
        size += step;
        steps += 4 + rows.degree(player);
        return step * load;
    }

    @Override
    public int near(int member, SplittableRandom random) {
        return rows.degree(member) == 0 ? member : rows.neighbour(random.nextInt(rows.start(member), rows.end(member)));
    }

    @Override
    public boolean counts(BitSet group) {
        if (!mustBeConnected) {
            return true;
        }
        queue[0] = group.nextSetBit(0);
        reachedIn[queue[0]] = ++search;
        int tail = 1;
        for (int head = 0; head < tail && tail < size; head++) {
            for (int arc = rows.start(queue[head]), end = rows.end(queue[head]); arc < end; arc++) {
                int v = rows.neighbour(arc);
                if (reachedIn[v] != search && group.get(v)) {
                    reachedIn[v] = search;
                    queue[tail++] = v;
                }
            }
            steps += 2 + rows.degree(queue[head]);
        }
        return tail == size;
    }

    @Override
    public long steps() {
        return steps;
    }
}
