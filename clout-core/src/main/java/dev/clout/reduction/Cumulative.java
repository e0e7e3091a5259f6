package dev.clout.reduction;

/** Draws from a distribution that is given by its running sums. */
public final class Cumulative {
    private Cumulative() {}

    /** The first index from {@code from} up to {@code to} whose running sum is above the point; else {@code to}. */
    public static int firstAbove(double[] sums, int from, int to, double point) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sums[middle] <= point) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
