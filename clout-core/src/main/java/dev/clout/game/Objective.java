package dev.clout.game;

import dev.clout.run.Options;
import java.util.BitSet;

/**
 * A game on one graph, as the search for the best group sees it. Only {@link #worth} is needed; {@link #gains} makes
 * the search quicker. Several threads call it at once, and no method may change the group.
 */
@FunctionalInterface
public interface Objective {
    /** What the search makes as large as it can: v(C), before {@link #scale}. */
    double worth(BitSet group, Options options);

    /** What each of these outsiders would add to the group's {@link #worth}. */
    default double[] gains(BitSet group, int[] outsiders, Options options) {
        double before = worth(group, options);
        BitSet larger = (BitSet) group.clone();
        double[] gains = new double[outsiders.length];
        for (int i = 0; i < outsiders.length; i++) {
            larger.set(outsiders[i]);
            gains[i] = worth(larger, options) - before;
            larger.clear(outsiders[i]);
        }
        return gains;
    }

    /** Roughly how many elementary steps {@link #gains} takes. The search counts these in place of reading a clock. */
    default double steps(int outsiders) {
        return 1000.0 * (outsiders + 1);
    }

    /** v(C) is this factor times {@link #worth}, for a group of this size. It is negative where lower is better. */
    default double scale(int size) {
        return 1;
    }
}
