package dev.clout.search;

import dev.clout.game.Objective;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Iterated local search for any objective. Each member in turn is swapped for the best outsider, until none gains. Then
 * a few members at a time are replaced, one of them at random and the rest greedily, and the swaps start again from any
 * group that is better. Moves are tried in batches of a fixed size, so the threads change nothing.
 */
public final class SwapSearch {
    /** Some seconds' work. */
    private static final double STEPS = 3e9;

    private static final int BATCH = 8;
    private static final int MOST_REPLACED = 6;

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

    /** Whether one batch of swaps, of the last members, fits the budget. */
    public boolean isAffordable() {
        return Math.min(BATCH, problem.count()) * stepsPerCall <= STEPS * options.effort();
    }

    /** Starts from the best of the greedy group, the players that are best alone, and any other groups. */
    public int[] fromGreedy(int[]... others) {
        int[] candidates = problem.candidates();
        List<int[]> starts = new ArrayList<>(List.of(others));
        starts.add(Greedy.choose(objective, problem, "Building a group", options));
        starts.add(Largest.players(
                candidates, Greedy.gains(objective, problem.given(), candidates, options), problem.count()));
        double[] worths = starts.stream()
                .mapToDouble(start -> objective.worth(problem.with(start), options.locally()))
                .toArray();
        return from(starts.get(Largest.index(worths)));
    }

    /** A group at least as good as this one. */
    public int[] from(int[] start) {
        if (start.length == problem.candidates().length) {
            return start;
        }
        Budget budget = new Budget("Improving the group", STEPS * options.effort(), options);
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
        int count = problem.count();
        Group current = start;
        for (int next = 0, unchanged = 0; unchanged < count && goesOn(current, budget); ) {
            Group before = current;
            int[] places = IntStream.range(next, next + Math.min(BATCH, count))
                    .map(i -> count - 1 - i % count)
                    .toArray();
            Group[] swapped = new Group[places.length];
            workers.forEach(places.length, (inner, i) -> swapped[i] = swap(before, places[i], inner));
            for (int i = 0; i < places.length; i++) {
                if (Solution.beats(swapped[i].worth, before.worth)) {
                    current = withSwap(current, places[i], swapped[i].members[places[i]], budget);
                }
            }
            budget.spend(places.length * stepsPerCall);
            unchanged = Solution.beats(current.worth, before.worth) ? 0 : unchanged + places.length;
            next = (next + places.length) % count;
        }
        return current;
    }

    /** The group with the best player in one place. The member that leaves is an outsider too, so gains tell the worth. */
    private Group swap(Group from, int place, Options inner) {
        int[] members = from.members.clone();
        BitSet rest = problem.with(members);
        rest.clear(members[place]);
        int[] outsiders = problem.outside(rest);
        double[] gains = objective.gains(rest, outsiders, inner);
        int best = Largest.index(gains);
        double change = gains[best] - gains[Arrays.binarySearch(outsiders, members[place])];
        members[place] = outsiders[best];
        return new Group(members, from.worth + change);
    }

    /** The group with one swap, if that still gains after the others of its batch. */
    private Group withSwap(Group group, int place, int newcomer, Budget budget) {
        if (Arrays.stream(group.members).anyMatch(member -> member == newcomer)) {
            return group;
        }
        int[] members = group.members.clone();
        members[place] = newcomer;
        Group swapped = evaluate(members, options.locally());
        budget.spend(objective.steps(0));
        return Solution.beats(swapped.worth, group.worth) ? swapped : group;
    }

    /** The best of a batch of random replacements. */
    private Group perturb(Group group, int round, Budget budget) {
        Group[] found = new Group[BATCH];
        int[] calls = new int[BATCH];
        workers.forEach(BATCH, (inner, i) -> {
            SplittableRandom random = Streams.of(seed, (long) round * BATCH + i);
            int[] places = IntStream.range(0, problem.count()).toArray();
            calls[i] = Math.min(places.length, 2 + random.nextInt(MOST_REPLACED - 1));
            for (int drawn = 0; drawn < calls[i]; drawn++) {
                IntArrays.swap(places, drawn, drawn + random.nextInt(places.length - drawn));
            }
            found[i] = replace(group, Arrays.copyOf(places, calls[i]), random, inner);
        });
        budget.spend(Arrays.stream(calls).sum() * stepsPerCall);
        return found[
                Largest.index(Arrays.stream(found).mapToDouble(Group::worth).toArray())];
    }

    /** Empties these places and fills them greedily, but the first choice is a good one, not the best. */
    private Group replace(Group from, int[] places, SplittableRandom random, Options inner) {
        int[] members = from.members.clone();
        BitSet group = problem.with(members);
        for (int place : places) {
            group.clear(members[place]);
        }
        for (int i = 0; i < places.length; i++) {
            int[] outsiders = problem.outside(group);
            double[] gains = objective.gains(group, outsiders, inner);
            members[places[i]] = i == 0 ? draw(outsiders, gains, random) : outsiders[Largest.index(gains)];
            group.set(members[places[i]]);
        }
        return evaluate(members, inner);
    }

    /** The outsider at rank r by gain, with a chance in proportion to 1/r. */
    private static int draw(int[] outsiders, double[] gains, SplittableRandom random) {
        int rank = (int) Math.min(outsiders.length, StrictMath.pow(outsiders.length + 1, random.nextDouble()));
        return Largest.players(outsiders, gains, rank)[rank - 1];
    }
}
