package dev.clout.game.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clout.Clout;
import dev.clout.game.Game;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.testing.BruteForce;
import dev.clout.testing.TestGraphs;
import dev.clout.value.Semivalue;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ItemGameTest {
    @Test
    void randomItemsMatchEnumeration() {
        int n = 7;
        Graph graph = TestGraphs.grid(1, n);
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            int[] positive = random.ints(6, 0, 1 << n).toArray();
            int[] negative = random.ints(6, 0, 1 << n)
                    .map(mask -> mask & random.nextInt() & random.nextInt())
                    .toArray();
            Game game = ItemGame.of(
                    (ignored, sink) -> {
                        for (int i = 0; i < positive.length; i++) {
                            sink.add(
                                    i - 2.5,
                                    BruteForce.asSet(positive[i]).stream().toArray(),
                                    BruteForce.asSet(negative[i]).stream().toArray());
                        }
                    },
                    (size, nodes) -> Math.sqrt(size));
            IntToDoubleFunction worth = group -> Math.sqrt(Integer.bitCount(group))
                    * IntStream.range(0, positive.length)
                            .filter(i -> (group & positive[i]) != 0 && (group & negative[i]) == 0)
                            .mapToDouble(i -> i - 2.5)
                            .sum();
            for (String value : BruteForce.VALUES) {
                BruteForce.assertClose(
                        Clout.rank(graph, game, Semivalue.parse(value)).scores(),
                        BruteForce.scores(n, worth, value),
                        value);
            }
            assertThat(game.worth(graph, BruteForce.asSet(trial), Options.defaults())
                            .value())
                    .isCloseTo(worth.applyAsDouble(trial), within(1e-12));
        }
    }

    @Test
    void anUnknownNodeIsRefused() {
        assertThatThrownBy(() ->
                        Clout.rank(TestGraphs.star(2), ItemGame.of((graph, sink) -> sink.add(1, new int[] {3}))))
                .hasMessageContaining("node 3 of 3");
    }
}
