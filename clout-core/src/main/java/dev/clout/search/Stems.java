package dev.clout.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Walks, in lexical order, the groups that one later candidate would complete, as places among the candidates. */
final class Stems {
    final IntArrayList places = new IntArrayList();
    private final int[] candidates;
    private final Limits limits;
    private final Roster roster;

    /** By place, the least cost from there on. */
    private final double[] cheapestFrom;

    private long looks;
    private boolean hasBegun;

    Stems(Problem problem) {
        candidates = problem.candidates();
        limits = problem.limits;
        roster = new Roster(problem);
        cheapestFrom = new double[candidates.length];
        double cheapest = Double.POSITIVE_INFINITY;
        for (int place = candidates.length - 1; place >= 0; place--) {
            cheapest = Math.min(cheapest, limits.costs().of(candidates[place]));
            cheapestFrom[place] = cheapest;
        }
    }

    /**
     * The number of stems. Infinite if there are more than {@code most}, or if the walk, which can meet many dead ends, looks
     * at more than {@code mostLooks} candidates.
     */
    static double count(Problem problem, double most, double mostLooks) {
        // Every part of an allowed group of open size is allowed too.
        if (!problem.limits.isOneSize() && Math.scalb(1.0, problem.largestSize() - 1) > most) {
            return Double.POSITIVE_INFINITY;
        }
        long count = 0;
        for (Stems stems = new Stems(problem); stems.advance(); ) {
            if ((double) ++count > most || (double) stems.looks > mostLooks) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return (double) count;
    }

    /** Moves to the next stem, and says whether there was one. */
    boolean advance() {
        while (step()) {
            if (places.size() + 1 >= limits.fewest() && nextJoiner(firstLater(), 0) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** One step of a depth-first walk over all the groups that are short of the largest size. */
    private boolean step() {
        if (!hasBegun) {
            hasBegun = true;
            return true;
        }
        for (int from = places.size() + 1 < limits.most() ? firstLater() : candidates.length; ; ) {
            int place = nextJoiner(from, Math.max(1, limits.fewest() - places.size() - 1));
            if (place >= 0 && canBeCompleted(place)) {
                places.add(place);
                roster.add(candidates[place]);
                return true;
            }
            if (places.isEmpty()) {
                return false;
            }
            from = places.popInt() + 1;
            roster.remove(candidates[from - 1]);
        }
    }

    /** Whether the teams let the candidates from this place on fill the group. Without this, dead ends abound. */
    private boolean canBeCompleted(int from) {
        if (!limits.isOneSize() || !limits.hasTeams()) {
            return true;
        }
        int[] pool = IntStream.concat(
                        Arrays.stream(roster.members()), Arrays.stream(candidates, from, candidates.length))
                .toArray();
        looks += pool.length;
        return limits.mostAmong(pool) == limits.most();
    }

    private int firstLater() {
        return places.isEmpty() ? 0 : places.topInt() + 1;
    }

    /** The first place from here on whose candidate may join and has so many after it; −1 if there is none. */
    private int nextJoiner(int from, int followers) {
        for (int place = from;
                place < candidates.length - followers && limits.affords(roster.cost() + cheapestFrom[place]);
                place++) {
            looks++;
            if (roster.admits(candidates[place])) {
                return place;
            }
        }
        return -1;
    }
}
