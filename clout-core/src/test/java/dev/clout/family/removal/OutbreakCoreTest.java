package dev.clout.family.removal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contracted live graphs against the whole ones. */
class OutbreakCoreTest {
    @ParameterizedTest
    @EnumSource(PlayerKind.class)
    void worthsAndGainsAreThoseOfTheWholeGame(PlayerKind players) {
        Graph graph = TestGraphs.random(3, 30, 0.12, false);
        Percolation model = new Percolation(
                graph,
                Percolation.Kind.OUTBREAK,
                OptionalDouble.of(0.6),
                players,
                NodeWeights.of(TestGraphs.unevenWeights(), graph));
        int[] core = {2, 3, 5, 11, 17, 18, 29};
        Problem problem = Problem.exactly(2, BruteForce.asSet(0b10_0100_0010), core);
        Options options = Options.defaults().withSamples(40);
        RemovalObjective whole = new OutbreakObjective(model, problem, options);
        OutbreakCore contracted = new OutbreakCore(model, whole.worlds, problem.given(), core, options);
        for (int places = 0; places < 1 << core.length; places++) {
            BitSet group = problem.with(
                    BruteForce.asSet(places).stream().map(place -> core[place]).toArray());
            int[] outsiders =
                    IntStream.of(core).filter(player -> !group.get(player)).toArray();
            assertThat(contracted.worth(group, options)).isCloseTo(whole.worth(group, options), within(1e-9));
            for (int member : IntStream.of(core).filter(group::get).toArray()) {
                BitSet others = (BitSet) group.clone();
                others.clear(member);
                assertThat(contracted.losses(group, new int[] {member}, options))
                        .containsExactly(whole.gains(others, new int[] {member}, options), within(1e-9));
            }
            assertThat(contracted.gains(group, outsiders, options))
                    .containsExactly(whole.gains(group, outsiders, options), within(1e-9));
        }
    }
}
