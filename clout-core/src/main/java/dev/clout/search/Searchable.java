package dev.clout.search;

import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** An objective with every method that picking a group needs. A game overrides those that it can do better. */
public interface Searchable extends Objective {
    /** A game's objective for one goal. */
    static Searchable of(Game game, Graph graph, Problem problem, Options options) {
        // Game.objective promises to games outside Clout that top is the size sought. Clout's own read the goal.
        Objective objective = game.objective(graph, options.withTop(problem.plannedSize()));
        if (objective instanceof GoalObjective own) {
            return own.forGoal(problem, options);
        }
        return objective instanceof Searchable own ? own : PlainObjective.of(objective, game, graph, problem, options);
    }

    /** A group of high worth for a problem with no target, and what is known of the best. */
    default Solution search(Problem problem, Options options) {
        double bound = bound(problem, options);
        return Solution.of(new SwapSearch(this, problem, bound, options).fromGreedy())
                .withBound(bound);
    }

    /** A cheap group that meets the problem's target, and what is known of the cheapest; or else the nearest miss. */
    default Solution cheapest(Problem problem, Options options) {
        return new TargetSearch(this, problem, options).solve();
    }

    /** A worth that no group can pass, which is quick to find; infinite if none is known. */
    default double bound(Problem problem, Options options) {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether {@link #search} is quick and often proves its group best, so that it goes before trying every group. */
    default boolean provesQuickly() {
        return false;
    }

    /** False if {@link #worth} is a mean over samples, so that trying every group proves nothing. */
    default boolean isExact() {
        return true;
    }

    /**
     * What to add to {@link #worth} to get the game's own. A removal game is searched by minus what is left, since the
     * part that is lost can be so large that rounding hides the difference between two groups.
     */
    default double offset() {
        return 0;
    }

    /** The members, each being the one that adds most to those before it. */
    default int[] order(Problem problem, int[] members, Options options) {
        return Greedy.choose(this, problem.among(members), "Ordering the group", options);
    }

    /** The worths along an order. Any samples are fresh. */
    default Account account(Problem problem, int[] order, Options options) {
        List<Estimate> worths = new ArrayList<>();
        for (int size = 0; size <= order.length; size++) {
            BitSet group = problem.with(Arrays.copyOf(order, size));
            worths.add(Estimate.exact(group.isEmpty() ? 0 : worth(group, options) + offset()));
        }
        return new Account(worths, List.of());
    }
}
