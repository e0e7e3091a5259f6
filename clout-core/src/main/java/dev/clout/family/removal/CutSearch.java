package dev.clout.family.removal;

import dev.clout.structure.CompressedRows;
import java.util.Arrays;
import java.util.BitSet;

/** Hopcroft and Tarjan's search: a site cuts off each subtree from which no arc leads above it. */
final class CutSearch {
    private static final int GONE = Integer.MAX_VALUE;

    private final Percolation model;

    /** From 1, in the order reached. */
    private final int[] number;

    /** The sites of the last component, in the order reached. */
    final int[] reached;

    private final int[] path;
    private final int[] nextArc;
    private final int[] low;

    /** By site: Σ a and Σ b of its subtree. */
    private final double[] sumA;

    private final double[] sumB;

    /** By site: Σ a and Σ b of itself and the subtrees that it cuts off, the pairs between those, and the largest Σ a of one. */
    private final double[] cutA;

    private final double[] cutB;
    private final double[] lost;
    private final double[] largestCut;

    /** The numbers of the sites in the graph that is being searched. */
    private double[] a;

    private double[] b;

    CutSearch(Percolation model) {
        this.model = model;
        a = model.a;
        b = model.b;
        number = new int[model.sites];
        reached = new int[model.sites];
        path = new int[model.sites];
        nextArc = new int[model.sites];
        low = new int[model.sites];
        sumA = new double[model.sites];
        sumB = new double[model.sites];
        cutA = new double[model.sites];
        cutB = new double[model.sites];
        lost = new double[model.sites];
        largestCut = new double[model.sites];
    }

    /** Starts anew, without these players. */
    void reset(BitSet removed) {
        Arrays.fill(number, 0);
        for (int player = removed.nextSetBit(0); player >= 0; player = removed.nextSetBit(player + 1)) {
            number[model.firstPlayer + player] = GONE;
        }
    }

    /** Starts anew on a smaller graph whose sites have these numbers, without some of those sites. */
    void reset(double[] a, double[] b, int[] removed) {
        this.a = a;
        this.b = b;
        Arrays.fill(number, 0, a.length, 0);
        for (int site : removed) {
            number[site] = GONE;
        }
    }

    /** Whether a site is still there, and in no component that has been searched. */
    boolean isNew(int site) {
        return number[site] == 0;
    }

    /** Σ a of the component that was searched from this root. */
    double weight(int root) {
        return sumA[root];
    }

    /** Σ b of that component. */
    double secondWeight(int root) {
        return sumB[root];
    }

    /** What would be lost with a site of that component, in a game that counts pairs. */
    double pairsLost(int site, int root) {
        return lost[site] + (cutA[site] * (sumB[root] - cutB[site]) + cutB[site] * (sumA[root] - cutA[site]));
    }

    /** The largest Σ a of a piece that the component would leave without a site. */
    double largestPiece(int site, int root) {
        return Math.max(largestCut[site], sumA[root] - cutA[site]);
    }

    /** Lists the root's component, and returns its size. */
    int search(CompressedRows rows, int root) {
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
        sumA[site] = a[site];
        sumB[site] = b[site];
        cutA[site] = a[site];
        cutB[site] = b[site];
        lost[site] = model.own(a[site], b[site]);
        largestCut[site] = 0;
    }

    private void handUp(int child, int parent, boolean isCutOff) {
        sumA[parent] += sumA[child];
        sumB[parent] += sumB[child];
        if (isCutOff) {
            lost[parent] += cutA[parent] * sumB[child] + cutB[parent] * sumA[child];
            largestCut[parent] = Math.max(largestCut[parent], sumA[child]);
            cutA[parent] += sumA[child];
            cutB[parent] += sumB[child];
        }
    }
}
