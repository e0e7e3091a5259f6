package dev.clout.cli.flag;

import dev.clout.game.PlayerKind;
import org.jspecify.annotations.Nullable;

/** The flags of {@code pick} that name an attribute of the players. That of edges must be asked for as they are read. */
public final class AttributeFlags {
    public static final Flag COST = Flag.of(
            "--cost",
            "ATTRIBUTE",
            "The attribute or column that says what each player costs, 0 or more. Without it, each costs 1. Given ones are free.");
    public static final Flag TEAMS = Flag.of(
            "--teams",
            "ATTRIBUTE",
            "The attribute or column that names each player's team. A player with none is a team of one.");

    private AttributeFlags() {}

    /** The attribute that one of these flags names, if it was given and the players are edges. */
    public static @Nullable String ofEdges(Arguments arguments, Flag flag) {
        return arguments.has(flag) && GameFlags.players(arguments) == PlayerKind.EDGES ? arguments.text(flag) : null;
    }
}
