package dev.clout.cli.flag;

import dev.clout.game.PlayerKind;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.UsageException;

/** The flags of the Owen value. */
public final class TeamFlags {
    public static final Flag TEAMS = Flag.of(
                    "--teams",
                    "ATTRIBUTE",
                    "For --value owen: the node attribute that names each node's team. A node with none is a team of one.")
            .under(Topic.GAME);
    public static final Flag BY_TEAM = Flag.toggle(
                    "--by-team", "For --value owen: list each team's total in place of the nodes.")
            .under(Topic.GAME);

    private static final Note.Term OWEN = Values.VALUE.is("owen");

    private TeamFlags() {}

    /** Checks that these flags come with the Owen value, and that it has what it needs. */
    public static void check(Arguments arguments, boolean isOwen) {
        if (!isOwen) {
            if (arguments.has(TEAMS) || arguments.has(BY_TEAM)) {
                throw UsageException.of(
                        arguments.has(TEAMS) ? TEAMS : BY_TEAM,
                        " needs ",
                        OWEN,
                        ", the only value that knows of teams. Add the one, or drop the other.");
            }
        } else if (GameFlags.players(arguments) == PlayerKind.EDGES) {
            throw UsageException.of(
                    OWEN,
                    " cannot score edges, because teams are made of nodes. Drop ",
                    GameFlags.PLAYERS.is("edges"),
                    ", or use another value.");
        } else if (!arguments.has(TEAMS)) {
            throw UsageException.of(
                    OWEN,
                    " needs ",
                    TEAMS.is("ATTRIBUTE"),
                    ", the node attribute that names each node's team. It comes from the graph file or from ",
                    Setting.NODE_TABLE.is("FILE"),
                    ".");
        }
    }
}
