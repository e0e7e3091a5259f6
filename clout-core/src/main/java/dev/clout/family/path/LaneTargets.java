package dev.clout.family.path;

import static dev.clout.structure.Lanes.WIDTH;

/** One kind of target at one level of a {@link LaneSweep}: the nodes with their twins, or their leaves. */
final class LaneTargets {
    private static final int MASKS = 1 << WIDTH;

    /** By node, how many of them it stands for, times the share of their paths that is paid. */
    final double[] weight;

    /** By lane, what an inner node and the far end get for the paths to one target. */
    final double[] inner = new double[WIDTH];

    final double[] end = new double[WIDTH];

    /** By lane, the weight of the level's targets; in stress, of the paths to them. */
    final double[] count = new double[WIDTH];

    /** The same by mask, for loops that do not look at single lanes. */
    final double[] innerOfMask = new double[MASKS];

    final double[] endOfMask = new double[MASKS];
    final double[] countOfMask = new double[MASKS];

    LaneTargets(int n) {
        weight = new double[n];
    }

    void sumPricesByMask() {
        for (int mask = 1; mask < MASKS; mask++) {
            int lane = Integer.numberOfTrailingZeros(mask);
            innerOfMask[mask] = innerOfMask[mask & (mask - 1)] + inner[lane];
            endOfMask[mask] = endOfMask[mask & (mask - 1)] + end[lane];
        }
    }

    /**
     * Turns the counts by mask into counts by lane: each mask adds its count to its lowest lane, and to the mask
     * without that lane.
     */
    void moveCountsToLanes() {
        for (int mask = MASKS - 1; mask > 0; mask--) {
            count[Integer.numberOfTrailingZeros(mask)] += countOfMask[mask];
            countOfMask[mask & (mask - 1)] += countOfMask[mask];
            countOfMask[mask] = 0;
        }
    }
}
