package dev.clout.family.distance;

import dev.clout.family.context.SoloObjective;
import dev.clout.game.SizeFactor;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.cover.Cover;
import dev.clout.search.cover.CoverObjective;
import dev.clout.traversal.RelabelledGraph;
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
    /** A search may take this many steps for each pair of nodes, within the limits: from seconds to about a minute. */
    private static final double STEPS_PER_PAIR = 100;

    private static final double LEAST_STEPS = 2.5e9;
    private static final double MOST_STEPS = 1.2e10;

    @Override
    public Cover newCover(Problem problem, Options options) {
        return new DistanceCover(relabelled, coverage, problem, options);
    }

    @Override
    public double searchSteps() {
        return Math.max(
                LEAST_STEPS, Math.min(MOST_STEPS, STEPS_PER_PAIR * coverage.nodeCount() * coverage.nodeCount()));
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
