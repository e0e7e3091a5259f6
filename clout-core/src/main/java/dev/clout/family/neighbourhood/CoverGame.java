package dev.clout.family.neighbourhood;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.PerNode;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fringe, v(C) = |C ∪ N(C)|, and domination, v(C) = |N(C)|.
 *
 * <p>Fringe is game 1 of
 * Aadithya, Ravindran, Michalak and Jennings, <i>Efficient Computation of the Shapley Value for Centrality in
 * Networks</i>, 2010. Domination is example 2 of
 * Szczepański, Tarkowski, Michalak, Harrenstein and Wooldridge, <i>Efficient Computation of Semivalues for
 * Game-Theoretic Network Centrality</i>, 2015.
 *
 * <p>O(n + m).
 */
public final class CoverGame extends NeighbourhoodGame {
    /** 1 if a node covers itself. */
    private final int self;

    /** Fringe if a node covers itself, else domination. */
    public CoverGame(boolean coversItself) {
        this(coversItself ? 1 : 0, null);
    }

    private CoverGame(int self, @Nullable PerNode nodeWeights) {
        super(SizeFactor.one(), nodeWeights);
        this.self = self;
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new CoverGame(self, weights);
    }

    @Override
    double[] parameters(Graph graph, int[] indegrees) {
        return new double[graph.nodeCount()];
    }

    @Override
    Prices prices(Semivalue value, int n, int given) {
        Payoffs payoffs = new Payoffs(value, n - given);
        return new Prices() {
            @Override
            public double own(int indegree, double parameter) {
                return self == 0 ? 0 : payoffs.member(indegree + 1);
            }

            @Override
            public double neighbour(int indegree, double parameter) {
                return payoffs.member(indegree + self);
            }
        };
    }

    @Override
    double worthOfItem(double parameter, boolean isMember, int inNeighbours) {
        return inNeighbours > 0 || (isMember && self == 1) ? 1 : 0;
    }

    @Override
    String ownPart(int indegree, double parameter) {
        return self == 0 ? "it covers no node" : "covering itself, " + sharedWith(indegree);
    }

    @Override
    String neighbourPart(String name, int indegree, double parameter) {
        return "covering " + name + ", " + sharedWith(indegree + self - 1);
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        return cover(graph, self == 1, nodeWeights(graph).toArray(graph.nodeCount()), null);
    }

    /** In domination a member does not cover itself. */
    @Override
    public int[] outOfReach(Graph graph, int[] group, double target) {
        BitSet members = new BitSet();
        Arrays.stream(group).forEach(members::set);
        int[] holders = inNeighbours(graph, members);
        NodeWeights weights = nodeWeights(graph);
        return IntStream.range(0, holders.length)
                .filter(v -> weights.of(v) > 0 && worthOfItem(0, members.get(v), holders[v]) == 0)
                .toArray();
    }
}
