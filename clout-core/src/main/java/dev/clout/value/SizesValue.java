package dev.clout.value;

import dev.clout.graph.InputException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A semivalue given by one weight for each group size. */
final class SizesValue extends Semivalue {
    private static final long serialVersionUID = 1L;
    private static final int SCALE_BITS = 400;
    private static final double SCALE = Math.scalb(1.0, SCALE_BITS);

    private final double[] weights;

    SizesValue(String name, double[] weights) {
        super(name);
        this.weights = weights;
    }

    @Override
    public double[] sizeWeights(int n) {
        return Arrays.copyOf(weightsWithin(n), n);
    }

    @Override
    public IntToDoubleFunction missChances(int n) {
        return new MissSums(n, weightsWithin(n));
    }

    @Override
    public double[] overlapChances(int n, int others, int limit) {
        double[] beta = weightsWithin(n);
        double[] chances = new double[limit];
        for (int j = 0; j < limit; j++) {
            chances[j] = overlapChance(beta, n - 1, others, j);
        }
        return chances;
    }

    /** Σ over k of β(k) times the hypergeometric chance that k of {@code pool} nodes hold j of the {@code given}. */
    private static double overlapChance(double[] beta, int pool, int given, int j) {
        // The chance starts far below a double's range when j is large, so it carries an exponent of its own.
        double chance = 1;
        int exponent = 0;
        for (int i = 0; i < j; i++) {
            chance *= (double) (given - i) / (pool - i);
            if (chance < 1 / SCALE) {
                chance *= SCALE;
                exponent -= SCALE_BITS;
            }
        }
        double sum = 0;
        for (int k = j; k < beta.length && chance >= Double.MIN_NORMAL; k++) {
            double term = exponent == 0 ? chance : Math.scalb(chance, exponent);
            sum += beta[k] * term;
            if (k == pool || term < sum * MissSums.NEGLIGIBLE) {
                break;
            }
            chance *= (k + 1.0) * (pool - k - given + j) / ((k + 1.0 - j) * (pool - k));
            if (chance > SCALE) {
                chance /= SCALE;
                exponent += SCALE_BITS;
            }
        }
        return sum;
    }

    private double[] weightsWithin(int n) {
        double[] kept = Arrays.copyOf(weights, Math.min(n, weights.length));
        if (n > 0 && Arrays.stream(kept).allMatch(weight -> weight == 0)) {
            throw new InputException("the value gives weight only to groups of " + n + " or more others, but there are "
                    + n + " nodes. Give weight to a size from 0 to " + (n - 1) + ".");
        }
        return scaledToOne(kept);
    }
}
