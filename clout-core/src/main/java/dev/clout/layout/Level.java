package dev.clout.layout;

import dev.clout.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A graph at one level of detail. A node stands for some of the graph's, and an edge for all between them. */
final class Level {
    /** How much harder than a bridge between hubs an edge inside a clique pulls. */
    private static final float TRIANGLE_PULL = 16;

    final int n;
    final int[] start;
    final int[] target;
    final float[] weight;

    /** How strongly each node repels others. */
    final double[] mass;

    private Level(int[] start, int[] target, float[] weight, double[] mass) {
        this.n = mass.length;
        this.start = start;
        this.target = target;
        this.weight = weight;
        this.mass = mass;
    }

    /**
     * One component in full. Nodes with more edges repel more, which opens up dense communities.
     *
     * @param placeOf each node's place in the list of its component's nodes
     */
    static Level of(Adjacency rows, int[] nodes, int[] placeOf) {
        int[] start = new int[nodes.length + 1];
        int[] target = new int[Arrays.stream(nodes).map(rows::degree).sum()];
        double[] mass = new double[nodes.length];
        int arcs = 0;
        for (int i = 0; i < nodes.length; i++) {
            for (int arc = rows.start(nodes[i]); arc < rows.end(nodes[i]); arc++) {
                target[arcs++] = placeOf[rows.neighbour(arc)];
            }
            start[i + 1] = arcs;
            mass[i] = Math.sqrt(1 + rows.degree(nodes[i]));
        }
        Level level = new Level(start, target, new float[arcs], mass);
        level.weighByTriangles();
        return level;
    }

    /**
     * An edge pulls harder the more neighbours its ends have in common, as a share of the lower degree. That draws communities
     * together, and leaves the edges of a mesh much alike. Each edge is weighed from its end of higher degree.
     */
    private void weighByTriangles() {
        int[] markedBy = new int[n];
        Arrays.fill(markedBy, -1);
        for (int node = 0; node < n; node++) {
            for (int arc = start[node]; arc < start[node + 1]; arc++) {
                markedBy[target[arc]] = node;
            }
            for (int arc = start[node]; arc < start[node + 1]; arc++) {
                int other = target[arc];
                if (degree(other) > degree(node) || (degree(other) == degree(node) && other > node)) {
                    continue;
                }
                int common = 0;
                for (int far = start[other]; far < start[other + 1]; far++) {
                    common += markedBy[target[far]] == node ? 1 : 0;
                }
                float share = (common + 1f) / degree(other);
                weight[arc] = 1 + TRIANGLE_PULL * share * share;
                weight[Arrays.binarySearch(target, start[other], start[other + 1], node)] = weight[arc];
            }
        }
    }

    int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** Each node's group, by heavy-edge matching. Unmatched nodes join a neighbour's group, so that even a star shrinks. */
    int[] groups(Random random) {
        int[] order = IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
        int[] groupOf = new int[n];
        Arrays.fill(groupOf, -1);
        int groups = 0;
        for (int node : order) {
            int mate = groupOf[node] < 0 ? tightestNeighbour(node, groupOf, false) : -1;
            if (mate >= 0) {
                groupOf[node] = groups;
                groupOf[mate] = groups++;
            }
        }
        for (int node : order) {
            if (groupOf[node] < 0) {
                groupOf[node] = groupOf[tightestNeighbour(node, groupOf, true)];
            }
        }
        return groupOf;
    }

    /** Of the neighbours with a group, or of those without, the one with most edges for its mass; -1 if none. */
    private int tightestNeighbour(int node, int[] groupOf, boolean grouped) {
        int tightest = -1;
        double best = 0;
        for (int arc = start[node]; arc < start[node + 1]; arc++) {
            double tightness = weight[arc] / mass[target[arc]];
            if ((groupOf[target[arc]] >= 0) == grouped && tightness > best) {
                best = tightness;
                tightest = target[arc];
            }
        }
        return tightest;
    }

    /** The level whose nodes are these groups. */
    Level contract(int[] groupOf) {
        int[][] members = Layout.membersOf(groupOf);
        int[] starts = new int[members.length + 1];
        int[] targets = new int[start[n]];
        float[] weights = new float[start[n]];
        double[] masses = new double[members.length];
        int[] lastArcTo = new int[members.length];
        Arrays.fill(lastArcTo, -1);
        int arcs = 0;
        for (int group = 0; group < members.length; group++) {
            for (int node : members[group]) {
                masses[group] += mass[node];
                for (int arc = start[node]; arc < start[node + 1]; arc++) {
                    int other = groupOf[target[arc]];
                    if (other == group) {
                        continue;
                    }
                    if (lastArcTo[other] < starts[group]) {
                        lastArcTo[other] = arcs;
                        targets[arcs++] = other;
                    }
                    weights[lastArcTo[other]] += weight[arc];
                }
            }
            starts[group + 1] = arcs;
        }
        return new Level(starts, Arrays.copyOf(targets, arcs), Arrays.copyOf(weights, arcs), masses);
    }
}
