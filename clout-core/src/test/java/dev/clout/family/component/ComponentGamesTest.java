package dev.clout.family.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Game;
import dev.clout.game.Ranking;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.run.Progress;
import dev.clout.run.Runner;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ComponentGamesTest {
    private static final Options OPTIONS = Options.defaults();
    private static final List<String> VALUES = Stream.concat(
                    BruteForce.VALUES.stream(),
                    Stream.of("sizes:1e-9,1e-9,0,0,0,0,1", "sizes:1e-9,0,0,1", "binomial:1"))
            .toList();

    record Case(String name, Game game, ToDoubleBiFunction<Graph, Integer> definition) {
        double[] table(Graph graph) {
            return IntStream.range(0, 1 << graph.nodeCount())
                    .mapToDouble(group -> group == 0 ? 0 : definition.applyAsDouble(graph, group))
                    .toArray();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        cases.add(new Case("gatekeeper", GatekeeperGame.COMPONENTS, (graph, group) -> {
            List<Graph> rest = parts(graph, ~group);
            return rest.isEmpty() ? 1 : rest.size() / sum(rest, Graph::nodeCount);
        }));
        cases.add(new Case("balance", GatekeeperGame.BALANCE, (graph, group) -> {
            List<Graph> rest = parts(graph, ~group);
            return rest.isEmpty() ? 1 : 1 / sum(rest, part -> Math.pow(part.nodeCount(), 2));
        }));
        cases.add(new Case(
                "attachment",
                ConnectivityGame.attachment(),
                (graph, group) ->
                        2 * (Integer.bitCount(group) - parts(graph, group).size())));
        addBoth(cases, "one", ConnectedWorth.one(), part -> part.nodeCount() > 1 ? 1 : 0);
        addBoth(cases, "size-squared", ConnectedWorth.sizeSquared(), part -> Math.pow(part.nodeCount(), 2));
        addBoth(cases, "edges", ConnectedWorth.edges(), Graph::edgeCount);
        addBoth(
                cases,
                "any",
                ConnectedWorth.of(group -> Math.sqrt(group.members().sum())),
                part -> Math.sqrt(
                        part.names().stream().mapToInt(Integer::parseInt).sum()));
        return cases;
    }

    private static void addBoth(List<Case> cases, String name, ConnectedWorth worth, ToDoubleFunction<Graph> plain) {
        cases.add(new Case(
                "myerson " + name, ConnectivityGame.myerson(worth), (graph, group) -> sum(parts(graph, group), plain)));
        cases.add(new Case("connectivity " + name, ConnectivityGame.connectivity(worth), (graph, group) -> {
            List<Graph> parts = parts(graph, group);
            return parts.size() == 1 ? sum(parts, plain) : 0;
        }));
    }

    private static double sum(List<Graph> parts, ToDoubleFunction<Graph> term) {
        return parts.stream().mapToDouble(term).sum();
    }

    private static List<Graph> parts(Graph graph, int group) {
        Graph inside = graph.subgraph(IntStream.range(0, graph.nodeCount())
                .filter(node -> BruteForce.has(group, node))
                .toArray());
        Components components = Components.weak(inside);
        return IntStream.range(0, components.count())
                .mapToObj(part -> inside.subgraph(IntStream.range(0, inside.nodeCount())
                        .filter(node -> components.of(node) == part)
                        .toArray()))
                .toList();
    }

    private static List<Graph> graphs() {
        return List.of(
                TestGraphs.of(0, false),
                TestGraphs.of(1, false),
                TestGraphs.grid(1, 2),
                TestGraphs.of(3, false),
                TestGraphs.star(5),
                TestGraphs.random(1, 9, 0.25, false),
                TestGraphs.random(2, 8, 0.3, true),
                TestGraphs.random(3, 10, 0.45, false));
    }

    private static List<Ranking> rank(Case test, Graph graph, Options options) {
        return test.game().rank(graph, VALUES.stream().map(Semivalue::parse).toList(), options);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void enumerationAndWorthMatchTheDefinition(Case test) {
        for (Graph graph : graphs()) {
            double[] table = test.table(graph);
            List<Ranking> rankings = rank(test, graph, OPTIONS);
            for (int i = 0; i < VALUES.size(); i++) {
                double[] expected = BruteForce.scores(graph.nodeCount(), group -> table[group], VALUES.get(i));
                assertThat(rankings.get(i).isExact()).isTrue();
                BruteForce.assertClose(rankings.get(i).scores(), expected, VALUES.get(i) + " on " + graph);
            }
            double[] worths = new double[table.length];
            Arrays.setAll(
                    worths,
                    group -> test.game()
                            .worth(graph, BruteForce.asSet(group), OPTIONS)
                            .value());
            BruteForce.assertClose(worths, table, "worths on " + graph);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void samplingIsUnbiased(Case test) {
        for (Graph graph : graphs()) {
            List<Ranking> exact = rank(test, graph, OPTIONS);
            List<Ranking> sampled = rank(test, graph, OPTIONS.withSamples(20_000));
            for (int i = 0; i < VALUES.size(); i++) {
                assertThat(sampled.get(i).isExact()).isFalse();
                assertWithinErrors(sampled.get(i), exact.get(i), VALUES.get(i) + " on " + graph);
            }
        }
    }

    private static void assertWithinErrors(Ranking sampled, Ranking exact, String what) {
        for (int node = 0; node < exact.size(); node++) {
            assertThat(sampled.score(node))
                    .as(what)
                    .isCloseTo(exact.score(node), within(5.5 * sampled.standardError(node) + 1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void jobsCanBeShippedAndThreadsChangeNoBit(Case test) {
        Runner shipping = new Runner() {
            @Override
            public <R> R run(String task, Job<R> job, Progress progress) {
                try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
                    out.writeObject(job);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return Runner.threads(3).run(task, job, progress);
            }
        };
        Graph graph = TestGraphs.random(4, 16, 0.2, false);
        for (Options options : List.of(OPTIONS, OPTIONS.withSamples(300))) {
            Ranking one = Clout.rank(graph, test.game(), Semivalue.shapley(), options.withThreads(1));
            Ranking three = Clout.rank(graph, test.game(), Semivalue.shapley(), options.withRunner(shipping));
            assertThat(three.top(16)).isEqualTo(one.top(16));
        }
    }

    @Test
    void thePapersFirstFigure() {
        GraphBuilder builder = Graph.builder().addNodes(13);
        for (int[] clique : new int[][] {{0, 1, 2, 4}, {8, 9, 10, 11, 12}, {2, 3, 4}, {3, 5}, {5, 6}, {6, 7}, {7, 8}}) {
            Arrays.stream(clique).forEach(u -> Arrays.stream(clique).forEach(v -> builder.addEdge(u, v)));
        }
        double[] scores = Clout.rank(builder.build(), GatekeeperGame.COMPONENTS).scores();
        assertThat(Arrays.stream(scores)
                        .mapToLong(score -> Math.round(1000 * score))
                        .toArray())
                .containsExactly(54, 54, 85, 102, 85, 71, 71, 71, 135, 68, 68, 68, 68);
    }

    @Test
    void attachmentIsDegreeOnATree() {
        for (Graph tree : List.of(TestGraphs.star(63), TestGraphs.grid(1, 64), binaryTree(40))) {
            Ranking ranking = Clout.rank(tree, ConnectivityGame.attachment());
            double[] degrees = IntStream.range(0, tree.nodeCount())
                    .mapToDouble(tree.out()::degree)
                    .toArray();
            assertThat(ranking.isExact()).isTrue();
            BruteForce.assertClose(ranking.scores(), degrees, tree.toString());
        }
    }

    private static Graph binaryTree(int n) {
        GraphBuilder builder = Graph.builder().addNodes(n);
        IntStream.range(1, n).forEach(node -> builder.addEdge(node, (node - 1) / 2));
        return builder.build();
    }

    @Test
    void singleSizesAreSampledWellOnALargeGraph() {
        int n = 3000;
        Graph tree = binaryTree(n);
        for (int size : new int[] {5, 700, 2900}) {
            double[] weights = new double[size + 1];
            weights[size] = 1;
            Ranking ranking =
                    Clout.rank(tree, ConnectivityGame.attachment(), Semivalue.sizes(weights), OPTIONS.withSamples(500));
            double expected = 2.0 * 3 * size / (n - 1);
            assertThat(ranking.score(1)).isCloseTo(expected, within(5 * ranking.standardError(1) + 1e-3 * expected));
            assertThat(ranking.standardError(1)).isLessThan(0.03 * expected);
        }
    }

    @Test
    void relabellingKeepsTheScores() {
        Graph graph = TestGraphs.random(5, 26, 0.12, false);
        Game game = ConnectivityGame.myerson(ConnectedWorth.sizeSquared());
        Ranking shuffled = Clout.rank(TestGraphs.shuffled(graph, 1), game);
        double[] scores = graph.names().stream().mapToDouble(shuffled::score).toArray();
        BruteForce.assertClose(scores, Clout.rank(graph, game).scores(), "shuffled");
    }

    @Test
    void soloIsExactOnALongPath() {
        Ranking ranking = Clout.rank(TestGraphs.grid(1, 100_001), GatekeeperGame.COMPONENTS, Semivalue.solo());
        assertThat(ranking.isExact()).isTrue();
        assertThat(ranking.score(0)).isCloseTo(1e-5, within(1e-18));
        assertThat(ranking.score(500)).isCloseTo(2e-5, within(1e-18));
    }

    @Test
    void samplingSaysWhetherTheTopIsSteady() {
        for (Game game : GatekeeperGame.values()) {
            Ranking ranking = Clout.rank(binaryTree(100), game, Semivalue.shapley(), OPTIONS.withTop(5));
            assertThat(ranking.notes()).singleElement().asString().contains("The top 5 is steady");
            assertThat(Arrays.stream(ranking.scores()).sum()).isCloseTo(1, within(0.01));
            Ranking hasty = Clout.rank(binaryTree(100), game, Semivalue.shapley(), OPTIONS.withSamples(10));
            assertThat(hasty.notes()).singleElement().asString().contains("10 random orders", "not steady");
        }
    }
}
