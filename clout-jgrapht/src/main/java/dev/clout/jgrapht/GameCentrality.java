package dev.clout.jgrapht;

import dev.clout.Clout;
import dev.clout.game.Game;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;

/**
 * Scores the vertices of a JGraphT graph in any game, under any value. The scores are computed when it is made, and
 * later changes to the graph do not affect them. Immutable.
 *
 * @param <V> the type of the vertices
 */
public final class GameCentrality<V> implements VertexScoringAlgorithm<V, Double> {
    private final CloutGraph<V> graph;
    private final Ranking ranking;
    private final Map<V, Double> scores = new LinkedHashMap<>();

    private GameCentrality(CloutGraph<V> graph, Ranking ranking) {
        this.graph = graph;
        this.ranking = ranking;
        for (int rank = 1; rank <= ranking.size(); rank++) {
            int node = ranking.nodeAt(rank);
            scores.put(graph.vertex(node), ranking.score(node));
        }
    }

    /** Scores on all cores. The weights of a weighted graph are lengths. */
    public static <V> GameCentrality<V> of(Graph<V, ?> graph, Game game, Semivalue value) {
        return of(CloutGraph.of(graph), game, value, Options.defaults());
    }

    /** Scores with chosen weights, attributes and options. */
    public static <V> GameCentrality<V> of(CloutGraph<V> graph, Game game, Semivalue value, Options options) {
        if (game.players() != PlayerKind.NODES) {
            throw new IllegalArgumentException("this game scores edges; use GameEdgeCentrality");
        }
        return new GameCentrality<>(graph, Clout.rank(graph.graph(), game, value, options));
    }

    /** Every vertex's score, most central first, but for given ones. The map cannot be changed. */
    @Override
    public Map<V, Double> getScores() {
        return Collections.unmodifiableMap(scores);
    }

    @Override
    public Double getVertexScore(V vertex) {
        return ranking.score(graph.node(vertex));
    }

    /** The standard error of a vertex's score; 0 if the ranking is exact. */
    public double getStandardError(V vertex) {
        return ranking.standardError(graph.node(vertex));
    }

    /** The ranking behind the scores, which says whether they are exact or sampled, and carries any notes. */
    public Ranking getRanking() {
        return ranking;
    }
}
