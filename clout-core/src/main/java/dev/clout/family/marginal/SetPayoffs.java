package dev.clout.family.marginal;

import dev.clout.value.Semivalue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The payoffs for a family of connected sets, which all hold the same members, all leave out the same neighbours, and
 * take the remaining, "free" neighbours in every combination. A row is made on first use. For each value it holds the
 * payoff of a member, of a neighbour that is left out, and of a free one.
 */
final class SetPayoffs {
    static final int MEMBER = 0;
    static final int OUTSIDER = 1;
    static final int FREE = 2;
    static final int ROLES = 3;

    private final int n;
    private final boolean whole;
    private final double[] bySize;
    private final double[][] choose;
    private final double[][][] chances;
    private final double[] @Nullable [] rows;

    SetPayoffs(Enumeration game, List<Semivalue> values) {
        n = game.neighbours.length;
        whole = game.pay == Enumeration.Pay.WHOLE;
        bySize = game.bySize;
        choose = pascal(n);
        chances = values.stream().map(value -> chances(value.sizeWeights(n))).toArray(double[][][]::new);
        rows = new double[(n + 1) * (n + 1) * (n + 1)][];
    }

    private static double[][] pascal(int n) {
        double[][] choose = new double[n + 1][n + 1];
        for (int row = 0; row <= n; row++) {
            choose[row][0] = 1;
            for (int k = 1; k <= row; k++) {
                choose[row][k] = choose[row - 1][k - 1] + choose[row - 1][k];
            }
        }
        return choose;
    }

    /**
     * The chance that the group which a player joins holds {@code in} particular nodes and none of {@code out} others.
     */
    private double[][] chances(double[] beta) {
        double[][] chance = new double[n][n];
        for (int in = 0; in < n; in++) {
            for (int out = 0; in + out < n; out++) {
                for (int k = in; k + out < n; k++) {
                    chance[in][out] += beta[k] * choose[n - 1 - in - out][k - in] / choose[n - 1][k];
                }
            }
        }
        return chance;
    }

    /** Where only whole groups are paid, every node gets the outsider's payoff, and the other two are on top of it. */
    double[] row(int members, int outsiders, int free) {
        int index = (members * (n + 1) + (whole ? 0 : outsiders)) * (n + 1) + free;
        double[] row = rows[index];
        if (row == null) {
            row = build(members, outsiders, free);
            rows[index] = row;
        }
        return row;
    }

    private double[] build(int members, int outsiders, int free) {
        double[] row = new double[ROLES * chances.length];
        for (int joined = 0; joined <= free; joined++) {
            int size = members + joined;
            int out = whole ? n - size : outsiders + free - joined;
            double worth = choose[free][joined] * bySize[size];
            double share = joined / (double) Math.max(free, 1);
            for (int value = 0; value < chances.length; value++) {
                double gain = worth * chances[value][size - 1][out];
                double loss = out == 0 ? 0 : -worth * chances[value][size][out - 1];
                double common = whole ? loss : 0;
                row[ROLES * value + MEMBER] += gain - common;
                row[ROLES * value + OUTSIDER] += loss;
                row[ROLES * value + FREE] += share * gain + (1 - share) * loss - common;
            }
        }
        return row;
    }
}
