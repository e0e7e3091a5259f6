package dev.clout.family.neighbourhood;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.context.SoloObjective;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.PerNode;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The degree family: v(C) = g(|C|) · Σ f(v), over the nodes v outside C that have an in-neighbour in C.
 *
 * <p>Table 1 of
 * Szczepański, Tarkowski, Michalak, Harrenstein and Wooldridge, <i>Efficient Computation of Semivalues for
 * Game-Theoretic Network Centrality</i>, 2015.
 *
 * <p>O(n + m) for a constant g, and O(n log n + m) for any other.
 */
public final class DegreeGame extends NeighbourhoodGame {
    private final @Nullable PerNode worth;

    /** With {@code worth} as f; null for f(v) = 1/indegree(v). */
    public DegreeGame(@Nullable PerNode worth, SizeFactor factor) {
        this(worth, factor, null);
    }

    private DegreeGame(@Nullable PerNode worth, SizeFactor factor, @Nullable PerNode nodeWeights) {
        super(factor, nodeWeights);
        this.worth = worth;
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new DegreeGame(worth, factor(), weights);
    }

    @Override
    double[] parameters(Graph graph, int[] indegrees) {
        if (worth != null) {
            return worth.checked(graph, Double::isFinite, "a node's worth must be finite");
        }
        double[] reciprocals = new double[indegrees.length];
        Arrays.setAll(reciprocals, v -> indegrees[v] == 0 ? 0 : 1.0 / indegrees[v]);
        return reciprocals;
    }

    /** The item of v is f(v) · ([C meets v or its in-neighbours] − [C meets v]). */
    @Override
    Prices prices(Semivalue value, int n, int given) {
        Payoffs payoffs = new Payoffs(value, factor(), n, given);
        return new Prices() {
            @Override
            public double own(int indegree, double f) {
                return f * (payoffs.member(indegree + 1) - payoffs.member(1));
            }

            @Override
            public double neighbour(int indegree, double f) {
                return f * payoffs.member(indegree + 1);
            }

            @Override
            public double everyone(int indegree, double f) {
                return f * (payoffs.everyone(indegree + 1) - payoffs.everyone(1));
            }
        };
    }

    @Override
    double worthOfItem(double f, boolean isMember, int inNeighbours) {
        return !isMember && inNeighbours > 0 ? f : 0;
    }

    @Override
    String ownPart(int indegree, double f) {
        return "joining: as a member, it stops counting as the group's neighbour";
    }

    @Override
    String neighbourPart(String name, int indegree, double f) {
        return "reaching " + name + ", " + sharedWith(indegree - 1);
    }

    /** With no negative f or g, this is the coverage problem of fringe with weights f, less f for each member. */
    @Override
    public Objective objective(Graph graph, Options options) {
        int n = graph.nodeCount();
        double[] f = parameters(graph, indegrees(graph));
        NodeWeights nodeWeights = nodeWeights(graph);
        double[] weights =
                IntStream.range(0, n).mapToDouble(v -> f[v] * nodeWeights.of(v)).toArray();
        return Arrays.stream(weights).allMatch(weight -> weight >= 0) && factor().isNeverNegative(n)
                ? cover(graph, true, weights, weights)
                : new SoloObjective(this, graph, 100.0 * n + graph.out().arcCount());
    }
}
