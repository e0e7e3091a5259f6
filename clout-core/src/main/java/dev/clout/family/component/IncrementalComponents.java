package dev.clout.family.component;

import dev.clout.structure.CompressedRows;
import dev.clout.structure.UnionFind;
import java.util.Arrays;

/** The components of a growing node set, by union-find, with the running sum of a rule's terms. */
final class IncrementalComponents {
    /** How many nodes to prefetch at a time. */
    static final int BATCH = 32;

    private final CompressedRows rows;
    private final ComponentRule rule;

    private final UnionFind sets;

    private final boolean hasLoads;
    private final double[] loads;
    private final byte[] present;
    private final int[] linked;
    private double sum;
    private int components;
    private int size;

    IncrementalComponents(CompressedRows rows, ComponentRule rule) {
        int n = rows.nodeCount();
        this.rows = rows;
        this.rule = rule;
        sets = new UnionFind(n);
        hasLoads = rule.hasLoads();
        loads = new double[hasLoads ? n : 0];
        present = new byte[n];
        linked = new int[2 * n];
    }

    void clear() {
        Arrays.fill(present, (byte) 0);
        sum = 0;
        components = 0;
        size = 0;
    }

    /** Starts a new, empty set. The old one must be {@code order[from]} up to {@code order[to]}. The old set's components can still be read. */
    void setAside(int[] order, int from, int to) {
        for (int place = from; place < to; place++) {
            present[order[place]] = 0;
        }
        sum = 0;
        components = 0;
        size = 0;
    }

    /** Reads the rows of these places of the order, so that their cache misses overlap instead of coming one by one. */
    void prefetch(int[] order, int from, int to) {
        int read = 0;
        for (int place = Math.max(from, 0), end = Math.min(to, order.length); place < end; place++) {
            int node = order[place];
            read += rows.neighbour(rows.start(node)) + rows.neighbour(rows.end(node)) + sets.size(node);
        }
        // Storing the sum keeps the compiler from dropping the reads.
        linked[0] = read;
    }

    /** Returns the number of the node's edges into the set. */
    int add(int node) {
        // The processor cannot predict whether a neighbour is present, so those that are get listed without a branch.
        int links = 0;
        for (int arc = rows.start(node), end = rows.end(node); arc < end; arc++) {
            int neighbour = rows.neighbour(arc);
            linked[links] = neighbour;
            links += present[neighbour];
        }
        int top = node;

        double joinedLoad = hasLoads ? loadBrought(node) : 0;
        sets.isolate(node);
        for (int link = 0; link < links; link++) {
            int root = root(linked[link]);
            if (root == top) {
                continue;
            }
            sum -= rule.term(size(root), load(root));
            components--;

            joinedLoad += load(root);
            top = sets.link(top, root);
        }
        if (hasLoads) {
            loads[top] = joinedLoad;
        }
        present[node] = 1;
        sum += rule.term(size(top), joinedLoad);
        components++;
        size++;
        return links;
    }

    /** The load of a node and of its edges into the set. */
    private double loadBrought(int node) {
        double load = rule.nodeLoad(node);
        for (int arc = rows.start(node), end = rows.end(node); arc < end; arc++) {
            load += present[rows.neighbour(arc)] * rule.edgeLoad(arc);
        }
        return load;
    }

    int root(int node) {
        return sets.find(node);
    }

    int size(int root) {
        return sets.size(root);
    }

    double load(int root) {
        return hasLoads ? loads[root] : 0;
    }

    double sum() {
        return sum;
    }

    int components() {
        return components;
    }

    /** The rule's function of the set. */
    double total() {
        return rule.total(sum, components, size);
    }
}
