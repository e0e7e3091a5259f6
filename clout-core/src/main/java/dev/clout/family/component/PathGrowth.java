package dev.clout.family.component;

import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.structure.CompressedRows;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Grows a connected group by whole shortest paths, whose inner nodes may gain nothing by themselves. It first joins the
 * given nodes, the nearest first (Takahashi and Matsuyama's Steiner tree), and then takes the paths of most load for each node.
 */
final class PathGrowth {
    private static final int UNSEEN = -1;

    private final CompressedRows rows;
    private final ComponentRule rule;
    private final Problem problem;
    private final Roster roster;

    /** By node, of the heaviest shortest path to it from the root's component: its new nodes, their load, and the one before. */
    private final int[] length;

    private final double[] load;
    private final int[] before;
    private final int[] queue;

    private PathGrowth(CompressedRows rows, ComponentRule rule, Problem problem) {
        this.rows = rows;
        this.rule = rule;
        this.problem = problem;
        roster = new Roster(problem);
        length = new int[rows.nodeCount()];
        load = new double[length.length];
        before = new int[length.length];
        queue = new int[length.length];
    }

    /** Members within the limits, perhaps too few. The root is given, or a candidate. */
    static int[] from(int root, CompressedRows rows, ComponentRule rule, Problem problem) {
        PathGrowth growth = new PathGrowth(rows, rule, problem);
        BitSet isCandidate = new BitSet();
        Arrays.stream(problem.candidates()).forEach(isCandidate::set);
        if (isCandidate.get(root)) {
            growth.roster.add(root);
        }
        for (int end = growth.bestEnd(root, isCandidate); end != UNSEEN; end = growth.bestEnd(root, isCandidate)) {
            for (int node = end; growth.length[node] > 0; node = growth.before[node]) {
                if (growth.roster.admits(node)) {
                    growth.roster.add(node);
                }
            }
        }
        return growth.roster.members();
    }

    /** The outsider at which the next path ends, or {@link #UNSEEN}. */
    private int bestEnd(int root, BitSet isCandidate) {
        BitSet group = roster.group();
        Arrays.fill(length, UNSEEN);
        int tail = listComponent(root);
        int room = problem.limits().most() - roster.size();
        int best = UNSEEN;
        for (int head = 0; head < tail; head++) {
            int u = queue[head];
            if (length[u] > 0 && load[u] > (best == UNSEEN ? 0 : load[best] * length[u] / length[best])) {
                best = u;
            }
            for (int arc = rows.start(u); arc < rows.end(u); arc++) {
                int v = rows.neighbour(arc);
                if (length[v] == UNSEEN && group.get(v)) {
                    return u;
                }
                if (length[v] == UNSEEN && length[u] < room && isCandidate.get(v) && roster.admits(v)) {
                    length[v] = length[u] + 1;
                    load[v] = -1;
                    queue[tail++] = v;
                }
                if (length[v] == length[u] + 1 && load[u] + rule.nodeLoad(v) > load[v]) {
                    load[v] = load[u] + rule.nodeLoad(v);
                    before[v] = u;
                }
            }
        }
        return best;
    }

    private int listComponent(int root) {
        queue[0] = root;
        length[root] = 0;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            load[queue[head]] = 0;
            for (int arc = rows.start(queue[head]); arc < rows.end(queue[head]); arc++) {
                int v = rows.neighbour(arc);
                if (length[v] == UNSEEN && roster.group().get(v)) {
                    length[v] = 0;
                    queue[tail++] = v;
                }
            }
        }
        return tail;
    }
}
