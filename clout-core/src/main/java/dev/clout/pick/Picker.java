package dev.clout.pick;

import dev.clout.assignment.Assigning;
import dev.clout.assignment.Assignment;
import dev.clout.assignment.Unreached;
import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.Greedy;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.Solver;
import dev.clout.text.UsageException;
import dev.clout.work.WorkLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One goal in one game, from the search to the {@link Pick}. */
final class Picker {
    /** The classic measure is computed for comparison if it takes no more than this. */
    static final WorkLimit CLASSIC = WorkLimit.ofSteps(4e8);

    /** The same where the goal asks for its top. */
    static final WorkLimit LISTED_CLASSIC = WorkLimit.ofSteps(2e10);

    /** The sizes of a range below its largest share the effort of this many single searches. */
    private static final double RANGE_EFFORT = 2;

    /** A group that fresh samples show to miss its target is sought again, with the target raised, this often at most. */
    private static final int MOST_ATTEMPTS = 6;

    private final Graph graph;
    private final Game game;
    private final Goal goal;
    private final Options options;
    private final GoalReader reader;
    private final Problem problem;
    private final Searchable objective;

    /** −1 where lower is better, else 1. */
    private final int sign;

    /** A group in order, with the worths of its first 0, 1, … members in the game's own units. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Valued(int[] order, List<Estimate> worths, List<Note> notes) {
        Estimate worth() {
            return worths.get(order.length);
        }
    }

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
        if (goal.target.isPresent()) {
            return cheapest(goal.isTargetShare ? goal.target.getAsDouble() * wholeWorth() : goal.target.getAsDouble());
        }
        Solution found = Solver.solve(objective, problem, options);
        int[] classic = classicTop(problem);
        boolean isClassicBetter =
                isComparable(classic) && Solution.beats(searched(problem, classic), searched(problem, found.members()));
        Valued valued = valued(problem, isClassicBetter ? classic : found.members(), options);
        requireReached(valued);
        return finish(valued, verdict(problem, valued, found), classic, OptionalDouble.empty());
    }

    /** Each size starts from the group of the size below, and takes the upper rows of the size above if they are better. */
    List<Pick> pickEach(int fewest) {
        Options shorter =
                options.withEffort(options.effort() * Math.min(1, RANGE_EFFORT / Math.max(1, goal.count() - fewest)));
        List<Solution> solutions = new ArrayList<>();
        List<Valued> groups = new ArrayList<>();
        for (int count = fewest; count <= goal.count(); count++) {
            Problem sized = reader.problem(goal.withCount(count));
            Problem started = groups.isEmpty() ? sized : sized.withStart(groups.get(groups.size() - 1).order);
            Solution found = Solver.solve(objective, started, count == goal.count() ? options : shorter);
            solutions.add(found);
            groups.add(valued(sized, found.members(), options));
        }
        requireReached(groups.get(groups.size() - 1));
        Pick[] picks = new Pick[groups.size()];
        for (int i = picks.length - 1; i >= 0; i--) {
            Goal sized = goal.withCount(fewest + i);
            Problem smaller = reader.problem(sized);
            Valued above = groups.get(Math.min(i + 1, picks.length - 1));
            int rows = Math.min(fewest + i, above.order.length);
            Estimate lead = above.worths.get(rows).minus(groups.get(i).worth()).times(sign);
            if (lead.value()
                    > 2 * lead.standardError()
                            + Solution.TIE * Math.abs(above.worths.get(rows).value())) {
                groups.set(i, valued(smaller, Arrays.copyOf(above.order, rows), options));
            }
            Verdict verdict = verdict(smaller, groups.get(i), solutions.get(i));
            List<Note> notes = new ArrayList<>(List.of(new PickNotes(sized, game.players(), sign).proof(verdict)));
            notes.addAll(groups.get(i).notes);
            picks[i] = new Pick(
                    rows(groups.get(i)), List.of(), groups.get(i).worths.get(0), verdict, notes);
        }
        return List.of(picks);
    }

    /** The worth of all the players together, of which a target may be a share. */
    private double wholeWorth() {
        BitSet everyone = new BitSet();
        everyone.set(0, game.players().names(graph).size());
        double whole = sign < 0
                ? 0
                : account(Problem.exactly(0, everyone, new int[0]), new int[0], options)
                        .worth()
                        .value();
        if (!(whole > 0)) {
            throw new UsageException(Note.error(
                    Note.Kind.USAGE,
                    "a share in ",
                    Setting.TARGET,
                    " is of the worth of all " + game.players().noun()
                            + "s together, which here is 0. Give the worth itself."));
        }
        return whole;
    }

    private Pick cheapest(double target) {
        if (!problem.given().isEmpty()) {
            Valued alone = account(problem, new int[0], options);
            if (meets(alone.worth(), target, 0)) {
                return finish(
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
            Valued chosen = valued(problem, found.members(), options);
            Valued valued = cutAtTarget(isLast ? toppedUp(chosen, target) : chosen, target);
            // With an offset, the search can see a miss that is too small to show in the reported worth.
            boolean isKnownMiss = found.missesTarget() && objective.isExact() && objective.offset() != 0;
            if (meets(valued.worth(), target, 2) && !isKnownMiss) {
                double cost = problem.limits().costs().of(valued.order);
                Verdict verdict =
                        Verdict.onCost(valued.worth(), cost, first.missesTarget() ? Solution.of(valued.order) : first);
                return finish(valued, verdict, classicTop(problem.withBudget(cost)), OptionalDouble.of(target));
            }
            requireReached(valued);
            if (isLast) {
                Verdict nearest =
                        found.missesTarget() ? verdict(problem, valued, found) : Verdict.unproved(valued.worth(), 0);
                throw new InputException(
                        new PickNotes(goal, game.players(), sign).miss(nearest, target, outOfReach(target)));
            }
            // The group was fitted to the samples that chose it, so those overstate it. Aim higher by as much.
            aim += attempt * sign * (target - valued.worth().value());
            found = Solver.solve(objective, problem.withTarget(aim).withStart(valued.order), options);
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
                        IntStream.concat(Arrays.stream(valued.order), Arrays.stream(classicTop(problem)))
                                .toArray())
                .members();
        Valued whole = account(problem, longer, options);
        return whole.worths.stream().anyMatch(worth -> meets(worth, target, 2)) ? whole : valued;
    }

    /** Without the last rows, where sampled worths show that the rows above them meet the target. */
    private Valued cutAtTarget(Valued valued, double target) {
        for (int size = 1; size < valued.order.length && !valued.worth().isExact(); size++) {
            if (meets(valued.worths.get(size), target, 0)) {
                return account(problem, Arrays.copyOf(valued.order, size), options);
            }
        }
        return valued;
    }

    /** Where less is better, a group that leaves a node unreached has no worth to report. */
    private void requireReached(Valued valued) {
        if (Double.isFinite(valued.worth().value())) {
            return;
        }
        List<String> hopeless = outOfReach(Double.MAX_VALUE);
        if (!hopeless.isEmpty()) {
            throw Unreached.error("the group must reach every node that counts, and no candidate reaches", hopeless);
        }
        int[] missed = Assignment.of(
                        graph, game, problem.with(valued.order).stream().toArray())
                .unserved();
        throw Unreached.error(
                "the group must reach every node that counts, and these limits allow too few members. The nearest that was found misses",
                Arrays.stream(missed).mapToObj(graph::name).toList());
    }

    private List<String> outOfReach(double target) {
        int[] everyone = problem.with(problem.candidates()).stream().toArray();
        return game instanceof Assigning own
                ? Arrays.stream(own.outOfReach(graph, everyone, target))
                        .mapToObj(graph::name)
                        .toList()
                : List.of();
    }

    /** The candidates that are worth most alone, within the limits; none if that would take too long. */
    private int[] classicTop(Problem within) {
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
    private Valued valued(Problem within, int[] members, Options inner) {
        Valued valued = account(within, objective.order(within, members, inner), inner);
        int size = members.length;
        while (!within.limits().isOneSize()
                && size > 1
                && valued.worth().isExact()
                && addsNothing(within, valued, size)) {
            size--;
        }
        return size == members.length ? valued : account(within, Arrays.copyOf(valued.order, size), inner);
    }

    private boolean addsNothing(Problem within, Valued valued, int size) {
        boolean seemsSo = Double.isFinite(valued.worths.get(size - 1).value())
                && sign * valued.worths.get(size - 1).value()
                        >= sign * valued.worths.get(size).value();
        // With an offset, the reported worths may be too large to show a small gain.
        return seemsSo
                && (objective.offset() == 0
                        || !Solution.beats(
                                searched(within, Arrays.copyOf(valued.order, size)),
                                searched(within, Arrays.copyOf(valued.order, size - 1))));
    }

    private Valued account(Problem within, int[] order, Options inner) {
        Account account = objective.account(within, order, inner);
        List<Estimate> worths = new ArrayList<>();
        for (Estimate worth : account.worths()) {
            int size = within.given().cardinality() + worths.size();
            double scale = size == 0 ? 1 : objective.scale(size);
            if (sign < 0 && worth.value() == Double.NEGATIVE_INFINITY) {
                worths.add(Estimate.exact(Double.POSITIVE_INFINITY));
                continue;
            }
            if (!Double.isFinite(scale * worth.value())) {
                throw new InputException(
                        Note.error(
                                Note.Kind.LIMIT,
                                "the worth of a group is too large to compute (over 1e308). Scale the weights or worths down."));
            }
            worths.add(worth.times(scale));
        }
        return new Valued(order, worths, account.notes());
    }

    private Verdict verdict(Problem within, Valued valued, Solution found) {
        double magnitude = valued.worths.stream()
                .mapToDouble(worth -> Math.abs(worth.value()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Verdict.onWorth(
                valued.worth(),
                within.limits().costs().of(valued.order),
                found,
                inGame(within, found.bound()),
                sign,
                magnitude);
    }

    private Pick finish(Valued valued, Verdict verdict, int[] classic, OptionalDouble target) {
        PickNotes words = new PickNotes(goal, game.players(), sign);
        List<Note> notes = new ArrayList<>(List.of(words.proof(verdict)));
        words.outlay(verdict, valued.order.length, target).ifPresent(notes::add);
        if (isComparable(classic)) {
            double worth = sign < 0
                    ? account(problem, classic, options).worth().value()
                    : inGame(problem, searched(problem, classic));
            notes.add(words.comparison(verdict.worth(), classic.length, worth));
        }
        notes.addAll(valued.notes);
        if (valued.order.length > 1 && goal.isOneSize()) {
            notes.add(PickNotes.upperRows(valued.order.length));
        }
        List<Pick.Member> classicRows =
                goal.listsClassic && classic.length > 0 ? rows(account(problem, classic, options)) : List.of();
        return new Pick(rows(valued), classicRows, valued.worths.get(0), verdict, notes);
    }

    private List<Pick.Member> rows(Valued valued) {
        return Pick.members(game.players().names(graph), valued.order, valued.worths);
    }
}
