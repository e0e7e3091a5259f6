package dev.clout.family.component;

import dev.clout.family.neighbourhood.CoverGame;
import dev.clout.game.OwenValue;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.Teams;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The closed forms of Myerson's game where a component is worth a sum over its edges or its nodes. Every edge of a group
 * lies in some component, and so counts. A member counts if it has a neighbour in the group, so v(C) weighs the nodes of
 * C ∩ N(C): those of C, plus those of N(C) as in domination, less those of C ∪ N(C) as in fringe.
 */
final class MyersonSums {
    private MyersonSums() {}

    /** A node adds the weight of each edge whose other end is in the group. */
    static Ranking ofEdges(Graph graph, BitSet given, Semivalue value) {
        int players = graph.nodeCount() - given.cardinality();
        double chance = players < 2 ? 0 : value.overlapChances(players, 1, 2)[1];
        double[] scores = new double[graph.nodeCount()];
        for (Adjacency rows : graph.isDirected() ? List.of(graph.out(), graph.in()) : List.of(graph.out())) {
            for (int node = 0; node < scores.length; node++) {
                double sure = 0;
                double open = 0;
                for (int arc = rows.start(node); arc < rows.end(node); arc++) {
                    boolean isGiven = given.get(rows.neighbour(arc));
                    sure += isGiven ? rows.weight(arc) : 0;
                    open += isGiven ? 0 : rows.weight(arc);
                }
                scores[node] += sure + chance * open;
            }
        }
        return Ranking.exact(graph.names(), scores);
    }

    static List<Ranking> ofNodes(Graph graph, PerNode weights, BitSet given, List<Semivalue> values, Options options) {
        Graph undirected = graph.unweighted().undirected();
        List<Ranking> domination = cover(false, weights).rank(undirected, given, values, options);
        List<Ranking> fringe = cover(true, weights).rank(undirected, given, values, options);
        double[] own = weights.of(graph);
        return IntStream.range(0, values.size())
                .mapToObj(i -> Ranking.exact(graph.names(), combine(own, domination.get(i), fringe.get(i))))
                .toList();
    }

    static OwenValue ofNodes(Graph graph, PerNode weights, Teams teams, Options options) {
        Graph undirected = graph.unweighted().undirected();
        Ranking domination =
                cover(false, weights).owen(undirected, teams, options).nodes();
        Ranking fringe = cover(true, weights).owen(undirected, teams, options).nodes();
        return OwenValue.exact(graph.names(), teams, combine(weights.of(graph), domination, fringe));
    }

    private static CoverGame cover(boolean coversItself, PerNode weights) {
        return (CoverGame) new CoverGame(coversItself).withNodeWeights(weights);
    }

    private static double[] combine(double[] own, Ranking domination, Ranking fringe) {
        double[] scores = new double[own.length];
        Arrays.setAll(scores, node -> Payoffs.net(own[node] + domination.score(node), -fringe.score(node)));
        return scores;
    }
}
