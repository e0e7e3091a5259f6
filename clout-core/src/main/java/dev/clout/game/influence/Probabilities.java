package dev.clout.game.influence;

import dev.clout.family.influence.ArcChances;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.graph.Weights;
import java.util.Arrays;

/** How likely each arc is to pass influence on. An undirected edge is two arcs. Immutable. */
public final class Probabilities {
    private static final double RESTART = 0.15;

    /** Enough for 0.85 to that power to vanish beside 1e-13. */
    private static final int PAGE_RANK_ROUNDS = 200;

    private enum Kind {
        AUTOMATIC,
        WEIGHTED_CASCADE,
        CONSTANT,
        PAGE_RANK
    }

    private final Kind kind;
    private final double constant;

    private Probabilities(Kind kind, double constant) {
        this.kind = kind;
        this.constant = constant;
    }

    /** The graph's weights if they are {@link Weights#PROBABILITY}, and otherwise {@link #weightedCascade()}. */
    public static Probabilities automatic() {
        return new Probabilities(Kind.AUTOMATIC, 0);
    }

    /** 1/indegree of the arc's head. */
    public static Probabilities weightedCascade() {
        return new Probabilities(Kind.WEIGHTED_CASCADE, 0);
    }

    /** One probability for every arc. */
    public static Probabilities constant(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("a probability must be from 0 to 1, not " + probability);
        }
        return new Probabilities(Kind.CONSTANT, probability);
    }

    /**
     * r(u)/(r(u) + r(v)) · n/(2m) for the arc u → v, capped at 1, where r is PageRank with restart 0.15 and m counts the
     * edges without their direction (Chen and Teng 2017, section 5.1).
     */
    public static Probabilities pageRank() {
        return new Probabilities(Kind.PAGE_RANK, 0);
    }

    ArcChances on(Graph graph) {
        Adjacency in = graph.in();
        if (kind == Kind.PAGE_RANK) {
            return ArcChances.byArc(in, pageRankChances(graph));
        }
        if (kind == Kind.AUTOMATIC && graph.weights() == Weights.PROBABILITY) {
            double[] chances = new double[in.arcCount()];
            Arrays.setAll(chances, in::weight);
            return ArcChances.byArc(in, chances);
        }
        return ArcChances.byIndegree(in, degree -> kind == Kind.CONSTANT ? constant : 1.0 / degree);
    }

    private static double[] pageRankChances(Graph graph) {
        Adjacency in = graph.in();
        double[] rank = pageRanks(graph);
        double scale = graph.nodeCount() / (2.0 * graph.undirected().edgeCount());
        double[] chances = new double[in.arcCount()];
        for (int v = 0; v < rank.length; v++) {
            for (int arc = in.start(v); arc < in.end(v); arc++) {
                double from = rank[in.neighbour(arc)];
                chances[arc] = Math.min(1, from / (from + rank[v]) * scale);
            }
        }
        return chances;
    }

    /** Up to a common factor, which is all that spreading the rank of nodes without out-arcs evenly would change. */
    private static double[] pageRanks(Graph graph) {
        Adjacency in = graph.in();
        double[] rank = new double[graph.nodeCount()];
        double[] passed = new double[rank.length];
        double change = 1;
        for (int round = 0; round < PAGE_RANK_ROUNDS && change > 1e-13; round++) {
            change = 0;
            for (int v = 0; v < rank.length; v++) {
                double sum = 1;
                for (int arc = in.start(v), end = in.end(v); arc < end; arc++) {
                    sum += passed[in.neighbour(arc)];
                }
                change = Math.max(change, 1 - rank[v] / sum);
                rank[v] = sum;
                passed[v] = (1 - RESTART) * sum / Math.max(1, graph.out().degree(v));
            }
        }
        return rank;
    }
}
