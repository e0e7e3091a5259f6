package dev.clout.reduction;

import dev.clout.game.Estimate;
import java.util.Arrays;

/** One worker's sums and sums of squares of some simulated quantities. */
public final class Moments {
    /** The standard error, as a share of the mean, at which a simulation stops. */
    private static final double RELATIVE_ERROR = 0.001;

    /** The least growth that is worth a round. */
    private static final double LEAST_GROWTH = 1.1;

    private final double[] sums;
    private final Tally tally;

    public Moments(int quantities) {
        sums = new double[2 * quantities];
        tally = new Tally(sums.length);
    }

    /** A quantity's mean over so many runs, with its standard error, from the merged tallies. */
    public static Estimate mean(Tally tally, int quantity, long runs) {
        double mean = tally.get(2 * quantity) / (double) runs;
        double variance = Math.max(0, tally.get(2 * quantity + 1) / (double) runs - mean * mean);
        return Estimate.sampled(mean, Math.sqrt(variance / (double) (runs - 1)));
    }

    /**
     * The same estimate, with an error that allows for one more run having come out at the most that is possible. An
     * event too rare to be seen moves the mean by no more than a few times that.
     */
    public static Estimate allowingFor(Estimate mean, double most, long runs) {
        return Estimate.sampled(
                mean.value(), Math.hypot(mean.standardError(), Math.max(0, most - mean.value()) / (double) runs));
    }

    /**
     * A forecast of the runs that would bring a mean's standard error down to 0.1% of it, and would be enough to see an
     * outcome as large as {@code most} if that is likely enough to matter as much. The present number if they do.
     */
    public static double runsWanted(Estimate mean, double most, long runs) {
        if (mean.value() == 0) {
            return most > 0 ? Double.POSITIVE_INFINITY : (double) runs;
        }
        double excess = mean.standardError() / mean.value() / RELATIVE_ERROR;
        double toSeeRare = (most - mean.value()) / mean.value() / RELATIVE_ERROR;
        double growth = Math.max(excess * excess, toSeeRare / (double) runs);
        return (double) runs * (growth <= 1 ? 1 : Math.max(LEAST_GROWTH, growth));
    }

    /** Whether all the runs came out the same, but for rounding. */
    public static boolean isConstant(Estimate mean) {
        return mean.standardError() <= RareEvents.ROUNDING * Math.abs(mean.value());
    }

    public void add(int quantity, double observed) {
        sums[2 * quantity] += observed;
        sums[2 * quantity + 1] += observed * observed;
    }

    /** Moves a block's sums to the tally, where their order no longer matters. */
    public void endBlock() {
        for (int cell = 0; cell < sums.length; cell++) {
            tally.add(cell, sums[cell]);
        }
        Arrays.fill(sums, 0);
    }

    public Tally tally() {
        return tally;
    }
}
