package dev.clout.game.component;

import dev.clout.game.coalition.Worth;

/** The kinds of {@link ConnectedWorth}, each of which has its own fastest method. */
final class Worths {
    private Worths() {}

    record Edges() implements ConnectedWorth {}

    record BySize(ConnectedWorth.SizeFunction function) implements ConnectedWorth {}

    record Any(Worth worth) implements ConnectedWorth {}
}
