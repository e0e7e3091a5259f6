package dev.clout.pick;

import dev.clout.assignment.Assigning;
import dev.clout.assignment.Assignment;
import dev.clout.assignment.Unreached;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.Greedy;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.Solver;
import dev.clout.work.WorkLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/** One goal in one game: finds its best group, and turns any group that a search finds into a {@link Pick}. */
final class Picker {
    /** The classic measure is computed for comparison if it takes no more than this. */
    static final WorkLimit CLASSIC = WorkLimit.ofSteps(4e8);

    /** The same where the goal asks for its top. */
    static final WorkLimit LISTED_CLASSIC = WorkLimit.ofSteps(2e10);

    final Graph graph;
    final Game game;
    final Goal goal;
    final Options options;
    final GoalReader reader;
    final Problem problem;
    final Searchable objective;

    /** −1 where lower is better, else 1. */
    final int sign;

    Picker(Graph graph, Game game, Goal goal, Options options) {
        this.graph = graph;
        this.game = game;
        this.goal = goal;
        this.options = options;
        reader = new GoalReader(graph, game.players(), goal);
        problem = reader.problem(goal);
        objective = Searchable.of(game, graph, problem, options);
        sign = (int) Math.copySign(
                1,
                objective.scale(problem.given().cardinality() + problem.limits().fewest()));
    }

    Pick pick() {
        Solution found = Solver.solve(objective, problem, options);
        int[] classic = classicTop(problem);
        boolean isClassicBetter =
                isComparable(classic) && Solution.beats(searched(problem, classic), searched(problem, found.members()));
        Valued valued = valued(problem, isClassicBetter ? classic : found.members());
        requireReached(valued);
        return finish(valued, verdict(problem, valued, found), classic, OptionalDouble.empty());
    }

    /** Where less is better, a group that leaves a node unreached has no worth to report. */
    void requireReached(Valued valued) {
        if (Double.isFinite(valued.worth().value())) {
            return;
        }
        List<String> hopeless = outOfReach(Double.MAX_VALUE);
        if (!hopeless.isEmpty()) {
            throw Unreached.error("the group must reach every node that counts, and no candidate reaches", hopeless);
        }
        int[] missed = Assignment.of(
                        graph, game, problem.with(valued.order()).stream().toArray())
                .unserved();
        if (missed.length == 0) {
            throw overflow();
        }
        throw Unreached.error(
                "the group must reach every node that counts, and these limits allow too few members. The nearest that was found misses",
                Arrays.stream(missed).mapToObj(graph::name).toList());
    }

    List<String> outOfReach(double target) {
        int[] everyone = problem.with(problem.candidates()).stream().toArray();
        return game instanceof Assigning own
                ? Arrays.stream(own.outOfReach(graph, everyone, target))
                        .mapToObj(graph::name)
                        .toList()
                : List.of();
    }

    /** The candidates that are worth most alone, within the limits; none if that would take too long. */
    int[] classicTop(Problem within) {
        double steps = objective.steps(within.candidates().length);
        if (within.candidates().length == 0 || steps > options.steps(goal.listsClassic ? LISTED_CLASSIC : CLASSIC)) {
            return new int[0];
        }
        return Greedy.bestAlone(within, Greedy.gains(objective, new BitSet(), within.candidates(), options));
    }

    /** Whether the classic top was found so quickly that it would have been found unasked. */
    private boolean isComparable(int[] classic) {
        return classic.length > 0 && objective.steps(problem.candidates().length) <= options.steps(CLASSIC);
    }

    /** A group's worth as the search compares groups. */
    private double searched(Problem within, int[] members) {
        return Solver.comparable(objective, within).worth(within.with(members), options.locally());
    }

    /** A worth or bound of the search, in the game's own units. */
    private double inGame(Problem within, double searched) {
        Limits limits = within.limits();
        double scale = limits.isOneSize() ? objective.scale(within.given().cardinality() + limits.most()) : sign;
        return Double.isFinite(searched) ? scale * (searched + objective.offset()) : sign * searched;
    }

    /** Puts a group in order and values it. One of open size loses any last members that add nothing. */
    Valued valued(Problem within, int[] members) {
        Valued valued = account(within, objective.order(within, members, options));
        int size = members.length;
        while (!within.limits().isOneSize()
                && size > 1
                && valued.worth().isExact()
                && addsNothing(within, valued, size)) {
            size--;
        }
        return size == members.length ? valued : account(within, Arrays.copyOf(valued.order(), size));
    }

    private boolean addsNothing(Problem within, Valued valued, int size) {
        boolean seemsSo = Double.isFinite(valued.worths().get(size - 1).value())
                && sign * valued.worths().get(size - 1).value()
                        >= sign * valued.worths().get(size).value();
        // With an offset, the reported worths may be too large to show a small gain.
        return seemsSo
                && (objective.offset() == 0
                        || !Solution.beats(
                                searched(within, Arrays.copyOf(valued.order(), size)),
                                searched(within, Arrays.copyOf(valued.order(), size - 1))));
    }

    Valued account(Problem within, int[] order) {
        Account account = objective.account(within, order, options);
        List<Estimate> worths = new ArrayList<>();
        for (Estimate worth : account.worths()) {
            int size = within.given().cardinality() + worths.size();
            double scale = size == 0 ? 1 : objective.scale(size);
            if (sign < 0 && worth.value() == Double.NEGATIVE_INFINITY) {
                worths.add(Estimate.exact(Double.POSITIVE_INFINITY));
                continue;
            }
            if (!Double.isFinite(scale * worth.value())) {
                throw overflow();
            }
            worths.add(worth.times(scale));
        }
        return new Valued(order, worths, account.notes());
    }

    private static InputException overflow() {
        return new InputException(Note.error(
                Note.Kind.LIMIT,
                "the worth of a group is too large to compute (over 1e308). Scale the weights or worths down."));
    }

    Verdict verdict(Problem within, Valued valued, Solution found) {
        double magnitude = valued.worths().stream()
                .mapToDouble(worth -> Math.abs(worth.value()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Verdict.onWorth(
                valued.worth(),
                within.limits().costs().of(valued.order()),
                found,
                inGame(within, found.bound()),
                sign,
                magnitude);
    }

    Pick finish(Valued valued, Verdict verdict, int[] classic, OptionalDouble target) {
        PickNotes words = new PickNotes(goal, game.players(), sign);
        List<Note> notes =
                new ArrayList<>(List.of(valued.order().length == 0 ? words.nothingNeeded() : words.proof(verdict)));
        words.outlay(verdict, valued.order().length, target).ifPresent(notes::add);
        if (isComparable(classic)) {
            double worth =
                    sign < 0 ? account(problem, classic).worth().value() : inGame(problem, searched(problem, classic));
            notes.add(words.comparison(verdict.worth(), classic.length, worth));
        }
        notes.addAll(valued.notes());
        if (valued.order().length > 1 && goal.isOneSize()) {
            notes.add(PickNotes.upperRows(valued.order().length));
        }
        List<Pick.Member> classicRows =
                goal.listsClassic && classic.length > 0 ? rows(account(problem, classic)) : List.of();
        return new Pick(rows(valued), classicRows, valued.worths().get(0), verdict, notes);
    }

    List<Pick.Member> rows(Valued valued) {
        return Pick.members(game.players().names(graph), valued.order(), valued.worths());
    }
}
