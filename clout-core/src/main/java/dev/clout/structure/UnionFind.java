package dev.clout.structure;

import java.util.Arrays;

/** Disjoint sets of the numbers 0 to n − 1, with union by size and path splitting. */
public final class UnionFind {
    /** A root holds minus its size, which saves a cache miss. */
    private final int[] parent;

    /** Each number in a set of its own. */
    public UnionFind(int n) {
        parent = new int[n];
        Arrays.fill(parent, -1);
    }

    /** Makes an element a set of its own again. The rest of its old set must be isolated too before it is used. */
    public void isolate(int element) {
        parent[element] = -1;
    }

    /** The root of an element's set. */
    public int find(int element) {
        int at = element;
        while (parent[at] >= 0) {
            int above = parent[at];
            if (parent[above] >= 0) {
                parent[at] = parent[above];
            }
            at = above;
        }
        return at;
    }

    /** Joins the sets of two different roots, and returns the one that stays a root. */
    public int link(int root, int other) {
        int larger = parent[other] <= parent[root] ? other : root;
        int smaller = root ^ other ^ larger;
        parent[larger] += parent[smaller];
        parent[smaller] = larger;
        return larger;
    }

    /** The size of a root's set. For any other element it means nothing. */
    public int size(int root) {
        return -parent[root];
    }
}
