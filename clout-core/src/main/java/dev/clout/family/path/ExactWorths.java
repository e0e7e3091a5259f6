package dev.clout.family.path;

import dev.clout.game.Estimate;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers exact worths, since each takes a search from every node, and a pick asks for some more than once. */
final class ExactWorths {
    private final ShortestPaths paths;
    private final Map<BitSet, Double> ofGroups = new ConcurrentHashMap<>();
    private final Map<Order, List<Estimate>> ofOrders = new ConcurrentHashMap<>();

    private record Order(BitSet given, IntList members) {}

    ExactWorths(ShortestPaths paths) {
        this.paths = paths;
    }

    double of(BitSet group, Options options) {
        Double worth = ofGroups.get(group);
        if (worth == null) {
            worth = paths.worth(group, options);
            ofGroups.put((BitSet) group.clone(), worth);
        }
        return worth;
    }

    /** The worths along an order. The same searches give that of the whole group. */
    List<Estimate> along(Problem problem, int[] order, Options options) {
        List<Estimate> worths = ofOrders.computeIfAbsent(
                new Order(problem.given(), IntList.of(order.clone())),
                key -> paths.prefixes(problem.given(), order, options.withoutSamples()));
        ofGroups.putIfAbsent(problem.with(order), worths.get(order.length).value());
        return worths;
    }
}
