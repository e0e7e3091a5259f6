package dev.clout.search.cover;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Costs;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.Workers;
import dev.clout.structure.CompressedRows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Covering every item of a {@link SetSystem}: a {@link SetCovering} search, and the bound that says when to stop. */
public final class FullCover {
    /** Of the steps for the cheapest cover, this share goes to the Lagrangian bound and the groups that it suggests. */
    private static final double BOUND_SHARE = 0.35;

    /** The local search runs this many times side by side, from different seeds. */
    private static final int RUNS = 2;

    /** No item weighs less than this share of the heaviest, so that rounding cannot hide one that is uncovered. */
    private static final double LIGHTEST = 1e-3;

    private FullCover() {}

    /** The cheapest cover, for a problem whose target needs every item. If none is found, it misses the target. */
    public static Solution cheapest(SetSystem system, Problem problem, double steps, Options options) {
        SetSystem open = byDifficulty(system, problem);
        Problem covering = problem.withTarget(total(open));
        Solution first = new CoverSearch(new SetCover(open, covering, options), covering, BOUND_SHARE * steps, options)
                .solve(new CoverCrossover(open, covering));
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

    /**
     * The open items, each weighing the least that any player costs for each of its items. Weights make no difference to
     * which groups cover everything, and these are near the bound's best multipliers, which start from them.
     */
    private static SetSystem byDifficulty(SetSystem system, Problem problem) {
        CompressedRows playersOf = system.openItems(problem);
        CompressedRows itemsOf = playersOf.transposed(system.itemsOf().nodeCount());
        double[] weights = IntStream.range(0, playersOf.nodeCount())
                .mapToDouble(item -> Arrays.stream(playersOf.target, playersOf.start(item), playersOf.end(item))
                        .mapToDouble(player -> problem.limits().costs().divisor(player) / itemsOf.degree(player))
                        .min()
                        .orElse(1))
                .toArray();
        double heaviest = Arrays.stream(weights).max().orElse(1);
        Arrays.setAll(weights, item -> Math.max(LIGHTEST, weights[item] / heaviest));
        return new SetSystem(itemsOf, weights.length, weights, null);
    }

    private static double total(SetSystem system) {
        return IntStream.range(0, system.items()).mapToDouble(system::weight).sum();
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
        Problem free = Problem.of(problem.given(), problem.candidates(), limits);
        SetSystem open = byDifficulty(system, free);
        Problem covering = free.withTarget(total(open));
        Cover cover = new SetCover(open, covering, options);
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
