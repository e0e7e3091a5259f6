package dev.clout.search;

import dev.clout.run.Options;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * An objective times the size of its {@link Objective#scale}, for goals whose groups differ in size. The objective's own
 * search ignores that factor, so its group is only a start for the general one.
 */
record SizeScaled(Searchable plain) implements Searchable {
    /** The objective by which this problem's groups compare. */
    static Searchable of(Searchable objective, Problem problem) {
        return problem.limits.isOneSize()
                        || sizes(problem).mapToDouble(objective::scale).allMatch(scale -> Math.abs(scale) == 1)
                ? objective
                : new SizeScaled(objective);
    }

    /** The sizes that a group may have, with the given players. */
    private static IntStream sizes(Problem problem) {
        int given = problem.given().cardinality();
        return IntStream.rangeClosed(given + 1, given + problem.largestSize());
    }

    private double factor(int size) {
        return size == 0 ? 0 : Math.abs(plain.scale(size));
    }

    @Override
    public double worth(BitSet group, Options options) {
        return factor(group.cardinality()) * plain.worth(group, options);
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        int size = group.cardinality();
        double before = plain.worth(group, options);
        return Arrays.stream(plain.gains(group, outsiders, options))
                .map(gain -> factor(size + 1) * (before + gain) - factor(size) * before)
                .toArray();
    }

    @Override
    public double steps(int outsiders) {
        return plain.steps(outsiders);
    }

    @Override
    public boolean isExact() {
        return plain.isExact();
    }

    @Override
    public Solution search(Problem problem, Options options) {
        Solution found = plain.search(problem, options);
        double bound = Double.isFinite(found.bound())
                ? sizes(problem)
                        .mapToDouble(size -> factor(size) * found.bound())
                        .max()
                        .orElseThrow()
                : Double.POSITIVE_INFINITY;
        SwapSearch swaps = new SwapSearch(this, problem, bound, options);
        return Solution.of(swaps.isAffordable() ? swaps.fromGreedy(found.members()) : found.members())
                .withBound(bound)
                .withConfidence(found.confidence());
    }

    @Override
    public Solution cheapest(Problem problem, Options options) {
        double smallest = factor(problem.given().cardinality() + 1);
        if (smallest == 0 || new SwapSearch(this, problem, 0, options).isAffordable()) {
            return Searchable.super.cheapest(problem, options);
        }
        int[] start = plain.cheapest(problem.withTarget(problem.target().getAsDouble() / smallest), options)
                .members();
        return Searchable.super.cheapest(problem.withStart(start), options);
    }
}
