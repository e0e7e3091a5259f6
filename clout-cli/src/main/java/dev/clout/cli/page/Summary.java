package dev.clout.cli.page;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.layout.Layout;
import dev.clout.layout.Points;
import dev.clout.run.Options;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A graph that is too large to draw whole: a disc for each cluster of nodes, with an area in proportion to their number,
 * the strongest links between clusters, and the leading nodes.
 *
 * @param leaders where the leading nodes are
 * @param rest the cluster that holds many small communities together, or {@link Regions#NONE}
 * @param legend what a disc is, in a sentence
 */
@SuppressWarnings("ArrayRecordComponent")
record Summary(
        Regions clusters, Points centres, double[] radii, List<Link> links, Points leaders, int rest, String legend) {
    private static final int MOST_CLUSTERS = 100;
    private static final int LINKS_PER_CLUSTER = 3;
    private static final int CELLS_ACROSS = 48;

    /** The share of the picture that the discs, with the room around them, cover. */
    private static final double FILL = 0.55;

    /** How much wider than high the layout is stretched, to suit a screen. */
    private static final double STRETCH = 1.25;

    /** The edges between two clusters, of which {@code one} has the lower number. */
    record Link(int one, int other, int edges) {}

    /** A disc for each of these communities, the largest first, with its leaders spiralling out from its centre. */
    static Summary ofCommunities(Graph graph, Regions communities, int[] leading, Options options) {
        Regions clusters = communities.atMost(MOST_CLUSTERS);
        List<Link> links = strongestLinks(graph, clusters);
        double[] radii = IntStream.range(0, clusters.count())
                .mapToDouble(cluster -> Math.sqrt(clusters.size(cluster)))
                .toArray();
        GraphBuilder linked = Graph.builder().addNodes(radii.length);
        links.forEach(link -> linked.addEdge(link.one, link.other));
        double room = 0.012 * Math.sqrt(graph.nodeCount());
        double[] withRoom =
                Arrays.stream(radii).map(radius -> 1.1 * radius + room).toArray();
        Points centres = Layout.ofDiscs(linked.build(), withRoom, FILL, options);
        Arrays.setAll(centres.x, cluster -> STRETCH * centres.x[cluster]);
        int merged = communities.count() - clusters.count() + 1;
        String legend = "Each disc is a community"
                + (merged > 1
                        ? String.format(Locale.ROOT, ", but the dashed one holds the smallest %,d together.", merged)
                        : ".");
        int rest = merged > 1 ? clusters.count() - 1 : Regions.NONE;
        return new Summary(clusters, centres, radii, links, spirals(clusters, centres, radii, leading), rest, legend);
    }

    private static Points spirals(Regions clusters, Points centres, double[] radii, int[] leading) {
        int[] counts = new int[clusters.count()];
        Arrays.stream(leading).forEach(node -> counts[clusters.of(node)]++);
        int[] placed = new int[clusters.count()];
        Points points = new Points(leading.length);
        for (int i = 0; i < leading.length; i++) {
            int cluster = clusters.of(leading[i]);
            int seed = placed[cluster]++;
            // A sunflower spiral is even at the power 0.5. A lower one gives more room to the first leaders, which are
            // drawn largest.
            points.set(i, centres.x[cluster], centres.y[cluster]);
            Coordinates.moveAround(
                    points, i, 0.88 * radii[cluster] * StrictMath.pow((double) seed / counts[cluster], 0.35), seed);
        }
        return points;
    }

    /** A disc for each cell of a grid over the graph's own places, with the leaders in theirs. */
    static Summary ofPlaces(Graph graph, Points places, int[] leading) {
        Points.Box box = places.box();
        double side = Math.max(box.width(), box.height()) / CELLS_ACROSS;
        int across = CELLS_ACROSS + 1;
        IntUnaryOperator cellOf = node ->
                (int) ((places.x[node] - box.left()) / side) + across * (int) ((places.y[node] - box.top()) / side);
        Regions clusters =
                new Regions(IntStream.range(0, places.count()).map(cellOf).toArray(), across * across).largestFirst();
        Points centres = new Points(clusters.count());
        for (int node = 0; node < places.count(); node++) {
            int cluster = clusters.of(node);
            centres.x[cluster] += places.x[node] / clusters.size(cluster);
            centres.y[cluster] += places.y[node] / clusters.size(cluster);
        }
        double[] radii = IntStream.range(0, clusters.count())
                .mapToDouble(cluster -> 0.6 * side * Math.sqrt((double) clusters.size(cluster) / clusters.size(0)))
                .toArray();
        Points leaders = new Points(leading.length);
        for (int i = 0; i < leading.length; i++) {
            leaders.set(i, places.x[leading[i]], places.y[leading[i]]);
        }
        return new Summary(
                clusters,
                centres,
                radii,
                strongestLinks(graph, clusters),
                leaders,
                Regions.NONE,
                "Each disc stands for the nodes in one square of the map.");
    }

    private static List<Link> strongestLinks(Graph graph, Regions clusters) {
        int[][] edges = new int[clusters.count()][clusters.count()];
        Adjacency out = graph.out();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int arc = out.start(node); arc < out.end(node); arc++) {
                int from = clusters.of(node);
                int to = clusters.of(out.neighbour(arc));
                edges[from][to]++;
                edges[to][from] += graph.isDirected() ? 1 : 0;
            }
        }
        return IntStream.range(0, edges.length)
                .boxed()
                .flatMap(one -> IntStream.range(0, edges.length)
                        .filter(other -> other != one && edges[one][other] > 0)
                        .mapToObj(other -> new Link(Math.min(one, other), Math.max(one, other), edges[one][other]))
                        .sorted(Comparator.comparingInt(link -> -link.edges))
                        .limit(LINKS_PER_CLUSTER))
                .distinct()
                .toList();
    }
}
