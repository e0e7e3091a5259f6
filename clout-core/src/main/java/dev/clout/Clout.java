package dev.clout;

import dev.clout.family.marginal.Owen;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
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

    /** The Owen value, on all cores: each node's score where nodes act in teams, and each team's total. */
    public static OwenValue owen(Graph graph, Game game, Teams teams) {
        return owen(graph, game, teams, Options.defaults());
    }

    /** The Owen value, with chosen threads, seed, samples or progress. */
    public static OwenValue owen(Graph graph, Game game, Teams teams, Options options) {
        if (game.players() != PlayerKind.NODES) {
            throw new IllegalArgumentException("teams are made of nodes, so the Owen value cannot score edges");
        }
        if (teams.nodeCount() != graph.nodeCount()) {
            throw new IllegalArgumentException("the teams are of a graph of " + teams.nodeCount()
                    + " nodes, and this one has " + graph.nodeCount());
        }
        if (game instanceof GivenGame after) {
            return owen(graph, after.game(), teams.without(after.given(graph)), options);
        }
        OwenValue value = solve(graph, game, teams, options);
        return new OwenValue(teams, value.nodes().without(teams.given()), value.totals());
    }

    private static OwenValue solve(Graph graph, Game game, Teams teams, Options options) {
        if (teams.count() == 0) {
            return OwenValue.exact(graph.names(), teams, new double[graph.nodeCount()]);
        }
        if (game instanceof OwenGame own) {
            return own.owen(graph, teams, options);
        }
        return Owen.byWorths(graph, game, teams, options);
    }

    /** The best group of {@code count} nodes that a search on all cores finds, with a bound where one is known. */
    public static Pick pick(Graph graph, Game game, int count) {
        return pick(graph, game, Goal.of(count), Options.defaults());
    }

    /** The best group for any goal, with chosen threads, seed, effort or progress. */
    public static Pick pick(Graph graph, Game game, Goal goal, Options options) {
        return Pick.choose(graph, game, goal, options);
    }

    /** The best group for each count from {@code fewest} up to the goal's own, at a few times the cost of one. */
    public static List<Pick> pickEach(Graph graph, Game game, int fewest, Goal goal, Options options) {
        return Pick.chooseEach(graph, game, fewest, goal, options);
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
