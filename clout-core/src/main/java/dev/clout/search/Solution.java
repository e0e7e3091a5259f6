package dev.clout.search;

import dev.clout.game.Objective;

/**
 * What a search found.
 *
 * @param bound no group's {@link Objective#worth} is higher; infinite if nothing is known
 * @param confidence 1 for a bound that is certain; else the chance that the samples give a true one
 */
@SuppressWarnings("ArrayRecordComponent")
public record Solution(int[] members, double bound, double confidence) {
    /** Worths that agree to this relative difference differ only by rounding. */
    public static final double TIE = 1e-11;

    /** Whether one worth is higher than another by more than rounding. */
    public static boolean beats(double worth, double other) {
        return (Double.isInfinite(worth) || Double.isInfinite(other))
                ? worth > other
                : worth - other > TIE * Math.abs(other);
    }
}
