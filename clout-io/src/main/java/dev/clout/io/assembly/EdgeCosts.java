package dev.clout.io.assembly;

import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.io.text.Report;
import dev.clout.text.Wording;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What each edge of a graph costs, given the costs of its records. To cut a merged edge is to cut all its repeats. */
final class EdgeCosts {
    /** Records that are equal in all this, and name their ends in opposite orders, are one undirected edge. */
    private record Twin(int edge, double cost, double weight) {}

    private EdgeCosts() {}

    /**
     * Sums the costs of each edge's records. An edge keeps any cost that is missing, negative or no number as it is, so
     * that it is refused by name only if it may be chosen.
     *
     * @param edgeOf each record's place in the {@link EdgeList}, or -1 for a loop
     * @param costOf a record's cost: a finite Double, or else its text, or null
     */
    static List<@Nullable Object> sum(
            GraphBuilder records, Graph graph, int[] edgeOf, IntFunction<@Nullable Object> costOf, Report report) {
        int[] repeats = new int[graph.edgeCount()];
        Arrays.stream(edgeOf).filter(edge -> edge >= 0).forEach(edge -> repeats[edge]++);
        @Nullable Object[] costs = new Object[repeats.length];
        BitSet faulty = new BitSet();
        BitSet summed = new BitSet();
        Map<Twin, Integer> surplusForward = new HashMap<>();
        for (int record = 0; record < edgeOf.length; record++) {
            int edge = edgeOf[record];
            if (edge < 0 || faulty.get(edge)) {
                continue;
            }
            Object value = costOf.apply(record);
            if (!(value instanceof Double cost) || cost < 0) {
                faulty.set(edge);
                costs[edge] = value;
                continue;
            }
            if (repeats[edge] > 1 && !graph.isDirected()) {
                int way = records.source(record) < records.target(record) ? 1 : -1;
                Twin twin = new Twin(edge, cost, records.weight(record));
                if (way * surplusForward.merge(twin, way, Integer::sum) <= 0) {
                    continue;
                }
            }
            if (costs[edge] instanceof Double earlier) {
                // In decimal, so that 0.1 and 0.2 fit a budget of 0.3.
                double total = BigDecimal.valueOf(earlier)
                        .add(BigDecimal.valueOf(cost))
                        .doubleValue();
                costs[edge] = Math.min(total, Double.MAX_VALUE);
                summed.set(edge);
            } else {
                costs[edge] = cost;
            }
        }
        if (!summed.isEmpty()) {
            report.note("costs summed over the repeats of " + Wording.count(summed.cardinality(), "edge"));
        }
        return Collections.unmodifiableList(Arrays.asList(costs));
    }
}
