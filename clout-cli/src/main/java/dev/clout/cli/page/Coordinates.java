package dev.clout.cli.page;

import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.io.assembly.CoordinateNames;
import dev.clout.io.text.Numbers;
import dev.clout.layout.Points;
import dev.clout.text.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The places that a graph's own attributes give its nodes.
 *
 * @param isMap whether they come from longitude and latitude
 * @param missing how many nodes have none, and were put near their neighbours
 */
record Coordinates(Points points, boolean isMap, int missing) {

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** Differences and squares of larger numbers would overflow. */
    private static final double LARGEST = 1e100;

    /** From longitude and latitude, or else from x and y. Empty unless most nodes have a place, and not the same one. */
    static Optional<Coordinates> of(Graph graph, boolean yGrowsDownward) {
        List<CoordinateNames> degrees =
                CoordinateNames.ALL.stream().filter(CoordinateNames::areDegrees).toList();
        double[] longitudes =
                numbers(graph, degrees.stream().map(CoordinateNames::x).toList(), 360);
        double[] latitudes =
                numbers(graph, degrees.stream().map(CoordinateNames::y).toList(), 90);
        return usable(longitudes, latitudes)
                .map(placed -> complete(graph, project(longitudes, latitudes, placed), placed, true))
                .or(() -> plane(graph, yGrowsDownward));
    }

    private static Optional<Coordinates> plane(Graph graph, boolean yGrowsDownward) {
        double[] x = numbers(graph, List.of(CoordinateNames.PLANE.x()), LARGEST);
        double[] y = numbers(graph, List.of(CoordinateNames.PLANE.y()), LARGEST);
        return usable(x, y).map(placed -> {
            Points points = new Points(x.length);
            placed.stream().forEach(node -> points.set(node, x[node], yGrowsDownward ? y[node] : -y[node]));
            return complete(graph, points, placed, false);
        });
    }

    String caption() {
        return "Nodes are placed by the input's " + (isMap ? "longitude and latitude." : "x and y.")
                + (missing == 0
                        ? ""
                        : " The input does not place " + Wording.count(missing, "node")
                                + ", drawn here beside a neighbour or else below the rest.");
    }

    /** The first of these attributes that the graph has, with NaN for all but numbers up to this size; else empty. */
    private static double[] numbers(Graph graph, List<String> names, double largest) {
        for (String name : names) {
            if (graph.attributeNames().stream().anyMatch(name::equalsIgnoreCase)) {
                return graph.attribute(name).stream()
                        .mapToDouble(Coordinates::parse)
                        .map(number -> Math.abs(number) <= largest ? number : Double.NaN)
                        .toArray();
            }
        }
        return new double[0];
    }

    private static double parse(@Nullable String text) {
        return text != null && Numbers.isNumber(text.strip()) ? Double.parseDouble(text.strip()) : Double.NaN;
    }

    /** The nodes with both numbers. Programs write one place, such as the origin, for nodes that were never drawn. */
    private static Optional<BitSet> usable(double[] x, double[] y) {
        BitSet placed = new BitSet();
        for (int node = 0; node < Math.min(x.length, y.length); node++) {
            placed.set(node, !Double.isNaN(x[node]) && !Double.isNaN(y[node]));
        }
        long mostInOnePlace = placed.stream()
                .mapToObj(node -> List.of(x[node], y[node]))
                .collect(Collectors.groupingBy(place -> place, Collectors.counting()))
                .values()
                .stream()
                .reduce(0L, Math::max);
        int count = placed.cardinality();
        return count > 0 && 2L * count >= x.length && 2 * mostInOnePlace <= count
                ? Optional.of(placed)
                : Optional.empty();
    }

    /** An equirectangular map, true to scale at the median latitude, and cut where the nodes leave the widest gap. */
    private static Points project(double[] longitudes, double[] latitudes, BitSet placed) {
        double[] east = placed.stream()
                .mapToDouble(node -> eastOf(0, longitudes[node]))
                .sorted()
                .toArray();
        double western = east[0];
        double widest = east[0] + 360 - east[east.length - 1];
        for (int i = 1; i < east.length; i++) {
            if (east[i] - east[i - 1] > widest) {
                widest = east[i] - east[i - 1];
                western = east[i];
            }
        }
        double cut = western - widest / 2;
        double[] north =
                placed.stream().mapToDouble(node -> latitudes[node]).sorted().toArray();
        double narrowing = StrictMath.cos(Math.toRadians(north[north.length / 2]));
        Points points = new Points(longitudes.length);
        placed.stream().forEach(node -> points.set(node, narrowing * eastOf(cut, longitudes[node]), -latitudes[node]));
        return points;
    }

    private static double eastOf(double meridian, double longitude) {
        double degrees = longitude - meridian;
        return degrees - 360 * Math.floor(degrees / 360);
    }

    /** Puts each node that has no place beside a neighbour, in breadth-first order, and any others in a row below. */
    private static Coordinates complete(Graph graph, Points points, BitSet placed, boolean isMap) {
        int n = graph.nodeCount();
        int missing = n - placed.cardinality();
        if (missing == 0) {
            return new Coordinates(points, isMap, 0);
        }
        int first = placed.nextSetBit(0);
        IntStream.range(0, n)
                .filter(node -> !placed.get(node))
                .forEach(node -> points.set(node, points.x[first], points.y[first]));
        Points.Box box = points.box();
        double extent = Math.max(box.width(), box.height());
        double gap = extent / Math.sqrt(n) / 4;
        Adjacency links = graph.undirected().out();
        int[] queue = Arrays.copyOf(placed.stream().toArray(), n);
        int tail = n - missing;
        for (int head = 0; head < tail; head++) {
            int node = queue[head];
            for (int arc = links.start(node); arc < links.end(node); arc++) {
                int next = links.neighbour(arc);
                if (!placed.get(next)) {
                    placed.set(next);
                    points.set(next, points.x[node], points.y[node]);
                    moveAround(points, next, gap, tail);
                    queue[tail++] = next;
                }
            }
        }
        int[] apart = IntStream.range(0, n).filter(node -> !placed.get(node)).toArray();
        for (int i = 0; i < apart.length; i++) {
            points.set(apart[i], box.left() + extent * i / apart.length, box.top() + box.height() + extent / 15);
        }
        return new Coordinates(points, isMap, missing);
    }

    /** Moves a point in the direction of a sunflower's seed of this number, so that successive ones never line up. */
    static void moveAround(Points points, int point, double distance, int seed) {
        points.x[point] += distance * StrictMath.cos(seed * GOLDEN_ANGLE);
        points.y[point] += distance * StrictMath.sin(seed * GOLDEN_ANGLE);
    }
}
