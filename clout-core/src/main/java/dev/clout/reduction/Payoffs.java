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
 * <p>Where s nodes are given, the n − s others play, and g is read s sizes further on. g(0) is then the given nodes' own.
 *
 * <p>An item that counts when C meets P but not N is [C meets P ∪ N] − [C meets N]. Safe for many threads.
 */
public final class Payoffs {
    private final int players;
    private final IntToDoubleFunction level;
    private final @Nullable IntToDoubleFunction growth;

    /** The table for g = 1. */
    public Payoffs(Semivalue value, int n) {
        this(value, SizeFactor.one(), n, 0);
    }

    /** The table for a graph of n nodes, of which so many are given. */
    public Payoffs(Semivalue value, SizeFactor factor, int n, int given) {
        players = n - given;
        if (factor.equals(SizeFactor.one())) {
            level = value.missChances(players);
            growth = null;
            return;
        }
        double[] g = new double[players + 1];
        for (int k = 0; k <= players && n > 0; k++) {
            int size = Math.max(1, given + k);
            g[k] = factor.of(size, n);
            if (!Double.isFinite(g[k])) {
                throw new IllegalArgumentException("the size factor is " + g[k] + " for a group of " + size);
            }
        }
        level = value.missSums(players, k -> g[k]);
        growth = value.missSums(players, k -> g[k + 1] - g[k]);
    }

    /** One table for each value. */
    public static Payoffs[] of(List<Semivalue> values, SizeFactor factor, int n, int given) {
        Payoffs[] tables = new Payoffs[values.size()];
        for (int i = 0; i < tables.length; i++) {
            tables[i] = new Payoffs(values.get(i), factor, n, given);
        }
        return tables;
    }

    /** What each node of a set of r ≥ 1 gets, on top of {@link #everyone}. A set too large for the players gets 0. */
    public double member(int r) {
        return r > players ? 0 : level.applyAsDouble(r - 1) + (growth == null ? 0 : growth.applyAsDouble(r));
    }

    /** What every node of the graph gets for a set of r ≥ 0. */
    public double everyone(int r) {
        return growth == null ? 0 : growth.applyAsDouble(0) - growth.applyAsDouble(Math.min(r, players));
    }

    /** What every node gets for a set that the given nodes meet, and so every group does. */
    public double always() {
        return growth == null ? 0 : growth.applyAsDouble(0);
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
