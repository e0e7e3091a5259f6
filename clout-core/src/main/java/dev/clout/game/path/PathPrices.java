package dev.clout.game.path;

import dev.clout.reduction.PayoffRows;
import dev.clout.reduction.Tariff;
import java.util.Arrays;

/**
 * What a value pays for a path of h nodes. The path is the item [C meets the path] − [C meets its ends], so an inner
 * node gains member(h), an end gets member(h) − member(2), and every node gets everyone(h) − everyone(2).
 */
final class PathPrices {
    private final PayoffRows payoffs;

    /** Half, where each path is found once from either end. */
    private final double share;

    double[] inner = new double[0];
    double[] end = new double[0];
    double[] everyone = new double[0];
    private int filled = 2;

    private PathPrices(PayoffRows payoffs, double share) {
        this.payoffs = payoffs;
        this.share = share;
    }

    /** Prices for each value. With {@code foundTwice}, a search pays only the far end, and half of the rest. */
    static PathPrices[] of(Tariff tariff, boolean foundTwice) {
        PayoffRows[] rows = PayoffRows.of(tariff.tables());
        PathPrices[] prices = new PathPrices[rows.length];
        for (int value = 0; value < rows.length; value++) {
            prices[value] = new PathPrices(rows[value], foundTwice ? 0.5 : 1);
        }
        return prices;
    }

    boolean paysSource() {
        return share == 1;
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
            inner[filled] = share * member[filled];
            end[filled] = member[filled] - member[2];
            everyone[filled] = share * (all[filled] - all[2]);
        }
    }
}
