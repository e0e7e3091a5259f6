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
    private boolean hasBegun;

    Stems(Problem problem) {
        candidates = problem.candidates();
        limits = problem.limits;
        roster = new Roster(problem);
    }

    /** The number of stems, or some number above {@code most} if there are more. */
    static long count(Problem problem, double most) {
        long count = 0;
        Stems stems = new Stems(problem);
        while (count <= most && stems.advance()) {
            count++;
        }
        return count;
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
        return limits.mostAmong(pool) == limits.most();
    }

    private int firstLater() {
        return places.isEmpty() ? 0 : places.topInt() + 1;
    }

    /** The first place from here on whose candidate may join and has so many after it; −1 if there is none. */
    private int nextJoiner(int from, int followers) {
        for (int place = from; place < candidates.length - followers; place++) {
            if (roster.admits(candidates[place])) {
                return place;
            }
        }
        return -1;
    }
}
