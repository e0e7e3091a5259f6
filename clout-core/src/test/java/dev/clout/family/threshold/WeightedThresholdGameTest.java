package dev.clout.family.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Game;
import dev.clout.game.Part;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.note.Setting;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WeightedThresholdGameTest {
    private static final Options OPTIONS = Options.defaults();

    private static Game game(double cutoff) {
        return new WeightedThresholdGame(PerNode.constant(cutoff));
    }

    /** The definition, in decimal arithmetic. */
    private static double worth(Graph graph, double[] cutoffs, int group) {
        Adjacency in = graph.in();
        int won = 0;
        for (int v = 0; v < cutoffs.length; v++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int arc = in.start(v); arc < in.end(v); arc++) {
                sum = sum.add(BigDecimal.valueOf(BruteForce.has(group, in.neighbour(arc)) ? in.weight(arc) : 0));
            }
            won += BruteForce.has(group, v) || sum.compareTo(BigDecimal.valueOf(cutoffs[v])) >= 0 ? 1 : 0;
        }
        return group == 0 ? 0 : won;
    }

    @Test
    void scoresWorthsAndPartsMatchTheDefinition() {
        for (int seed = 0; seed < 36; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = 1 + seed % 9;
            double[] weights = seed % 3 == 0 ? random.doubles(30).toArray() : new double[] {0, 0.1, 0.2, 0.3, 0.7, 5};
            Graph graph = TestGraphs.random(seed, n, 0.8, seed % 2 == 0, Weights.STRENGTH, weights);
            double[] cutoffs =
                    random.ints(n, 0, 14).mapToDouble(tenths -> tenths / 10.0).toArray();
            Game game = new WeightedThresholdGame(any -> cutoffs);
            double[] worths = new double[1 << n];
            Arrays.setAll(worths, group -> worth(graph, cutoffs, group));
            for (int group = 0; group < worths.length; group++) {
                assertThat(game.worth(graph, BruteForce.asSet(group), OPTIONS).value())
                        .isEqualTo(worths[group]);
            }
            List<Ranking> rankings = game.rank(graph, BruteForce.values(), OPTIONS);
            for (int i = 0; i < rankings.size(); i++) {
                String value = BruteForce.VALUES.get(i);
                double[] expected = BruteForce.scores(n, group -> worths[group], value);
                assertThat(rankings.get(i).isExact()).isTrue();
                BruteForce.assertClose(rankings.get(i).scores(), expected, seed + " " + value);
                List<Part> parts = game.parts(graph, 0, Semivalue.parse(value), OPTIONS);
                assertThat(parts.stream().mapToDouble(Part::amount).sum()).isCloseTo(expected[0], within(1e-10));
            }
        }
    }

    @Test
    void withoutWeightsItIsTheThresholdGame() {
        for (Graph graph :
                List.of(TestGraphs.star(20_000), TestGraphs.random(1, 300, 0.1, true), TestGraphs.of(0, false))) {
            Ranking ranking = Clout.rank(graph, game(24.5));
            assertThat(ranking.isExact()).isTrue();
            BruteForce.assertClose(
                    ranking.scores(), Clout.rank(graph, Games.threshold(25)).scores(), graph.toString());
        }
    }

    @Test
    void roundWeightsAreExactAtHubs() {
        GraphBuilder star = Graph.builder().weights(Weights.STRENGTH).addNodes(6001);
        for (int leaf = 1; leaf <= 6000; leaf++) {
            star.addEdge(0, leaf, 1 + leaf % 3);
        }
        Ranking ranking = Clout.rank(star.build(), game(5));
        assertThat(ranking.isExact()).isTrue();
        assertThat(Arrays.stream(ranking.scores()).sum()).isCloseTo(6001, within(1e-7));
        assertThat(ranking.score(1)).isCloseTo(ranking.score(5998), within(1e-13));
    }

    @Test
    void samplesFallWithinTheirStandardErrors() {
        Graph graph = TestGraphs.random(3, 40, 0.3, true, Weights.STRENGTH, 0.2, 0.5, 1, 1.3, 3);
        List<Ranking> exact = game(3).rank(graph, BruteForce.values(), OPTIONS);
        List<Ranking> sampled = game(3).rank(graph, BruteForce.values(), OPTIONS.withSamples(4000));
        for (int i = 0; i < exact.size(); i++) {
            assertThat(sampled.get(i).isExact()).isFalse();
            double squares = 0;
            for (int node = 0; node < 40; node++) {
                double miss = sampled.get(i).score(node) - exact.get(i).score(node);
                squares += Math.pow(miss / (sampled.get(i).standardError(node) + 1e-12), 2);
            }
            assertThat(squares / 40).as(BruteForce.VALUES.get(i)).isBetween(0.4, 2.0);
        }
    }

    @Test
    void diagramsAndSamplesBothMatchTheDefinition() {
        Graph graph = TestGraphs.random(2, 9, 0.8, true, Weights.STRENGTH, 0.2, 0.5, 0.7, 1.3);
        double[] cutoffs = new double[9];
        Arrays.fill(cutoffs, 2);
        double[] expected = BruteForce.scores(9, group -> worth(graph, cutoffs, group), "shapley");
        for (double steps : new double[] {0, Double.POSITIVE_INFINITY}) {
            Options options = OPTIONS.withLimit(VoteBudget.ALL_DIAGRAMS, 0)
                    .withLimit(VoteBudget.EXTRA_FOR_A_PLAYER, 0)
                    .withLimit(VoteBudget.LEAST_FOR_A_DIAGRAM, steps);
            Ranking ranking = Clout.rank(graph, game(2), Semivalue.shapley(), options);
            assertThat(ranking.isExact()).isEqualTo(steps > 0);
            if (ranking.isExact()) {
                BruteForce.assertClose(ranking.scores(), expected, "diagrams");
            } else {
                BruteForce.assertEstimates(ranking, expected, "samples");
            }
        }
    }

    @Test
    void manyOddWeightsAreSampledAlikeOnAnyThreads() {
        SplittableRandom random = new SplittableRandom(5);
        GraphBuilder builder = Graph.builder().weights(Weights.STRENGTH).addNodes(70);
        for (int leaf = 2; leaf < 70; leaf++) {
            builder.addEdge(0, leaf, random.nextDouble()).addEdge(1, leaf, random.nextDouble());
        }
        Ranking one = Clout.rank(builder.build(), game(12), Semivalue.shapley(), OPTIONS.withThreads(1));
        Ranking three = Clout.rank(builder.build(), game(12), Semivalue.shapley(), OPTIONS.withThreads(3));
        assertThat(one.isExact()).isFalse();
        assertThat(one.notes()).singleElement().asString().contains("2 of 70 nodes");
        assertThat(one.scores()).containsExactly(three.scores());
        assertThat(Arrays.stream(one.scores()).sum()).isCloseTo(70, within(1e-9));
    }

    @Test
    void refusesLengthsAndNegativeCutoffs() {
        Graph lengths = TestGraphs.random(1, 4, 1, false, Weights.LENGTH, 2);
        assertThatThrownBy(() -> Clout.rank(lengths, game(1)))
                .isInstanceOfSatisfying(
                        InputException.class,
                        error -> assertThat(error.note().settings()).containsExactly(Setting.WEIGHTS))
                .hasMessageContaining("Weights.STRENGTH");
        assertThatThrownBy(() -> Clout.rank(TestGraphs.star(2), game(-1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("node '0'");
    }
}
