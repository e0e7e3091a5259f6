package dev.clout;

import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Graph;
import dev.clout.insight.Ties;
import dev.clout.pick.Goal;
import dev.clout.pick.Pick;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Collection;
import java.util.List;

/**
 * Ranks the nodes of a graph by what they add to groups, and picks the best group.
 *
 * <pre>{@code
 * Ranking ranking = Clout.rank(graph, Games.betweenness(), Semivalue.shapley());
 * }</pre>
 */
public final class Clout {
    private Clout() {}

    /** Ranks by the Shapley value, on all cores. */
    public static Ranking rank(Graph graph, Game game) {
        return rank(graph, game, Semivalue.shapley());
    }

    /** Ranks by any value, on all cores. */
    public static Ranking rank(Graph graph, Game game, Semivalue value) {
        return rank(graph, game, value, Options.defaults());
    }

    /** Ranks by any value, with chosen threads, seed, samples or progress. */
    public static Ranking rank(Graph graph, Game game, Semivalue value, Options options) {
        return Ties.checked(game.rank(graph, List.of(value), options).get(0), graph, game, value, options);
    }

    /** The best group of {@code count} nodes that a search on all cores finds, with a bound where one is known. */
    public static Pick pick(Graph graph, Game game, int count) {
        return pick(graph, game, Goal.of(count), Options.defaults());
    }

    /** The best group for any goal, with chosen threads, seed, effort or progress. */
    public static Pick pick(Graph graph, Game game, Goal goal, Options options) {
        return Pick.choose(graph, game, goal, options);
    }

    /** The worth of the group of these named nodes: its group centrality. */
    public static Estimate worth(Graph graph, Game game, Collection<String> group) {
        return worth(graph, game, group, Options.defaults());
    }

    /** The worth of the group of these named nodes, with chosen threads, seed, samples or progress. */
    public static Estimate worth(Graph graph, Game game, Collection<String> group, Options options) {
        return game.worth(graph, game.players().find(graph, group), options);
    }
}
