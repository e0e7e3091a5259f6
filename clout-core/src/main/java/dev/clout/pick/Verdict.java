package dev.clout.pick;

import dev.clout.game.Estimate;
import dev.clout.search.Solution;
import java.util.OptionalDouble;

/**
 * A group's worth and cost beside what is proved of all groups, in the game's own units.
 *
 * @param bound no group has a better worth
 * @param leastCost no cheaper group meets the target
 */
record Verdict(
        Estimate worth,
        double cost,
        OptionalDouble bound,
        OptionalDouble leastCost,
        double confidence,
        boolean isBest) {
    /** A search and a report sum in different orders, so their numbers may differ by this share. */
    private static final double ROUNDING = 1e-9;

    static Verdict unproved(Estimate worth, double cost) {
        return new Verdict(worth, cost, OptionalDouble.empty(), OptionalDouble.empty(), 1, false);
    }

    /**
     * For the group of best worth.
     *
     * @param bound infinite if none is known
     * @param sign −1 where lower is better, else 1
     * @param magnitude of the numbers that were summed, which says how much rounding there can be
     * @throws IllegalStateException if an exact worth passes a certain bound, since one of them is then wrong
     */
    static Verdict onWorth(Estimate worth, double cost, Solution found, double bound, int sign, double magnitude) {
        if (Double.isInfinite(worth.value())) {
            return unproved(worth, cost);
        }
        OptionalDouble own = OptionalDouble.of(worth.value());
        double excess = sign * (worth.value() - bound);
        if (worth.isExact() && excess > ROUNDING * Math.max(magnitude, Math.abs(bound))) {
            if (found.confidence() == 1) {
                throw new IllegalStateException(
                        "a group is worth " + worth.value() + ", beyond the proved bound of " + bound);
            }
            // The samples were among the few that give a false bound.
            return unproved(worth, cost);
        }
        // A sampled worth may pass a true bound by chance. A looser bound is still true.
        boolean isReached = Double.isFinite(bound) && !Solution.beats(sign * bound, sign * worth.value());
        if (worth.isExact() && (found.isBest() || (isReached && found.confidence() == 1))) {
            return new Verdict(worth, cost, own, OptionalDouble.empty(), 1, true);
        }
        return Double.isFinite(bound)
                ? new Verdict(
                        worth,
                        cost,
                        isReached ? own : OptionalDouble.of(bound + 0.0),
                        OptionalDouble.empty(),
                        found.confidence(),
                        false)
                : unproved(worth, cost);
    }

    /**
     * For the cheapest group that meets a target.
     *
     * @throws IllegalStateException if a group that surely meets it costs less than a certain least cost
     */
    static Verdict onCost(Estimate worth, double cost, Solution found) {
        if (worth.isExact() && found.leastCost() > cost * (1 + ROUNDING)) {
            if (found.confidence() == 1) {
                throw new IllegalStateException(
                        "a group costs " + cost + ", below the proved least of " + found.leastCost());
            }
            return unproved(worth, cost);
        }
        boolean isReached = !Solution.beats(cost, found.leastCost());
        if (worth.isExact() && (found.isBest() || (isReached && found.confidence() == 1))) {
            return new Verdict(worth, cost, OptionalDouble.empty(), OptionalDouble.of(cost), 1, true);
        }
        return found.leastCost() > 0 || cost == 0
                ? new Verdict(
                        worth,
                        cost,
                        OptionalDouble.empty(),
                        OptionalDouble.of(isReached ? cost : found.leastCost()),
                        found.confidence(),
                        false)
                : unproved(worth, cost);
    }
}
