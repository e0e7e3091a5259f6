package dev.clout.jgrapht;

import dev.clout.Clout;
import dev.clout.game.Game;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.graph.EdgeList;
import dev.clout.graph.InputException;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.EdgeScoringAlgorithm;

/**
 * Scores the edges of a JGraphT graph in a removal or betweenness game, under any value. A loop scores 0. The scores are
 * computed when it is made, and later changes to the graph do not affect them. Immutable.
 *
 * @param <E> the type of the edges
 */
public final class GameEdgeCentrality<E> implements EdgeScoringAlgorithm<E, Double> {
    private static final int LOOP = -1;

    private final Map<E, Integer> numbers;
    private final Ranking ranking;
    private final Map<E, Double> scores = new LinkedHashMap<>();

    private GameEdgeCentrality(Map<E, Integer> numbers, Ranking ranking) {
        this.numbers = numbers;
        this.ranking = ranking;
        numbers.entrySet().stream()
                .filter(edge -> edge.getValue() == LOOP || ranking.isRanked(edge.getValue()))
                .sorted(Comparator.comparingInt(
                        edge -> edge.getValue() == LOOP ? Integer.MAX_VALUE : ranking.rank(edge.getValue())))
                .forEach(edge ->
                        scores.put(edge.getKey(), edge.getValue() == LOOP ? 0 : ranking.score(edge.getValue())));
    }

    /** Scores on all cores, in the game's form {@linkplain Game#onEdges on edges}. Any weights are lengths. */
    public static <V, E> GameEdgeCentrality<E> of(Graph<V, E> graph, Game game, Semivalue value) {
        return of(graph, CloutGraph.of(graph), game, value, Options.defaults());
    }

    /**
     * Scores with the weights and attributes of {@code copy}, which is a copy of {@code graph}, and chosen options.
     *
     * @throws InputException if two edges are parallel, or the graph mixes arcs and edges
     */
    public static <V, E> GameEdgeCentrality<E> of(
            Graph<V, E> graph, CloutGraph<V> copy, Game game, Semivalue value, Options options) {
        if (graph.getType().isMixed()) {
            throw new InputException(
                    "the graph mixes arcs and edges, and an edge would be two players. Make it directed or undirected.");
        }
        EdgeList edges = EdgeList.of(copy.graph());
        Map<E, Integer> numbers = new LinkedHashMap<>();
        BitSet taken = new BitSet();
        for (E edge : graph.edgeSet()) {
            V source = graph.getEdgeSource(edge);
            V target = graph.getEdgeTarget(edge);
            int number = edges.find(copy.node(source), copy.node(target));
            if (number != LOOP && taken.get(number)) {
                throw new InputException("several edges join " + source + " and " + target
                        + ", and Clout would take them for one. Merge them first.");
            }
            if (number != LOOP) {
                taken.set(number);
            }
            numbers.put(edge, number);
        }
        Game onEdges = game.players() == PlayerKind.EDGES ? game : game.onEdges();
        return new GameEdgeCentrality<>(numbers, Clout.rank(copy.graph(), onEdges, value, options));
    }

    /** Every edge's score, most central first, but for given ones. The map cannot be changed. */
    @Override
    public Map<E, Double> getScores() {
        return Collections.unmodifiableMap(scores);
    }

    @Override
    public Double getEdgeScore(E edge) {
        return number(edge) == LOOP ? 0 : ranking.score(number(edge));
    }

    /** The standard error of an edge's score; 0 if the ranking is exact. */
    public double getStandardError(E edge) {
        return number(edge) == LOOP ? 0 : ranking.standardError(number(edge));
    }

    /** The ranking behind the scores, which says whether they are exact or sampled, and carries any notes. */
    public Ranking getRanking() {
        return ranking;
    }

    private int number(E edge) {
        Integer number = numbers.get(edge);
        if (number == null) {
            throw new IllegalArgumentException("the graph has no edge " + edge);
        }
        return number;
    }
}
