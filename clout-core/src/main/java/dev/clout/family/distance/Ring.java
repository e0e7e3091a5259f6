package dev.clout.family.distance;

import dev.clout.text.Wording;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import dev.clout.traversal.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes within a range of distances from one node, as a part of its explanation. */
final class Ring {
    /** Rings double in size, so the nearest nodes, which pay most, are told apart best. */
    private static final int GROWTH = 2;

    private final int[] labels;
    private final String description;

    private Ring(int[] labels, String description) {
        this.labels = labels;
        this.description = description;
    }

    /** Rings that hold each node once. */
    static List<Ring> around(RelabelledGraph relabelled, int centre) {
        Search search = LocalSearch.on(relabelled.out());
        int count = search.from(centre, Double.MAX_VALUE);
        double[] sorted = search.sorted;
        List<Ring> rings = new ArrayList<>();
        rings.add(new Ring(new int[] {centre}, "bringing the group to this node itself"));
        for (int first = 1, end; first < count; first = end) {
            end = (int) Math.min(count, (long) GROWTH * first);
            while (end < count && sorted[end] <= sorted[end - 1] * (1 + RelabelledGraph.TIE)) {
                end++;
            }
            String nearest = Wording.number(sorted[first]);
            String farthest = Wording.number(sorted[end - 1]);
            rings.add(new Ring(
                    Arrays.copyOfRange(search.order, first, end),
                    "bringing the group closer to the " + Wording.count(end - first, "node") + " at distance " + nearest
                            + (nearest.equals(farthest) ? "" : " to " + farthest)));
        }
        if (count < relabelled.nodeCount()) {
            int[] rest = IntStream.range(0, relabelled.nodeCount())
                    .filter(v -> Double.isInfinite(search.distance[v]))
                    .toArray();
            rings.add(new Ring(rest, "the nodes that it cannot reach"));
        }
        return rings;
    }

    int[] labels() {
        return labels;
    }

    String description() {
        return description;
    }
}
