package dev.clout.search;

import dev.clout.run.Options;

/** Solves a problem by the objective's own search, or by trying every group where that is quick. */
public final class Solver {
    private Solver() {}

    /** The objective by which a problem's groups compare: where they differ in size, it includes any size factor. */
    public static Searchable comparable(Searchable objective, Problem problem) {
        return SizeScaled.of(objective, problem);
    }

    /** A target, and the bound that is found, are in the units of {@link #comparable}. */
    public static Solution solve(Searchable plain, Problem problem, Options options) {
        Searchable objective = comparable(plain, problem);
        boolean isQuick = ExhaustiveSearch.isQuick(objective, problem, options);
        if (objective.isExact() && problem.limits.isOneSize() && problem.limits.most() == problem.candidates().length) {
            return Solution.best(problem.candidates());
        }
        if (isQuick && objective.isExact() && !objective.provesQuickly()) {
            return everyGroup(objective, problem, Solution.of(new int[0]), options);
        }
        if (problem.target().isPresent()) {
            return cheapest(objective, problem, options);
        }
        Solution found = objective.search(problem, options);
        if (!isQuick
                || (objective.isExact()
                        && !Solution.beats(found.bound(), worth(objective, problem, found.members(), options)))) {
            return found;
        }
        return everyGroup(objective, problem, found, options);
    }

    /** Once a group meets the target, only those that cost no more are left to try, and they may be few. */
    private static Solution cheapest(Searchable objective, Problem problem, Options options) {
        Solution found = objective.cheapest(problem, options);
        double cost = problem.limits.costs().of(found.members());
        Problem rest = found.missesTarget() ? problem : problem.withBudget(cost);
        boolean isProved =
                found.isBest() || (found.confidence() == 1 && !found.missesTarget() && found.leastCost() >= cost);
        if (isProved || !ExhaustiveSearch.isQuick(objective, rest, options)) {
            return found;
        }
        Solution tried = everyGroup(objective, rest, found, options);
        return tried.missesTarget() && !found.missesTarget() ? found : tried;
    }

    /** On samples, trying every group proves nothing of the game, so what an earlier search proved is kept. */
    private static Solution everyGroup(Searchable objective, Problem problem, Solution earlier, Options options) {
        int[] members = ExhaustiveSearch.best(objective, problem, options);
        Solution found = objective.isExact()
                ? Solution.best(members)
                : earlier.missesTarget() ? Solution.of(members) : earlier.withMembers(members);
        boolean misses = problem.target().isPresent() && !problem.isMet(worth(objective, problem, members, options));
        return misses ? found.missingTarget() : found;
    }

    private static double worth(Searchable objective, Problem problem, int[] members, Options options) {
        return objective.worth(problem.with(members), options.locally());
    }
}
