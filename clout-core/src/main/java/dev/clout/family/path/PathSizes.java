package dev.clout.family.path;

import java.util.Arrays;

/**
 * The numbers of nodes on the shortest paths of a {@link PathDag}. With weights, tied paths can differ in that number,
 * on which their price depends, so each place has a slot for every node count in the range that occurs.
 */
final class PathSizes {
    private final PathDag dag;

    /** The fewest nodes on a shortest path to each place. */
    final int[] fewest;

    /** Place i owns the slots from slot[i] up to slot[i + 1], one for each node count from its fewest. */
    final int[] slot;

    /** For a place with one predecessor and one slot, as most have, that predecessor's slot; else −1. */
    final int[] onlySlot;

    int longest;

    /** The share of a place's paths that have a slot's node count. Not filled for a place with one slot. */
    double[] shares;

    /** What a path of a slot's node count earns from the targets beyond its place. */
    double[] onward;

    PathSizes(PathDag dag) {
        int n = dag.first.length;
        this.dag = dag;
        fewest = new int[n];
        onlySlot = new int[n];
        slot = new int[n + 1];
        shares = new double[2 * n];
        onward = new double[2 * n];
    }

    /** Lays out the slots for the last search. */
    void count() {
        fewest[0] = 1;
        slot[1] = 1;
        int most = 1;
        int next = 1;
        for (int i = 1; i < dag.count; i++) {
            int k = dag.first[i];
            int p = dag.predecessor[k];
            int own = slot[p];
            if (dag.first[i + 1] == k + 1 && slot[p + 1] == own + 1) {
                fewest[i] = fewest[p] + 1;
                onlySlot[i] = own;
                slot[i + 1] = ++next;
                most = Math.max(most, fewest[i]);
            } else {
                mergeRanges(i);
                onlySlot[i] = -1;
                next = slot[i + 1];
                most = Math.max(most, fewest[i] + width(i) - 1);
            }
        }
        longest = most;
    }

    int width(int place) {
        return slot[place + 1] - slot[place];
    }

    private void mergeRanges(int i) {
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
            int p = dag.predecessor[k];
            low = Math.min(low, fewest[p]);
            high = Math.max(high, fewest[p] + width(p));
        }
        fewest[i] = low + 1;
        slot[i + 1] = slot[i] + high - low;
        if (high - low == 1) {
            return;
        }
        int needed = Math.addExact(slot[i + 1], fewest.length);
        if (needed > shares.length) {
            shares = Arrays.copyOf(shares, Math.addExact(needed, needed / 2));
            onward = new double[shares.length];
        }
        for (int s = slot[i]; s < slot[i + 1]; s++) {
            shares[s] = 0;
        }
        for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
            int p = dag.predecessor[k];
            int into = slot[i] + fewest[p] - low;
            for (int j = 0; j < width(p); j++) {
                shares[into + j] += dag.share[k] * shareOf(p, j);
            }
        }
    }

    private double shareOf(int place, int j) {
        return width(place) == 1 ? 1 : shares[slot[place] + j];
    }

    /** Fills every slot with the share of its place's paths that take only open steps, known by predecessor index. */
    void keepOpen(boolean[] open) {
        Arrays.fill(shares, 0, slot[dag.count], 0);
        shares[0] = 1;
        for (int i = 1; i < dag.count; i++) {
            for (int k = dag.first[i]; k < dag.first[i + 1]; k++) {
                int p = dag.predecessor[k];
                int into = continuation(i, p);
                for (int j = 0; open[k] && j < width(p); j++) {
                    shares[into + j] += dag.share[k] * shares[slot[p] + j];
                }
            }
        }
    }

    /** Adds a place's onward worths to those of its predecessor k. */
    void passBack(int place, int k) {
        int p = dag.predecessor[k];
        int from = continuation(place, p);
        for (int j = 0; j < width(p); j++) {
            onward[slot[p] + j] += dag.share[k] * onward[from + j];
        }
    }

    /** The slot of a place in which the paths of a predecessor's first slot go on. */
    int continuation(int place, int predecessor) {
        return slot[place] + fewest[predecessor] + 1 - fewest[place];
    }
}
