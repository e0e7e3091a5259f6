package dev.clout.search;

/**
 * What a search found, and what it proved.
 *
 * @param bound no group's {@link Objective#worth} is higher; infinite if nothing is known
 * @param leastCost no cheaper group meets the target; 0 if nothing is known, or there is no target
 * @param confidence 1 for proofs that are certain; else the chance that the samples give true ones
 * @param isBest whether the search has shown by other means, such as trying every group, that none is better
 * @param missesTarget whether no group was found to meet the target, so that this is only the one of most worth
 */
@SuppressWarnings("ArrayRecordComponent")
public record Solution(
        int[] members, double bound, double leastCost, double confidence, boolean isBest, boolean missesTarget) {
    /** Worths that agree to this relative difference differ only by rounding. */
    public static final double TIE = 1e-11;

    /** A group of which nothing is proved. */
    public static Solution of(int[] members) {
        return new Solution(members, Double.POSITIVE_INFINITY, 0, 1, false, false);
    }

    /** A group that no other beats. */
    public static Solution best(int[] members) {
        return new Solution(members, Double.POSITIVE_INFINITY, 0, 1, true, false);
    }

    public Solution withMembers(int[] members) {
        return new Solution(members, bound, leastCost, confidence, isBest, missesTarget);
    }

    public Solution withBound(double bound) {
        return new Solution(members, bound, leastCost, confidence, isBest, missesTarget);
    }

    public Solution withLeastCost(double leastCost) {
        return new Solution(members, bound, leastCost, confidence, isBest, missesTarget);
    }

    public Solution withConfidence(double confidence) {
        return new Solution(members, bound, leastCost, confidence, isBest, missesTarget);
    }

    public Solution missingTarget() {
        return new Solution(members, bound, 0, confidence, isBest, true);
    }

    /** Whether one worth is higher than another by more than rounding. */
    public static boolean beats(double worth, double other) {
        return (Double.isInfinite(worth) || Double.isInfinite(other))
                ? worth > other
                : worth - other > TIE * Math.abs(other);
    }
}
