package dev.clout.cli.page;

import dev.clout.graph.Adjacency;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The part of a graph that a page draws: all of a small one; of a large one, the leading nodes and their surroundings. */
final class Selection {
    private static final int LARGEST_WHOLE = 450;
    private static final int MOST_NODES = 320;
    private static final int MOST_LEADERS = 60;
    private static final int MOST_EDGES = 1500;

    private final Graph graph;
    private final Adjacency links;
    private final Set<Integer> nodes = new LinkedHashSet<>();

    /** Pairs of ends, packed, that hold the drawing together. */
    private final Set<Long> skeleton = new HashSet<>();

    private final List<int[]> edges = new ArrayList<>();
    private final int leaders;
    private int edgesAmong;

    /** The part around the leading edges, which are always drawn. */
    static Selection aroundEdges(Graph graph, EdgeList edges, int[] byImportance) {
        List<int[]> leading = Arrays.stream(byImportance)
                .limit(MOST_LEADERS / 2)
                .mapToObj(edge -> new int[] {edges.source(edge), edges.target(edge)})
                .toList();
        return new Selection(
                graph, leading.stream().flatMapToInt(Arrays::stream).distinct().toArray(), leading);
    }

    /** {@code byImportance} lists the nodes that may lead, the first being the most important. */
    Selection(Graph graph, int[] byImportance, List<int[]> keptEdges) {
        this.graph = graph;
        keptEdges.forEach(ends -> skeleton.add(pair(ends[0], ends[1])));
        this.links = graph.undirected().out();
        this.leaders = Math.min(MOST_LEADERS, byImportance.length);
        if (graph.nodeCount() <= LARGEST_WHOLE) {
            IntStream.range(0, graph.nodeCount()).forEach(nodes::add);
        } else {
            int[] leading = Arrays.copyOf(byImportance, leaders);
            Arrays.stream(leading).forEach(nodes::add);
            connect(leading);
            surround(leading);
        }
        chooseEdges();
    }

    Set<Integer> nodes() {
        return nodes;
    }

    /** Tail and head. */
    List<int[]> edges() {
        return edges;
    }

    /** What the drawing leaves out; empty if nothing. */
    String caption() {
        String some = nodes.size() == graph.nodeCount()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "Only %d of the %,d nodes are drawn: the leading %d, short paths between them, and some of their neighbours. ",
                        nodes.size(),
                        graph.nodeCount(),
                        leaders);
        return edges.size() == edgesAmong
                ? some
                : some
                        + String.format(
                                Locale.ROOT,
                                "%,d of the %,d edges among these nodes are drawn.",
                                edges.size(),
                                edgesAmong);
    }

    /** Joins each leader to the first by a shortest path, as far as there is room. */
    private void connect(int[] leading) {
        int[] parent = new int[graph.nodeCount()];
        Arrays.fill(parent, -1);
        int[] queue = new int[graph.nodeCount()];
        Set<Integer> joined = new HashSet<>();
        for (int leader : leading) {
            if (parent[leader] < 0) {
                search(leader, parent, queue);
                joined.add(leader);
            }
            List<Integer> path = new ArrayList<>();
            for (int v = leader; !joined.contains(v); v = parent[v]) {
                path.add(v);
            }
            if (nodes.size() + path.size() <= 2 * MOST_NODES / 3) {
                path.forEach(v -> attach(v, parent[v]));
                joined.addAll(path);
            }
        }
    }

    private void search(int root, int[] parent, int[] queue) {
        parent[root] = root;
        queue[0] = root;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int arc = links.start(queue[head]); arc < links.end(queue[head]); arc++) {
                if (parent[links.neighbour(arc)] < 0) {
                    parent[links.neighbour(arc)] = queue[head];
                    queue[tail++] = links.neighbour(arc);
                }
            }
        }
    }

    /** Gives the leaders a neighbour each in turn. Those with few edges come first: they depend on the leader most. */
    private void surround(int[] leading) {
        List<List<Integer>> neighbours = Arrays.stream(leading)
                .mapToObj(leader -> IntStream.range(links.start(leader), links.end(leader))
                        .mapToObj(links::neighbour)
                        .sorted(Comparator.comparingInt(links::degree))
                        .limit(MOST_NODES)
                        .toList())
                .toList();
        for (int turn = 0; turn < MOST_NODES; turn++) {
            for (int i = 0; i < leading.length && nodes.size() < MOST_NODES; i++) {
                if (turn < neighbours.get(i).size()) {
                    attach(neighbours.get(i).get(turn), leading[i]);
                }
            }
        }
    }

    private void attach(int node, int to) {
        nodes.add(node);
        skeleton.add(pair(node, to));
    }

    private static long pair(int u, int v) {
        return (long) Math.min(u, v) << Integer.SIZE | Math.max(u, v);
    }

    /** Of too many edges, keeps the skeleton, and then those of the ends with fewest edges, so no node is cut off. */
    private void chooseEdges() {
        Adjacency out = graph.out();
        for (int u : nodes) {
            for (int arc = out.start(u); arc < out.end(u); arc++) {
                int v = out.neighbour(arc);
                if (nodes.contains(v) && (graph.isDirected() || u < v)) {
                    edges.add(new int[] {u, v});
                }
            }
        }
        edgesAmong = edges.size();
        int most = nodes.size() == graph.nodeCount() ? 3 * MOST_EDGES : MOST_EDGES / 2;
        if (edgesAmong > most) {
            edges.sort(Comparator.comparingInt(edge -> skeleton.contains(pair(edge[0], edge[1]))
                    ? 0
                    : Math.min(links.degree(edge[0]), links.degree(edge[1]))));
            edges.subList(most, edgesAmong).clear();
        }
    }
}
