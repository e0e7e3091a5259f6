package dev.clout.family.component;

import dev.clout.run.Options;
import dev.clout.search.Greedy;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import dev.clout.structure.CompressedRows;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A {@link ComponentRule} for the search. One {@link Snapshots snapshot} gives every node's gain, in O(n + m). */
abstract class ComponentObjective implements Searchable {
    /** A group of open size gets a bound only if finding one for each size takes no more than this. */
    static final WorkLimit BOUND_OF_EACH_SIZE = WorkLimit.ofSteps(2e8);

    final CompressedRows rows;
    final ComponentRule rule;

    ComponentObjective(CompressedRows rows, ComponentRule rule) {
        this.rows = rows;
        this.rule = rule;
    }

    /** A good group within the limits, for the last swaps to start from. */
    abstract int[] start(Problem problem, double bound, Options options);

    int[] greedy(Problem problem, Options options) {
        return Greedy.choose(this, problem, "Building a group", options);
    }

    @Override
    public Solution search(Problem problem, Options options) {
        double bound = bound(problem, options);
        return Solution.of(SwapSearch.polishing(this, problem, bound, options).from(start(problem, bound, options)))
                .withBound(bound);
    }

    /** Whether a node is in the set that the rule sees. */
    private boolean isSeen(BitSet group, int node) {
        return group.get(node) != rule.isOfRest();
    }

    @Override
    public double worth(BitSet group, Options options) {
        IncrementalComponents parts = new IncrementalComponents(rows, rule);
        for (int node = 0; node < rows.nodeCount(); node++) {
            if (isSeen(group, node)) {
                parts.add(node);
            }
        }
        return rule.isOfRest() ? 0 - parts.total() : parts.total();
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        int[] order = new int[rows.nodeCount()];
        int seen = 0;
        for (int node = 0, unseen = order.length; node < order.length; node++) {
            order[isSeen(group, node) ? seen++ : --unseen] = node;
        }
        double[] byNode = new double[order.length];
        new Snapshots(rows, rule, new IncrementalComponents(rows, rule))
                .takeFirst(order, rule.isOfRest() ? seen - 1 : seen, byNode);
        return Arrays.stream(outsiders).mapToDouble(node -> byNode[node]).toArray();
    }

    @Override
    public double steps(int outsiders) {
        return 500 + (outsiders == 0 ? 3.0 : 8.0) * (2.0 * rows.nodeCount() + rows.arcCount());
    }

    @Override
    public double bound(Problem problem, Options options) {
        int given = problem.given().cardinality();
        int fewest = problem.limits().fewest();
        int most = problem.largestSize();
        if ((most - fewest) * steps(0) > options.steps(BOUND_OF_EACH_SIZE)) {
            return Double.POSITIVE_INFINITY;
        }
        return IntStream.rangeClosed(given + fewest, given + most)
                .mapToDouble(rule::bound)
                .max()
                .orElseThrow();
    }
}
