package dev.clout.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each player costs, 0 or more. Immutable. */
public final class Costs {
    /** Every player costs 1. */
    public static final Costs EQUAL = new Costs(null, 1, 1);

    /** Sums of costs that agree to this share are equal, so that 0.1 and 0.2 fit a budget of 0.3. */
    static final double ROUNDING = 1e-13;

    private static final int MOST_DECIMALS = 6;

    private final double @Nullable [] byPlayer;
    private final double unit;

    /** What a free player's gain is divided by, so that free players come first, in the order of their gains. */
    private final double nearlyFree;

    private Costs(double @Nullable [] byPlayer, double unit, double nearlyFree) {
        this.byPlayer = byPlayer;
        this.unit = unit;
        this.nearlyFree = nearlyFree;
    }

    /** Takes over the array. */
    public static Costs of(double[] byPlayer) {
        double cheapest = Arrays.stream(byPlayer).filter(cost -> cost > 0).min().orElse(1);
        return new Costs(byPlayer, commonUnit(byPlayer), 1e-9 * cheapest);
    }

    /** The greatest common divisor of costs that have few decimals, and else 0. */
    private static double commonUnit(double[] costs) {
        BigInteger divisor = BigInteger.ZERO;
        for (double cost : costs) {
            BigDecimal shifted =
                    BigDecimal.valueOf(cost).movePointRight(MOST_DECIMALS).stripTrailingZeros();
            if (shifted.scale() > 0) {
                return 0;
            }
            divisor = divisor.gcd(shifted.toBigInteger());
        }
        return new BigDecimal(divisor, MOST_DECIMALS).doubleValue();
    }

    public double of(int player) {
        return byPlayer == null ? 1 : byPlayer[player];
    }

    /** The sum as one would work it out by hand, with no binary rounding in its last digits. */
    public double of(int[] players) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int player : players) {
            sum = sum.add(BigDecimal.valueOf(of(player)));
        }
        return sum.doubleValue();
    }

    /** A player's cost, but above 0, to divide a gain by. */
    public double divisor(int player) {
        return byPlayer == null ? 1 : Math.max(byPlayer[player], nearlyFree);
    }

    /** Every group's cost is a multiple of this; 0 where there is no such number. */
    public double unit() {
        return unit;
    }

    /** The most that a group can cost within this amount. */
    public double floor(double amount) {
        return hasUnitsFor(amount) ? units(Math.floor(amount / unit * (1 + ROUNDING))) : amount;
    }

    /** The least that a group can cost from this amount on. */
    public double ceiling(double amount) {
        return hasUnitsFor(amount) ? units(Math.ceil(amount / unit * (1 - 1e-10))) : amount;
    }

    /** The least that a group can cost beyond this amount. */
    public double above(double amount) {
        return hasUnitsFor(amount) ? ceiling(floor(amount) + unit / 2) : amount;
    }

    /** The most that a group can cost if it is cheaper than one of this cost. */
    public double below(double cost) {
        return hasUnitsFor(cost) ? floor(cost - unit / 2) : cost * (1 - 1e-9);
    }

    private boolean hasUnitsFor(double amount) {
        return amount < 1e9 * unit && Double.isFinite(amount);
    }

    private double units(double count) {
        return BigDecimal.valueOf(unit).multiply(BigDecimal.valueOf(count)).doubleValue();
    }
}
