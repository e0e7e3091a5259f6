package dev.clout.family.distance;

import dev.clout.assignment.Unreached;
import dev.clout.family.context.NodeWeights;
import dev.clout.game.PerNode;
import dev.clout.graph.Graph;
import dev.clout.structure.CompressedRows;
import dev.clout.text.Spelling;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that count in a game where less distance is better. Each must be reached, or the worth is infinite.
 *
 * @param weights by label
 * @param game its name, for errors
 */
@SuppressWarnings("ArrayRecordComponent")
record Demand(Graph graph, RelabelledGraph relabelled, double[] weights, String game) {
    static Demand of(Graph graph, RelabelledGraph relabelled, @Nullable PerNode nodeWeights, String game) {
        return new Demand(
                graph,
                relabelled,
                relabelled.toLabels(NodeWeights.of(nodeWeights, graph).toArray(graph.nodeCount())),
                game);
    }

    boolean counts(int label) {
        return weights[label] > 0;
    }

    /** By label, the distance from the nearest of a group of nodes. */
    double[] distancesFrom(BitSet group) {
        LocalSearch search = LocalSearch.on(relabelled.out());
        search.from(relabelled.labels(group));
        return search.distance;
    }

    /** Lowers a group's distances, by label, to those of the group with one more member. */
    static void join(LocalSearch search, int label, double[] gaps) {
        int count = search.below(label, Double.MAX_VALUE, gaps);
        for (int i = 0; i < count; i++) {
            gaps[search.order[i]] = Math.min(gaps[search.order[i]], search.sorted[i]);
        }
    }

    /** The label of the farthest node that counts, given distances by label; −1 if none counts. */
    int farthest(double[] distances) {
        int farthest = -1;
        for (int v = 0; v < weights.length; v++) {
            farthest = weights[v] > 0 && (farthest < 0 || distances[v] > distances[farthest]) ? v : farthest;
        }
        return farthest;
    }

    /** The largest of these distances among the nodes that count; 0 if none counts. */
    double worst(double[] distances) {
        int farthest = farthest(distances);
        return farthest < 0 ? 0 : distances[farthest];
    }

    /** The nodes that count and are farther than this from a group. */
    int[] beyond(BitSet group, double distance) {
        double[] distances = distancesFrom(group);
        double most = Math.min(Double.MAX_VALUE, distance * (1 + RelabelledGraph.TIE));
        return IntStream.range(0, weights.length)
                .filter(node -> counts(relabelled.label(node)) && distances[relabelled.label(node)] > most)
                .toArray();
    }

    /** A length beyond that of any shortest path. */
    double longest() {
        CompressedRows in = relabelled.in();
        return 1
                + Math.ceil(IntStream.range(0, weights.length)
                        .mapToDouble(v -> IntStream.range(in.start(v), in.end(v))
                                .mapToDouble(in::length)
                                .max()
                                .orElse(0))
                        .sum());
    }

    /** A node that does not reach every node that counts; −1 if there is none. */
    int isolatedPlayer() {
        int hub = IntStream.range(0, weights.length)
                .filter(this::counts)
                .findFirst()
                .orElse(-1);
        if (hub < 0) {
            return -1;
        }
        LocalSearch outwards = LocalSearch.on(relabelled.out());
        outwards.from(hub, Double.MAX_VALUE);
        if (Double.isInfinite(worst(outwards.distance))) {
            return relabelled.node(hub);
        }
        LocalSearch inwards = LocalSearch.on(relabelled.in());
        return inwards.from(hub, Double.MAX_VALUE) == weights.length
                ? -1
                : IntStream.range(0, weights.length)
                        .filter(node -> Double.isInfinite(inwards.distance[relabelled.label(node)]))
                        .findFirst()
                        .orElseThrow();
    }

    /** Refuses to rank unless every group reaches all: through the given nodes if there are any, and else through each member. */
    void requireReachedByAnyGroup(BitSet given) {
        if (!given.isEmpty()) {
            requireReachedBy(given, "the given nodes", "they do");
            return;
        }
        int isolated = isolatedPlayer();
        if (isolated >= 0) {
            BitSet alone = new BitSet();
            alone.set(isolated);
            requireReachedBy(alone, "every node", Spelling.quote(graph.name(isolated)) + " does");
        }
    }

    void requireReachedBy(BitSet group) {
        requireReachedBy(group, "the group", "it does");
    }

    private void requireReachedBy(BitSet group, String who, String does) {
        int[] missed = group.isEmpty() ? new int[0] : beyond(group, Double.MAX_VALUE);
        if (missed.length > 0) {
            throw Unreached.error(
                    game + " needs " + who + " to reach every node that counts, and " + does + " not reach",
                    Arrays.stream(missed).mapToObj(graph::name).toList());
        }
    }
}
