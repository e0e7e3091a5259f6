package dev.clout.seeding;

import dev.clout.game.influence.Influence;
import dev.clout.graph.Graph;
import dev.clout.pick.Pick;
import dev.clout.run.Options;

/** How to choose seeds. */
public enum SeedMethod {
    /** A cover of reverse-reachable sets, by greedy choice and swaps: the only method with a guarantee. */
    IMM,
    /** The nodes of highest Shapley influence. */
    SHAPLEY,
    /** The nodes of highest single-node influence. */
    SNI,
    /** The nodes of highest Shapley value in the fringe game. */
    FRINGE,
    /**
     * Down the Shapley influence ranking, skipping the neighbours of nodes already chosen, and then from the skipped
     * ones if more are needed (Narayanam and Narahari 2011).
     */
    SPIN,
    /** The nodes of highest outdegree; with node weights, of most weight in themselves and their out-neighbours. */
    DEGREE;

    /** So many seeds in the order chosen, as a pick whose worths are spreads. {@link Seeds} is another view of it. */
    public Pick pick(Graph graph, Influence influence, int count, Options options) {
        return Seeding.of(graph, influence, this, count, options).pick();
    }
}
