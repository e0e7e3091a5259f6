package dev.clout.family.distance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.graph.Weights;
import dev.clout.search.Costs;
import dev.clout.search.Limits;
import dev.clout.search.Problem;
import dev.clout.search.cover.SetSystem;
import dev.clout.structure.CompressedRows;
import dev.clout.testing.TestGraphs;
import dev.clout.traversal.RelabelledGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DominanceTest {
    private static final int N = 30;
    private static final int ITEMS = 3;

    /** A player's items, one bit each. */
    private static int held(SetSystem system, int player) {
        CompressedRows itemsOf = system.itemsOf();
        return Arrays.stream(itemsOf.target, itemsOf.start(player), itemsOf.end(player))
                .map(item -> 1 << item)
                .sum();
    }

    @Test
    void everyPlayerThatIsDroppedLeavesOneThatCanTakeItsPlace() {
        int dropped = 0;
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] holders = IntStream.range(0, ITEMS)
                    .flatMap(item -> random.ints(0, N).distinct().limit(20))
                    .toArray();
            SetSystem system = SetSystem.ofItems(new CompressedRows(new int[] {0, 20, 40, 60}, holders), N);
            double[] costs = random.ints(N, 1, 2 + seed % 3).asDoubleStream().toArray();
            int[] teams = random.ints(N, 0, 1 + seed % 4).toArray();
            Limits limits = Limits.upTo(N).withCosts(Costs.of(costs)).withTeams(teams, 1);
            Problem problem = Problem.of(new BitSet(), IntStream.range(0, N).toArray(), limits)
                    .withStart(new int[] {7});
            RelabelledGraph graph =
                    new RelabelledGraph(TestGraphs.connected(seed, N, 0.05, seed % 5 == 0, Weights.NONE, 1));
            SetSystem reduced = Dominance.reduce(system, graph, problem);
            assertThat(held(reduced, 7)).isEqualTo(held(system, 7));
            for (int player = 0; player < N; player++) {
                int gone = player;
                int items = held(system, gone);
                assertThat(held(reduced, gone)).isIn(0, items);
                assertThat(IntStream.range(0, N))
                        .anyMatch(other -> (held(reduced, other) & items) == items
                                && costs[other] <= costs[gone]
                                && teams[other] == teams[gone]);
                dropped += held(reduced, gone) == items ? 0 : 1;
            }
        }
        assertThat(dropped).isGreaterThan(200);
    }
}
