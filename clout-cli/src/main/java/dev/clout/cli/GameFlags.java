package dev.clout.cli;

import dev.clout.game.Decay;
import dev.clout.game.PerNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The flags that choose a game and set its parameters. */
final class GameFlags {
    static final Flag GAME =
            Flag.of("--game", "NAME", "What a group is worth (default fringe). 'clout games' lists them.");
    static final Flag K = Flag.of("--k", "K", "threshold: how many in-neighbours it takes to win a node.");
    static final Flag K_FROM = Flag.of("--k-from", "ATTRIBUTE", "threshold: each node's own K.");
    static final Flag CUTOFF = Flag.of(
            "--cutoff", "D", "reach: the greatest distance. weighted-threshold: the strength that wins a node.");
    static final Flag CUTOFF_FROM = Flag.of("--cutoff-from", "ATTRIBUTE", "Each node's own cutoff.");
    static final Flag DECAY = Flag.of(
            "--decay", "F", "closeness: inverse, 1/(1+d) (the default); inverse-square, 1/(1+d^2); or exp:R, e^(-Rd).");

    private GameFlags() {}

    /** --game, and every flag that some game takes. */
    static List<Flag> all() {
        Set<Flag> flags = new LinkedHashSet<>(List.of(GAME));
        for (Catalogue entry : Catalogue.values()) {
            flags.addAll(entry.flags());
        }
        return new ArrayList<>(flags);
    }

    /** The one game chosen. */
    static Catalogue chosen(Arguments arguments) {
        Catalogue entry = arguments.choice(GAME, Catalogue.values(), Catalogue.FRINGE);
        requireUsed(arguments, List.of(entry));
        return entry;
    }

    /** Refuses a game's flag that none of the chosen games takes, since it would silently do nothing. */
    static void requireUsed(Arguments arguments, List<Catalogue> chosen) {
        Set<Flag> unused = new LinkedHashSet<>(arguments.given());
        for (Catalogue entry : chosen) {
            unused.removeAll(entry.flags());
        }
        for (Catalogue owner : Catalogue.values()) {
            for (Flag flag : owner.flags()) {
                if (unused.contains(flag)) {
                    throw new UsageException(flag + " means nothing to " + chosen.get(0)
                            + ". Drop it, or use a game that takes it, such as --game " + owner + ".");
                }
            }
        }
    }

    static PerNode k(Arguments arguments) {
        return fromAttribute(arguments, K, K_FROM)
                ? PerNode.attribute(arguments.text(K_FROM))
                : PerNode.constant(arguments.count(K));
    }

    static PerNode cutoff(Arguments arguments) {
        return fromAttribute(arguments, CUTOFF, CUTOFF_FROM)
                ? PerNode.attribute(arguments.text(CUTOFF_FROM))
                : PerNode.constant(arguments.number(CUTOFF));
    }

    private static boolean fromAttribute(Arguments arguments, Flag constant, Flag attribute) {
        arguments.notBoth(constant, attribute);
        if (!arguments.has(constant) && !arguments.has(attribute)) {
            throw new UsageException("this game needs " + constant + " " + constant.label() + ", as in " + constant
                    + " 2, or " + attribute + " ATTRIBUTE");
        }
        return arguments.has(attribute);
    }

    static Decay decay(Arguments arguments) {
        String text = arguments.text(DECAY, "inverse");
        if (text.startsWith("exp:")) {
            return Decay.exponential(Arguments.number(DECAY, text.substring("exp:".length())));
        }
        return switch (text) {
            case "inverse" -> Decay.inverse();
            case "inverse-square" -> Decay.inverseSquare();
            case "exp" -> Decay.exponential(1);
            default -> throw new UsageException(DECAY + " takes inverse, inverse-square or exp:R, not '" + text + "'");
        };
    }
}
