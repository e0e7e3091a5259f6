package dev.clout.family.path;

import dev.clout.structure.CompressedRows;
import dev.clout.traversal.RelabelledGraph;
import java.io.Serializable;
import java.util.stream.IntStream;

/** Who plays on a shortest path: its nodes, or its edges. A player is known by its number in the graph. */
interface PathPlayers extends Serializable {
    int NOBODY = -1;

    /** The player at the node with this label, whose own paths stop counting once it joins; or {@link #NOBODY}. */
    int atEnd(int label);

    /** The player that a path meets on stepping from predecessor k to a place. */
    int onStep(PathDag dag, int place, int k);

    /** The player that a path meets on stepping from one label to another. {@code in} has the rows against the path. */
    int onArc(CompressedRows in, int tail, int head);

    /** The same players, for a search against the arcs. */
    default PathPlayers reversed() {
        return this;
    }

    /** Nodes as players. */
    static PathPlayers nodes(RelabelledGraph relabelled) {
        return new Nodes(
                IntStream.range(0, relabelled.nodeCount()).map(relabelled::node).toArray());
    }

    /** Edges as players, given the edge of each arc in the rows against the search, and in those along it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Edges(int[] byArc, int[] byArcAlong) implements PathPlayers {
        @Override
        public PathPlayers reversed() {
            return new Edges(byArcAlong, byArc);
        }

        @Override
        public int atEnd(int label) {
            return NOBODY;
        }

        @Override
        public int onStep(PathDag dag, int place, int k) {
            return byArc[dag.arc(place, k)];
        }

        @Override
        public int onArc(CompressedRows in, int tail, int head) {
            return byArc[in.find(head, tail)];
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Nodes(int[] byLabel) implements PathPlayers {
        @Override
        public int atEnd(int label) {
            return byLabel[label];
        }

        @Override
        public int onStep(PathDag dag, int place, int k) {
            return byLabel[dag.search.order[place]];
        }

        @Override
        public int onArc(CompressedRows in, int tail, int head) {
            return byLabel[head];
        }
    }
}
