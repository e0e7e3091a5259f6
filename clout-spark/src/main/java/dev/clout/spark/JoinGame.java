package dev.clout.spark;

import dev.clout.Games;
import dev.clout.catalogue.Catalogue;
import dev.clout.family.neighbourhood.NeighbourhoodGame;
import dev.clout.game.Game;
import dev.clout.value.Semivalue;
import java.util.function.IntToDoubleFunction;

/** A game that needs only each node's indegree, and so can be played by joins. Each is its namesake in {@link Games}. */
public final class JoinGame {
    private final NeighbourhoodGame game;
    private final IntToDoubleFunction parameter;

    private JoinGame(Game game, IntToDoubleFunction parameter) {
        this.game = (NeighbourhoodGame) game;
        this.parameter = parameter;
    }

    public static JoinGame fringe() {
        return new JoinGame(Games.fringe(), indegree -> 0);
    }

    public static JoinGame domination() {
        return new JoinGame(Games.domination(), indegree -> 0);
    }

    public static JoinGame threshold(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("K must be 1 or more, not " + k);
        }
        return new JoinGame(Games.threshold(k), indegree -> k);
    }

    public static JoinGame degree() {
        return new JoinGame(Games.degree(), indegree -> 1);
    }

    public static JoinGame weightedDegree() {
        return new JoinGame(Games.weightedDegree(), indegree -> indegree == 0 ? 0 : 1.0 / indegree);
    }

    public static JoinGame impactFactor() {
        return new JoinGame(Games.impactFactor(), indegree -> 1);
    }

    public static JoinGame normalizedDegree() {
        return new JoinGame(Games.normalizedDegree(), indegree -> 1);
    }

    /** By its name on the command line. */
    static JoinGame named(String name, int k) {
        return switch (Catalogue.named(name)) {
            case FRINGE -> fringe();
            case DOMINATION -> domination();
            case THRESHOLD -> threshold(k);
            case DEGREE -> degree();
            case WEIGHTED_DEGREE -> weightedDegree();
            case IMPACT_FACTOR -> impactFactor();
            case NORMALIZED_DEGREE -> normalizedDegree();
            default ->
                throw new IllegalArgumentException(name
                        + " needs the whole graph. Joins play fringe, threshold, domination and the degree family.");
        };
    }

    NeighbourhoodGame.Prices prices(Semivalue value, int n) {
        return game.prices(value, n);
    }

    /** The number that the prices take for a node of this indegree. */
    double parameter(int indegree) {
        return parameter.applyAsDouble(indegree);
    }
}
