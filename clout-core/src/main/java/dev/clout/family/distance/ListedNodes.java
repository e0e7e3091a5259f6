package dev.clout.family.distance;

import dev.clout.reduction.Cumulative;
import dev.clout.search.Problem;
import dev.clout.search.cover.SetSystem;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some of the nodes that count, each with the candidates near it, from which the set covering problem of any radius is
 * cut. A group must cover these to cover all, so what is impossible here is impossible. On a large graph only the nodes
 * that some group has missed are listed (Chen and Chen 2009), which saves a table of all distances.
 */
final class ListedNodes {
    private final Demand demand;
    private final RelabelledGraph relabelled;
    private final BitSet candidates = new BitSet();
    private final double[] fromGiven;
    private final LocalSearch search;
    private final BitSet isListed = new BitSet();
    private final List<Row> rows = new ArrayList<>();
    private long entries;

    /** One node's candidates, nearest first, and its distance from the given nodes. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Row(int[] players, double[] distances, double fromGiven) {
        /** How many of them lie within a radius. */
        int within(double radius) {
            return distances.length == 0 || distances[distances.length - 1] <= radius
                    ? distances.length
                    : Cumulative.firstAbove(distances, 0, distances.length - 1, radius);
        }
    }

    ListedNodes(Demand demand, Problem problem) {
        this.demand = demand;
        relabelled = demand.relabelled();
        Arrays.stream(problem.candidates()).map(relabelled::label).forEach(candidates::set);
        fromGiven = demand.distancesFrom(problem.given());
        search = LocalSearch.on(relabelled.in());
    }

    /** The largest distance that ties with a radius. */
    static double tied(double radius) {
        return Math.min(Double.MAX_VALUE, radius * (1 + RelabelledGraph.TIE));
    }

    /** The candidates in all the rows together. */
    long entries() {
        return entries;
    }

    /** Lists the node with this label, for radii up to this one, unless it is listed. Returns the steps that it took. */
    double list(int v, double radius) {
        if (isListed.get(v) || !demand.counts(v)) {
            return 1;
        }
        isListed.set(v);
        int count = search.from(v, Math.min(tied(radius), fromGiven[v]));
        int[] places = IntStream.range(0, count)
                .filter(i -> candidates.get(search.order[i]))
                .toArray();
        rows.add(new Row(
                Arrays.stream(places).map(i -> relabelled.node(search.order[i])).toArray(),
                Arrays.stream(places).mapToDouble(i -> search.sorted[i]).toArray(),
                fromGiven[v]));
        entries += places.length;
        return 100 + 20.0 * count + (double) search.scanned(Long.MAX_VALUE);
    }

    /** The listed nodes that the given ones leave beyond a radius, as items. */
    SetSystem within(double radius) {
        IntArrayList start = IntArrayList.of(0);
        IntArrayList players = new IntArrayList();
        for (Row row : rows) {
            if (row.fromGiven > tied(radius)) {
                players.addElements(players.size(), row.players, 0, row.within(tied(radius)));
                start.add(players.size());
            }
        }
        return SetSystem.ofItems(new CompressedRows(start.toIntArray(), players.elements()), relabelled.nodeCount());
    }

    /** The least radius beyond this one at which the covering problem changes, but no more than {@code most}. */
    double nextRadius(double radius, double most) {
        double next = most;
        for (Row row : rows) {
            if (row.fromGiven > tied(radius)) {
                int place = row.within(tied(radius));
                next = Math.min(next, place < row.distances.length ? row.distances[place] : row.fromGiven);
            }
        }
        return next;
    }
}
