package dev.clout.family.component;

import dev.clout.family.marginal.Enumeration.Pay;
import dev.clout.run.Options;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.SwapAnnealing;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The connectivity games for the search. A greedy group stays near its first member, so several first members are tried. */
final class ConnectedObjective extends ComponentObjective {
    /** No further root is tried after this much work, at an effort of 1. */
    static final WorkLimit ROOTS = WorkLimit.ofSteps(3e8);

    private static final int MOST_ROOTS = 16;

    private final boolean mustBeConnected;

    ConnectedObjective(ConnectedRule rule) {
        super(rule.rows(), rule);
        mustBeConnected = rule.pay() == Pay.WHOLE;
    }

    @Override
    int[] start(Problem problem, double bound, Options options) {
        int[] best = greedy(problem, options);
        double highest = worth(problem.with(best), options);
        for (int root : roots(problem, options)) {
            if (!Solution.beats(bound, highest)) {
                break;
            }
            int[] grown = greedy(problem.withStart(PathGrowth.from(root, rows, rule, problem)), options);
            double worth = worth(problem.with(grown), options);
            if (Solution.beats(worth, highest)) {
                best = grown;
                highest = worth;
            }
        }
        return rule.hasLoads()
                ? new SwapAnnealing(this, () -> new LoadTracker(rule, rows, mustBeConnected), problem, options)
                        .from(best, bound)
                : best;
    }

    /** The given nodes, and then the candidates of most load, or of most edges. */
    private int[] roots(Problem problem, Options options) {
        double affordable =
                options.effort() * Math.min(MOST_ROOTS, options.steps(ROOTS) / problem.plannedSize() / steps(1));
        int count = (int) Math.max(1, affordable);
        double[] promises = Arrays.stream(problem.candidates())
                .mapToDouble(node -> rule.nodeLoad(node) + 1e-9 * rows.degree(node))
                .toArray();
        return IntStream.concat(
                        problem.given().stream().limit((count + 1) / 2),
                        Arrays.stream(Largest.players(problem.candidates(), promises, count)))
                .limit(count)
                .toArray();
    }
}
