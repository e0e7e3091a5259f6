package dev.clout.family.influence;

/**
 * Bounds on the expected sum of independent payments from 0 to 1, from their sum and the sum of their squares. They hold
 * at all sample sizes at once, so a run may look at them as often as it likes, and stop when they are narrow enough.
 *
 * <p>Each bound is the best of some lines in the sum of squares, one for each rate. docs/influence.md has the proof.
 */
final class EmpiricalBernstein {
    private static final double LARGEST_RATE = 4;

    /** Rates grow by this factor, which leaves a bound at most about 2% wider than the ideal rate would. */
    private static final double RATE_GROWTH = Math.sqrt(2);

    private final Lines below;
    private final Lines above;

    /**
     * @param epsilon the relative width that the bounds must be able to reach
     * @param logOdds each of the two bounds ever fails with probability at most e^−logOdds
     */
    EmpiricalBernstein(double epsilon, double logOdds) {
        double rate = epsilon / (1 + epsilon) / 4;
        int rates = 1 + (int) Math.ceil(StrictMath.log(LARGEST_RATE / rate) / StrictMath.log(RATE_GROWTH));
        double logOddsOfEach = logOdds + StrictMath.log(rates);
        below = new Lines(rates);
        above = new Lines(rates);
        for (int i = rates - 1; i >= 0; i--) {
            below.intercepts[i] = logOddsOfEach / rate;
            below.slopes[i] = rate / 2;
            double lambda = rate / (1 + rate);
            above.intercepts[i] = logOddsOfEach / lambda;
            above.slopes[i] = (StrictMath.log1p(rate) - lambda) / lambda;
            rate *= RATE_GROWTH;
        }
    }

    double lower(double sum, double squares) {
        return Math.max(0, sum - below.lowestAt(squares));
    }

    double upper(double sum, double squares) {
        return sum + above.lowestAt(squares);
    }

    /** Lines in the order of rising intercepts and falling slopes. */
    private static final class Lines {
        final double[] intercepts;
        final double[] slopes;

        Lines(int count) {
            intercepts = new double[count];
            slopes = new double[count];
        }

        /** The heights fall and then rise, so the first dip is the lowest. Most nodes find it at once. */
        double lowestAt(double x) {
            double lowest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < slopes.length; i++) {
                double height = intercepts[i] + slopes[i] * x;
                if (height > lowest) {
                    break;
                }
                lowest = height;
            }
            return lowest;
        }
    }
}
