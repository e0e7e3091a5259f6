package dev.clout.community;

import dev.clout.game.Ranking;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.modularity.Louvain;
import dev.clout.modularity.Quality;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Trials;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A graph's nodes split into connected communities, which are numbered from 0, largest first. Direction and weights are
 * ignored. Immutable.
 *
 * <pre>{@code
 * Ranking gatekeepers = Clout.rank(graph, Games.gatekeeper());
 * Communities communities = Communities.split(graph, gatekeepers, options).refined(options);
 * }</pre>
 */
public final class Communities {
    /** Refinement is tried in as many random orders as passes over the arcs fit in this, and in two at least. */
    static final WorkLimit REFINING = WorkLimit.ofSteps(1 << 20);

    private static final int MOST_REFINEMENTS = 16;

    private final Graph graph;
    private final int[] communityOf;
    private final int[] sizes;
    private final List<Integer> gatekeepers;
    private final Quality quality;

    private Communities(Graph graph, int[] labels, List<Integer> gatekeepers) {
        this.graph = graph;
        this.gatekeepers = gatekeepers;
        communityOf = largestFirst(Cut.connectedParts(graph.out(), labels));
        sizes = sizesOf(communityOf);
        quality = Quality.of(graph.out(), communityOf);
    }

    /**
     * Removes nodes in rank order, takes the components left as communities, joins the removed nodes to their
     * neighbours' communities, and keeps the number of removals with the best modularity (Narayanam, Skibski, Lamba and
     * Michalak 2014). Each number tried costs O(n + m): a small graph tries all, and a large one a few dozen.
     */
    public static Communities split(Graph graph, Ranking ranking, Options options) {
        if (ranking.size() != graph.nodeCount()) {
            throw new IllegalArgumentException(
                    "the ranking has " + ranking.size() + " nodes, and the graph " + graph.nodeCount());
        }
        Graph plain = graph.undirected();
        int[] order =
                IntStream.rangeClosed(1, ranking.size()).map(ranking::nodeAt).toArray();
        Cut cut = new Cut(plain.out(), order);
        int removed = cut.best(options);
        return new Communities(
                plain,
                cut.labels(removed),
                Arrays.stream(order, 0, removed).boxed().toList());
    }

    /** This split improved by moving and merging nodes and groups of nodes. Modularity never falls. */
    public Communities refined(Options options) {
        Adjacency rows = graph.out();
        int[] start = communityOf;
        long seed = Streams.derive(options.seed(), "refinement");
        int tries = (int) Math.max(2, Math.min(MOST_REFINEMENTS, options.steps(REFINING) / (1.0 + rows.arcCount())));
        List<Double> modularities = Trials.run(
                "refining communities",
                tries,
                i -> Quality.of(rows, Louvain.improve(rows, start, Streams.of(seed, i)))
                        .modularity(),
                options);
        int bestTry = modularities.indexOf(Collections.max(modularities));
        int[] best = Louvain.improve(rows, start, Streams.of(seed, bestTry));
        return new Communities(graph, best, gatekeepers);
    }

    private static int[] sizesOf(int[] labels) {
        int[] sizes = new int[Arrays.stream(labels).max().orElse(-1) + 1];
        for (int label : labels) {
            sizes[label]++;
        }
        return sizes;
    }

    private static int[] largestFirst(int[] labels) {
        int[] sizes = sizesOf(labels);
        List<Integer> bySize = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingInt(label -> -sizes[label]))
                .toList();
        int[] renamed = new int[sizes.length];
        for (int place = 0; place < renamed.length; place++) {
            renamed[bySize.get(place)] = place;
        }
        return Arrays.stream(labels).map(label -> renamed[label]).toArray();
    }

    public int count() {
        return sizes.length;
    }

    /** The community that holds a node. */
    public int of(int node) {
        return communityOf[node];
    }

    public int size(int community) {
        return sizes[community];
    }

    /** The nodes whose removal gave the split, in rank order. */
    public List<Integer> gatekeepers() {
        return gatekeepers;
    }

    /** Coverage, less its mean over random graphs with the same degrees (Newman and Girvan 2004); 0 without edges. */
    public double modularity() {
        return quality.modularity();
    }

    /** The share of edges that lie inside a community; 0 without edges. */
    public double coverage() {
        return quality.coverage();
    }
}
