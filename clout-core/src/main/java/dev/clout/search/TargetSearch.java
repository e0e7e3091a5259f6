package dev.clout.search;

import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.util.BitSet;

/**
 * The cheapest group that meets a target, for any objective, by searching within ever lower budgets. The cut in the
 * budget doubles after a success, and halves after a failure. A budget whose bound falls short of the target proves that
 * the cheapest group costs more.
 */
final class TargetSearch {
    /** Dropping members that the target does not need may take this much work each time, at an effort of 1. */
    static final WorkLimit PRUNING = WorkLimit.ofSteps(5e8);

    private static final int MOST_BUDGETS = 12;

    /** Each budget is searched with this share of the effort. */
    private static final double EFFORT_SHARE = 0.1;

    /** The first cut, and the least that is worth a search, as shares of the cost. */
    private static final double FIRST_CUT = 0.1;

    private static final double LEAST_CUT = 0.004;
    private static final int BOUND_HALVINGS = 24;

    private final Searchable objective;
    private final Problem problem;
    private final Costs costs;
    private final Options options;
    private double leastCost;
    private double confidence = 1;

    TargetSearch(Searchable objective, Problem problem, Options options) {
        this.objective = objective;
        this.problem = problem;
        this.options = options;
        costs = problem.limits.costs();
    }

    Solution solve() {
        int[] best = Greedy.choose(objective, problem, "Building a group", options);
        if (!meets(best)) {
            Solution nearest = objective.search(problem.withoutTarget(), options);
            if (!meets(nearest.members())) {
                return nearest.missingTarget();
            }
            best = nearest.members();
        }
        best = pruned(best);
        useQuickBounds(costs.of(best));
        Options shorter = options.withEffort(EFFORT_SHARE * options.effort());
        double cut = FIRST_CUT * costs.of(best);
        double failed = Double.NEGATIVE_INFINITY;
        for (int tried = 0; tried < MOST_BUDGETS && cut >= LEAST_CUT * costs.of(best); tried++) {
            double cost = costs.of(best);
            double budget = Math.min(costs.below(cost), Math.max(leastCost, Math.max(cost - cut, (failed + cost) / 2)));
            Problem within = problem.withoutTarget().withStart(best).withBudget(budget);
            if (within.candidates().length == 0 || budget < leastCost || within.limits.budget() <= failed) {
                break;
            }
            Solution found = objective.search(within, shorter);
            if (meets(found.members())) {
                best = pruned(found.members());
                cut *= 2;
            } else {
                failed = within.limits.budget();
                cut = (cost - failed) / 2;
                if (found.isBest() || !problem.isMet(found.bound())) {
                    leastCost = costs.above(failed);
                    confidence = Math.min(confidence, found.confidence());
                }
            }
        }
        return Solution.of(best).withLeastCost(leastCost).withConfidence(confidence);
    }

    private boolean meets(int[] members) {
        return problem.isMet(objective.worth(problem.with(members), options.locally()));
    }

    /** Bisects for the highest budget that {@link Searchable#bound} shows to be too low. */
    private void useQuickBounds(double enough) {
        double low = 0;
        double high = enough;
        for (int halving = 0; halving < BOUND_HALVINGS && costs.above(low) < high; halving++) {
            double budget = (low + high) / 2;
            Problem within = problem.withoutTarget().withBudget(budget);
            if (within.candidates().length > 0 && problem.isMet(objective.bound(within, options))) {
                high = budget;
            } else {
                low = budget;
                leastCost = costs.above(low);
            }
        }
    }

    /** The group without the members that the target does not need. The last go first, since they added least. */
    private int[] pruned(int[] members) {
        Roster roster = Roster.of(problem, members);
        double calls = options.effort() * options.steps(PRUNING) / objective.steps(0);
        BitSet group = problem.with(members);
        for (int place = members.length - 1;
                place >= Math.max(0, members.length - calls) && roster.size() > 1;
                place--) {
            group.clear(members[place]);
            if (problem.isMet(objective.worth(group, options.locally()))) {
                roster.remove(members[place]);
            } else {
                group.set(members[place]);
            }
        }
        return roster.members();
    }
}
