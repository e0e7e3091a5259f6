package dev.clout.family.influence;

import dev.clout.search.Largest;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The test at which influence scores have been sampled enough: every estimate is within ε · max(its true value, the
 * true k-th score, 1), wherever the true values lie between their {@link EmpiricalBernstein} bounds.
 */
final class StoppingRule {
    /** A forecast tries sizes that grow by this factor. */
    private static final double FORECAST_GROWTH = 1.03;

    /**
     * A forecast overshoots, since it takes sampling noise for real. One that more than doubles the sample is cut to
     * this share.
     */
    private static final double CAUTION = 0.8;

    private final double epsilon;
    private final int k;
    private final int[] nodes;
    private final EmpiricalBernstein bounds;

    StoppingRule(Accuracy accuracy, int n, int k) {
        this.epsilon = accuracy.epsilon();
        this.k = k;
        nodes = IntStream.range(0, n).toArray();
        bounds = new EmpiricalBernstein(epsilon, accuracy.logOdds(n) + StrictMath.log(2.0 * n));
    }

    /**
     * How many sets there should be at the next look; as many as there are if they suffice. Only that verdict is part of
     * the proof. The rest is a forecast, which supposes that the sums grow in proportion.
     */
    double setsWanted(Payments paid) {
        int kth = kthByLowerBound(paid);
        double growth = 1;
        double floor = floor(paid, kth, growth);
        double doubt = floor / Math.max(floor, bounds.upper(paid.sums[kth], paid.squares[kth]));
        for (int node = 0; node < paid.sums.length; node++) {
            while (!isAccurate(paid, node, growth, floor)) {
                growth *= FORECAST_GROWTH;
                floor = floor(paid, kth, growth);
                // Refuses at once a run that would be too long even if the k-th score were as high as it may be.
                Accuracy.whole((double) paid.sets() * growth * doubt * doubt);
            }
        }
        if (growth == 1) {
            return (double) paid.sets();
        }
        double cautious = growth > 2 ? CAUTION * growth : FORECAST_GROWTH * growth;
        return (double) paid.sets() * cautious;
    }

    /** At most max(the true k-th score, 1), as a sum. */
    private double floor(Payments paid, int kth, double growth) {
        return Math.max(growth * paid.unit(), bounds.lower(growth * paid.sums[kth], growth * paid.squares[kth]));
    }

    private boolean isAccurate(Payments paid, int node, double growth, double floor) {
        double sum = growth * paid.sums[node];
        double squares = growth * paid.squares[node];
        double estimate = sum + Math.sqrt(growth) * paid.shift();
        double lower = bounds.lower(sum, squares);
        double upper = bounds.upper(sum, squares);
        // An estimate is too low by most, for what is allowed, if the truth is at the upper bound or at the floor.
        return estimate - lower <= epsilon * Math.max(lower, floor)
                && upper - estimate <= epsilon * Math.max(upper, floor)
                && Math.min(upper, floor) - estimate <= epsilon * floor;
    }

    private int kthByLowerBound(Payments paid) {
        double[] lower = new double[paid.sums.length];
        Arrays.setAll(lower, node -> bounds.lower(paid.sums[node], paid.squares[node]));
        return Largest.among(nodes, lower, k)[k - 1];
    }
}
