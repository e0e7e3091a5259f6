package dev.clout.family.component;

import dev.clout.structure.CompressedRows;
import java.util.Arrays;

/** What a set loses if any one of its members leaves, for all members from one depth-first search for cut nodes (Hopcroft and Tarjan). */
final class ArticulationPoints {
    private static final int ABSENT = Integer.MAX_VALUE;
    private static final int UNSEEN = 0;

    private final CompressedRows rows;
    private final ComponentRule rule;
    private final IncrementalComponents parts;

    /** A node's depth in the search, from 1. Edges only join ancestors to descendants, so depth orders them. */
    private final int[] depthOf;

    private Frame[] path = new Frame[0];

    /** A node on the search's path. An edge is counted at its deeper end. */
    private static final class Frame {
        int node;
        int arc;
        int low;
        int subtreeSize;
        double subtreeLoad;

        /** The load of the node and its edges. */
        double ownLoad;

        /** The load of the edges up to this node from the subtree that is being searched. */
        double loadFromChild;

        /** The subtrees that removing this node would cut off: their number, and their total size, load and terms. */
        int pieces;

        int piecesSize;
        double piecesLoad;
        double piecesSum;
    }

    /** {@code parts} holds the set whenever {@link #measure} is called. */
    ArticulationPoints(CompressedRows rows, ComponentRule rule, IncrementalComponents parts) {
        this.rows = rows;
        this.rule = rule;
        this.parts = parts;
        depthOf = new int[rows.nodeCount()];
    }

    /** Sets the marginals of the set's members, who are the first {@code size} of the order. */
    void measure(int[] order, int size, double[] marginals) {
        Arrays.fill(depthOf, ABSENT);
        for (int place = 0; place < size; place++) {
            depthOf[order[place]] = UNSEEN;
        }
        for (int node = 0; node < depthOf.length; node++) {
            if (depthOf[node] == UNSEEN) {
                search(node, size, marginals);
            }
        }
    }

    private void search(int start, int size, double[] marginals) {
        int root = parts.root(start);
        int depth = 1;
        enter(start, depth);
        while (depth > 0) {
            Frame frame = path[depth];
            int child = nextChild(frame, depth);
            if (child >= 0) {
                enter(child, ++depth);
                continue;
            }
            marginals[frame.node] = parts.total() - totalWithout(frame, root, size);
            if (--depth > 0) {
                handUp(frame, path[depth], depth);
            }
        }
    }

    private void enter(int node, int depth) {
        if (depth >= path.length) {
            Frame[] known = path;
            path = new Frame[2 * depth];
            Arrays.setAll(path, i -> i < known.length ? known[i] : new Frame());
        }
        Frame frame = path[depth];
        depthOf[node] = depth;
        frame.node = node;
        frame.arc = rows.start(node);
        frame.low = depth;
        frame.subtreeSize = 1;
        frame.subtreeLoad = rule.nodeLoad(node);
        frame.ownLoad = frame.subtreeLoad;
        frame.pieces = 0;
        frame.piecesSize = 0;
        frame.piecesLoad = 0;
        frame.piecesSum = 0;
    }

    /** Counts edges to ancestors until a neighbour is unseen; -1 if none is. */
    private int nextChild(Frame frame, int depth) {
        for (int arc = frame.arc, end = rows.end(frame.node); arc < end; arc++) {
            int neighbour = rows.neighbour(arc);
            int reached = depthOf[neighbour];
            if (reached == UNSEEN) {
                frame.arc = arc + 1;
                return neighbour;
            }
            if (reached < depth) {
                frame.low = Math.min(frame.low, reached);
                double load = rule.edgeLoad(arc);
                frame.ownLoad += load;
                frame.subtreeLoad += load;
                path[reached].loadFromChild += load;
            }
        }
        return -1;
    }

    private void handUp(Frame child, Frame parent, int parentDepth) {
        if (child.low >= parentDepth) {
            double load = child.subtreeLoad - parent.loadFromChild;
            parent.pieces++;
            parent.piecesSize += child.subtreeSize;
            parent.piecesLoad += load;
            parent.piecesSum += rule.term(child.subtreeSize, load);
        }
        parent.low = Math.min(parent.low, child.low);
        parent.subtreeSize += child.subtreeSize;
        parent.subtreeLoad += child.subtreeLoad;
        parent.ownLoad += parent.loadFromChild;
        parent.loadFromChild = 0;
    }

    /** The node's component falls into the subtrees that it cuts off, and whatever remains. */
    private double totalWithout(Frame frame, int root, int size) {
        double sum = parts.sum() - rule.term(parts.size(root), parts.load(root)) + frame.piecesSum;
        int components = parts.components() - 1 + frame.pieces;
        int remaining = parts.size(root) - 1 - frame.piecesSize;
        if (remaining > 0) {
            sum += rule.term(remaining, parts.load(root) - frame.ownLoad - frame.piecesLoad);
            components++;
        }
        return rule.total(sum, components, size - 1);
    }
}
