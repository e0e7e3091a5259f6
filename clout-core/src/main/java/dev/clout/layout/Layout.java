package dev.clout.layout;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.search.Workers;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A force-directed layout of a whole graph, in about O(n log n + m). Each component is laid out alone, with an area in
 * proportion to its nodes', and they are packed in columns, the largest first. Direction and weights are ignored. The
 * result depends on the graph alone, and on neither the seed nor the threads.
 */
public final class Layout {
    /** The width of the whole over its height, where the components leave a choice. */
    private static final double ASPECT = 1.3;

    /** A component with this many nodes is worth sharing among threads. Smaller ones get a thread each. */
    private static final int LARGE = 2000;

    /** The work of pushing one component's discs apart. */
    static final WorkLimit OVERLAP_REMOVAL = WorkLimit.ofSteps(2e7);

    /** The steps that it takes to push one disc away from those near it. */
    private static final int COST_OF_PUSH = 50;

    private static final int MOST_OVERLAP_ROUNDS = 300;

    private final Adjacency rows;
    private final double[] radii;
    private final double fill;
    private final int[] placeOf;

    /** One component, laid out, in a box with room around it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Tile(int[] nodes, Points points, Points.Box box) {}

    private Layout(Graph graph, double[] radii, double fill) {
        this.rows = graph.undirected().out();
        this.radii = radii;
        this.fill = fill;
        placeOf = new int[radii.length];
    }

    /** Places for nodes of one size. The more there are, the more closely they may crowd. */
    public static Points of(Graph graph, Options options) {
        double[] radii = new double[graph.nodeCount()];
        Arrays.fill(radii, 1);
        return ofDiscs(graph, radii, 0.6 / Math.sqrt(Math.sqrt(Math.min(radii.length, 10_000) + 10)), options);
    }

    /** Places for discs with these radii, all above 0, which cover about the share {@code fill} of each component. */
    public static Points ofDiscs(Graph graph, double[] radii, double fill, Options options) {
        Components components = Components.weak(graph);
        int[][] members =
                membersOf(IntStream.range(0, radii.length).map(components::of).toArray());
        return pack(new Layout(graph, radii, fill).tiles(members, options), radii.length);
    }

    /** The members of each group, in order, for groups that are numbered from 0. */
    static int[][] membersOf(int[] groupOf) {
        int[] sizes = new int[Arrays.stream(groupOf).max().orElse(-1) + 1];
        for (int group : groupOf) {
            sizes[group]++;
        }
        int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int node = groupOf.length - 1; node >= 0; node--) {
            members[groupOf[node]][--sizes[groupOf[node]]] = node;
        }
        return members;
    }

    private List<Tile> tiles(int[][] members, Options options) {
        Tile[] tiles = new Tile[members.length];
        for (int component = 0; component < members.length; component++) {
            if (members[component].length >= LARGE) {
                tiles[component] = tile(members[component], options);
            }
        }
        Workers.of(options).forEach(members.length, (alone, component) -> {
            if (members[component].length < LARGE) {
                tiles[component] = tile(members[component], alone);
            }
        });
        return List.of(tiles);
    }

    private Tile tile(int[] nodes, Options options) {
        for (int place = 0; place < nodes.length; place++) {
            placeOf[nodes[place]] = place;
        }
        double[] own = Arrays.stream(nodes).mapToDouble(node -> radii[node]).toArray();
        Points points = new Points(nodes.length);
        if (nodes.length > 1) {
            // A component with under a tenth of the nodes gets less work, in proportion to its size.
            double care = Math.min(1, 10.0 * nodes.length / radii.length);
            points = Multilevel.layOut(Level.of(rows, nodes, placeOf), care, options);
            points.level();
            scaleToFill(points, own);
            double rounds = 1 + options.steps(OVERLAP_REMOVAL) / COST_OF_PUSH / nodes.length;
            OverlapRemoval.remove(points, own, (int) Math.min(MOST_OVERLAP_ROUNDS, rounds));
        }
        Points.Box box = points.box();
        double margin =
                Arrays.stream(own).max().orElse(0) + Arrays.stream(own).min().orElse(0) * 0.7 / Math.sqrt(fill);
        return new Tile(
                nodes,
                points,
                new Points.Box(
                        box.left() - margin, box.top() - margin, box.width() + 2 * margin, box.height() + 2 * margin));
    }

    /** Points spread evenly over a disc of radius R have a mean square of R²/2. The points must be centred. */
    private void scaleToFill(Points points, double[] own) {
        double area = 0;
        double squares = 0;
        for (int i = 0; i < own.length; i++) {
            area += own[i] * own[i];
            squares += points.x[i] * points.x[i] + points.y[i] * points.y[i];
        }
        // A few nodes need less room: they all lie on the rim.
        double crowd = own.length / (own.length + 4.0);
        points.scale(Math.sqrt(crowd * area / fill / 2 / (squares / own.length)));
    }

    private static Points pack(List<Tile> unsorted, int nodeCount) {
        List<Tile> tiles = unsorted.stream()
                .sorted(Comparator.comparingInt((Tile tile) -> -tile.nodes.length)
                        .thenComparingDouble(tile -> -tile.box.width()))
                .toList();
        double area = tiles.stream()
                .mapToDouble(tile -> tile.box.width() * tile.box.height())
                .sum();
        double tallest =
                tiles.stream().mapToDouble(tile -> tile.box.height()).max().orElse(0);
        double height = Math.max(tallest, Math.sqrt(area / ASPECT));
        Points all = new Points(nodeCount);
        double left = 0;
        double top = 0;
        double columnWidth = 0;
        for (Tile tile : tiles) {
            if (top + tile.box.height() > height) {
                left += columnWidth;
                top = 0;
                columnWidth = 0;
            }
            for (int i = 0; i < tile.nodes.length; i++) {
                all.set(
                        tile.nodes[i],
                        left + tile.points.x[i] - tile.box.left(),
                        top + tile.points.y[i] - tile.box.top());
            }
            top += tile.box.height();
            columnWidth = Math.max(columnWidth, tile.box.width());
        }
        return all;
    }
}
