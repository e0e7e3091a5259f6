package dev.clout.family.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class NeighbourhoodOwenTest {
    @Test
    void largeQuorumsMatchTheDefinitionWithTablesAndWithout() {
        Graph graph = TestGraphs.random(1, 8, 0.9, true);
        int[] teamOf = {0, 0, 0, 1, 1, 2, 2, 3};
        Teams teams = Teams.byLabel(
                graph, Arrays.stream(teamOf).mapToObj(String::valueOf).toList());
        ThresholdGame game = new ThresholdGame(PerNode.constant(5));
        Options options = Options.defaults().withSamples(2000);
        double[] expected = BruteForce.owen(
                teamOf,
                0,
                group -> game.worth(graph, BruteForce.asSet(group), options).value());

        Ranking byTables = game.owen(
                        graph, teams, options.withLimit(NeighbourhoodOwen.QUORUM_TABLES, Double.POSITIVE_INFINITY))
                .nodes();
        assertThat(byTables.isExact()).isTrue();
        BruteForce.assertClose(byTables.scores(), expected, "tables");

        Ranking sampled = game.owen(graph, teams, options.withLimit(NeighbourhoodOwen.QUORUM_TABLES, 0))
                .nodes();
        assertThat(sampled.isExact()).isFalse();
        BruteForce.assertEstimates(sampled, expected, "sampled");
    }
}
