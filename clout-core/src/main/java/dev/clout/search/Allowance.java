package dev.clout.search;

import java.util.Arrays;

/**
 * A goal's limits as one amount to spend, for a search that can follow only one: money where there is a budget, and
 * else places in the group. Costs are scaled to 1 on average. A group within the amount may still break other limits.
 */
public record Allowance(Costs costs, double scale, double amount) {
    public static Allowance of(Problem problem) {
        Limits limits = problem.limits;
        int most = limits.mostAmong(problem.candidates());
        double mean = Arrays.stream(problem.candidates())
                .mapToDouble(limits.costs()::of)
                .average()
                .orElse(0);
        // Where the budget buys far more than the count allows, the count is the limit that matters.
        return limits.hasBudget() && limits.budget() < most * mean
                ? new Allowance(limits.costs(), 1 / mean, limits.budget() / mean * (1 + 1e-9))
                : new Allowance(Costs.EQUAL, 1, most);
    }

    /** The costs alone, with no limit on their sum. */
    public static Allowance ofMoney(Problem problem) {
        Costs costs = problem.limits.costs();
        return new Allowance(
                costs,
                1
                        / Arrays.stream(problem.candidates())
                                .mapToDouble(costs::divisor)
                                .average()
                                .orElse(1),
                Double.POSITIVE_INFINITY);
    }

    /** Above 0, even for a free player. */
    public double cost(int player) {
        return scale * costs.divisor(player);
    }
}
