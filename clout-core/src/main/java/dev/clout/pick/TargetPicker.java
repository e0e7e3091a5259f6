package dev.clout.pick;

import dev.clout.game.Estimate;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.Solver;
import dev.clout.text.UsageException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Picks the cheapest group that meets a goal's target, as judged by the worths that are reported. */
final class TargetPicker {
    /** A group that fresh samples show to miss its target is sought again, with the target raised, this often at most. */
    private static final int MOST_ATTEMPTS = 6;

    private final Picker picker;
    private final Problem problem;
    private final Searchable objective;
    private final Options options;
    private final int sign;

    TargetPicker(Picker picker) {
        this.picker = picker;
        problem = picker.problem;
        objective = picker.objective;
        options = picker.options;
        sign = picker.sign;
    }

    Pick pick() {
        double number = picker.goal.target.getAsDouble();
        return cheapest(picker.goal.isTargetShare ? number * wholeWorth() : number);
    }

    /** The worth of all the players together, of which a target may be a share. */
    private double wholeWorth() {
        BitSet everyone = new BitSet();
        everyone.set(0, picker.game.players().names(picker.graph).size());
        double whole = sign < 0
                ? 0
                : picker.account(Problem.exactly(0, everyone, new int[0]), new int[0])
                        .worth()
                        .value();
        if (!(whole > 0)) {
            throw new UsageException(Note.error(
                    Note.Kind.USAGE,
                    "a share in ",
                    Setting.TARGET,
                    " is of the worth of all " + picker.game.players().noun()
                            + "s together, which here is 0. Give the worth itself."));
        }
        return whole;
    }

    private Pick cheapest(double target) {
        if (!problem.given().isEmpty()) {
            Valued alone = picker.account(problem, new int[0]);
            if (meets(alone.worth(), target, 0)) {
                return picker.finish(
                        alone,
                        Verdict.onCost(alone.worth(), 0, Solution.best(new int[0])),
                        new int[0],
                        OptionalDouble.of(target));
            }
        }
        double aim = sign * target - objective.offset();
        // A target of all that there is leaves exactly nothing, whatever the rounding.
        aim = Math.abs(aim) <= 1e-14 * Math.abs(target) ? 0 : aim;
        Solution first = Solver.solve(objective, problem.withTarget(aim), options);
        Solution found = first;
        for (int attempt = 1; ; attempt++) {
            boolean isLast = found.missesTarget() || attempt == MOST_ATTEMPTS;
            Valued chosen = picker.valued(problem, found.members());
            Valued valued = cutAtTarget(isLast ? toppedUp(chosen, target) : chosen, target);
            // With an offset, the search can see a miss that is too small to show in the reported worth.
            boolean isKnownMiss = found.missesTarget() && objective.isExact() && objective.offset() != 0;
            if (meets(valued.worth(), target, 2) && !isKnownMiss) {
                double cost = problem.limits().costs().of(valued.order());
                // Only the first search was for the true target, so only its least cost holds.
                Solution proved = attempt == 1 && !first.missesTarget()
                        ? first
                        : Solution.of(valued.order())
                                .withLeastCost(first.leastCost())
                                .withConfidence(first.confidence());
                Verdict verdict = Verdict.onCost(valued.worth(), cost, proved);
                return picker.finish(
                        valued, verdict, picker.classicTop(problem.withBudget(cost)), OptionalDouble.of(target));
            }
            picker.requireReached(valued);
            if (isLast) {
                Verdict nearest = found.missesTarget()
                        ? picker.verdict(problem, valued, found)
                        : Verdict.unproved(valued.worth(), 0);
                throw new InputException(new PickNotes(picker.goal, picker.game.players(), sign)
                        .miss(nearest, target, picker.outOfReach(target)));
            }
            // The group was fitted to the samples that chose it, so those overstate it. Aim higher by as much.
            aim += attempt * sign * (target - valued.worth().value());
            found = Solver.solve(objective, problem.withTarget(aim).withStart(valued.order()), options);
        }
    }

    /** Whether a worth meets the target, give or take so many standard errors. */
    private boolean meets(Estimate worth, double target, double errors) {
        return Double.isFinite(worth.value())
                && sign * (target - worth.value())
                        <= errors * worth.standardError() + 2 * Solution.TIE * Math.abs(target);
    }

    /** Where the samples that choose have no more to tell, the players that are best alone make up a sampled shortfall. */
    private Valued toppedUp(Valued valued, double target) {
        if (valued.worth().isExact() || meets(valued.worth(), target, 2)) {
            return valued;
        }
        int[] longer = Roster.of(
                        problem,
                        IntStream.concat(Arrays.stream(valued.order()), Arrays.stream(picker.classicTop(problem)))
                                .toArray())
                .members();
        Valued whole = picker.account(problem, longer);
        return whole.worths().stream().anyMatch(worth -> meets(worth, target, 2)) ? whole : valued;
    }

    /** Without the last rows, where sampled worths show that the rows above them meet the target. */
    private Valued cutAtTarget(Valued valued, double target) {
        for (int size = 1; size < valued.order().length && !valued.worth().isExact(); size++) {
            if (meets(valued.worths().get(size), target, 0)) {
                return picker.account(problem, Arrays.copyOf(valued.order(), size));
            }
        }
        return valued;
    }
}
