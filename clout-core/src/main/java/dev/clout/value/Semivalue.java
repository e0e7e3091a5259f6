package dev.clout.value;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A way to average a node's marginal contributions: a distribution β over the size k = 0..n−1 of the group that the
 * node joins, all groups of one size being equally likely (Dubey, Neyman and Weber 1981).
 *
 * <p>{@link #toString()} gives the text that {@link #parse(String)} reads.
 */
public abstract sealed class Semivalue implements Serializable permits BetaValue, BinomialValue, SizesValue {
    private static final long serialVersionUID = 1L;

    private final String name;

    Semivalue(String name) {
        this.name = name;
    }

    /** Every group size is equally likely. The scores share out the worth of the whole network. */
    public static Semivalue shapley() {
        return new BetaValue("shapley", 1, 1);
    }

    /** Every group is equally likely. */
    public static Semivalue banzhaf() {
        return new BinomialValue("banzhaf", 0.5);
    }

    /** The node alone: the classic measure. */
    public static Semivalue solo() {
        return new BinomialValue("solo", 0);
    }

    /** Each other node is in the group with chance {@code p}. */
    public static Semivalue binomial(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw new IllegalArgumentException("binomial:P needs a chance P from 0 to 1, as in binomial:0.2");
        }
        return new BinomialValue("binomial:" + plain(p), p);
    }

    /** Binomial, with a chance drawn from Beta(a, b). (1, 1) is Shapley; a large {@code b} slides towards solo. */
    public static Semivalue beta(double a, double b) {
        if (!(a >= 1e-100 && b >= 1e-100 && a <= 1e100 && b <= 1e100)) {
            throw new IllegalArgumentException("beta:A,B needs two numbers from 1e-100 to 1e100, as in beta:1,4");
        }
        return new BetaValue("beta:" + plain(a) + "," + plain(b), a, b);
    }

    /**
     * Any semivalue: {@code weights[k]} is the weight of groups of k others. Missing sizes get 0, sizes that a graph
     * is too small for are dropped, and the rest is scaled to sum to 1.
     */
    public static Semivalue sizes(double... weights) {
        StringBuilder name = new StringBuilder("sizes:");
        double total = 0;
        for (int k = 0; k < weights.length; k++) {
            if (!(weights[k] >= 0)) {
                throw new IllegalArgumentException("sizes needs weights of 0 or more, not " + weights[k]);
            }
            total += weights[k];
            name.append(k == 0 ? "" : ",").append(plain(weights[k]));
        }
        if (total == 0 || Double.isInfinite(total)) {
            throw new IllegalArgumentException("sizes needs finite weights, not all 0, as in sizes:1,0,3");
        }
        return new SizesValue(name.toString(), weights.clone());
    }

    /**
     * Reads {@code shapley}, {@code banzhaf}, {@code solo}, {@code binomial:P}, {@code beta:A,B} or
     * {@code sizes:W0,W1,…}.
     */
    public static Semivalue parse(String text) {
        return SemivalueText.parse(text);
    }

    /** β: for k = 0..n−1, the chance that a node of an n-node game joins a group of k others. */
    public abstract double[] sizeWeights(int n);

    /**
     * For j below {@code limit}, the chance that the group joined in an n-node game holds exactly j of {@code others}
     * given nodes. Needs {@code others < n} and {@code limit <= others + 1}.
     *
     * @deprecated This serves Clout's own kernels. Use {@link #sizeWeights}.
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public double[] overlapChances(int n, int others, int limit) {
        // In the binomial and beta values each node joins independently, once the chance is drawn. So the number that
        // join among some nodes is distributed like the group size in a game of those nodes alone.
        return Arrays.copyOf(sizeWeights(others + 1), limit);
    }

    /**
     * For r = 0..n−1, the chance that the group joined in an n-node game holds none of r given nodes.
     *
     * @deprecated This serves Clout's own kernels. Use {@link #sizeWeights}.
     */
    @Deprecated(since = "0.2.0")
    public abstract IntToDoubleFunction missChances(int n);

    /**
     * For r = 0..n, the mean of h(k) over the groups joined, counting 0 for a group that holds any of r given nodes.
     *
     * @deprecated This serves Clout's own kernels. Use {@link #sizeWeights}.
     */
    @Deprecated(since = "0.2.0")
    public final IntToDoubleFunction missSums(int n, IntToDoubleFunction h) {
        double[] weights = sizeWeights(n);
        for (int k = 0; k < n; k++) {
            weights[k] *= h.applyAsDouble(k);
        }
        return new MissSums(n, weights);
    }

    /** Whether this is the Shapley value of an n-node game, under whichever name. */
    public final boolean isShapley(int n) {
        return n == 0 || Arrays.stream(sizeWeights(n)).allMatch(weight -> Math.abs(weight * n - 1) < 1e-9);
    }

    /** Whether this is the solo value of an n-node game, under whichever name. */
    public final boolean isSolo(int n) {
        return n == 0 || sizeWeights(n)[0] == 1;
    }

    /**
     * The distribution on 0..n−1 with p(k+1)/p(k) = ratio(k). It is built in both directions from the size {@code
     * likelyShare} · (n − 1), near its peak, since a start in a tail would underflow.
     */
    static double[] fromRatios(int n, double likelyShare, IntToDoubleFunction ratio) {
        double[] weights = new double[n];
        if (n == 0) {
            return weights;
        }
        int start = (int) Math.round(likelyShare * (n - 1));
        weights[start] = 1;
        for (int k = start; k + 1 < n && weights[k] >= Double.MIN_NORMAL; k++) {
            weights[k + 1] = weights[k] * ratio.applyAsDouble(k);
        }
        for (int k = start; k > 0 && weights[k] >= Double.MIN_NORMAL; k--) {
            weights[k - 1] = weights[k] / ratio.applyAsDouble(k - 1);
        }
        return scaledToOne(weights);
    }

    /** The running products 1, factor(0), factor(0)·factor(1), … of n−1 factors of at most 1. */
    static IntToDoubleFunction products(int n, IntToDoubleFunction factor) {
        double[] products = new double[n + 1];
        products[0] = 1;
        for (int r = 0; r + 1 < n && products[r] >= Double.MIN_NORMAL; r++) {
            products[r + 1] = products[r] * factor.applyAsDouble(r);
        }
        return r -> products[r];
    }

    static double[] scaledToOne(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= total;
        }
        return weights;
    }

    private static String plain(double number) {
        return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Semivalue value && name.equals(value.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}
