package dev.clout.value;

import java.util.function.IntToDoubleFunction;

/** Each other node is in the group with one fixed chance. */
final class BinomialValue extends Semivalue {
    private static final long serialVersionUID = 1L;

    private final double chance;

    BinomialValue(String name, double chance) {
        super(name);
        this.chance = chance;
    }

    @Override
    public double[] sizeWeights(int n) {
        double odds = chance / (1 - chance);
        return fromRatios(n, chance, k -> odds * (n - 1 - k) / (k + 1));
    }

    @Override
    public IntToDoubleFunction missChances(int n) {
        return products(n, r -> 1 - chance);
    }
}
