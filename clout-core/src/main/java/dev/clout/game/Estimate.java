package dev.clout.game;

/**
 * A number that is exact or sampled.
 *
 * @param value the number
 * @param standardError its standard error; 0 when it is exact
 * @param isExact false for a sampled number, even if its standard error is 0
 */
public record Estimate(double value, double standardError, boolean isExact) {
    public static Estimate exact(double value) {
        return new Estimate(value, 0, true);
    }

    public static Estimate sampled(double value, double standardError) {
        return new Estimate(value, standardError, false);
    }

    /** This number less another. The standard error is that of two independent samples. */
    public Estimate minus(Estimate other) {
        return new Estimate(
                value - other.value, Math.hypot(standardError, other.standardError), isExact && other.isExact);
    }

    /** This number times a factor. */
    public Estimate times(double factor) {
        return new Estimate(factor * value + 0.0, Math.abs(factor) * standardError, isExact);
    }
}
