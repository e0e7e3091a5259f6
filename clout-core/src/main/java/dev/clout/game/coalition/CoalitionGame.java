package dev.clout.game.coalition;

import dev.clout.family.context.Players;
import dev.clout.family.marginal.Enumeration;
import dev.clout.family.marginal.Marginals;
import dev.clout.family.marginal.Members;
import dev.clout.family.marginal.Owen;
import dev.clout.family.marginal.Sampler;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.game.Worth;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.List;

/**
 * Your own game: v(C) is any function of the coalition. The players are a list of names or a graph's nodes.
 *
 * <p>Up to 22 players, all 2^n coalitions are enumerated. Beyond, permutations are sampled (Castro, Gómez and Tejada
 * 2009), at about n calls of the function each, and scores carry standard errors.
 */
public final class CoalitionGame implements ConditionalGame, OwenGame {
    private static final int DEFAULT_EXACT_LIMIT = 22;
    private static final int LARGEST_EXACT_LIMIT = 40;

    private final Worth worth;
    private final int exactLimit;

    private CoalitionGame(Worth worth, int exactLimit) {
        this.worth = worth;
        this.exactLimit = exactLimit;
    }

    public static CoalitionGame of(Worth worth) {
        return new CoalitionGame(worth, DEFAULT_EXACT_LIMIT);
    }

    /** Enumerates up to this many players, from 0 to 40. Each one more doubles the time. */
    public CoalitionGame exactUpTo(int players) {
        if (players < 0 || players > LARGEST_EXACT_LIMIT) {
            throw new IllegalArgumentException(
                    "enumeration takes from 0 to " + LARGEST_EXACT_LIMIT + " players, not " + players);
        }
        return new CoalitionGame(worth, players);
    }

    /** Scores the players, who are numbered from 0 in the list's order, on all cores. */
    public Ranking rank(List<String> players, Semivalue value) {
        return rank(players, List.of(value), Options.defaults()).get(0);
    }

    /** Scores the players under each of the values. */
    public List<Ranking> rank(List<String> players, List<Semivalue> values, Options options) {
        return solve(List.copyOf(players), values, options);
    }

    @Override
    public List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        return solve(graph.names(), values, options);
    }

    @Override
    public List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        if (given.isEmpty()) {
            return rank(graph, values, options);
        }
        Players players = new Players(graph.names(), given);
        return players.toNodes(
                new CoalitionGame(players.added(worth), exactLimit).solve(players.names(), values, options));
    }

    private List<Ranking> solve(List<String> names, List<Semivalue> values, Options options) {
        if (names.size() <= exactLimit && options.samples().isEmpty()) {
            return Enumeration.ofAll(names.size(), worth).rank(names, values, options);
        }
        return Sampler.rank(names, Marginals.of(names.size(), worth), values, options);
    }

    @Override
    public OwenValue owen(Graph graph, Teams teams, Options options) {
        boolean isSmall = teams.nodeCount() - teams.given().cardinality() <= exactLimit;
        boolean isExact = options.samples().isEmpty()
                && (isSmall || (exactLimit >= DEFAULT_EXACT_LIMIT && Owen.isEnumerated(teams, 1, options)));
        return isExact
                ? Owen.enumerate(graph.names(), teams, worth, options)
                : Owen.sample(graph.names(), teams, Marginals.of(graph.nodeCount(), worth), options);
    }

    @Override
    public Estimate worth(Graph graph, BitSet group, Options options) {
        return Estimate.exact(Members.of(group).worth(worth));
    }
}
