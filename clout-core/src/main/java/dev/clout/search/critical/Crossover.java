package dev.clout.search.critical;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The best of two removals, region by region. The nodes that both remove cut the graph into regions that do not affect
 * each other. Each takes the removals of the parent that leaves fewer pairs there, a removal being charged its price.
 */
final class Crossover {
    private Crossover() {}

    static int[] of(Removal one, Removal other, Fragments left) {
        BitSet inOne = new BitSet();
        Arrays.stream(one.nodes()).forEach(inOne::set);
        int[] shared = Arrays.stream(other.nodes()).filter(inOne::get).toArray();
        left.reset(shared);
        int[] regionOf = left.partOf.clone();
        double price = (one.price() + other.price()) / 2;
        double[] ofOne = costs(one, regionOf, price, left);
        double[] ofOther = costs(other, regionOf, price, left);
        IntPredicate followsOne =
                node -> regionOf[node] == Fragments.REMOVED || ofOne[regionOf[node]] <= ofOther[regionOf[node]];
        return IntStream.concat(
                        Arrays.stream(one.nodes()).filter(followsOne),
                        Arrays.stream(other.nodes()).filter(followsOne.negate()))
                .toArray();
    }

    private static double[] costs(Removal removal, int[] regionOf, double price, Fragments left) {
        left.reset(removal.nodes());
        double[] costs = new double[regionOf.length];
        for (int node = 0; node < regionOf.length; node++) {
            if (regionOf[node] != Fragments.REMOVED) {
                costs[regionOf[node]] +=
                        left.partOf[node] == Fragments.REMOVED ? price * left.cost[node] : left.pairsOf(node) / 2;
            }
        }
        return costs;
    }
}
