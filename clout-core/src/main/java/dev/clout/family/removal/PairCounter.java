package dev.clout.family.removal;

import dev.clout.structure.CompressedRows;
import dev.clout.structure.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Counts what the components of a live graph hold, as {@link Percolation} defines it, before its divisor. Players come
 * back one by one through union-find; what each would take with it comes from one search for cut nodes. One thread's
 * scratch space.
 */
final class PairCounter {
    private final Percolation model;
    private final boolean[] present;
    private final UnionFind sets;

    /** Σ a and Σ b: of a root's component, or of a site's subtree in the search. */
    private final double[] sumA;

    private final double[] sumB;
    private final int[] mark;
    private int marks;
    private @Nullable CutSearch cutSearch;

    PairCounter(Percolation model) {
        this.model = model;
        present = new boolean[model.sites];
        sets = new UnionFind(model.sites);
        sumA = new double[model.sites];
        sumB = new double[model.sites];
        mark = new int[model.sites];
    }

    /** Starts anew with all but these players, and returns what is counted. */
    double startWithout(CompressedRows rows, BitSet removed) {
        Arrays.fill(present, false);
        double total = 0;
        for (int site = 0; site < present.length; site++) {
            total += isRemoved(site, removed) ? 0 : putBack(rows, site - model.firstPlayer);
        }
        return total;
    }

    private boolean isRemoved(int site, BitSet removed) {
        return site >= model.firstPlayer && removed.get(site - model.firstPlayer);
    }

    /** Brings a player back, and returns what that adds. */
    double putBack(CompressedRows rows, int player) {
        int site = model.firstPlayer + player;
        int top = site;
        double a = model.a[site];
        double b = model.b[site];
        double added = model.own(site);
        sets.isolate(site);
        for (int arc = rows.start[site], end = rows.start[site + 1]; arc < end; arc++) {
            int root = present[rows.target[arc]] ? sets.find(rows.target[arc]) : top;
            if (root != top) {
                added += a * sumB[root] + b * sumA[root];
                a += sumA[root];
                b += sumB[root];
                top = sets.link(top, root);
            }
        }
        present[site] = true;
        sumA[top] = a;
        sumB[top] = b;
        return added;
    }

    /** What {@link #putBack} would return. */
    double wouldAdd(CompressedRows rows, int player) {
        if (++marks == Integer.MAX_VALUE) {
            Arrays.fill(mark, 0);
            marks = 1;
        }
        int site = model.firstPlayer + player;
        double a = model.a[site];
        double b = model.b[site];
        double added = model.own(site);
        for (int arc = rows.start[site], end = rows.start[site + 1]; arc < end; arc++) {
            int root = present[rows.target[arc]] ? sets.find(rows.target[arc]) : -1;
            if (root >= 0 && mark[root] != marks) {
                mark[root] = marks;
                added += a * sumB[root] + b * sumA[root];
                a += sumA[root];
                b += sumB[root];
            }
        }
        return added;
    }

    /** Adds to each player that is not removed {@code factor} times what would be lost with it. Ends any union-find. */
    void addLosses(CompressedRows rows, BitSet removed, double factor, double[] byPlayer) {
        if (cutSearch == null) {
            cutSearch = new CutSearch();
        }
        cutSearch.run(rows, removed, factor, byPlayer);
    }

    /** Hopcroft and Tarjan's search: a site cuts off each subtree from which no arc leads above it. */
    private final class CutSearch {
        private static final int GONE = Integer.MAX_VALUE;

        /** From 1, in the order reached. */
        private final int[] number = new int[model.sites];

        private final int[] reached = new int[model.sites];
        private final int[] path = new int[model.sites];
        private final int[] nextArc = new int[model.sites];
        private final int[] low = new int[model.sites];

        /** By site: Σ a and Σ b of itself and the subtrees that it cuts off, and the pairs between those. */
        private final double[] cutA = new double[model.sites];

        private final double[] cutB = new double[model.sites];
        private final double[] lost = new double[model.sites];

        void run(CompressedRows rows, BitSet removed, double factor, double[] byPlayer) {
            Arrays.fill(number, 0);
            for (int player = removed.nextSetBit(0); player >= 0; player = removed.nextSetBit(player + 1)) {
                number[model.firstPlayer + player] = GONE;
            }
            for (int root = 0; root < number.length; root++) {
                for (int i = number[root] == 0 ? search(rows, root) - 1 : -1; i >= 0; i--) {
                    int site = reached[i];
                    if (site >= model.firstPlayer) {
                        double withRest =
                                cutA[site] * (sumB[root] - cutB[site]) + cutB[site] * (sumA[root] - cutA[site]);
                        byPlayer[site - model.firstPlayer] += factor * (lost[site] + withRest);
                    }
                }
            }
        }

        /** Lists the root's component, and returns its size. */
        private int search(CompressedRows rows, int root) {
            int count = 0;
            enter(rows, root, 0, count++);
            for (int depth = 0; depth >= 0; ) {
                int site = path[depth];
                int arc = nextArc[depth];
                int end = rows.start[site + 1];
                int lowest = low[depth];
                for (; arc < end && number[rows.target[arc]] != 0; arc++) {
                    lowest = Math.min(lowest, number[rows.target[arc]]);
                }
                low[depth] = lowest;
                if (arc < end) {
                    nextArc[depth] = arc + 1;
                    enter(rows, rows.target[arc], ++depth, count++);
                } else if (--depth >= 0) {
                    handUp(site, path[depth], lowest >= number[path[depth]]);
                    low[depth] = Math.min(low[depth], lowest);
                }
            }
            return count;
        }

        private void enter(CompressedRows rows, int site, int depth, int place) {
            reached[place] = site;
            number[site] = place + 1;
            path[depth] = site;
            nextArc[depth] = rows.start[site];
            low[depth] = place + 1;
            sumA[site] = model.a[site];
            sumB[site] = model.b[site];
            cutA[site] = model.a[site];
            cutB[site] = model.b[site];
            lost[site] = model.own(site);
        }

        private void handUp(int child, int parent, boolean isCutOff) {
            sumA[parent] += sumA[child];
            sumB[parent] += sumB[child];
            if (isCutOff) {
                lost[parent] += cutA[parent] * sumB[child] + cutB[parent] * sumA[child];
                cutA[parent] += sumA[child];
                cutB[parent] += sumB[child];
            }
        }
    }
}
