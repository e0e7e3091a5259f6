package dev.clout.game.coalition;

import dev.clout.game.Worth;
import java.io.Serializable;

/** The worth of a coalition that depends on the order in which it formed. The rules of {@link Worth} apply. */
@FunctionalInterface
public interface OrderedWorth extends Serializable {
    /** The worth of these players, listed from the first to arrive to the last. The array is the function's to keep. */
    double of(int[] arrivals);
}
