package dev.clout.reduction;

import dev.clout.game.SizeFactor;
import dev.clout.value.Semivalue;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a semivalue pays for the elementary game g(|C|) · [C meets S], as a table over r = |S|. Every closed-form game
 * is a weighted sum of these, so its scores follow from one traversal that lists the sets S.
 *
 * <p>With A(r) = Σ β(k)·g(k)·miss(r, k) and D(r) = Σ β(k)·(g(k+1) − g(k))·miss(r, k), where miss(r, k) is the chance
 * that k other nodes avoid r given ones, every node gets D(0) − D(r), and the nodes of S get A(r−1) + D(r) on top. The
 * empty group meets nothing, so g(0) is free: taking g(1) makes D vanish for a constant g.
 *
 * <p>An item that counts when C meets P but not N is [C meets P ∪ N] − [C meets N]. Safe for many threads.
 */
public final class Payoffs {
    private final IntToDoubleFunction level;
    private final @Nullable IntToDoubleFunction growth;

    /** The table for g = 1. */
    public Payoffs(Semivalue value, int n) {
        this(value, SizeFactor.one(), n);
    }

    public Payoffs(Semivalue value, SizeFactor factor, int n) {
        if (factor.equals(SizeFactor.one())) {
            level = value.missChances(n);
            growth = null;
            return;
        }
        double[] g = new double[n + 1];
        for (int size = 1; size <= n; size++) {
            g[size] = factor.of(size, n);
            if (!Double.isFinite(g[size])) {
                throw new IllegalArgumentException("the size factor is " + g[size] + " for a group of " + size);
            }
        }
        level = value.missSums(n, k -> g[Math.max(k, 1)]);
        growth = value.missSums(n, k -> g[k + 1] - g[Math.max(k, 1)]);
    }

    /** One table for each value. */
    public static Payoffs[] of(List<Semivalue> values, SizeFactor factor, int n) {
        Payoffs[] tables = new Payoffs[values.size()];
        for (int i = 0; i < tables.length; i++) {
            tables[i] = new Payoffs(values.get(i), factor, n);
        }
        return tables;
    }

    /** What each node of a set of r ≥ 1 gets, on top of {@link #everyone}. */
    public double member(int r) {
        return level.applyAsDouble(r - 1) + (growth == null ? 0 : growth.applyAsDouble(r));
    }

    /** What every node of the graph gets for a set of r ≥ 0. */
    public double everyone(int r) {
        return growth == null ? 0 : growth.applyAsDouble(0) - growth.applyAsDouble(r);
    }

    /** False when {@link #everyone} is always 0. */
    public boolean paysEveryone() {
        return growth != null;
    }

    /** gain + loss, and 0 where the two cancel to within their rounding errors. */
    public static double net(double gain, double loss) {
        double sum = gain + loss;
        return Math.abs(sum) < 1e-13 * Math.abs(gain) ? 0 : sum;
    }
}
