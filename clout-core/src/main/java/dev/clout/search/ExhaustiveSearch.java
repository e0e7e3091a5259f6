package dev.clout.search;

import dev.clout.game.Objective;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Tries every group that the limits allow. It lists the stems, which are the groups less their last member, and one call
 * for the gains of all that may follow a stem then values every group that has it.
 */
public final class ExhaustiveSearch {
    /** Every group is tried if that takes no more than this, at an effort of 1: a few seconds. */
    public static final WorkLimit EVERY_GROUP = WorkLimit.ofSteps(1.5e9);

    /** Stems are listed in batches of about this many members, and each batch is shared among the threads. */
    private static final int BATCH_MEMBERS = 1 << 15;

    /** Listing the stems may take this share of that. */
    private static final double LISTING_SHARE = 0.02;

    private static final int MOST_BLOCKS = 64;

    /** The share of a sum's larger term that rounding may have changed. */
    private static final double ROUNDING = 1e-14;

    private final Objective objective;
    private final Problem problem;

    @SuppressWarnings("ArrayRecordComponent")
    private record Group(int[] members, double worth, double cost) {}

    private ExhaustiveSearch(Objective objective, Problem problem) {
        this.objective = objective;
        this.problem = problem;
    }

    static boolean isQuick(Objective objective, Problem problem, Options options) {
        double allowed = options.steps(EVERY_GROUP) * options.effort();
        double stems = allowed / objective.steps(problem.candidates().length / problem.plannedSize());
        return Double.isFinite(Stems.count(problem, stems, LISTING_SHARE * allowed));
    }

    /** The best group; of equal ones, the first in the order of the candidates. */
    public static int[] best(Objective objective, Problem problem, Options options) {
        return new ExhaustiveSearch(objective, problem).run(options);
    }

    private int[] run(Options options) {
        long total = (long) Stems.count(problem, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        Budget budget = new Budget("Trying every group", (double) total, options);
        Group best = null;
        Stems stems = new Stems(problem);
        for (long done = 0; done < total; ) {
            List<int[]> batch = new ArrayList<>();
            for (int members = 0; members < BATCH_MEMBERS && done < total && stems.advance(); done++) {
                batch.add(stems.places.toIntArray());
                members += 1 + stems.places.size();
            }
            for (Group group : completeAll(batch, budget, options)) {
                best = best == null || isBetter(group, best) ? group : best;
            }
        }
        budget.finish();
        return Objects.requireNonNull(best).members;
    }

    private Group[] completeAll(List<int[]> stems, Budget budget, Options options) {
        Group[] groups = new Group[stems.size()];
        int blocks = Math.min(MOST_BLOCKS, groups.length);
        Workers.of(options).forEach(blocks, (inner, block) -> {
            for (int i = block; i < groups.length; i += blocks) {
                groups[i] = complete(stems.get(i), groups.length == 1 ? options.locally() : inner);
            }
            budget.spend((double) groups.length / blocks);
        });
        return groups;
    }

    private boolean isBetter(Group one, Group other) {
        if (problem.prefers(one.worth, one.cost, other.worth, other.cost)) {
            return true;
        }
        return one.members.length < other.members.length
                && !problem.prefers(other.worth, other.cost, one.worth, one.cost);
    }

    /** The best group of the candidates at these places and one later candidate. */
    private Group complete(int[] places, Options options) {
        int[] candidates = problem.candidates();
        Roster stem = Roster.of(
                problem, Arrays.stream(places).map(place -> candidates[place]).toArray());
        int[] later = Arrays.stream(
                        candidates, places.length == 0 ? 0 : places[places.length - 1] + 1, candidates.length)
                .filter(stem::admits)
                .toArray();
        double base = objective.worth(stem.group(), options);
        double[] worths = places.length == 0
                ? Greedy.gains(objective, stem.group(), later, options)
                : objective.gains(stem.group(), later, options);
        Arrays.setAll(worths, i -> base + worths[i]);
        int[] members = Arrays.copyOf(stem.members(), places.length + 1);
        double highest = worths[Largest.index(worths)];
        double doubt = ROUNDING * Math.abs(base);
        Costs costs = problem.limits.costs();
        int best = 0;
        for (int i = 0; i < later.length; i++) {
            // Where a gain cancels nearly all of the base, rounding decides the sum, so the group is valued whole.
            boolean matters = worths[i] >= Math.min(highest, problem.target().orElse(highest)) - doubt;
            if (matters && doubt > Solution.TIE * Math.abs(worths[i])) {
                members[places.length] = later[i];
                worths[i] = objective.worth(problem.with(members), options);
            }
            boolean isBetter = problem.limits.isOneSize()
                    ? worths[i] > worths[best]
                    : problem.prefers(worths[i], costs.of(later[i]), worths[best], costs.of(later[best]));
            best = isBetter ? i : best;
        }
        members[places.length] = later[best];
        return new Group(members, worths[best], stem.cost() + costs.of(later[best]));
    }
}
