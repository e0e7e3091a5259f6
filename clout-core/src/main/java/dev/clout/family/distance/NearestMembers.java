package dev.clout.family.distance;

import dev.clout.assignment.Assignment;
import dev.clout.family.context.NodeWeights;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.RelabelledGraph;
import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Each node's two nearest members of a changing group, by label. A change visits only the nodes that it affects. */
final class NearestMembers {
    static final int NOBODY = -1;

    final int[] first;
    final int[] second;
    final double[] toFirst;
    final double[] toSecond;

    private final CompressedRows out;
    private final CompressedRows in;
    private final double horizon;
    private final boolean[] isMember;

    /** Dijkstra's queue: nodes whose nearest members have changed, keyed by the new distance. */
    private final DoubleHeapIndirectPriorityQueue changed;

    private final double[] keys;
    private long steps;

    /** Members beyond the horizon are not looked for. */
    NearestMembers(CompressedRows out, CompressedRows in, double horizon) {
        int n = out.nodeCount();
        this.out = out;
        this.in = in;
        this.horizon = horizon;
        first = new int[n];
        second = new int[n];
        toFirst = new double[n];
        toSecond = new double[n];
        isMember = new boolean[n];
        keys = new double[n];
        changed = new DoubleHeapIndirectPriorityQueue(keys);
        Arrays.fill(first, NOBODY);
        Arrays.fill(second, NOBODY);
        Arrays.fill(toFirst, Double.POSITIVE_INFINITY);
        Arrays.fill(toSecond, Double.POSITIVE_INFINITY);
    }

    /** Each node goes to its nearest member, unless that is beyond its own horizon, which is given by label. */
    static Assignment assign(
            RelabelledGraph relabelled, int[] group, IntToDoubleFunction horizon, NodeWeights weights) {
        NearestMembers nearest = new NearestMembers(relabelled.out(), relabelled.in(), Double.MAX_VALUE);
        int[] placeOf = new int[relabelled.nodeCount()];
        for (int place = 0; place < group.length; place++) {
            placeOf[relabelled.label(group[place])] = place;
            nearest.add(relabelled.label(group[place]));
        }
        int[] memberOf = IntStream.range(0, placeOf.length)
                .map(relabelled::label)
                .map(v -> nearest.toFirst[v] <= horizon.applyAsDouble(v) ? placeOf[nearest.first[v]] : Assignment.NONE)
                .toArray();
        return new Assignment(Assignment.Kind.SERVED, memberOf, group.length, weights);
    }

    boolean isMember(int v) {
        return isMember[v];
    }

    void add(int... members) {
        for (int member : members) {
            isMember[member] = true;
            offer(member, member, 0);
        }
        spread();
    }

    /** The nodes that it served look for their next nearest member among those of their in-neighbours. */
    void remove(int member) {
        isMember[member] = false;
        IntArrayList orphans = new IntArrayList();
        for (int v = 0; v < first.length; v++) {
            if (first[v] == member || second[v] == member) {
                if (first[v] == member) {
                    first[v] = second[v];
                    toFirst[v] = toSecond[v];
                }
                second[v] = NOBODY;
                toSecond[v] = Double.POSITIVE_INFINITY;
                orphans.add(v);
            }
        }
        for (int i = 0; i < orphans.size(); i++) {
            int v = orphans.getInt(i);
            for (int arc = in.start(v); arc < in.end(v); arc++) {
                passOn(in.neighbour(arc), v, in.length(arc));
            }
            steps += 2L * in.degree(v);
        }
        steps += first.length / 2;
        spread();
    }

    /** The steps taken since this was last asked. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    private void spread() {
        while (!changed.isEmpty()) {
            int u = changed.dequeue();
            for (int arc = out.start(u), end = out.end(u); arc < end; arc++) {
                passOn(u, out.neighbour(arc), out.length(arc));
            }
            steps += 20 + 2L * out.degree(u);
        }
    }

    private void passOn(int from, int to, double length) {
        offer(to, first[from], toFirst[from] + length);
        offer(to, second[from], toSecond[from] + length);
    }

    private void offer(int v, int member, double distance) {
        if (distance >= (member == first[v] ? toFirst[v] : toSecond[v]) || distance > horizon) {
            return;
        }
        if (distance >= toFirst[v]) {
            second[v] = member;
            toSecond[v] = distance;
        } else {
            if (member != first[v]) {
                second[v] = first[v];
                toSecond[v] = toFirst[v];
            }
            first[v] = member;
            toFirst[v] = distance;
        }
        if (!changed.contains(v)) {
            keys[v] = distance;
            changed.enqueue(v);
        } else if (distance < keys[v]) {
            keys[v] = distance;
            changed.changed(v);
        }
    }
}
