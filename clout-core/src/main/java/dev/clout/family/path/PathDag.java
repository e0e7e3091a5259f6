package dev.clout.family.path;

import dev.clout.structure.CompressedRows;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Search;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * All shortest paths from one source, for any lengths and any number of paths. Nodes are known by their place in the
 * search's order. Each lists its predecessors, with the share of its paths that comes through each; a count has an
 * exponent of its own, so a share is right even where the counts pass a double's range.
 */
final class PathDag {
    private static final int SCALE_BITS = 256;
    private static final double SCALE = Math.scalb(1.0, SCALE_BITS);

    final Search search;
    private final CompressedRows in;
    private final int[] placeOf;

    /** By label, the tail of the one arc that ends a shortest path; negative if there are several. */
    private final int[] onlyTail;

    /** A node has paths · 2^exponent shortest paths. */
    private final double[] paths;

    private final int[] exponent;

    int count;

    /** Place i's predecessors are predecessor[first[i]] up to predecessor[first[i + 1]]. */
    final int[] first;

    final int[] predecessor;
    final double[] share;

    /** Whether an arc is so short beside some distance that the two could tie. */
    private final boolean hasTinyArcs;

    private final IntUnaryOperator searchFrom;

    PathDag(Search search, CompressedRows in) {
        this(search, in, source -> search.from(source, Double.MAX_VALUE));
    }

    /** The paths to the nearest nodes alone: those that a search finds by scanning at most so many arcs. */
    static PathDag near(CompressedRows out, CompressedRows in, int arcs) {
        LocalSearch search = LocalSearch.on(out);
        return new PathDag(search, in, source -> search.from(source, Double.MAX_VALUE, arcs));
    }

    private PathDag(Search search, CompressedRows in, IntUnaryOperator searchFrom) {
        this.searchFrom = searchFrom;
        DoubleSummaryStatistics lengths = Arrays.stream(in.length).summaryStatistics();
        hasTinyArcs = lengths.getMin() <= 2 * RelabelledGraph.TIE * lengths.getSum();
        int n = in.nodeCount();
        this.search = search;
        this.in = in;
        placeOf = new int[n];
        onlyTail = new int[n];
        paths = new double[n];
        exponent = new int[n];
        first = new int[n + 1];
        predecessor = new int[in.target.length + 1];
        share = new double[in.target.length];
    }

    void from(int source) {
        count = searchFrom.applyAsInt(source);
        for (int i = 0; i < count; i++) {
            placeOf[search.order[i]] = i;
        }
        findOnlyTails();
        countPaths();
    }

    /** The arc of the rows against the search by which predecessor k leads to a place. */
    int arc(int place, int k) {
        return in.find(search.order[place], search.order[predecessor[k]]);
    }

    /** The number of shortest paths to a place; infinite beyond a double's range. */
    double pathsTo(int place) {
        return exponent[place] == 0 ? paths[place] : Math.scalb(paths[place], exponent[place]);
    }

    /** The index k of one of a place's predecessors, drawn in proportion to the paths that come through each. */
    int drawPredecessor(int place, SplittableRandom random) {
        int k = first[place];
        int last = first[place + 1] - 1;
        double left = k < last ? random.nextDouble() : 0;
        while (k < last && left >= share[k]) {
            left -= share[k++];
        }
        return k;
    }

    private void findOnlyTails() {
        // In order of label, rows come by degree and lie in sequence, so a search that reached many nodes takes all.
        boolean all = count > onlyTail.length / 2;
        for (int i = 0, end = all ? onlyTail.length : count; i < end; i++) {
            findOnlyTail(all ? i : search.order[i]);
        }
    }

    /** Lists each place's predecessors, and counts its paths from theirs. */
    private void countPaths() {
        paths[0] = 1;
        int used = 0;
        for (int i = 1; i < count; i++) {
            int tail = onlyTail[search.order[i]];
            if (tail >= 0) {
                int p = placeOf[tail];
                paths[i] = paths[p];
                exponent[i] = exponent[p];
                predecessor[used] = p;
                share[used++] = 1;
            } else {
                int from = used;
                used = listPredecessors(i, from);
                used = hasTinyArcs ? withoutSidesteps(i, from, used) : used;
                sumPredecessors(i, from, used);
            }
            first[i + 1] = used;
        }
    }

    private void findOnlyTail(int v) {
        double limit = limit(v);
        int tails = 0;
        int tail = 0;
        for (int arc = in.start[v], end = in.start[v + 1]; arc < end; arc++) {
            int tight = tightness(arc, limit);
            tails -= tight;
            tail |= in.target[arc] & tight;
        }
        onlyTail[v] = tail | (1 - tails) >> 31;
    }

    /** An arc too short to show in a distance ties both ways, so only those from earlier places count. */
    private int listPredecessors(int i, int from) {
        int v = search.order[i];
        double limit = limit(v);
        int used = from;
        for (int arc = in.start[v], end = in.start[v + 1]; arc < end; arc++) {
            int place = placeOf[in.target[arc]];
            predecessor[used] = place;
            used -= tightness(arc, limit) & (place - i) >> 31;
        }
        return used;
    }

    /**
     * Drops the predecessors that pass the test for a tie only because their arc is tiny: those whose distance is less
     * than half the arc's length below this node's. If rounding would leave no predecessor at all, all stay.
     */
    private int withoutSidesteps(int i, int from, int to) {
        int kept = from;
        for (int k = from; k < to; k++) {
            if (search.sorted[i] - search.sorted[predecessor[k]] > in.length(arc(i, k)) / 2) {
                predecessor[kept++] = predecessor[k];
            }
        }
        return kept == from ? to : kept;
    }

    /** The least distance that does not tie with v's. */
    private double limit(int v) {
        return search.distance[v] * (1 + RelabelledGraph.TIE) + Double.MIN_NORMAL;
    }

    /** −1 if the arc ends a path shorter than the limit, else 0. */
    private int tightness(int arc, double limit) {
        return (int) (Double.doubleToRawLongBits(search.distance[in.target[arc]] + in.length(arc) - limit) >> 63);
    }

    private void sumPredecessors(int i, int from, int to) {
        int largest = 0;
        for (int k = from; k < to; k++) {
            largest = Math.max(largest, exponent[predecessor[k]]);
        }
        double sum = 0;
        for (int k = from; k < to; k++) {
            int p = predecessor[k];
            share[k] = exponent[p] == largest ? paths[p] : Math.scalb(paths[p], exponent[p] - largest);
            sum += share[k];
        }
        for (int k = from; k < to; k++) {
            share[k] /= sum;
        }
        paths[i] = sum > SCALE ? sum / SCALE : sum;
        exponent[i] = sum > SCALE ? largest + SCALE_BITS : largest;
    }
}
