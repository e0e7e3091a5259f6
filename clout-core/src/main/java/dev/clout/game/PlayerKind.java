package dev.clout.game;

import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;

/** Who plays a game. Rankings, groups and picks know a player by its number and name among those of its kind. */
public enum PlayerKind {
    /** The graph's nodes. */
    NODES,
    /** The graph's edges, as {@link EdgeList} numbers and names them. */
    EDGES;

    /** The names of all the players, in order. */
    public List<String> names(Graph graph) {
        return this == NODES ? graph.names() : EdgeList.of(graph).names();
    }

    /**
     * The players with these names, as a new set.
     *
     * @throws InputException if a name is unknown
     */
    public BitSet find(Graph graph, Collection<String> names) {
        ToIntFunction<String> number = this == NODES ? graph::node : EdgeList.of(graph)::edge;
        BitSet players = new BitSet();
        for (String name : names) {
            players.set(number.applyAsInt(name));
        }
        return players;
    }

    /** "node" or "edge". */
    public String noun() {
        return this == NODES ? "node" : "edge";
    }
}
