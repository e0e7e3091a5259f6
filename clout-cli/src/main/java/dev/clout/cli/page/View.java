package dev.clout.cli.page;

import dev.clout.assignment.Assignment;
import dev.clout.game.Estimate;
import dev.clout.game.Ranking;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One way in which a page colours its graph. A page switches between its views, which are all of one kind. */
public sealed interface View {
    /** Short, for the switch and the table's heading. */
    String name();

    /** The question that it answers. */
    String question();

    /** What it shows, in a few plain sentences. */
    String account();

    /**
     * A score for every player.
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
     * A group of players, and what it does to the network.
     *
     * @param curve the worth of the given players with no member, the first, the first two, and so on; not drawn where
     *     it is not finite
     * @param regions what {@code effect} says: the members' and then the given nodes', or the pieces from the largest down
     */
    record Group(
            String name,
            String question,
            String account,
            List<Integer> members,
            List<Integer> given,
            List<Estimate> curve,
            Claim claim,
            Assignment.Kind effect,
            Regions regions)
            implements View {}

    /**
     * What a {@link Group} is measured against.
     *
     * @param bound a worth that none of the rivals can beat
     * @param rivals those groups in words, such as "any group of 3"
     * @param count its size in a range, on a page that has a group for each
     */
    record Claim(OptionalDouble bound, String rivals, OptionalInt count) {}

    /**
     * A community for every node.
     *
     * @param communityOf each node's community, as the table of the command numbers it: from 1, the largest first
     */
    record Groups(String name, String question, String account, IntUnaryOperator communityOf) implements View {
        Regions regions(int nodes) {
            int[] regionOf = IntStream.range(0, nodes).map(communityOf).toArray();
            int first = Arrays.stream(regionOf).min().orElse(0);
            Arrays.setAll(regionOf, node -> regionOf[node] - first);
            return new Regions(regionOf, Arrays.stream(regionOf).max().orElse(-1) + 1);
        }
    }
}
