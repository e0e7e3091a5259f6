package dev.clout.family.influence;

import dev.clout.graph.Adjacency;
import java.util.SplittableRandom;

/**
 * The independent cascade with a probability for each arc. Where a node's arcs are all unlikely, it skips from one
 * candidate to the next at the rate of the likeliest, and keeps each in proportion to its own chance.
 */
final class CascadeTriggers implements Triggers {
    private static final long serialVersionUID = 1L;

    /**
     * From this probability on, a random draw for each arc is quicker than geometric skips, which take a logarithm
     * each.
     */
    private static final double LIKELY = 0.125;

    private final ArcChances chances;
    private final double[] likeliest;
    private final double[] rates;

    CascadeTriggers(ArcChances chances) {
        this.chances = chances;
        Adjacency in = chances.in;
        likeliest = new double[in.nodeCount()];
        rates = new double[in.nodeCount()];
        for (int v = 0; v < in.nodeCount(); v++) {
            for (int arc = in.start(v); arc < in.end(v); arc++) {
                likeliest[v] = Math.max(likeliest[v], chances.of(v, arc));
            }
            rates[v] = -StrictMath.log1p(-likeliest[v]);
        }
    }

    /** How many arcs fail before the next succeeds, if each does with chance 1 − e^−rate. */
    static double skip(double rate, SplittableRandom random) {
        return Math.floor(-Math.log(1 - random.nextDouble()) / rate);
    }

    @Override
    public void draw(long[] entries, int from, int to, SplittableRandom random, Entries found) {
        for (int i = from; i < to; i++) {
            int v = Entries.node(entries[i]);
            if (likeliest[v] >= LIKELY) {
                flipCoins(v, Entries.lane(entries[i]), random, found);
            } else if (likeliest[v] > 0) {
                skipAlong(v, Entries.lane(entries[i]), random, found);
            }
        }
    }

    private void flipCoins(int v, int lane, SplittableRandom random, Entries found) {
        Adjacency in = chances.in;
        long[] items = found.reserve(in.degree(v));
        int size = found.size;
        for (int arc = in.start(v), end = in.end(v); arc < end; arc++) {
            items[size] = Entries.of(in.neighbour(arc), lane);
            size += (int) (Double.doubleToRawLongBits(random.nextDouble() - chances.of(v, arc)) >>> 63);
        }
        found.size = size;
    }

    private void skipAlong(int v, int lane, SplittableRandom random, Entries found) {
        Adjacency in = chances.in;
        for (double arc = in.start(v) + skip(rates[v], random); arc < in.end(v); arc += 1 + skip(rates[v], random)) {
            if (random.nextDouble() * likeliest[v] < chances.of(v, (int) arc)) {
                found.add(in.neighbour((int) arc), lane);
            }
        }
    }
}
