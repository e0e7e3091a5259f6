package dev.clout.search.cover;

/**
 * Carries a bound on a sample over to the game that was sampled. The best group does not depend on the sample, so its
 * sampled worth is a sum of independent terms, and Chernoff's inequality says how far short of its mean that can fall
 * (Tang, Tang, Xiao and Yuan 2018).
 */
public final class SampledBound {
    public static final double CONFIDENCE = 0.999;

    private SampledBound() {}

    /** For a sum of independent terms from 0 to {@code largestTerm}, which no group takes above {@code onSample}. */
    public static double of(double onSample, double largestTerm) {
        double margin = -StrictMath.log(1 - CONFIDENCE) * largestTerm / 2;
        double root = Math.sqrt(Math.max(0, onSample) + margin) + Math.sqrt(margin);
        return root * root;
    }
}
