package dev.clout.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static final Options OPTIONS = Options.defaults();

    /** Groups of consecutive nodes, each node with six edges into its own, and one in five with an edge to any node. */
    private static Graph planted(int groups, int size) {
        Random random = new Random(groups);
        GraphBuilder builder = Graph.builder().addNodes(groups * size);
        for (int node = 0; node < groups * size; node++) {
            for (int i = 0; i < 6; i++) {
                builder.addEdge(node, node / size * size + random.nextInt(size));
            }
            builder.addEdge(node, node % 5 == 0 ? random.nextInt(groups * size) : node);
        }
        return builder.build();
    }

    @Test
    void theTreeRepelsAsAllPairsDo() {
        int n = 2000;
        Random random = new Random(1);
        Points points = new Points(n);
        for (int i = 0; i < n; i++) {
            points.set(i, 100 * random.nextGaussian() + 500 * (i % 3), 100 * random.nextGaussian());
        }
        double[] mass = random.doubles(n, 1, 5).toArray();
        BarnesHut tree = new BarnesHut(points, mass);
        Points force = new Points(n);
        IntStream.range(0, tree.rebuild()).forEach(leaf -> tree.repel(leaf, new BarnesHut.Sources(), force));
        double error = 0;
        double size = 0;
        for (int i = 0; i < n; i++) {
            double x = 0;
            double y = 0;
            for (int j = 0; j < n; j++) {
                double push = i == j ? 0 : mass[i] * mass[j] / Math.pow(points.distance(i, j), 2);
                x += push * (points.x[i] - points.x[j]);
                y += push * (points.y[i] - points.y[j]);
            }
            error += Math.hypot(force.x[i] - x, force.y[i] - y);
            size += Math.hypot(x, y);
        }
        assertThat(error / size).isLessThan(0.03);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 18, 40})
    void noEdgesOfAGridCross(int width) {
        Graph grid = TestGraphs.grid(20, width);
        Points at = Layout.of(grid, OPTIONS);
        EdgeList edges = EdgeList.of(grid);
        int crossings = 0;
        for (int one = 0; one < edges.count(); one++) {
            for (int other = 0; other < one; other++) {
                int a = edges.source(one);
                int b = edges.target(one);
                int c = edges.source(other);
                int d = edges.target(other);
                boolean meet = a == c || a == d || b == c || b == d;
                if (!meet
                        && Line2D.linesIntersect(
                                at.x[a], at.y[a], at.x[b], at.y[b], at.x[c], at.y[c], at.x[d], at.y[d])) {
                    crossings++;
                }
            }
        }
        assertThat(crossings).isZero();
    }

    @Test
    void communitiesStandApartAndThreadsMakeNoDifference() {
        Graph graph = planted(10, 250);
        Points at = Layout.of(graph, OPTIONS.withThreads(1));
        long besideTheirOwn = IntStream.range(0, at.count())
                .filter(node -> node / 250 == nearest(at, node) / 250)
                .count();
        assertThat(besideTheirOwn).isGreaterThan(at.count() * 95L / 100);
        Points again = Layout.of(graph, OPTIONS.withThreads(3).withSeed(7));
        assertThat(again.x).isEqualTo(at.x);
        assertThat(again.y).isEqualTo(at.y);
    }

    private static int nearest(Points at, int node) {
        return IntStream.range(0, at.count())
                .filter(other -> other != node)
                .boxed()
                .min(Comparator.comparingDouble(other -> at.distance(node, other)))
                .orElseThrow();
    }

    @Test
    void componentsArePackedWithoutOverlap() {
        GraphBuilder builder = Graph.builder();
        List<int[]> components = new ArrayList<>();
        for (int component = 0; component < 90; component++) {
            int first = builder.nodeCount();
            int size = component == 7 ? 60 : 1 + component % 6;
            builder.addNodes(size);
            for (int i = 1; i < size; i++) {
                for (int j = 0; j < (component % 2 == 0 ? i : 1); j++) {
                    builder.addEdge(first + i, first + j);
                }
            }
            components.add(IntStream.range(first, first + size).toArray());
        }
        Points at = Layout.of(builder.build(), OPTIONS);
        List<Rectangle2D> boxes = new ArrayList<>();
        for (int[] nodes : components) {
            Rectangle2D box = Arrays.stream(nodes)
                    .<Rectangle2D>mapToObj(node -> new Rectangle2D.Double(at.x[node] - 1, at.y[node] - 1, 2, 2))
                    .reduce(Rectangle2D::createUnion)
                    .orElseThrow();
            assertThat(boxes).noneMatch(box::intersects);
            boxes.add(box);
        }
        assertThat(at.box().width() / at.box().height()).isBetween(0.9, 2.0);
        assertThat(IntStream.range(0, at.count())).allMatch(node -> at.distance(node, nearest(at, node)) > 1.9);
    }

    @Test
    void theSmallestGraphsHavePlaces() {
        assertThat(Layout.of(Graph.builder().build(), OPTIONS).count()).isZero();
        assertThat(Layout.of(Graph.builder().addNodes(1).build(), OPTIONS).x[0]).isFinite();
        Graph arc = Graph.builder().directed(true).addEdge("a", "b").build();
        assertThat(Layout.of(arc, OPTIONS).distance(0, 1)).isBetween(1.9, 10.0);
    }

    @Test
    void clustersAreThePlantedGroups() {
        int[] clusterOf = Clusters.of(planted(12, 40));
        assertThat(Arrays.stream(clusterOf).distinct()).hasSize(12);
        assertThat(IntStream.range(0, clusterOf.length)).allMatch(node -> clusterOf[node] == clusterOf[node / 40 * 40]);
        assertThat(Clusters.of(Graph.builder().addNodes(3).build())).containsExactly(0, 1, 2);
    }
}
