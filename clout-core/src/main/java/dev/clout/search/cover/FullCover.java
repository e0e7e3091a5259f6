package dev.clout.search.cover;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Costs;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.Workers;
import java.util.Arrays;
import java.util.Comparator;

/** Covering every item of a {@link SetSystem}: a {@link SetCovering} search, and the bound that says when to stop. */
public final class FullCover {
    /** Of the steps for the cheapest cover, this share goes to the Lagrangian bound and the groups that it suggests. */
    private static final double BOUND_SHARE = 0.35;

    /** The local search runs this many times side by side, from different seeds. */
    private static final int RUNS = 2;

    private FullCover() {}

    /** The cheapest cover, for a problem whose target needs every item. If none is found, it misses the target. */
    public static Solution cheapest(SetSystem system, Problem problem, double steps, Options options) {
        // Weights make no difference to which groups cover everything, and equal ones suit the bound better.
        SetSystem open =
                SetSystem.ofItems(system.openItems(problem), system.itemsOf().nodeCount());
        Problem covering = problem.withTarget(open.items());
        Solution first = new CoverSearch(new SetCover(open, covering, options), covering, BOUND_SHARE * steps, options)
                .coverAll(new CoverCrossover(open, covering));
        Costs costs = problem.limits().costs();
        double cost = first.missesTarget() ? Double.POSITIVE_INFINITY : costs.of(first.members());
        if (!Solution.beats(cost, first.leastCost()) || open.items() == 0) {
            return first;
        }
        int[][] found = new int[RUNS][];
        long seed = Streams.derive(options.seed(), "covering");
        double each = (1 - BOUND_SHARE) * steps;
        Workers.of(options).forEach(RUNS, (inner, run) -> {
            Budget budget = new Budget(
                    "Covering everything more cheaply",
                    each,
                    run == 0 ? inner.withProgress(options.progress()) : inner);
            found[run] = new SetCovering(open, covering.withStart(first.members()), Streams.of(seed, run), options)
                    .cheapest(cost, first.leastCost(), each, budget)
                    .orElse(new int[0]);
            budget.finish();
        });
        return Arrays.stream(found)
                .filter(members -> members.length > 0)
                .min(Comparator.comparingDouble(costs::of))
                .map(members -> Solution.of(members).withLeastCost(first.leastCost()))
                .orElse(first);
    }

    /** Whether the Lagrangian bound shows, within about so many steps, that no group within the limits covers all. */
    public static boolean isImpossible(SetSystem system, Problem problem, double steps, Options options) {
        Limits limits = problem.limits();
        Limits open = Limits.upTo(Integer.MAX_VALUE).withTeams(limits.teamOf(), limits.perTeam());
        return (limits.hasBudget()
                        && costsMore(system, problem, open.withCosts(limits.costs()), limits.budget(), steps, options))
                || (limits.most() < problem.candidates().length
                        && costsMore(system, problem, open, limits.most(), steps, options));
    }

    private static boolean costsMore(
            SetSystem system, Problem problem, Limits limits, double amount, double steps, Options options) {
        Problem covering =
                Problem.of(problem.given(), problem.candidates(), limits).withTarget(system.items());
        Cover cover = new SetCover(system, covering, options);
        Budget budget = new Budget("Proving", steps, options.locally());
        LagrangianBound bound = new LagrangianBound(cover, covering);
        new CoverGroup(cover, covering, budget).grow(steps);
        bound.start(steps, budget);
        // The volume algorithm sizes its moves by the distance to a goal, which must lie beyond what is to be shown.
        double aim = 1.1 * amount + limits.costs().unit();
        boolean goesOn = true;
        while (!Solution.beats(-bound.value(), amount) && goesOn) {
            goesOn = bound.lower(-aim, budget, options.effort()) && budget.left() > 0;
        }
        return Solution.beats(-bound.value(), amount);
    }
}
