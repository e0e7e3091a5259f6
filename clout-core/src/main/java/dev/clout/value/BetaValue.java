package dev.clout.value;

import java.util.function.IntToDoubleFunction;

/** Each other node is in the group with a chance that is drawn once from Beta(a, b). */
final class BetaValue extends Semivalue {
    private static final long serialVersionUID = 1L;

    private final double a;
    private final double b;

    BetaValue(String name, double a, double b) {
        super(name);
        this.a = a;
        this.b = b;
    }

    @Override
    public double[] sizeWeights(int n) {
        return fromRatios(n, a / (a + b), k -> (n - 1.0 - k) * (a + k) / ((k + 1.0) * (b + (n - 2 - k))));
    }

    @Override
    public IntToDoubleFunction missChances(int n) {
        return a == 1 ? r -> b / (b + r) : products(n, r -> (b + r) / (a + b + r));
    }
}
