package dev.clout.pick;

import dev.clout.game.Estimate;
import dev.clout.note.Note;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Picks the best group of each size up to a goal's count. All sizes share one objective, and so any samples. Each search
 * starts from the group of the size below, and each size takes the upper rows of the size above if they are better.
 */
final class RangePicker {
    /** The sizes below the largest share the effort of this many single searches. */
    private static final double SHARED_EFFORT = 1.5;

    private final Picker picker;
    private final int fewest;
    private final int most;

    RangePicker(Picker picker, int fewest) {
        this.picker = picker;
        this.fewest = fewest;
        // Under a budget the count is only a limit, and one beyond the number of candidates limits nothing.
        most = Math.max(fewest, Math.min(picker.goal.count(), picker.problem.candidates().length));
    }

    List<Pick> pick() {
        List<Solution> solutions = search();
        Pick[] picks = new Pick[solutions.size()];
        Valued valued =
                picker.valued(picker.problem, solutions.get(most - fewest).members());
        picker.requireReached(valued);
        for (int count = most; count >= fewest; count--) {
            Goal goal = picker.goal.withCount(count);
            Problem problem = picker.reader.problem(goal);
            Solution found = solutions.get(count - fewest);
            valued = count == most ? valued : better(problem, found.members(), valued);
            Verdict verdict = picker.verdict(problem, valued, found);
            List<Note> notes =
                    new ArrayList<>(List.of(new PickNotes(goal, picker.game.players(), picker.sign).proof(verdict)));
            notes.addAll(valued.notes());
            picks[count - fewest] =
                    new Pick(picker.rows(valued), List.of(), valued.worths().get(0), verdict, notes);
        }
        return List.of(picks);
    }

    private List<Solution> search() {
        Options options = picker.options;
        Options shorter =
                options.withEffort(options.effort() * Math.min(1, SHARED_EFFORT / Math.max(1, most - fewest)));
        List<Solution> solutions = new ArrayList<>();
        int[] start = new int[0];
        for (int count = fewest; count <= most; count++) {
            Problem problem =
                    picker.reader.problem(picker.goal.withCount(count)).withStart(start);
            solutions.add(Solver.solve(picker.objective, problem, count == most ? options : shorter));
            start = solutions.get(count - fewest).members();
        }
        return solutions;
    }

    /** A size's own group, or the upper rows of the next larger. Where those are the same, they need no new samples. */
    private Valued better(Problem problem, int[] members, Valued above) {
        int rows = Math.min(problem.limits().most(), above.order().length);
        Valued upper = new Valued(
                Arrays.copyOf(above.order(), rows),
                above.worths().subList(0, rows + 1),
                above.notes().stream()
                        .filter(note -> note.kind() == Note.Kind.SAMPLING)
                        .toList());
        if (problem.with(upper.order()).equals(problem.with(members))) {
            return upper;
        }
        Valued own = picker.valued(problem, members);
        Estimate lead = upper.worth().minus(own.worth()).times(picker.sign);
        return lead.value()
                        > 2 * lead.standardError()
                                + Solution.TIE * Math.abs(upper.worth().value())
                ? upper
                : own;
    }
}
