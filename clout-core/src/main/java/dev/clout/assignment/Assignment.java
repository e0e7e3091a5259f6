package dev.clout.assignment;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.game.PlayerKind;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Components;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A graph's nodes sorted into regions by a group.
 *
 * @param regionOf by node: the place of its member in the group, or the number of its piece; or {@link #NONE}
 * @param weights how much each node counts
 */
@SuppressWarnings("ArrayRecordComponent")
public record Assignment(Kind kind, int[] regionOf, int regions, NodeWeights weights) {
    public static final int NONE = -1;

    /** No regions at all. */
    public static final Assignment EMPTY = new Assignment(Kind.NONE, new int[0], 0, NodeWeights.NONE);

    /** What the regions are. */
    public enum Kind {
        /** The nodes that each member serves. */
        SERVED,
        /** The nodes next to each member, in a game where no member serves any one node. */
        ADJACENT,
        /** The components that are left without the group. */
        PIECES,
        /** There are no regions. */
        NONE
    }

    /** What a group does in any game. */
    public static Assignment of(Graph graph, Game game, int[] group) {
        if (game instanceof Assigning own) {
            return own.assign(graph, group);
        }
        if (game.players() == PlayerKind.EDGES) {
            return EMPTY;
        }
        Assignment next = byArcs(graph.unweighted(), group, PerNode.constant(1).of(graph), NodeWeights.NONE);
        return new Assignment(Kind.ADJACENT, next.regionOf, group.length, NodeWeights.NONE);
    }

    /** A node whose arcs from the group weigh as much as it needs goes to the member with the heaviest of them. */
    public static Assignment byArcs(Graph graph, int[] group, double[] needs, NodeWeights weights) {
        Adjacency out = graph.out();
        int[] memberOf = new int[graph.nodeCount()];
        Arrays.fill(memberOf, NONE);
        double[] heaviest = new double[memberOf.length];
        double[] total = new double[memberOf.length];
        for (int place = 0; place < group.length; place++) {
            for (int arc = out.start(group[place]); arc < out.end(group[place]); arc++) {
                int node = out.neighbour(arc);
                total[node] += out.weight(arc);
                if (out.weight(arc) > heaviest[node]) {
                    heaviest[node] = out.weight(arc);
                    memberOf[node] = place;
                }
            }
        }
        Arrays.setAll(memberOf, node -> total[node] >= needs[node] ? memberOf[node] : NONE);
        for (int place = 0; place < group.length; place++) {
            memberOf[group[place]] = place;
        }
        return new Assignment(Kind.SERVED, memberOf, group.length, weights);
    }

    /** The components that are left without these nodes or edges. A removed node is in none. */
    public static Assignment pieces(Graph graph, PlayerKind players, int[] group) {
        BitSet lostNodes = new BitSet();
        BitSet lostEdges = new BitSet();
        Arrays.stream(group).forEach((players == PlayerKind.EDGES ? lostEdges : lostNodes)::set);
        EdgeList edges = EdgeList.of(graph);
        GraphBuilder left = Graph.builder().addNodes(graph.nodeCount());
        for (int edge = 0; edge < edges.count(); edge++) {
            if (!lostEdges.get(edge) && !lostNodes.get(edges.source(edge)) && !lostNodes.get(edges.target(edge))) {
                left.addEdge(edges.source(edge), edges.target(edge));
            }
        }
        Components components = Components.weak(left.build());
        int[] pieceOf = IntStream.range(0, graph.nodeCount())
                .map(node -> lostNodes.get(node) ? NONE : components.of(node))
                .toArray();
        return new Assignment(Kind.PIECES, pieceOf, components.count(), NodeWeights.NONE);
    }

    /** The nodes that count and that no member serves. Empty unless members serve nodes. */
    public int[] unserved() {
        return IntStream.range(0, kind == Kind.SERVED ? regionOf.length : 0)
                .filter(node -> regionOf[node] == NONE && weights.of(node) > 0)
                .toArray();
    }
}
