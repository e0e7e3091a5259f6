package dev.clout.cli.command;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.flag.Arguments;
import dev.clout.cli.flag.GameFlags;
import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import java.util.Optional;

/** What the literature calls a game's solo value. */
final class ClassicNames {
    private ClassicNames() {}

    /** Empty where it has no name, as when nodes have weights. */
    static Optional<String> of(Catalogue game, Graph graph, Arguments arguments) {
        if (arguments.has(GameFlags.NODE_WEIGHT)) {
            return Optional.empty();
        }
        String degree = graph.isDirected() ? "out-degree" : "degree";
        String edge = GameFlags.players(arguments) == PlayerKind.EDGES ? "edge " : "";
        return Optional.ofNullable(
                switch (game) {
                    case FRINGE, DOMINATION, DEGREE, IMPACT_FACTOR -> degree;
                    case NORMALIZED_DEGREE -> "normalized " + degree;
                    case REACH -> "reach centrality";
                    case CLOSENESS -> "decay centrality";
                    case HARMONIC -> "harmonic centrality";
                    case FARNESS -> "farness";
                    case NORMALIZED_FARNESS -> "mean distance";
                    case ECCENTRICITY -> "eccentricity";
                    case BETWEENNESS -> edge + "betweenness";
                    case STRESS -> edge + "stress centrality";
                    case DISTANCE_SCALED_BETWEENNESS -> "distance-scaled " + edge + "betweenness";
                    case NORMALIZED_BETWEENNESS -> "normalized betweenness";
                    case INFLUENCE -> "single-node influence";
                    default -> null;
                });
    }
}
