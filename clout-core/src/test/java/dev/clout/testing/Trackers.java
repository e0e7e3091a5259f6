package dev.clout.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.search.SwapAnnealing;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Checks a tracker against worths that are computed from scratch. */
public final class Trackers {
    private Trackers() {}

    /** Lets random players come and go, and shows each group to {@code visitor}. */
    public static void assertFollows(
            SwapAnnealing.Tracker tracker, int players, ToDoubleFunction<BitSet> worth, Consumer<BitSet> visitor) {
        SplittableRandom random = new SplittableRandom(1);
        BitSet group = new BitSet();
        double sum = worth.applyAsDouble(group);
        for (int move = 0; move < 500; move++) {
            int player = tracker.near(random.nextInt(players), random);
            if (group.get(player) || group.cardinality() < players / 4) {
                group.flip(player);
                sum += tracker.change(player, group.get(player), group);
                assertThat(sum).isCloseTo(worth.applyAsDouble(group), within(1e-9));
                visitor.accept(group);
            }
        }
    }
}
