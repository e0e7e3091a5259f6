package dev.clout.family.path;

import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.SwapSearch;
import dev.clout.search.cover.CoverSearch;
import dev.clout.search.cover.SetCover;
import dev.clout.search.cover.SetSystem;
import dev.clout.structure.CompressedRows;
import dev.clout.work.WorkLimit;
import java.util.BitSet;

/**
 * The paths of a {@link PathSample} as the game values them: a path counts if it meets the group and neither of its ends
 * is a member. That is no cover, since a new member can lose more than it gains, so it gets swaps on a cover that is close
 * to it, and the general search.
 *
 * @param pathsOf by player, the paths that it lies inside
 * @param ends the players at the two ends of each path in turn, or {@link PathPlayers#NOBODY}
 */
@SuppressWarnings("ArrayRecordComponent")
record SampledPaths(CompressedRows pathsOf, double[] weights, int[] ends) implements Searchable {
    /** Where the ends weigh less than this share of a group's worth, they hardly change which group is best. */
    private static final double HARMLESS_SHARE = 0.01;

    /** Where they weigh more than this share, a much better group may differ in several members at once. */
    private static final double LARGE_SHARE = 0.1;

    /** One round of swaps on {@link #coverNear} may take this much, at an effort of 1. */
    private static final WorkLimit ROUND = WorkLimit.ofSteps(5e8);

    /** At an effort of 1, the rounds end once one gains less than this share of the worth. */
    private static final double SMALL_GAIN = 1e-3;

    /** A group that the cover chose, or a better one if the cover counted much that ends in the group. */
    int[] allowingForEnds(Problem problem, int[] members, Options options) {
        double share = endedShare(problem.with(members));
        if (share <= HARMLESS_SHARE) {
            return members;
        }
        int[] swapped = swapped(problem, members, options);
        return share <= LARGE_SHARE
                ? swapped
                : new SwapSearch(this, problem, Double.POSITIVE_INFINITY, options).fromGreedy(swapped);
    }

    /** Swaps in rounds, each on the cover that is right near the last group. */
    private int[] swapped(Problem problem, int[] members, Options options) {
        int[] best = members;
        double worth = worth(problem.with(best), options);
        for (boolean pays = true; pays; ) {
            SetCover near = new SetCover(coverNear(problem.with(best)), problem, options);
            int[] found = new CoverSearch(
                            near, problem.withStart(best), options.effort() * options.steps(ROUND), options)
                    .swapped()
                    .members();
            double gain = worth(problem.with(found), options) - worth;
            pays = gain * options.effort() > SMALL_GAIN * worth;
            best = gain > 0 ? found : best;
            worth += gain;
        }
        return best;
    }

    /**
     * A cover that values the groups near this one almost as the game does, up to a constant. Paths that end in the group
     * weigh nothing, and each player costs what its own paths bring while it is outside.
     */
    SetSystem coverNear(BitSet group) {
        boolean[] isMet = met(group);
        double[] kept = new double[weights.length];
        double[] costs = new double[pathsOf.nodeCount()];
        for (int path = 0; path < kept.length; path++) {
            kept[path] = endsIn(path, group) ? 0 : weights[path];
            if (isMet[path] && ends[2 * path] != PathPlayers.NOBODY) {
                costs[ends[2 * path]] += group.get(ends[2 * path + 1]) ? 0 : weights[path];
                costs[ends[2 * path + 1]] += group.get(ends[2 * path]) ? 0 : weights[path];
            }
        }
        return new SetSystem(pathsOf, kept.length, kept, costs);
    }

    boolean isOvercounted(Problem problem, int[] members) {
        return endedShare(problem.with(members)) > HARMLESS_SHARE;
    }

    /** The share of a group's covered weight that ends in the group. */
    private double endedShare(BitSet group) {
        boolean[] isMet = met(group);
        double counted = 0;
        double ended = 0;
        for (int path = 0; path < isMet.length; path++) {
            counted += isMet[path] ? weights[path] : 0;
            ended += isMet[path] && endsIn(path, group) ? weights[path] : 0;
        }
        return counted == 0 ? 0 : ended / counted;
    }

    @Override
    public double worth(BitSet group, Options options) {
        boolean[] isMet = met(group);
        double sum = 0;
        for (int path = 0; path < isMet.length; path++) {
            sum += isMet[path] && !endsIn(path, group) ? weights[path] : 0;
        }
        return sum;
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        boolean[] isSpent = met(group);
        double[] lost = new double[pathsOf.nodeCount()];
        for (int path = 0; path < isSpent.length; path++) {
            if (endsIn(path, group)) {
                isSpent[path] = true;
            } else if (isSpent[path] && ends[2 * path] != PathPlayers.NOBODY) {
                lost[ends[2 * path]] += weights[path];
                lost[ends[2 * path + 1]] += weights[path];
            }
        }
        double[] gains = new double[outsiders.length];
        for (int i = 0; i < gains.length; i++) {
            double gain = -lost[outsiders[i]];
            for (int k = pathsOf.start(outsiders[i]), end = pathsOf.end(outsiders[i]); k < end; k++) {
                gain += isSpent[pathsOf.neighbour(k)] ? 0 : weights[pathsOf.neighbour(k)];
            }
            gains[i] = gain;
        }
        return gains;
    }

    @Override
    public double steps(int outsiders) {
        return 500 + 2.0 * weights.length + (outsiders == 0 ? 0 : pathsOf.arcCount());
    }

    private boolean[] met(BitSet group) {
        boolean[] isMet = new boolean[weights.length];
        for (int member = group.nextSetBit(0); member >= 0; member = group.nextSetBit(member + 1)) {
            for (int k = pathsOf.start(member), end = pathsOf.end(member); k < end; k++) {
                isMet[pathsOf.neighbour(k)] = true;
            }
        }
        return isMet;
    }

    private boolean endsIn(int path, BitSet group) {
        return ends[2 * path] != PathPlayers.NOBODY && (group.get(ends[2 * path]) || group.get(ends[2 * path + 1]));
    }
}
