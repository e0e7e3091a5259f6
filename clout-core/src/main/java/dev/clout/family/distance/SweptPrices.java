package dev.clout.family.distance;

import dev.clout.run.Options;
import dev.clout.search.Workers;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.Search;
import dev.clout.traversal.Searches;
import dev.clout.work.WorkLimit;
import java.util.Optional;

/**
 * Exact prices from a search of the whole graph for each candidate. That beats {@link BallPricing} where the candidates
 * are few, or where the balls hold much of a graph that a contraction hierarchy can sweep. All by label.
 */
final class SweptPrices {
    /** What the sweep of a hierarchy takes for each node. */
    static final WorkLimit EACH_NODE = WorkLimit.ofSteps(5);

    private static final int RUN = 16;

    private SweptPrices() {}

    /** What each of these candidates gives the nodes above their levels; nothing if that takes more than so many steps. */
    static Optional<double[]> of(
            Coverage coverage, int[] candidates, double[] levels, double allowed, Options options) {
        double each = allowed / candidates.length;
        if (options.steps(EACH_NODE) * levels.length > each) {
            return Optional.empty();
        }
        Searches searches = new Searches(coverage.out, coverage.in, candidates.length, coverage.widest);
        if (searches.newSearch() instanceof LocalSearch
                && coverage.searchSteps(levels.length, coverage.out.arcCount()) > each) {
            return Optional.empty();
        }
        double[] prices = new double[levels.length];
        new Workers<>(searches::newSearch, options).forEach((candidates.length + RUN - 1) / RUN, (search, block) -> {
            for (int c = block * RUN; c < Math.min(candidates.length, (block + 1) * RUN); c++) {
                prices[candidates[c]] = price(coverage, search, candidates[c], levels);
            }
        });
        return Optional.of(prices);
    }

    private static double price(Coverage coverage, Search search, int u, double[] levels) {
        int count = search.from(u, coverage.widest);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            int v = search.order[i];
            double above = coverage.value(v, search.sorted[i]) - levels[v];
            sum += above + Math.abs(above);
        }
        return sum / 2;
    }
}
