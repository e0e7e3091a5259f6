package dev.clout.cli.page;

import dev.clout.game.Estimate;
import dev.clout.game.Ranking;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** One way in which a page colours its graph. A page switches between its views, which are all of one kind. */
public sealed interface View {
    /** Short, for the switch and the table's heading. */
    String name();

    /** The question that it answers. */
    String question();

    /** What it shows, in a few plain sentences. */
    String account();

    /**
     * A score for every node.
     *
     * @param counterpart the index of the view that it is plotted against
     * @param isClassic whether it is the solo value of its game
     */
    record Scores(String name, String question, String account, Ranking ranking, int counterpart, boolean isClassic)
            implements View {}

    /**
     * A few nodes chosen one by one, and a curve of what that achieves.
     *
     * @param quantity what the curve measures
     * @param curve its value before any node is chosen, and after each
     */
    record Picks(
            String name, String question, String account, List<Integer> nodes, String quantity, List<Estimate> curve)
            implements View {}

    /**
     * A community for every node.
     *
     * @param communityOf each node's community, as the table of the command numbers it
     */
    record Groups(String name, String question, String account, IntUnaryOperator communityOf) implements View {}
}
