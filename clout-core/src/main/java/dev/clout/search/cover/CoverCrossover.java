package dev.clout.search.cover;

import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.structure.CompressedRows;
import dev.clout.structure.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The best of two covers of all items, region by region. The items that their common members leave fall into regions
 * that no other member spans, and each region takes the members of whichever cover is cheaper there.
 */
record CoverCrossover(SetSystem system, Problem problem) {
    /** A cover that costs no more than either; the first, if the mix would break a limit. */
    int[] of(int[] one, int[] other) {
        CompressedRows itemsOf = system.itemsOf();
        BitSet inOne = problem.with(one);
        BitSet inOther = problem.with(other);
        int[] common = Arrays.stream(one).filter(inOther::get).toArray();
        int[] differing = IntStream.concat(Arrays.stream(one), Arrays.stream(other))
                .filter(player -> inOne.get(player) != inOther.get(player))
                .toArray();
        int[] regionOf = regions(itemsOf, common, differing);
        double[] saving = new double[differing.length];
        for (int i = 0; i < differing.length; i++) {
            saving[regionOf[i]] += (inOne.get(differing[i]) ? 1 : -1)
                    * problem.limits().costs().of(differing[i]);
        }

        IntStream chosen = IntStream.range(0, differing.length)
                .filter(i -> inOther.get(differing[i]) == (saving[regionOf[i]] >= 0))
                .map(i -> differing[i]);
        int[] mixed = IntStream.concat(Arrays.stream(common), chosen).toArray();
        return mixed.length > 0 && Roster.of(problem, mixed).size() == mixed.length ? mixed : one;
    }

    /** For each differing player, the place of one that stands for its region. */
    private int[] regions(CompressedRows itemsOf, int[] common, int[] differing) {
        int covered = -2;
        int[] holder = new int[system.items()];
        Arrays.fill(holder, -1);
        for (int player : common) {
            for (int k = itemsOf.start(player); k < itemsOf.end(player); k++) {
                holder[itemsOf.neighbour(k)] = covered;
            }
        }
        UnionFind regions = new UnionFind(differing.length);
        for (int i = 0; i < differing.length; i++) {
            for (int k = itemsOf.start(differing[i]); k < itemsOf.end(differing[i]); k++) {
                int item = itemsOf.neighbour(k);
                if (holder[item] >= 0 && regions.find(holder[item]) != regions.find(i)) {
                    regions.link(regions.find(holder[item]), regions.find(i));
                }
                holder[item] = holder[item] == covered ? covered : i;
            }
        }
        return IntStream.range(0, differing.length).map(regions::find).toArray();
    }
}
