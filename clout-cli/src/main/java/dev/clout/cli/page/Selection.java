package dev.clout.cli.page;

import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nodes and edges that a page holds, by their numbers in the graph. A large graph does not fit, so the most
 * important come first.
 *
 * @param drawnNodes how many of {@code nodes}, from the first, are drawn
 * @param drawnEdges the same for {@code edges}
 * @param rows how many of the players, nodes or edges, the table lists
 * @param isWhole whether all of the graph is drawn
 */
@SuppressWarnings("ArrayRecordComponent")
record Selection(int[] nodes, int drawnNodes, int[] edges, int drawnEdges, int rows, boolean isWhole) {
    private static final int MOST_NODES = 100_000;
    private static final int MOST_EDGES = 1_000_000;

    /** A summary draws this many nodes, or a tenth as many edges, and any more that were chosen. */
    private static final int LEADERS = 1_000;

    /**
     * The most rows times views, which keeps the page's numbers to about 10 MB. The table may always have {@link
     * #MOST_NODES} rows.
     */
    private static final int MOST_FIGURES = 400_000;

    static Selection of(Graph graph, EdgeList list, PlayerKind players, List<View> views) {
        boolean isWhole = graph.nodeCount() <= MOST_NODES && graph.edgeCount() <= MOST_EDGES;
        int count = players == PlayerKind.EDGES ? graph.edgeCount() : graph.nodeCount();
        int rows = Math.min(count, Math.max(MOST_NODES, MOST_FIGURES / views.size()));
        int[] all = IntStream.range(0, count).toArray();
        if (players == PlayerKind.NODES && isWhole) {
            return new Selection(all, count, IntStream.range(0, list.count()).toArray(), list.count(), rows, true);
        }
        int[] leading = inTurn(views.stream().map(view -> leading(view, count)).toList());
        int[] rest = players == PlayerKind.NODES ? byDegree(graph) : all;
        int[] order = distinct(IntStream.concat(Arrays.stream(leading), Arrays.stream(rest)));
        int chosen = views.get(0) instanceof View.Scores ? 0 : leading.length;
        rows = Math.max(rows, chosen);
        if (isWhole) {
            return new Selection(
                    IntStream.range(0, graph.nodeCount()).toArray(), graph.nodeCount(), order, count, rows, true);
        }
        int[] listed = Arrays.copyOf(order, rows);
        return players == PlayerKind.NODES
                ? aroundNodes(list, listed, Math.min(rows, Math.max(chosen, LEADERS)))
                : aroundEdges(list, listed, Math.min(rows, Math.max(chosen, LEADERS / 10)));
    }

    private static Selection aroundNodes(EdgeList list, int[] nodes, int drawn) {
        BitSet isDrawn = new BitSet();
        Arrays.stream(nodes, 0, drawn).forEach(isDrawn::set);
        int[] edges = IntStream.range(0, list.count())
                .filter(edge -> isDrawn.get(list.source(edge)) && isDrawn.get(list.target(edge)))
                .limit(MOST_EDGES)
                .toArray();
        return new Selection(nodes, drawn, edges, edges.length, nodes.length, false);
    }

    private static Selection aroundEdges(EdgeList list, int[] edges, int drawn) {
        return new Selection(
                ends(list, edges, edges.length), ends(list, edges, drawn).length, edges, drawn, edges.length, false);
    }

    private static int[] ends(EdgeList list, int[] edges, int count) {
        return distinct(
                Arrays.stream(edges, 0, count).flatMap(edge -> IntStream.of(list.source(edge), list.target(edge))));
    }

    /** The players that a view puts first, in its order. */
    private static int[] leading(View view, int players) {
        if (view instanceof View.Scores scores) {
            Ranking ranking = scores.ranking();
            return IntStream.concat(
                            IntStream.range(0, players).filter(player -> !ranking.isRanked(player)),
                            IntStream.rangeClosed(1, ranking.size()).map(ranking::nodeAt))
                    .toArray();
        }
        Stream<Integer> chosen = view instanceof View.Group group
                ? Stream.concat(group.members().stream(), group.given().stream())
                : view instanceof View.Picks picks ? picks.nodes().stream() : Stream.of();
        return chosen.mapToInt(Integer::intValue).toArray();
    }

    /** The nodes, those with most neighbours first. */
    static int[] byDegree(Graph graph) {
        Graph plain = graph.undirected();
        return IntStream.range(0, graph.nodeCount())
                .mapToLong(node -> (long) -plain.out().degree(node) << Integer.SIZE | node)
                .sorted()
                .mapToInt(packed -> (int) packed)
                .toArray();
    }

    /** The first of each order, then the second of each, and so on, without repeats. */
    private static int[] inTurn(List<int[]> orders) {
        int longest = orders.stream().mapToInt(order -> order.length).max().orElse(0);
        return distinct(IntStream.range(0, longest)
                .flatMap(place ->
                        orders.stream().filter(order -> place < order.length).mapToInt(order -> order[place])));
    }

    private static int[] distinct(IntStream numbers) {
        BitSet seen = new BitSet();
        IntStream.Builder kept = IntStream.builder();
        numbers.forEachOrdered(number -> {
            if (!seen.get(number)) {
                seen.set(number);
                kept.add(number);
            }
        });
        return kept.build().toArray();
    }

    /** For each of {@code count} things, its place among those kept, or -1. */
    static int[] placesIn(int[] kept, int count) {
        int[] places = new int[count];
        Arrays.fill(places, -1);
        for (int place = 0; place < kept.length; place++) {
            places[kept[place]] = place;
        }
        return places;
    }
}
