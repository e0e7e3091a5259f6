package dev.clout.cli;

import dev.clout.game.ConnectedWorth;

/** The worths that {@code --worth} names. */
enum WorthFlag {
    ONE,
    SIZE_SQUARED,
    EDGES;

    static final Flag WORTH = Flag.of(
            "--worth",
            "W",
            "myerson, connectivity: what a connected group is worth: one, 1 for two or more nodes (the default); size-squared; or edges, those inside it.");

    static ConnectedWorth worth(Arguments arguments) {
        return switch (arguments.choice(WORTH, values(), ONE)) {
            case ONE -> ConnectedWorth.one();
            case SIZE_SQUARED -> ConnectedWorth.sizeSquared();
            case EDGES -> ConnectedWorth.edges();
        };
    }
}
