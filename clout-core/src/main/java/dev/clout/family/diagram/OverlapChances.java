package dev.clout.family.diagram;

import dev.clout.value.Semivalue;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;

/** Remembers {@link Semivalue#overlapChances} for several values in one game. For one thread at a time. */
public final class OverlapChances {
    private final List<Semivalue> values;
    private final int n;
    private final Int2ObjectMap<double[][]> known = new Int2ObjectOpenHashMap<>();

    /** Needs at least one value. */
    public OverlapChances(List<Semivalue> values, int n) {
        this.values = values;
        this.n = n;
    }

    /** By value, the chances that the group joined holds 0, 1, … of some others: {@code sizes} of them, or more. */
    public double[][] among(int others, int sizes) {
        double[][] chances = known.get(others);
        if (chances == null || chances[0].length < sizes) {
            int limit = chances == null ? sizes : Math.min(others + 1, 2 * sizes);
            chances = new double[values.size()][];
            for (int value = 0; value < chances.length; value++) {
                chances[value] = values.get(value).overlapChances(n, others, limit);
            }
            known.put(others, chances);
        }
        return chances;
    }
}
