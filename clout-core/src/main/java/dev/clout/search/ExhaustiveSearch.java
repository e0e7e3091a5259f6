package dev.clout.search;

import dev.clout.game.Objective;
import dev.clout.run.Options;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Tries every group: each choice of all but the last member, with one call for the gains of all that can follow. */
public final class ExhaustiveSearch {
    /** A few seconds' work. */
    private static final double QUICK_STEPS = 1.5e9;

    private static final int MOST_BLOCKS = 256;

    private final Objective objective;
    private final Problem problem;

    private ExhaustiveSearch(Objective objective, Problem problem) {
        this.objective = objective;
        this.problem = problem;
    }

    public static boolean isQuick(Objective objective, Problem problem, Options options) {
        return starts(problem) * objective.steps(problem.candidates().length / problem.count())
                <= QUICK_STEPS * options.effort();
    }

    /** The best group; of equal ones, the first in the order of the candidates. */
    public static int[] best(Objective objective, Problem problem, Options options) {
        if (problem.count() == 1) {
            return Greedy.choose(objective, problem, "Trying every group", options);
        }
        return new ExhaustiveSearch(objective, problem).run(options);
    }

    /** The number of ways to choose all but the last member: C(candidates − 1, count − 1). */
    private static double starts(Problem problem) {
        int pool = problem.candidates().length - 1;
        double ways = 1;
        for (int i = 0; i < Math.min(problem.count() - 1, pool - problem.count() + 1); i++) {
            ways = ways * (pool - i) / (i + 1);
        }
        return Math.rint(ways);
    }

    private int[] run(Options options) {
        long starts = (long) starts(problem);
        int blocks = (int) Math.min(MOST_BLOCKS, starts);
        int[][] groups = new int[blocks][];
        double[] worths = new double[blocks];
        Budget budget = new Budget("Trying every group", blocks, options);
        Workers.of(options).forEach(blocks, (inner, block) -> {
            int[] places = IntStream.range(0, problem.count() - 1).toArray();
            worths[block] = Double.NEGATIVE_INFINITY;
            for (long start = 0; start < starts * (block + 1) / blocks; start++, advance(places)) {
                if (start >= starts * block / blocks) {
                    int[] members = new int[problem.count()];
                    double worth = complete(places, members, inner);
                    if (Solution.beats(worth, worths[block])) {
                        worths[block] = worth;
                        groups[block] = members;
                    }
                }
            }
            budget.spend(1);
        });
        budget.finish();
        int best = 0;
        for (int block = 1; block < blocks; block++) {
            best = Solution.beats(worths[block], worths[best]) ? block : best;
        }
        return groups[best];
    }

    /** Fills in the candidates at these places and the best later one, and returns the worth. */
    private double complete(int[] places, int[] members, Options options) {
        int[] candidates = problem.candidates();
        BitSet group = problem.with(new int[0]);
        for (int i = 0; i < places.length; i++) {
            members[i] = candidates[places[i]];
            group.set(members[i]);
        }
        int[] later = Arrays.copyOfRange(candidates, places[places.length - 1] + 1, candidates.length);
        double[] gains = objective.gains(group, later, options);
        int best = Largest.index(gains);
        members[places.length] = later[best];
        return objective.worth(group, options) + gains[best];
    }

    /** Moves to the next choice of places in lexical order. The last candidate is kept for the last member. */
    private void advance(int[] places) {
        int spare = problem.candidates().length - 1 - places.length;
        int i = places.length - 1;
        while (i > 0 && places[i] == spare + i) {
            i--;
        }
        for (int next = places[i] + 1; i < places.length; i++) {
            places[i] = next++;
        }
    }
}
