package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.text.Spelling;
import java.util.Locale;

/** The ways in which files say whether an edge or a graph is directed. */
final class Booleans {
    private Booleans() {}

    static boolean isTrue(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes", "directed" -> true;
            case "false", "0", "no", "undirected", "", "null" -> false;
            default ->
                throw new InputException("the direction " + Spelling.quote(text) + " is unknown; write true or false");
        };
    }
}
