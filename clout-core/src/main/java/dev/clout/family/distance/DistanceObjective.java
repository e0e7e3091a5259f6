package dev.clout.family.distance;

import dev.clout.family.context.SoloObjective;
import dev.clout.game.Estimate;
import dev.clout.game.SizeFactor;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.Budget;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.cover.CoreCover;
import dev.clout.search.cover.CoreSearch;
import dev.clout.search.cover.Cover;
import dev.clout.search.cover.CoverObjective;
import dev.clout.search.cover.SetObjective;
import dev.clout.search.cover.SetSystem;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.work.WorkLimit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A game on distances whose f falls, for the search.
 *
 * @param sums the same game with no size factor, whose kernels give all gains at once
 * @param sign −1 where lower is better
 */
record DistanceObjective(RelabelledGraph relabelled, Coverage coverage, SoloObjective sums, SizeFactor factor, int sign)
        implements CoverObjective {
    /** At an effort of 1, a search may take so much for each pair of nodes, but from seconds to about a minute in all. */
    static final WorkLimit EACH_PAIR = WorkLimit.ofSteps(100);

    static final WorkLimit SHORTEST_SEARCH = WorkLimit.ofSteps(2.5e9);
    static final WorkLimit LONGEST_SEARCH = WorkLimit.ofSteps(1.2e10);

    /** A search on cores starts from a group that took so much for each node, and may take so much for each at least. */
    static final WorkLimit ROUGH_START = WorkLimit.ofSteps(1500);

    static final WorkLimit CORE_SEARCH = WorkLimit.ofSteps(4e4);

    /** The balls of {@code reach} are stored if one pass over them all takes no more than this. */
    static final WorkLimit STORED_BALLS = WorkLimit.ofSteps(2e7);

    /** About what a breadth-first search of a sparse graph takes for each node of a ball. */
    static final WorkLimit EACH_BALL_NODE = WorkLimit.ofSteps(8);

    /** Gains take about this many times as long without the ranking kernels, which cannot leave nodes unreached. */
    private static final double ONE_SEARCH_AT_A_TIME = 4;

    @Override
    public Cover newCover(Problem problem, Options options) {
        return new DistanceCover(relabelled, coverage, problem, options);
    }

    @Override
    public double searchSteps(Problem problem, Options options) {
        return Math.max(
                options.steps(SHORTEST_SEARCH),
                Math.min(
                        options.steps(LONGEST_SEARCH),
                        options.steps(EACH_PAIR) * coverage.nodeCount() * coverage.nodeCount()));
    }

    @Override
    public double worth(BitSet group, Options options) {
        return coverage.penalty > 0 ? CoverObjective.super.worth(group, options) : sign * sums.worth(group, options);
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        if (coverage.penalty > 0) {
            return CoverObjective.super.gains(group, outsiders, options);
        }
        return Arrays.stream(sums.gains(group, outsiders, options))
                .map(gain -> sign * gain)
                .toArray();
    }

    @Override
    public double steps(int outsiders) {
        return sums.steps(outsiders) * (coverage.penalty > 0 ? ONE_SEARCH_AT_A_TIME : 1);
    }

    /** A group that leaves a node unreached has the worst of all worths. */
    @Override
    public Account account(Problem problem, int[] order, Options options) {
        if (coverage.penalty == 0) {
            return CoverObjective.super.account(problem, order, options);
        }
        // Gains carry the rounding errors of the penalty, so every worth is summed anew.
        List<Estimate> worths = CoverObjective.worthsAlong(newCover(problem, options), problem, order, 1).stream()
                .map(worth -> worth.value() <= -coverage.penalty ? Estimate.exact(Double.NEGATIVE_INFINITY) : worth)
                .toList();
        return new Account(worths, List.of());
    }

    @Override
    public Solution search(Problem problem, Options options) {
        return asSets(problem, options)
                .map(sets -> sets.search(problem, options))
                .or(() -> searchOnCores(problem, options))
                .orElseGet(() -> CoverObjective.super.search(problem, options));
    }

    /** Nothing, if the balls are small enough to price at every step. */
    private Optional<Solution> searchOnCores(Problem problem, Options options) {
        double n = coverage.nodeCount();
        // A ball holds about as many nodes as a member serves.
        if (options.steps(EACH_BALL_NODE) * n * n / problem.plannedSize()
                <= options.steps(CoredDistanceCover.DEAR_PASS)) {
            return Optional.empty();
        }
        double steps = Math.max(searchSteps(problem, options), n * options.steps(CORE_SEARCH));
        CoreCover cover = new CoredDistanceCover(relabelled, coverage, problem, options);
        return new CoreSearch(cover, problem, steps * options.effort(), options).solve(n * options.steps(ROUGH_START));
    }

    @Override
    public Solution cheapest(Problem problem, Options options) {
        return asSets(problem, options)
                .map(sets -> sets.cheapest(problem, options))
                .orElseGet(() -> CoverObjective.super.cheapest(problem, options));
    }

    /** Costs and teams take many more moves than a count does, so {@code reach} then stores its balls if they fit. */
    private Optional<SetObjective> asSets(Problem problem, Options options) {
        if (problem.isPlainCount() || !coverage.isAllOrNothing()) {
            return Optional.empty();
        }
        int n = coverage.nodeCount();
        BitSet players = problem.with(problem.candidates());
        LocalSearch search = LocalSearch.on(coverage.out);
        int[] start = new int[n + 1];
        IntArrayList items = new IntArrayList();
        Budget budget = new Budget("Listing who reaches whom", n, options);
        for (int node = 0; node < n; start[++node] = items.size()) {
            int count = players.get(node) ? search.from(relabelled.label(node), coverage.widest) : 0;
            for (int i = 0; i < count; i++) {
                if (coverage.value(search.order[i], search.sorted[i]) > 0) {
                    items.add(search.order[i]);
                }
            }
            if (items.size() > options.steps(STORED_BALLS)) {
                return Optional.empty();
            }
            budget.spend(1);
        }
        double[] weights =
                IntStream.range(0, n).mapToDouble(v -> coverage.value(v, 0)).toArray();
        return Optional.of(new SetObjective(
                new SetSystem(new CompressedRows(start, items.toIntArray()), n, weights, null),
                factor,
                SetObjective.HARD));
    }

    @Override
    public double scale(int size) {
        return sign * factor.of(size, coverage.nodeCount());
    }
}
