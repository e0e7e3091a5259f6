package dev.clout.game;

import dev.clout.graph.Graph;
import dev.clout.run.Options;
import java.util.BitSet;

/** The slow way to search any game: by the worths of whole groups. */
record WorthObjective(Game game, Graph graph) implements Objective {
    @Override
    public double worth(BitSet group, Options options) {
        return game.worth(graph, group, options).value();
    }

    @Override
    public double steps(int outsiders) {
        return (outsiders + 1.0) * (100.0 + graph.nodeCount() + graph.edgeCount());
    }
}
