package dev.clout.search.cover;

import dev.clout.structure.CompressedRows;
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
