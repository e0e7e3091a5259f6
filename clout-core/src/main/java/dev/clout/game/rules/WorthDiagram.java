package dev.clout.game.rules;

import java.util.Arrays;
import java.util.BitSet;

/** The worth of every group but the empty one: a constant, plus the gains on its path through a diagram. */
final class WorthDiagram {
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private final Layers layers;
    private final double constant;
    private final double unit;

    WorthDiagram(Layers layers, double constant) {
        this.layers = layers;
        this.constant = constant;
        double largest = Arrays.stream(layers.gains)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .reduce(Math.abs(constant), Math::max);
        unit = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
    }

    int players() {
        return layers.players.length;
    }

    BitSet everyone() {
        BitSet everyone = new BitSet();
        everyone.set(0, players());
        return everyone;
    }

    /** A power of two near the largest gain, so that dividing by it loses nothing. */
    double unit() {
        return unit;
    }

    double tolerance() {
        return RELATIVE_TOLERANCE * unit;
    }

    double worth(BitSet group) {
        double worth = constant;
        int node = 0;
        for (int level = 0; level < players(); level++) {
            boolean joins = group.get(layers.players[level]);
            worth += joins ? layers.gains[level][node] : 0;
            node = (joins ? layers.with : layers.without)[level][node];
        }
        return worth;
    }

    static double pay(BitSet group, double[] payoff) {
        return group.stream().mapToDouble(player -> payoff[player]).sum();
    }

    double excess(BitSet group, double[] payoff) {
        return worth(group) - pay(group, payoff);
    }

    SeparationOracle oracle(double[] payoff) {
        return new SeparationOracle(layers, payoff);
    }
}
