package dev.clout.search;

import dev.clout.game.Objective;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Iterated local search for any objective, and any goal without a target. Each member in turn makes way for the best
 * outsiders, until that gains nothing. Then a few members at a time are replaced, the first newcomer being drawn at
 * random and the rest chosen greedily, and the swaps start again from any group that is better. Moves are tried in
 * batches of a fixed size, so the threads change nothing.
 */
public final class SwapSearch {
    /** The work of one search at an effort of 1: some seconds. */
    public static final WorkLimit SWAPS = WorkLimit.ofSteps(3e9);

    private static final double POLISHING_SHARE = 0.1;
    private static final int BATCH = 8;
    private static final int MOST_REPLACED = 6;

    /** About how many newcomers are looked for in the place of one member, where the size is open. */
    private static final int CALLS_TO_REFILL = 3;

    /** The search ends after this many batches without a gain, and one more for each member. */
    private static final int PATIENCE = 60;

    private final Objective objective;
    private final Problem problem;
    private final double bound;
    private final Options options;
    private final Workers<Options> workers;
    private final double stepsPerCall;
    private final long seed;

    @SuppressWarnings("ArrayRecordComponent")
    private record Group(int[] members, double worth) {}

    /** Members that leave and outsiders that join, with the worth that results and the calls for gains that it took. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Move(int[] leaving, int[] joining, double worth, int calls) {}

    /** The search stops early if it reaches {@code bound}. */
    public SwapSearch(Objective objective, Problem problem, double bound, Options options) {
        this.objective = objective;
        this.problem = problem;
        this.bound = bound;
        this.options = options;
        workers = Workers.of(options);
        stepsPerCall = objective.steps(problem.candidates().length) + objective.steps(0);
        seed = Streams.derive(options.seed(), "swaps");
    }

    /** A short search, to follow a stronger one. */
    public static SwapSearch polishing(Objective objective, Problem problem, double bound, Options options) {
        return new SwapSearch(objective, problem, bound, options.withEffort(POLISHING_SHARE * options.effort()));
    }

    /** Whether one batch of swaps, of the last members, fits the budget. */
    public boolean isAffordable() {
        double calls = problem.limits.isOneSize() ? 1 : CALLS_TO_REFILL;
        return Math.min(BATCH, problem.plannedSize()) * calls * stepsPerCall <= options.steps(SWAPS) * options.effort();
    }

    /** Starts from the best of the greedy group, the players that are best alone, and any other allowed groups. */
    public int[] fromGreedy(int[]... others) {
        List<int[]> starts = new ArrayList<>(List.of(others));
        starts.add(Greedy.choose(objective, problem, "Building a group", options));
        starts.add(Greedy.bestAlone(problem, Greedy.gains(objective, problem.given(), problem.candidates(), options)));
        double[] worths = starts.stream()
                .mapToDouble(start -> objective.worth(problem.with(start), options.locally()))
                .toArray();
        return from(starts.get(Largest.index(worths)));
    }

    /** A group at least as good as this one, which the limits must allow. */
    public int[] from(int[] start) {
        if (problem.limits.fewest() == problem.candidates().length) {
            return start;
        }
        Budget budget = new Budget("Improving the group", options.steps(SWAPS) * options.effort(), options);
        Group best = descend(evaluate(start, options.locally()), budget);
        double patience = (PATIENCE + start.length) * options.effort();
        for (int round = 0, idle = 0; idle < patience && goesOn(best, budget); round++) {
            Group found = perturb(best, round, budget);
            if (Solution.beats(found.worth, best.worth)) {
                best = descend(found, budget);
                idle = 0;
            } else {
                // Taking an equal group lets the search cross a plateau.
                best = found.worth >= best.worth ? found : best;
                idle++;
            }
        }
        budget.finish();
        return best.members;
    }

    private boolean goesOn(Group group, Budget budget) {
        return budget.left() > stepsPerCall && Solution.beats(bound, group.worth);
    }

    private Group evaluate(int[] members, Options inner) {
        return new Group(members, objective.worth(problem.with(members), inner));
    }

    /** Swaps until no single swap gains. The last members of a greedy group are the weakest, so they go first. */
    private Group descend(Group start, Budget budget) {
        Group current = start;
        for (int next = 0, unchanged = 0; unchanged < current.members.length && goesOn(current, budget); ) {
            Group before = current;
            int size = before.members.length;
            int first = next;
            Move[] moves = new Move[Math.min(BATCH, size)];
            workers.forEach(
                    moves.length,
                    (inner, i) -> moves[i] = swap(before, before.members[size - 1 - (first + i) % size], inner));
            for (Move move : moves) {
                current = Solution.beats(move.worth, before.worth) ? afterIfBetter(current, move, budget) : current;
                budget.spend(move.calls * stepsPerCall);
            }
            unchanged = Solution.beats(current.worth, before.worth) ? 0 : unchanged + moves.length;
            next = (next + moves.length) % size;
        }
        return current;
    }

    /** The best player in a member's place, and whoever else then fits. The member is an outsider too, so gains tell the worth. */
    private Move swap(Group from, int member, Options inner) {
        Roster roster = Roster.of(problem, from.members);
        roster.remove(member);
        int[] outsiders = roster.joiners();
        double[] gains = objective.gains(roster.group(), outsiders, inner);
        double own = gains[Arrays.binarySearch(outsiders, member)];
        int best = Largest.index(gains);
        if (roster.isComplete() && gains[best] <= 0) {
            return new Move(new int[] {member}, new int[0], from.worth - own, 1);
        }
        roster.add(outsiders[best]);
        double worth = from.worth + (gains[best] - own);
        return fill(roster, from.members.length - 1, new int[] {member}, worth, true, inner);
    }

    /** Adds greedily while the group is too small, or somebody fits and gains. Its first {@code kept} members are old. */
    private Move fill(Roster roster, int kept, int[] leaving, double worth, boolean byCost, Options inner) {
        double gained = 0;
        int calls = 1;
        for (int[] outsiders = roster.joiners(); outsiders.length > 0; outsiders = roster.joiners()) {
            double[] gains = objective.gains(roster.group(), outsiders, inner);
            int best = Largest.index(byCost ? Greedy.promises(problem, outsiders, gains) : gains);
            calls++;
            if (roster.isComplete() && gains[best] <= 0) {
                break;
            }
            roster.add(outsiders[best]);
            gained += gains[best];
        }
        return new Move(leaving, Arrays.copyOfRange(roster.members(), kept, roster.size()), worth + gained, calls);
    }

    /** The group after a move, if that is still allowed and still gains after the others of its batch. */
    private Group afterIfBetter(Group group, Move move, Budget budget) {
        int[] members = after(group.members, move);
        if (members.length == 0 || Roster.of(problem, members).size() < members.length) {
            return group;
        }
        Group moved = evaluate(members, options.locally());
        budget.spend(objective.steps(0));
        return Solution.beats(moved.worth, group.worth) ? moved : group;
    }

    /** Newcomers take the places of those who leave, and any more come last. */
    private static int[] after(int[] members, Move move) {
        IntArrayList leaving = IntArrayList.wrap(move.leaving);
        IntArrayList moved = new IntArrayList();
        for (int member : members) {
            int place = leaving.indexOf(member);
            if (place < move.joining.length) {
                moved.add(place < 0 ? member : move.joining[place]);
            }
        }
        for (int i = move.leaving.length; i < move.joining.length; i++) {
            moved.add(move.joining[i]);
        }
        return moved.toIntArray();
    }

    /** The best of a batch of random replacements. */
    private Group perturb(Group group, int round, Budget budget) {
        Group[] found = new Group[BATCH];
        int[] calls = new int[BATCH];
        workers.forEach(BATCH, (inner, i) -> {
            Move move = replace(group, Streams.of(seed, (long) round * BATCH + i), i % 2 == 0, inner);
            found[i] = evaluate(after(group.members, move), inner);
            calls[i] = move.calls;
        });
        budget.spend(Arrays.stream(calls).sum() * stepsPerCall);
        return found[
                Largest.index(Arrays.stream(found).mapToDouble(Group::worth).toArray())];
    }

    /** Drops a few members at random and fills up greedily, but the first choice is a good one, not the best. */
    private Move replace(Group from, SplittableRandom random, boolean byCost, Options inner) {
        int[] shuffled = from.members.clone();
        int count = Math.min(shuffled.length, 2 + random.nextInt(MOST_REPLACED - 1));
        Roster roster = Roster.of(problem, shuffled);
        for (int drawn = 0; drawn < count; drawn++) {
            IntArrays.swap(shuffled, drawn, drawn + random.nextInt(shuffled.length - drawn));
            roster.remove(shuffled[drawn]);
        }
        int[] outsiders = roster.joiners();
        double[] gains = objective.gains(roster.group(), outsiders, inner);
        roster.add(draw(outsiders, byCost ? Greedy.promises(problem, outsiders, gains) : gains, random));
        return fill(roster, shuffled.length - count, Arrays.copyOf(shuffled, count), from.worth, byCost, inner);
    }

    /** The outsider at rank r by gain, with a chance in proportion to 1/r. */
    private static int draw(int[] outsiders, double[] gains, SplittableRandom random) {
        int rank = (int) Math.min(outsiders.length, StrictMath.pow(outsiders.length + 1, random.nextDouble()));
        return Largest.players(outsiders, gains, rank)[rank - 1];
    }
}
