package dev.clout.reduction;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Standard errors for players that a sample paid seldom or never. The spread of their samples understates their error,
 * so they borrow the size of one rare event from the other players that were paid only a few times.
 */
public final class RareEvents {
    /** Relative to a score, the standard error that rounding alone can leave in a difference of squares. */
    public static final double ROUNDING = 1e-8;

    /** An error above this share of the sampled mean shows that no more than about six events made it. */
    private static final double RARE = 0.4;

    /** Among the rarely seen, the share whose errors lie below the one that is taken. */
    private static final double QUANTILE = 0.8;

    /** An event is outsize if it alone makes an error this many times the median one. */
    private static final double OUTSIZE = 10;

    private RareEvents() {}

    /**
     * The largest of the rare events if it is outsize, as where it parts two very heavy nodes; else 0. A player's own
     * samples then say little, since one such event would outweigh them all.
     */
    public static double outsize(double[] means, double[] errors, double[] exact) {
        double largest = size(means, errors, exact, 1);
        long dwarfed = Arrays.stream(errors)
                .filter(error -> error > 0 && OUTSIZE * error < largest)
                .count();
        long varied = Arrays.stream(errors).filter(error -> error > 0).count();
        return 2 * dwarfed > varied ? largest : 0;
    }

    /**
     * About what one rare event adds to a score; 0 if no player was seen so rarely.
     *
     * @param means the sampled part of each score
     * @param exact the rest of each
     */
    public static double size(double[] means, double[] errors, double[] exact) {
        return size(means, errors, exact, QUANTILE);
    }

    /** The same for an event that only this share of those that were seen falls short of. */
    public static double size(double[] means, double[] errors, double[] exact, double quantile) {
        IntPredicate varied = player -> errors[player] > ROUNDING * (Math.abs(means[player]) + Math.abs(exact[player]));
        double[] rare = IntStream.range(0, means.length)
                .filter(varied)
                .filter(player -> errors[player] > RARE * Math.abs(means[player]))
                .mapToDouble(player -> errors[player])
                .sorted()
                .toArray();
        return rare.length > 0 ? rare[(int) (quantile * (rare.length - 1))] : 0;
    }
}
