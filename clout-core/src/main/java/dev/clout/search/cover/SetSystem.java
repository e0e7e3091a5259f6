package dev.clout.search.cover;

import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Items, each of which is worth its weight to a group that holds any of its players, and players with costs.
 *
 * @param itemsOf each player's items, with no repeats
 * @param weights by item, 0 or more; null if all are 1
 * @param costs by player; null if there are none
 */
@SuppressWarnings("ArrayRecordComponent")
public record SetSystem(CompressedRows itemsOf, int items, double @Nullable [] weights, double @Nullable [] costs) {
    double weight(int item) {
        return weights == null ? 1 : weights[item];
    }

    double cost(int player) {
        return costs == null ? 0 : costs[player];
    }

    /** A system of items that count 1 each, given each item's players. */
    public static SetSystem ofItems(CompressedRows playersOf, int players) {
        return new SetSystem(playersOf.transposed(players), playersOf.nodeCount(), null, null);
    }

    /** The candidates that hold each item that is still to be won: one of some weight that no given player holds. */
    CompressedRows openItems(Problem problem) {
        CompressedRows holders = itemsOf.transposed(items);
        BitSet candidates = problem.with(problem.candidates());
        IntArrayList start = IntArrayList.of(0);
        IntArrayList players = new IntArrayList();
        for (int item = 0; item < items; item++) {
            boolean isOpen = weight(item) > 0;
            for (int i = holders.start(item); i < holders.end(item) && isOpen; i++) {
                isOpen = !problem.given().get(holders.neighbour(i));
                if (candidates.get(holders.neighbour(i))) {
                    players.add(holders.neighbour(i));
                }
            }
            if (isOpen) {
                start.add(players.size());
            }
            players.size(start.topInt());
        }
        return new CompressedRows(start.toIntArray(), players.toIntArray());
    }

    /** The same system in which the items that no candidate or given player holds weigh nothing. */
    SetSystem reachable(Problem problem) {
        double[] kept = new double[items];
        problem.with(problem.candidates()).stream().forEach(player -> {
            for (int i = itemsOf.start(player); i < itemsOf.end(player); i++) {
                kept[itemsOf.neighbour(i)] = weight(itemsOf.neighbour(i));
            }
        });
        return new SetSystem(itemsOf, items, kept, costs);
    }

    /** Whether a group is worth this much only if it covers every item of any weight. */
    boolean needsEveryItem(double worth) {
        DoubleSummaryStatistics all = IntStream.range(0, items)
                .mapToDouble(this::weight)
                .filter(weight -> weight > 0)
                .summaryStatistics();
        return costs == null
                && Solution.beats(worth, all.getSum() - all.getMin())
                && !Solution.beats(worth, all.getSum());
    }

    boolean isIntegral() {
        return areWhole(weights) && areWhole(costs);
    }

    /** Whether all are whole numbers, as they are where there are none. */
    public static boolean areWhole(double @Nullable [] numbers) {
        for (int i = 0; numbers != null && i < numbers.length; i++) {
            if (numbers[i] != Math.rint(numbers[i])) {
                return false;
            }
        }
        return true;
    }
}
