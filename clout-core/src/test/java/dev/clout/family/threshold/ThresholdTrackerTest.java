package dev.clout.family.threshold;

import dev.clout.Games;
import dev.clout.family.context.NodeWeights;
import dev.clout.game.Game;
import dev.clout.game.PerNode;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import dev.clout.testing.Trackers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTrackerTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void worthsAreThoseOfTheGame(boolean directed) {
        Graph graph = TestGraphs.random(2, 30, 0.2, directed, Weights.STRENGTH, 1, 2.5, 4);
        Game game = Games.weightedThreshold(3.5).withNodeWeights(TestGraphs.unevenWeights());
        ThresholdTracker tracker = new ThresholdTracker(
                graph.out(),
                graph.in(),
                PerNode.constant(3.5).of(graph),
                NodeWeights.of(TestGraphs.unevenWeights(), graph));
        Trackers.assertFollows(
                tracker,
                30,
                group -> game.worth(graph, group, Options.defaults()).value(),
                group -> {});
    }
}
