package dev.clout.family.path;

import dev.clout.reduction.PayoffRows;
import dev.clout.reduction.PayoffTables;
import java.util.Arrays;

/**
 * What a value pays for a path of h nodes. The path is the item [C meets the path] − [C meets its ends], so an inner
 * node gains member(h), an end gets member(h) − member(2), and every node gets everyone(h) − everyone(2).
 */
final class PathPrices {
    private final PayoffRows payoffs;

    private final Sharing sharing;
    private final double sign;

    final Lean lean;

    double[] inner = new double[0];
    double[] end = new double[0];
    double[] everyone = new double[0];
    private int filled = 2;

    /** How the searches that find a path divide its price. */
    enum Sharing {
        /** One search finds it, and pays all. */
        WHOLE,
        /** A search from either end finds it, and pays the far end and half of the rest. */
        HALVES,
        /** Like {@link #HALVES}, but the two searches divide what the inner nodes get as a {@link Lean} says. */
        BY_DISTANCE
    }

    private PathPrices(PayoffRows payoffs, Sharing sharing, Lean lean, double sign) {
        this.lean = lean;
        this.sign = sign;
        this.payoffs = payoffs;
        this.sharing = sharing;
    }

    /** Prices for each value, times a sign. */
    static PathPrices[] of(PayoffTables payoffTables, Sharing sharing, Lean lean, double sign) {
        PayoffRows[] rows = PayoffRows.of(payoffTables.tables());
        PathPrices[] prices = new PathPrices[rows.length];
        for (int value = 0; value < rows.length; value++) {
            prices[value] = new PathPrices(rows[value], sharing, lean, sign);
        }
        return prices;
    }

    /** What an end gets for a path that the given nodes meet: by joining, it only takes the path out of the count. */
    double endIfMet() {
        return -sign * payoffs.member(2)[2];
    }

    /** What every node gets for a path that the given nodes meet. */
    double everyoneIfMet() {
        return sign * (paysSource() ? 1 : 0.5) * (payoffs.always() - payoffs.everyone(2)[2]);
    }

    boolean paysSource() {
        return sharing == Sharing.WHOLE;
    }

    /** Makes the arrays hold paths of up to {@code nodes} nodes. */
    void prepare(int nodes) {
        if (nodes >= inner.length) {
            inner = Arrays.copyOf(inner, 2 * nodes + 1);
            end = Arrays.copyOf(end, inner.length);
            everyone = Arrays.copyOf(everyone, inner.length);
        }
        double[] member = payoffs.member(nodes);
        double[] all = payoffs.everyone(nodes);
        while (filled < nodes) {
            filled++;
            inner[filled] = sign * (sharing == Sharing.HALVES ? 0.5 : 1) * member[filled];
            end[filled] = sign * (member[filled] - member[2]);
            everyone[filled] = sign * (paysSource() ? 1 : 0.5) * (all[filled] - all[2]);
        }
    }
}
