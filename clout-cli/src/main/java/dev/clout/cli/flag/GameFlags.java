package dev.clout.cli.flag;

import dev.clout.catalogue.Catalogue;
import dev.clout.catalogue.Parameter;
import dev.clout.game.PlayerKind;
import dev.clout.text.UsageException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The flags that choose a game and set its parameters. */
public final class GameFlags {
    public static final Flag GAME = Flag.of(
                    "--game", "NAME", "What a group is worth (default fringe). 'clout games' lists them.")
            .under(Topic.GAME);
    public static final Flag NODE_WEIGHT = Flag.of(
                    "--node-weight",
                    "ATTRIBUTE",
                    "Count each node as much as this attribute says (people, demand, value), and a pair as the product.")
            .under(Topic.GAME);
    public static final Flag PLAYERS = Flag.of(
                    "--players",
                    "KIND",
                    "nodes (the default), or edges in disruption, dismantling, outbreak, betweenness, stress and distance-scaled-betweenness."
                            + " A list of edges names both nodes of each: A,B or A,B,C,D.")
            .under(Topic.GAME);
    public static final Flag GIVEN = Flag.of(
                    "--given",
                    NameList.LABEL,
                    "Players that are in already; @FILE reads a name from each line. The others are judged by what they add.")
            .under(Topic.GAME);

    private static final Map<Parameter, Flag> PARAMETERS = new LinkedHashMap<>();

    static {
        for (Parameter parameter : Parameter.values()) {
            PARAMETERS.put(
                    parameter,
                    Flag.of(parameter.flag(), parameter.label(), parameter.help(FlagWords.PLAIN))
                            .under(Topic.PARAMETERS));
        }
    }

    private GameFlags() {}

    /** --game, and every flag that some game takes. */
    public static List<Flag> all() {
        return Flag.all(List.of(GAME), new ArrayList<>(PARAMETERS.values()), List.of(PLAYERS, NODE_WEIGHT));
    }

    /** {@link #all}, and --given. */
    public static List<Flag> allWithGiven() {
        return Flag.all(all(), List.of(GIVEN));
    }

    /** The flags that one game takes. */
    public static List<Flag> of(Catalogue entry) {
        List<Flag> flags = new ArrayList<>();
        for (Parameter parameter : entry.parameters()) {
            flags.add(of(parameter));
        }
        return flags;
    }

    public static Flag of(Parameter parameter) {
        return Objects.requireNonNull(PARAMETERS.get(parameter));
    }

    /** The one game chosen. */
    public static Catalogue chosen(Arguments arguments) {
        return Catalogue.named(arguments.text(GAME, "fringe"));
    }

    public static PlayerKind players(Arguments arguments) {
        return arguments.choice(PLAYERS, PlayerKind.values(), PlayerKind.NODES);
    }

    /** The parameters that were given, as the catalogue takes them. */
    public static Map<String, String> settings(Arguments arguments) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.values()) {
            if (arguments.has(of(parameter))) {
                settings.put(parameter.toString(), arguments.text(of(parameter)));
            }
        }
        return settings;
    }

    /** Of a flag that names nodes and one that names edges, the one that suits --players. It must be given. */
    public static Flag playersFlag(Arguments arguments, Flag forNodes, Flag forEdges) {
        boolean isEdges = players(arguments) == PlayerKind.EDGES;
        if (arguments.has(isEdges ? forNodes : forEdges)) {
            throw isEdges
                    ? UsageException.of("with ", PLAYERS.is("edges"), ", use ", forEdges, " in place of ", forNodes)
                    : UsageException.of(forEdges, " needs ", PLAYERS.is("edges"));
        }
        arguments.require(isEdges ? forEdges : forNodes);
        return isEdges ? forEdges : forNodes;
    }
}
