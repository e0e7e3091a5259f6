package dev.clout.game.component;

import java.util.Arrays;

/** The components of a growing node set, by union-find, with the running sum of a rule's terms. */
final class Forest {
    /** How many nodes to prefetch at a time. */
    static final int BATCH = 32;

    private final Links rows;
    private final ComponentRule rule;

    /** A root holds minus its size, which saves a cache miss. */
    private final int[] parent;

    private final boolean countsEdges;
    private final int[] edges;
    private final byte[] present;
    private final int[] linked;
    private double sum;
    private int components;
    private int size;

    Forest(Links rows, ComponentRule rule) {
        int n = rows.nodeCount();
        this.rows = rows;
        this.rule = rule;
        parent = new int[n];
        countsEdges = rule.countsEdges();
        edges = new int[countsEdges ? n : 0];
        present = new byte[n];
        linked = new int[2 * n];
    }

    void clear() {
        Arrays.fill(present, (byte) 0);
        sum = 0;
        components = 0;
        size = 0;
    }

    /** Starts a new set, after one made of these places of the order. The old set's components can still be read. */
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
            read += rows.touch(order[place]) + parent[order[place]];
        }
        linked[0] = read;
    }

    /** Returns the number of the node's edges into the set. */
    int add(int node) {
        // Whether a neighbour is present is a coin toss, so they are gathered without a branch.
        int links = 0;
        for (int arc = rows.start(node), end = rows.end(node); arc < end; arc++) {
            int neighbour = rows.neighbour(arc);
            linked[links] = neighbour;
            links += present[neighbour];
        }
        int top = node;
        int topSize = 0;
        int joinedSize = 1;
        int joinedEdges = links;
        parent[node] = -1;
        for (int link = 0; link < links; link++) {
            int root = root(linked[link]);
            if (root == top) {
                continue;
            }
            int rootSize = size(root);
            sum -= rule.term(rootSize, edges(root));
            components--;
            joinedSize += rootSize;
            joinedEdges += edges(root);
            if (rootSize > topSize) {
                parent[top] = root;
                top = root;
                topSize = rootSize;
            } else {
                parent[root] = top;
            }
        }
        parent[top] = -joinedSize;
        if (countsEdges) {
            edges[top] = joinedEdges;
        }
        present[node] = 1;
        sum += rule.term(joinedSize, joinedEdges);
        components++;
        size++;
        return links;
    }

    int root(int node) {
        int at = node;
        while (parent[at] >= 0) {
            int above = parent[at];
            if (parent[above] >= 0) {
                parent[at] = parent[above];
            }
            at = above;
        }
        return at;
    }

    int size(int root) {
        return -parent[root];
    }

    int edges(int root) {
        return countsEdges ? edges[root] : 0;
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
