package dev.clout.testing;

import dev.clout.game.PerNode;
import dev.clout.graph.Graph;
import java.util.Random;
import java.util.stream.IntStream;

/** Node weights of which a few nodes carry most. */
public enum Weighting implements PerNode {
    /** Three nodes weigh a million, and the others from 50 to 500. */
    CITIES,
    /** One node weighs 1e8, and the others 1. */
    GIANT,
    /** A Pareto distribution of shape 1. */
    PARETO,
    /** A log-normal distribution whose logarithm has a standard deviation of 2. */
    LOG_NORMAL,
    /** A third of the nodes weigh 1, and the others nothing. */
    MOSTLY_ZERO;

    @Override
    public double[] of(Graph graph) {
        Random random = new Random(5);
        int n = graph.nodeCount();
        return IntStream.range(0, n)
                .mapToDouble(node -> switch (this) {
                    case CITIES -> node % (n / 3) == n / 3 - 1 ? 1e6 : 50 + random.nextInt(450);
                    case GIANT -> node == n - 2 ? 1e8 : 1;
                    case PARETO -> 1 / (1 - random.nextDouble());
                    case LOG_NORMAL -> Math.exp(2 * random.nextGaussian());
                    case MOSTLY_ZERO -> random.nextInt(3) == 0 ? 1 : 0;
                })
                .toArray();
    }
}
