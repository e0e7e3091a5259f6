package dev.clout.family.context;

import dev.clout.game.Part;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A game that finds all that an explanation of one player needs in a single traversal. */
public interface Explainable {
    /**
     * Exact results for one player.
     *
     * @param ranking of all the players, as the game's {@code rank} gives it
     * @param parts as the game's {@code parts} gives them; there is at least one
     * @param otherScores the player's score under each of the other values
     */
    record Breakdown(Ranking ranking, List<Part> parts, List<Double> otherScores) {}

    /** For a player outside {@code given}. Empty if the options ask for samples that the game would take. */
    Optional<Breakdown> breakdown(
            Graph graph, BitSet given, int player, Semivalue value, List<Semivalue> others, Options options);

    /** The players that are in already. */
    default BitSet given(Graph graph) {
        return new BitSet();
    }
}
