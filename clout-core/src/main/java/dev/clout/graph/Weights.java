package dev.clout.graph;

/** What the numbers on a graph's edges mean. The meaning decides which are valid and how repeated edges merge. */
public enum Weights {
    /** The graph has no weights: every edge counts 1. */
    NONE,
    /** Positive distances. Repeats keep the least. */
    LENGTH,
    /** Tie strengths, zero or more. As a distance, a strength w is the length 1/w. Repeats add up. */
    STRENGTH,
    /** Chances from 0 to 1. Repeats are independent tries: 1 − Π(1 − p). */
    PROBABILITY;

    /** Throws unless {@code weight} can have this meaning. */
    void check(double weight) {
        if (this == NONE) {
            throw new InputException("an edge has a weight, but nothing says what weights mean;"
                    + " call weights(LENGTH), weights(STRENGTH) or weights(PROBABILITY) first");
        }
        if (!Double.isFinite(weight)) {
            throw new InputException("the weight " + weight + " is not a finite number");
        }
        if (weight < 0) {
            throw new InputException("the weight " + weight + " is negative");
        }
        if (this == LENGTH && weight == 0) {
            throw new InputException("a length must be more than 0");
        }
        if (this == PROBABILITY && weight > 1) {
            throw new InputException("the probability " + weight + " is more than 1");
        }
    }

    /** The weight of one edge that stands for two. */
    double merge(double a, double b) {
        if (this == LENGTH) {
            return Math.min(a, b);
        }
        if (this == PROBABILITY) {
            return Math.min(1, a + b * (1 - a));
        }
        if (Double.isInfinite(a + b)) {
            throw new InputException("the strengths of a repeated edge add up past 1.8e308; scale them down");
        }
        return a + b;
    }
}
