package dev.clout.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;

/**
 * The goal of one search, with players by number: who is in already, who may join, and within which limits. Without a
 * target, the best group is the one of most worth. With one, it is the cheapest that is worth as much. Immutable.
 *
 * <p>No search reads the limits. It builds groups in a {@link Roster}, compares them with {@link #prefers}, and bounds
 * them with a {@link Relaxation}.
 */
public final class Problem {
    /** The size that samples and steps are planned for where only a target says how large the group will be. */
    private static final int PLANNED_FOR_TARGET = 50;

    private final BitSet given;
    private final int[] candidates;
    private final int[] start;
    private final OptionalDouble target;
    final Limits limits;

    private Problem(BitSet given, int[] candidates, Limits limits, OptionalDouble target, int[] start) {
        this.given = given;
        this.candidates = candidates;
        this.limits = limits;
        this.target = target;
        this.start = start;
    }

    /** The candidates are ascending, and none is given. Those that cost more than the budget are left out. */
    public static Problem of(BitSet given, int[] candidates, Limits limits) {
        return new Problem(given, limits.affordable(candidates), limits, OptionalDouble.empty(), new int[0]);
    }

    /** Exactly so many of the candidates. */
    public static Problem exactly(int count, BitSet given, int[] candidates) {
        return of(given, candidates, Limits.exactly(count));
    }

    /** The problem of putting these members in order. */
    public Problem among(int[] members) {
        int[] ascending = members.clone();
        Arrays.sort(ascending);
        return exactly(members.length, given, ascending);
    }

    /** The same, for some of the candidates, which are ascending. */
    public Problem onlyAmong(int[] players) {
        return new Problem(given, players, limits, target, start);
    }

    /** The same, for the cheapest group whose {@link Objective#worth} is at least this. */
    public Problem withTarget(double worth) {
        return new Problem(given, candidates, limits, OptionalDouble.of(worth), start);
    }

    public Problem withoutTarget() {
        return new Problem(given, candidates, limits, OptionalDouble.empty(), start);
    }

    /** The same within a lower budget. It may leave no candidate. */
    public Problem withBudget(double budget) {
        Limits lower = limits.withBudget(budget);
        return new Problem(given, lower.affordable(candidates), lower, target, start);
    }

    /** The same, with players that a search should begin from, the most useful first. They need not meet the goal. */
    public Problem withStart(int[] players) {
        return new Problem(given, candidates, limits, target, players);
    }

    public BitSet given() {
        return given;
    }

    /** Ascending. Not a copy. */
    public int[] candidates() {
        return candidates;
    }

    public Limits limits() {
        return limits;
    }

    public OptionalDouble target() {
        return target;
    }

    public boolean hasStart() {
        return start.length > 0;
    }

    /** The players of {@link #withStart} that are candidates. */
    public int[] start() {
        return Arrays.stream(start)
                .filter(player -> Arrays.binarySearch(candidates, player) >= 0)
                .toArray();
    }

    /** The given players and these, as a new set. */
    public BitSet with(int[] members) {
        BitSet group = (BitSet) given.clone();
        for (int member : members) {
            group.set(member);
        }
        return group;
    }

    /** Whether only the number of members is fixed, so that any member may be swapped for any outsider. */
    public boolean isPlainCount() {
        return limits.isOneSize() && !limits.hasTeams();
    }

    /** Whether money matters, so that a player is judged by what it adds for its cost. */
    public boolean weighsCosts() {
        return target.isPresent() || limits.hasBudget();
    }

    /** The most members that the limits allow: as many of the cheapest as they admit. */
    public int largestSize() {
        if (!limits.hasBudget()) {
            return limits.mostAmong(candidates);
        }
        double[] savings = Arrays.stream(candidates)
                .mapToDouble(player -> -limits.costs().of(player))
                .toArray();
        return Roster.of(this, Largest.players(candidates, savings, candidates.length))
                .size();
    }

    /** About how many members the group will have, for planning samples and steps. */
    public int plannedSize() {
        int most = limits.mostAmong(candidates);
        if (limits.hasBudget()) {
            double meanCost = Arrays.stream(candidates)
                    .mapToDouble(limits.costs()::of)
                    .average()
                    .orElse(1);
            // A search favours the cheap ones, so it buys more than the mean cost suggests.
            most = (int) Math.min(most, 2 * limits.budget() / Math.max(Double.MIN_NORMAL, meanCost));
        }
        return Math.max(1, target.isPresent() ? Math.min(PLANNED_FOR_TARGET, most) : most);
    }

    /** What a greedy choice ranks players by: the gain, and where money matters, the gain for each unit of cost. */
    public double promise(int player, double gain) {
        return weighsCosts() && gain > 0 ? gain / limits.costs().divisor(player) : gain;
    }

    /** Whether there is a target, and this worth meets it. */
    public boolean isMet(double worth) {
        return target.isPresent() && !Solution.beats(target.getAsDouble(), worth);
    }

    /** Whether a group of this worth and cost is better than another. Of equal worths, the cheaper is better. */
    public boolean prefers(double worth, double cost, double otherWorth, double otherCost) {
        if (isMet(worth) != isMet(otherWorth)) {
            return isMet(worth);
        }
        boolean isCheaper = !limits.isOneSize() && Solution.beats(otherCost, cost);
        if (isMet(worth) && (isCheaper || Solution.beats(cost, otherCost))) {
            return isCheaper;
        }
        return Solution.beats(worth, otherWorth) || (isCheaper && !Solution.beats(otherWorth, worth));
    }
}
