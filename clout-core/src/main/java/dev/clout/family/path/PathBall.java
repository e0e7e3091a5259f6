package dev.clout.family.path;

import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;

/**
 * One side of a bidirectional breadth-first search: the whole levels around a root, with the number of shortest paths
 * to each node. The next level, called the halo, is only marked in a bit set, which is far cheaper. The paths to a node
 * of the halo are counted when the other side first meets it.
 */
final class PathBall {
    /** Marking the halo along an arc is this many times as fast as growing the ball along it. */
    private static final int HALO_SPEEDUP = 2;

    private final CompressedRows along;
    private final CompressedRows against;

    /** A bit for each node in the ball. It is what the other side reads most, and small enough to stay in the cache. */
    private final long[] members;

    /** The same for the ball and its halo together. */
    private final long[] withHalo;

    private int haloLevel;

    /** For the nodes in the ball, where they are in {@link #order}. The arrays below are by that place. */
    private final int[] placeOf;

    final int[] order;
    final int[] level;
    final double[] paths;

    /** What a path from the root to the node earns on its way on. */
    final double[] onward;

    int count;

    /** The place at which the outermost level starts. */
    int rim;

    /** The arcs that leave the outermost level. */
    long rimArcs;

    /** How many arcs it has scanned in all its searches. */
    long steps;

    PathBall(CompressedRows along, CompressedRows against) {
        this.along = along;
        this.against = against;
        int n = along.nodeCount();
        members = new long[n / Long.SIZE + 1];
        withHalo = new long[members.length];
        placeOf = new int[n];
        order = new int[n];
        level = new int[n];
        paths = new double[n];
        onward = new double[n];
    }

    void start(int root) {
        for (int place = 0; place < count; place++) {
            members[order[place] >>> 6] = 0;
        }
        count = 0;
        rim = 0;
        rimArcs = 0;
        add(root, 0, 1);
    }

    private boolean contains(int v) {
        return (members[v >>> 6] >>> v & 1) != 0;
    }

    /** Marks the halo. The ball cannot grow afterwards. */
    void markHalo() {
        System.arraycopy(members, 0, withHalo, 0, members.length);
        haloLevel = level[count - 1] + 1;
        steps += rimArcs / HALO_SPEEDUP;
        for (int place = rim; place < count; place++) {
            markNeighbours(order[place]);
        }
    }

    private void markNeighbours(int u) {
        for (int arc = along.start[u], end = along.start[u + 1]; arc < end; arc++) {
            int v = along.target[arc];
            withHalo[v >>> 6] |= 1L << v;
        }
    }

    /** Whether a node is in the ball or its halo. */
    boolean reaches(int v) {
        return (withHalo[v >>> 6] >>> v & 1) != 0;
    }

    /** The place of a node that it {@link #reaches}. */
    int placeOf(int v) {
        if (!contains(v)) {
            double sum = 0;
            steps += against.degree(v);
            for (int arc = against.start[v], end = against.start[v + 1]; arc < end; arc++) {
                int u = against.target[arc];
                if (contains(u) && level[placeOf[u]] < haloLevel) {
                    sum += paths[placeOf[u]];
                }
            }
            add(v, haloLevel, sum);
        }
        return placeOf[v];
    }

    /** Adds the next level, which may be empty. */
    void grow() {
        int first = rim;
        rim = count;
        steps += rimArcs;
        rimArcs = 0;
        for (int place = first; place < rim; place++) {
            growFrom(place);
        }
    }

    private void growFrom(int place) {
        for (int arc = along.start[order[place]], end = along.start[order[place] + 1]; arc < end; arc++) {
            int v = along.target[arc];
            if (!contains(v)) {
                add(v, level[place] + 1, paths[place]);
            } else if (placeOf[v] >= rim) {
                paths[placeOf[v]] += paths[place];
            }
        }
    }

    private void add(int v, int atLevel, double pathCount) {
        members[v >>> 6] |= 1L << v;
        placeOf[v] = count;
        order[count] = v;
        level[count] = atLevel;
        paths[count] = pathCount;
        onward[count++] = 0;
        rimArcs += along.degree(v);
    }

    /** Appends the nodes of a random shortest path, from a place back to the root. */
    void drawPath(int from, SplittableRandom random, IntArrayList nodes) {
        for (int place = from; place > 0; place = level[place] == 1 ? 0 : drawPredecessor(place, random)) {
            nodes.add(order[place]);
        }
        nodes.add(order[0]);
    }

    /** A place one level nearer to the root, drawn in proportion to the paths that come through it. */
    private int drawPredecessor(int place, SplittableRandom random) {
        double left = random.nextDouble() * paths[place];
        int drawn = 0;
        int arc = against.start[order[place]];
        for (int end = against.start[order[place] + 1]; arc < end && left >= 0; arc++) {
            int u = against.target[arc];
            if (contains(u) && level[placeOf[u]] < level[place]) {
                drawn = placeOf[u];
                left -= paths[drawn];
            }
        }
        steps += arc - against.start[order[place]];
        return drawn;
    }

    /**
     * The backward pass of Brandes' algorithm: pays each node but the root for the paths through it, times {@code lever
     * + step · level}, which is its share under a {@link Lean}.
     */
    void payBack(double lever, double step, double[] gains) {
        for (int place = count - 1; place > 0; place--) {
            if (onward[place] != 0) {
                gains[order[place]] += paths[place] * onward[place] * (lever + step * level[place]);
                if (level[place] > 1) {
                    passBack(place);
                }
            }
        }
    }

    private void passBack(int place) {
        steps += against.degree(order[place]);
        for (int arc = against.start[order[place]], end = against.start[order[place] + 1]; arc < end; arc++) {
            int u = against.target[arc];
            if (contains(u) && level[placeOf[u]] < level[place]) {
                onward[placeOf[u]] += onward[place];
            }
        }
    }
}
