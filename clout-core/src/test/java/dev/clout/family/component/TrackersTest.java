package dev.clout.family.component;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.Games;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Game;
import dev.clout.graph.Components;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import dev.clout.run.Options;
import dev.clout.testing.TestGraphs;
import dev.clout.testing.Trackers;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackersTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void loadsAreThoseOfTheGame(boolean directed) {
        Graph graph = TestGraphs.random(2, 16, 0.3, directed, Weights.STRENGTH, 1, 2.5, 7);
        for (Game game : List.of(
                Games.myerson(ConnectedWorth.edgeWeight()),
                Games.myerson(ConnectedWorth.nodeWeight()).withNodeWeights(TestGraphs.unevenWeights()))) {
            ComponentObjective objective = (ComponentObjective) game.objective(graph, Options.defaults());
            LoadTracker tracker = new LoadTracker(objective.rule, objective.rows, true);
            Trackers.assertFollows(
                    tracker,
                    16,
                    group -> game.worth(graph, group, Options.defaults()).value(),
                    group -> {
                        int pieces = Components.weak(
                                        graph.subgraph(group.stream().toArray()))
                                .count();
                        assertThat(group.isEmpty() || tracker.counts(group)).isEqualTo(pieces <= 1);
                    });
        }
    }

    @Test
    void smallComponentsAreCounted() {
        Graph graph = TestGraphs.random(4, 120, 0.022, false);
        Trackers.assertFollows(
                new SplinterTracker(Multigraph.of(graph)), 120, group -> smallComponents(graph, group), group -> {});
    }

    private static double smallComponents(Graph graph, BitSet gone) {
        int[] kept = IntStream.range(0, graph.nodeCount())
                .filter(node -> !gone.get(node))
                .toArray();
        Components pieces = Components.weak(graph.subgraph(kept));
        int[] arcs = new int[pieces.count()];
        for (int i = 0; i < kept.length; i++) {
            arcs[pieces.of(i)] += graph.out().degree(kept[i]);
        }
        return (double) IntStream.of(arcs)
                .filter(count -> count <= SplinterTracker.MOST_ARCS)
                .count();
    }
}
