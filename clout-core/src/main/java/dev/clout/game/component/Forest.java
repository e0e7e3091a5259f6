package dev.clout.game.component;

import java.util.Arrays;

/** The components of a growing node set, by union-find, with the running sum of a rule's terms. */
final class Forest {
    private final Links rows;
    private final ComponentRule rule;
    private final int[] parent;
    private final int[] sizes;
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
        sizes = new int[n];
        edges = new int[n];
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

    void add(int node) {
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
        parent[node] = node;
        for (int link = 0; link < links; link++) {
            int root = root(linked[link]);
            if (root == top) {
                continue;
            }
            int rootSize = sizes[root];
            sum -= rule.term(rootSize, edges[root]);
            components--;
            joinedSize += rootSize;
            joinedEdges += edges[root];
            if (rootSize > topSize) {
                parent[top] = root;
                top = root;
                topSize = rootSize;
            } else {
                parent[root] = top;
            }
        }
        sizes[top] = joinedSize;
        edges[top] = joinedEdges;
        present[node] = 1;
        sum += rule.term(joinedSize, joinedEdges);
        components++;
        size++;
    }

    int root(int node) {
        int at = node;
        int above = parent[at];
        while (parent[above] != above) {
            int next = parent[above];
            parent[at] = next;
            at = above;
            above = next;
        }
        return above;
    }

    int size(int root) {
        return sizes[root];
    }

    int edges(int root) {
        return edges[root];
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
