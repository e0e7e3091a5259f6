package dev.clout.family.removal;

import dev.clout.search.Lazy;
import dev.clout.structure.CompressedRows;
import dev.clout.structure.UnionFind;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Counts what the components of a live graph hold, as {@link Percolation} defines it, before its divisor. Players come
 * back one by one through union-find; what each would take with it comes from one search for cut nodes. One thread's
 * scratch space.
 */
final class PairCounter implements Counter {
    private final Percolation model;
    private final boolean[] present;
    private final UnionFind sets;

    /** Σ a and Σ b: of a root's component. */
    private final double[] sumA;

    private final double[] sumB;
    private final int[] mark;
    private int marks;

    /** Σ a of the heaviest component. */
    double largest;

    /** Σ a of the component that the last {@link #wouldAdd} would make. */
    double joined;

    private final Lazy<CutSearch> cutSearch;

    PairCounter(Percolation model) {
        this.model = model;
        present = new boolean[model.sites];
        sets = new UnionFind(model.sites);
        sumA = new double[model.sites];
        sumB = new double[model.sites];
        mark = new int[model.sites];
        cutSearch = new Lazy<>(() -> new CutSearch(model));
    }

    @Override
    public double startWithout(CompressedRows rows, BitSet removed) {
        Arrays.fill(present, false);
        largest = 0;
        double total = 0;
        for (int site = 0; site < present.length; site++) {
            total += isRemoved(site, removed) ? 0 : putBack(rows, site - model.firstPlayer);
        }
        return total;
    }

    private boolean isRemoved(int site, BitSet removed) {
        return site >= model.firstPlayer && removed.get(site - model.firstPlayer);
    }

    @Override
    public double putBack(CompressedRows rows, int player) {
        int site = model.firstPlayer + player;
        int top = site;
        double a = model.a[site];
        double b = model.b[site];
        double added = model.own(a, b);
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
        largest = Math.max(largest, a);
        return added;
    }

    @Override
    public double wouldAdd(CompressedRows rows, int player) {
        if (++marks == Integer.MAX_VALUE) {
            Arrays.fill(mark, 0);
            marks = 1;
        }
        int site = model.firstPlayer + player;
        double a = model.a[site];
        double b = model.b[site];
        double added = model.own(a, b);
        for (int arc = rows.start[site], end = rows.start[site + 1]; arc < end; arc++) {
            int root = present[rows.target[arc]] ? sets.find(rows.target[arc]) : -1;
            if (root >= 0 && mark[root] != marks) {
                mark[root] = marks;
                added += a * sumB[root] + b * sumA[root];
                a += sumA[root];
                b += sumB[root];
            }
        }
        joined = a;
        return added;
    }

    @Override
    public void addLosses(CompressedRows rows, BitSet removed, double factor, double[] byPlayer) {
        CutSearch cuts = cutSearch.get();
        cuts.reset(removed);
        for (int root = 0; root < model.sites; root++) {
            for (int i = cuts.isNew(root) ? cuts.search(rows, root) - 1 : -1; i >= 0; i--) {
                if (cuts.reached[i] >= model.firstPlayer) {
                    byPlayer[cuts.reached[i] - model.firstPlayer] += factor * cuts.pairsLost(cuts.reached[i], root);
                }
            }
        }
    }
}
