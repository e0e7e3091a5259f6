package dev.clout.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** A group that a search is building or changing, which says who may join it within the {@link Limits}. For one thread. */
public final class Roster {
    private final Problem problem;
    private final Limits limits;
    private final BitSet group;
    private final IntArrayList members = new IntArrayList();
    private final int[] fromTeam;

    /** The cost so far, and the rounding error of that sum (Neumaier 1974), which would else grow with every change. */
    private double spent;

    private double roundedOff;

    /** The given players alone. */
    public Roster(Problem problem) {
        this.problem = problem;
        limits = problem.limits;
        group = (BitSet) problem.given().clone();
        fromTeam = new int[limits.teamOf().length];
    }

    /** The given players, and each of these in turn that may join. */
    public static Roster of(Problem problem, int[] players) {
        Roster roster = new Roster(problem);
        for (int player : players) {
            if (roster.admits(player)) {
                roster.add(player);
            }
        }
        return roster;
    }

    /** The members and the given players. Not a copy, and not to be changed. */
    public BitSet group() {
        return group;
    }

    /** The members, in the order of joining. */
    public int[] members() {
        return members.toIntArray();
    }

    public int member(int place) {
        return members.getInt(place);
    }

    public int size() {
        return members.size();
    }

    public double cost() {
        return spent + roundedOff;
    }

    /** Whether it has enough members to be an answer. */
    public boolean isComplete() {
        return members.size() >= limits.fewest();
    }

    /** Whether it has as many members as a group may have. */
    public boolean isFull() {
        return members.size() >= limits.most();
    }

    /** Whether a candidate may join. */
    public boolean admits(int player) {
        return hasPlaceFor(player) && limits.affords(cost() + limits.costs().of(player));
    }

    /** Whether an outsider may replace a member. */
    public boolean admits(int player, int leaving) {
        return hasPlaceFor(player, leaving)
                && limits.affords(
                        cost() - limits.costs().of(leaving) + limits.costs().of(player));
    }

    /** Whether a candidate could join if money were no object. */
    public boolean hasPlaceFor(int player) {
        return !group.get(player) && !isFull() && hasTeamPlaceFor(player);
    }

    /** Whether an outsider could replace a member if money were no object. */
    public boolean hasPlaceFor(int player, int leaving) {
        return hasTeamPlaceFor(player) || limits.teamOf()[player] == limits.teamOf()[leaving];
    }

    private boolean hasTeamPlaceFor(int player) {
        return fromTeam.length == 0 || fromTeam[limits.teamOf()[player]] < limits.perTeam();
    }

    /** The candidates that may join, ascending. */
    public int[] joiners() {
        if (isFull()) {
            return new int[0];
        }
        int[] joiners = new int[problem.candidates().length];
        int count = 0;
        for (int candidate : problem.candidates()) {
            joiners[count] = candidate;
            count += admits(candidate) ? 1 : 0;
        }
        return Arrays.copyOf(joiners, count);
    }

    /** Adds an outsider, whether or not the limits allow it. */
    public void add(int player) {
        members.add(player);
        count(player, 1);
    }

    public void remove(int member) {
        members.removeInt(members.lastIndexOf(member));
        count(member, -1);
    }

    private void count(int player, int change) {
        group.set(player, change > 0);
        if (fromTeam.length > 0) {
            fromTeam[limits.teamOf()[player]] += change;
        }
        double cost = change * limits.costs().of(player);
        double sum = spent + cost;
        roundedOff += Math.abs(spent) >= Math.abs(cost) ? (spent - sum) + cost : (cost - sum) + spent;
        spent = sum;
    }
}
