package dev.clout.family.neighbourhood;

import dev.clout.assignment.Assignment;
import dev.clout.family.threshold.ThresholdObjective;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.game.PerNode;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * v(C) counts the nodes that are in C or have at least K in-neighbours in C.
 *
 * <p>Game 2 of
 * Aadithya, Ravindran, Michalak and Jennings, <i>Efficient Computation of the Shapley Value for Centrality in
 * Networks</i>, 2010.
 *
 * <p>O(n + m).
 */
public final class ThresholdGame extends NeighbourhoodGame {
    private final PerNode threshold;

    public ThresholdGame(PerNode threshold) {
        this(threshold, null);
    }

    private ThresholdGame(PerNode threshold, @Nullable PerNode nodeWeights) {
        super(SizeFactor.one(), nodeWeights);
        this.threshold = threshold;
    }

    @Override
    public Game withNodeWeights(PerNode weights) {
        return new ThresholdGame(threshold, weights);
    }

    @Override
    double parameterAfter(double k, int givenInNeighbours) {
        return k - givenInNeighbours;
    }

    @Override
    double[] parameters(Graph graph, int[] indegrees) {
        return threshold.checked(graph, k -> k >= 1 && k == Math.rint(k), "K must be a whole number of 1 or more");
    }

    @Override
    Prices prices(Semivalue value, int n, int given) {
        return new Prices() {
            /** By indegree, the chances that the group holds exactly 0, 1, … of the in-neighbours. */
            private final Map<Integer, double[]> overlaps = new ConcurrentHashMap<>();

            /** A node wins its own item if fewer than K in-neighbours are in. */
            @Override
            public double own(int indegree, double k) {
                if (k > indegree) {
                    return 1;
                }
                double[] chances = overlap(indegree, (int) k);
                double sum = 0;
                for (int j = 0; j < k; j++) {
                    sum += chances[j];
                }
                return sum;
            }

            /** An in-neighbour wins it if, of the node and its other in-neighbours, K − 1 are in, but not the node. */
            @Override
            public double neighbour(int indegree, double k) {
                return k > indegree ? 0 : overlap(indegree, (int) k)[(int) k - 1] * (indegree - k + 1) / indegree;
            }

            private double[] overlap(int indegree, int k) {
                double[] chances = overlaps.get(indegree);
                if (chances == null || chances.length < k) {
                    chances =
                            value.overlapChances(n - given, indegree, Math.min(indegree, chances == null ? k : 2 * k));
                    overlaps.put(indegree, chances);
                }
                return chances;
            }
        };
    }

    @Override
    double worthOfItem(double k, boolean isMember, int inNeighbours) {
        return isMember || inNeighbours >= k ? 1 : 0;
    }

    @Override
    String ownPart(int indegree, double k) {
        return "covering itself, which otherwise " + needs(indegree, k);
    }

    @Override
    String neighbourPart(String name, int indegree, double k) {
        return "tipping " + name + ", which " + needs(indegree, k);
    }

    private static String needs(int indegree, double k) {
        return "needs " + (long) k + " of its " + Wording.count(indegree, "neighbour");
    }

    @Override
    public Assignment assign(Graph graph, int[] group) {
        return Assignment.byArcs(graph.unweighted(), group, parameters(graph, indegrees(graph)), nodeWeights(graph));
    }

    @Override
    public Objective objective(Graph graph, Options options) {
        return new ThresholdObjective(graph.unweighted(), parameters(graph, indegrees(graph)), nodeWeights(graph));
    }
}
