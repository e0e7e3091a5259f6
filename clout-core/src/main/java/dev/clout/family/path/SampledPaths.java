package dev.clout.family.path;

import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.SwapSearch;
import dev.clout.structure.CompressedRows;
import java.util.BitSet;

/**
 * The paths of a {@link PathSample} as the game values them: a path counts if it meets the group and neither of its ends
 * is a member. That is no cover, since a new member can lose more than it gains, so it gets the general search.
 *
 * @param pathsOf by player, the paths that it lies inside
 * @param ends the players at the two ends of each path in turn, or {@link PathPlayers#NOBODY}
 */
@SuppressWarnings("ArrayRecordComponent")
record SampledPaths(CompressedRows pathsOf, double[] weights, int[] ends) implements Searchable {
    /** Where the ends weigh less than this share of a group's worth, they hardly change which group is best. */
    private static final double HARMLESS_SHARE = 0.01;

    /** A group that the cover chose, or a better one if the cover counted much that ends in the group. */
    int[] allowingForEnds(Problem problem, int[] members, Options options) {
        return isOvercounted(problem, members)
                ? new SwapSearch(this, problem, Double.POSITIVE_INFINITY, options).fromGreedy(members)
                : members;
    }

    boolean isOvercounted(Problem problem, int[] members) {
        BitSet group = problem.with(members);
        boolean[] isMet = met(group);
        double counted = 0;
        double ended = 0;
        for (int path = 0; path < isMet.length; path++) {
            counted += isMet[path] ? weights[path] : 0;
            ended += isMet[path] && endsIn(path, group) ? weights[path] : 0;
        }
        return ended > HARMLESS_SHARE * counted;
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
