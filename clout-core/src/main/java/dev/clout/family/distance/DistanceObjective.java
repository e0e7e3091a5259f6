package dev.clout.family.distance;

import dev.clout.family.context.SoloObjective;
import dev.clout.game.SizeFactor;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.cover.Cover;
import dev.clout.search.cover.CoverObjective;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A game on distances whose f falls, for the search.
 *
 * @param sums the same game with no size factor, whose kernels give all gains at once
 * @param sign −1 where lower is better
 */
record DistanceObjective(RelabelledGraph relabelled, Coverage coverage, SoloObjective sums, SizeFactor factor, int sign)
        implements CoverObjective {
    /** At an effort of 1, a search may take so much for each pair of nodes, but from seconds to about a minute in all. */
    static final WorkLimit EACH_PAIR = WorkLimit.ofSteps(100);

    static final WorkLimit SHORTEST_SEARCH = WorkLimit.ofSteps(2.5e9);
    static final WorkLimit LONGEST_SEARCH = WorkLimit.ofSteps(1.2e10);

    @Override
    public Cover newCover(Problem problem, Options options) {
        return new DistanceCover(relabelled, coverage, problem, options);
    }

    @Override
    public double searchSteps(Problem problem, Options options) {
        return Math.max(
                options.steps(SHORTEST_SEARCH),
                Math.min(
                        options.steps(LONGEST_SEARCH),
                        options.steps(EACH_PAIR) * coverage.nodeCount() * coverage.nodeCount()));
    }

    @Override
    public double worth(BitSet group, Options options) {
        return sign * sums.worth(group, options);
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        return Arrays.stream(sums.gains(group, outsiders, options))
                .map(gain -> sign * gain)
                .toArray();
    }

    @Override
    public double steps(int outsiders) {
        return sums.steps(outsiders);
    }

    @Override
    public double scale(int size) {
        return sign * factor.of(size, coverage.nodeCount());
    }
}
