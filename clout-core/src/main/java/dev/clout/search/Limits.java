package dev.clout.search;

import java.util.Arrays;

/**
 * Which groups a goal allows. Given players count towards no limit. A group of one fixed size has no budget, so any
 * group within the limits can be filled up to that size if any can. Immutable.
 *
 * @param isOneSize whether a group has exactly {@code most} members; if not, it has from 1 to so many
 * @param most members
 * @param budget infinite where there is none
 * @param teamOf by player, a number below the number of players; empty where there are no teams
 * @param perTeam the most members from one team
 */
@SuppressWarnings("ArrayRecordComponent")
public record Limits(boolean isOneSize, int most, Costs costs, double budget, int[] teamOf, int perTeam) {
    public static Limits exactly(int count) {
        return new Limits(true, count, Costs.EQUAL, Double.POSITIVE_INFINITY, new int[0], 0);
    }

    /** Any size from 1 to {@code most}. */
    public static Limits upTo(int most) {
        return new Limits(false, most, Costs.EQUAL, Double.POSITIVE_INFINITY, new int[0], 0);
    }

    public Limits withCosts(Costs costs) {
        return new Limits(isOneSize, most, costs, budget, teamOf, perTeam);
    }

    /** To be called after {@link #withCosts}. A budget is never raised. */
    public Limits withBudget(double amount) {
        return new Limits(false, most, costs, Math.min(budget, costs.floor(amount)), teamOf, perTeam);
    }

    public Limits withTeams(int[] teamOf, int perTeam) {
        return new Limits(isOneSize, most, costs, budget, teamOf, perTeam);
    }

    /** The fewest members that a group may have. */
    public int fewest() {
        return isOneSize ? most : 1;
    }

    public boolean hasBudget() {
        return budget < Double.POSITIVE_INFINITY;
    }

    public boolean hasTeams() {
        return teamOf.length > 0;
    }

    /** Whether this much may be spent. */
    public boolean affords(double cost) {
        return cost <= budget * (1 + Costs.ROUNDING);
    }

    int[] affordable(int[] players) {
        return hasBudget()
                ? Arrays.stream(players)
                        .filter(player -> affords(costs.of(player)))
                        .toArray()
                : players;
    }

    /** The size of the largest group of these players that the count and the teams allow. */
    public int mostAmong(int[] players) {
        int[] taken = new int[teamOf.length];
        int size = 0;
        for (int player : players) {
            size += !hasTeams() || taken[teamOf[player]]++ < perTeam ? 1 : 0;
        }
        return Math.min(most, size);
    }
}
