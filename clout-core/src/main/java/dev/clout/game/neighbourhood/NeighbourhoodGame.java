package dev.clout.game.neighbourhood;

import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Part;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.reduction.Payoffs;
import dev.clout.reduction.Tally;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A game in which each node v is an item that its in-neighbours, and perhaps v itself, can win. What the item pays
 * depends only on v's indegree and parameter, so the scores take one pass over the arcs: O(n + m).
 */
public abstract class NeighbourhoodGame implements Game {
    private final SizeFactor factor;

    NeighbourhoodGame(SizeFactor factor) {
        this.factor = factor;
    }

    /** Each node's parameter, by node number. */
    abstract double[] parameters(Graph graph, int[] indegrees);

    /** What items pay under a value in a graph of n nodes. */
    public abstract Prices prices(Semivalue value, int n);

    /** What an item is worth to a group that holds so many of the node's in-neighbours, and the node or not. */
    abstract double worthOfItem(double parameter, boolean isMember, int inNeighbours);

    /** The words for what a node earns through its own item. */
    abstract String ownPart(int indegree, double parameter);

    /** The words for what a node earns through the item of an out-neighbour. */
    abstract String neighbourPart(String name, int indegree, double parameter);

    SizeFactor factor() {
        return factor;
    }

    /** What a node's item pays. For one thread at a time. */
    public interface Prices {
        /** To the node itself. */
        double own(int indegree, double parameter);

        /** To each of its in-neighbours, of which there must be one. */
        double neighbour(int indegree, double parameter);

        /** To every node of the graph, on top. */
        default double everyone(int indegree, double parameter) {
            return 0;
        }
    }

    @Override
    public final List<Ranking> rank(Graph graph, List<Semivalue> values, Options options) {
        int n = graph.nodeCount();
        int[] indegrees = indegrees(graph);
        double[] parameters = parameters(graph, indegrees);
        List<Ranking> rankings = new ArrayList<>();
        for (Semivalue value : values) {
            Prices prices = prices(value, n);
            double[] offered = new double[n];
            for (int v = 0; v < n; v++) {
                offered[v] = indegrees[v] == 0 ? 0 : prices.neighbour(indegrees[v], parameters[v]);
            }
            double everyone = everyone(prices, indegrees, parameters);
            double[] scores = new double[n];
            for (int u = 0; u < n; u++) {
                scores[u] = Payoffs.net(
                        collect(graph.out(), u, offered) + everyone, prices.own(indegrees[u], parameters[u]));
            }
            rankings.add(Ranking.exact(graph.names(), scores));
        }
        return rankings;
    }

    private static double collect(Adjacency out, int u, double[] offered) {
        double sum = 0;
        for (int arc = out.start(u), end = out.end(u); arc < end; arc++) {
            sum += offered[out.neighbour(arc)];
        }
        return sum;
    }

    private double everyone(Prices prices, int[] indegrees, double[] parameters) {
        if (factor.equals(SizeFactor.one())) {
            return 0;
        }
        Tally sum = new Tally(1);
        for (int v = 0; v < indegrees.length; v++) {
            sum.add(0, prices.everyone(indegrees[v], parameters[v]));
        }
        return sum.get(0);
    }

    @Override
    public final Estimate worth(Graph graph, BitSet group, Options options) {
        Adjacency out = graph.out();
        int[] inNeighbours = new int[graph.nodeCount()];
        group.stream().forEach(u -> countHeads(out, out.start(u), out.end(u), inNeighbours));
        double[] parameters = parameters(graph, indegrees(graph));
        double sum = 0;
        for (int v = 0; v < inNeighbours.length; v++) {
            sum += worthOfItem(parameters[v], group.get(v), inNeighbours[v]);
        }
        return Estimate.exact(factor.scale(sum, group, graph.nodeCount()));
    }

    @Override
    public final List<Part> parts(Graph graph, int node, Semivalue value, Options options) {
        int[] indegrees = indegrees(graph);
        double[] parameters = parameters(graph, indegrees);
        Prices prices = prices(value, graph.nodeCount());
        List<Part> parts = new ArrayList<>();
        double own = prices.own(indegrees[node], parameters[node]);
        if (own != 0 || graph.out().degree(node) == 0) {
            parts.add(new Part(ownPart(indegrees[node], parameters[node]), own));
        }
        for (int arc = graph.out().start(node); arc < graph.out().end(node); arc++) {
            int v = graph.out().neighbour(arc);
            parts.add(new Part(
                    neighbourPart(graph.name(v), indegrees[v], parameters[v]),
                    prices.neighbour(indegrees[v], parameters[v])));
        }
        return Part.withSizeEffect(parts, everyone(prices, indegrees, parameters));
    }

    /** "shared with 2 other nodes". */
    static String sharedWith(int others) {
        return others == 0 ? "which no other node does" : "shared with " + Wording.count(others, "other node");
    }

    private static int[] indegrees(Graph graph) {
        Adjacency out = graph.out();
        int[] indegrees = new int[graph.nodeCount()];
        if (graph.isDirected()) {
            countHeads(out, 0, out.arcCount(), indegrees);
        } else {
            for (int v = 0; v < indegrees.length; v++) {
                indegrees[v] = out.degree(v);
            }
        }
        return indegrees;
    }

    private static void countHeads(Adjacency out, int from, int to, int[] counts) {
        for (int arc = from; arc < to; arc++) {
            counts[out.neighbour(arc)]++;
        }
    }
}
