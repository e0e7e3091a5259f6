package dev.clout.reduction;

/**
 * The loop of every sampler that chooses its own size: draw, judge how far the errors are from small enough, and grow the
 * sample by that much, up to a limit on work.
 *
 * <p>A sample brings its own test of what is enough. For a ranking that is {@link Steadiness}, and for one simulated
 * number it is {@link Moments#runsWanted}. A method with a proved guarantee uses the test of its proof.
 */
public final class SamplingLoop {
    /** A sample that can grow. */
    public interface Sample {
        /** Draws until it holds at least {@code size} samples, and returns how many it holds. */
        long growTo(long size);

        /** A forecast of the size that would be enough. A size that it already has means that it is enough now. */
        double sizeWanted();

        /** The largest size that its limit on work allows. Asked only after the first round, which may measure the cost. */
        default long largestSize() {
            return Long.MAX_VALUE;
        }
    }

    /** A forecast from a small sample may be too high by this factor, so only a larger excess is a reason to give up. */
    private static final double FORECAST_SLACK = 2;

    private final long firstSize;
    private final double mostGrowth;

    /** A loop that starts with so many samples, and multiplies their number by at most {@code mostGrowth} in a round. */
    public SamplingLoop(long firstSize, double mostGrowth) {
        this.firstSize = firstSize;
        this.mostGrowth = mostGrowth;
    }

    /** Grows the sample until it is enough or has its largest size. Returns whether it is enough. */
    public boolean run(Sample sample) {
        return run(sample, false);
    }

    /**
     * For a caller that has another method to fall back on: stops as soon as it is clear that the largest size will not be
     * enough. Returns whether the sample is enough.
     */
    public boolean runOrGiveUp(Sample sample) {
        return run(sample, true);
    }

    private boolean run(Sample sample, boolean mayGiveUp) {
        long size = sample.growTo(firstSize);
        while (true) {
            double wanted = sample.sizeWanted();
            if (wanted <= (double) size) {
                return true;
            }
            double largest = (double) sample.largestSize();
            double next = Math.ceil(Math.min(wanted, mostGrowth * (double) size));
            boolean isHopeless = next > largest || wanted > FORECAST_SLACK * largest;
            if (Double.isNaN(wanted) || (double) size >= largest || (mayGiveUp && isHopeless)) {
                return false;
            }
            size = sample.growTo((long) Math.min(next, largest));
        }
    }
}
