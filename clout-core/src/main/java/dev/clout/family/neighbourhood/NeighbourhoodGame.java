package dev.clout.family.neighbourhood;

import dev.clout.assignment.Assigning;
import dev.clout.assignment.Assignment;
import dev.clout.family.context.Explainable;
import dev.clout.family.context.NodeWeights;
import dev.clout.game.ConditionalGame;
import dev.clout.game.Estimate;
import dev.clout.game.OwenGame;
import dev.clout.game.OwenValue;
import dev.clout.game.Part;
import dev.clout.game.PerNode;
import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.game.Teams;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.run.Options;
import dev.clout.search.cover.SetObjective;
import dev.clout.search.cover.SetSystem;
import dev.clout.structure.CompressedRows;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A game in which each node v is an item that its in-neighbours, and perhaps v itself, can win. What the item pays
 * depends only on v's indegree and parameter, so the scores take one pass over the arcs: O(n + m).
 */
public abstract class NeighbourhoodGame implements ConditionalGame, OwenGame, Explainable, Assigning {

    private final SizeFactor factor;
    private final @Nullable PerNode nodeWeights;

    NeighbourhoodGame(SizeFactor factor, @Nullable PerNode nodeWeights) {
        this.factor = factor;
        this.nodeWeights = nodeWeights;
    }

    /** By node, the number that defines its item, such as its threshold K or its worth f. */
    abstract double[] parameters(Graph graph, int[] indegrees);

    /** What items pay under a value in a graph of n nodes. */
    public final Prices prices(Semivalue value, int n) {
        return prices(value, n, 0);
    }

    /** The same where so many nodes are given, for an item that they do not win. Its indegree leaves them out. */
    abstract Prices prices(Semivalue value, int n, int given);

    /** The parameter of an item that is not yet won, once so many of its in-neighbours are given. */
    double parameterAfter(double parameter, int givenInNeighbours) {
        return parameter;
    }

    /** What an item is worth to a group that holds so many of the node's in-neighbours, and the node or not. */
    abstract double worthOfItem(double parameter, boolean isMember, int inNeighbours);

    /** The words for what a node earns through its own item. */
    abstract String ownPart(int indegree, double parameter);

    /** The words for what a node earns through the item of an out-neighbour. */
    abstract String neighbourPart(String name, int indegree, double parameter);

    SizeFactor factor() {
        return factor;
    }

    NodeWeights nodeWeights(Graph graph) {
        return NodeWeights.of(nodeWeights, graph);
    }

    /** What a node's item pays. Safe for many threads. */
    public interface Prices {
        /** To the node itself. */
        double own(int indegree, double parameter);

        /** To each of its in-neighbours, of which there must be one. */
        double neighbour(int indegree, double parameter);

        /** To every node of the graph, in addition. Only a game whose g varies pays this. */
        default double everyone(int indegree, double parameter) {
            return 0;
        }
    }

    @Override
    public final List<Ranking> rank(Graph graph, BitSet given, List<Semivalue> values, Options options) {
        ItemPayoffs items = new ItemPayoffs(this, graph, given, options);
        List<Ranking> rankings = new ArrayList<>();
        for (Semivalue value : values) {
            rankings.add(Ranking.exact(graph.names(), items.under(value).scores()));
        }
        return rankings;
    }

    @Override
    public final OwenValue owen(Graph graph, Teams teams, Options options) {
        return NeighbourhoodOwen.of(this, graph, teams, options);
    }

    @Override
    public final Estimate worth(Graph graph, BitSet group, Options options) {
        int[] inNeighbours = inNeighbours(graph, group);
        NodeWeights weights = nodeWeights(graph);
        double[] parameters = parameters(graph, indegrees(graph));
        double sum = 0;
        for (int v = 0; v < inNeighbours.length; v++) {
            sum += weights.of(v) * worthOfItem(parameters[v], group.get(v), inNeighbours[v]);
        }
        return Estimate.exact(factor.scale(sum, group, graph.nodeCount()));
    }

    @Override
    public final List<Part> parts(Graph graph, BitSet given, int node, Semivalue value, Options options) {
        return new ItemPayoffs(this, graph, given, options).under(value).parts(node);
    }

    @Override
    public final Optional<Breakdown> breakdown(
            Graph graph, BitSet given, int node, Semivalue value, List<Semivalue> others, Options options) {
        ItemPayoffs items = new ItemPayoffs(this, graph, given, options);
        ItemPayoffs.Priced priced = items.under(value);
        List<Double> otherScores = new ArrayList<>();
        for (Semivalue other : others) {
            otherScores.add(items.under(other).score(node));
        }
        return Optional.of(
                new Breakdown(Ranking.exact(graph.names(), priced.scores()), priced.parts(node), otherScores));
    }

    /** The game as a maximum coverage problem, in which each node covers its out-neighbours, and perhaps itself. */
    SetObjective cover(Graph graph, boolean holdsItself, double[] weights, double @Nullable [] costs) {
        Adjacency out = graph.out();
        int n = graph.nodeCount();
        int self = holdsItself ? 1 : 0;
        int[] start = new int[n + 1];
        int[] items = new int[Math.addExact(out.arcCount(), self * n)];
        for (int u = 0; u < n; u++) {
            int at = start[u];
            if (holdsItself) {
                items[at++] = u;
            }
            for (int arc = out.start(u), end = out.end(u); arc < end; arc++) {
                items[at++] = out.neighbour(arc);
            }
            start[u + 1] = at;
        }
        return new SetObjective(
                new SetSystem(new CompressedRows(start, items), n, weights, costs), factor, SetObjective.NEIGHBOURS);
    }

    @Override
    public Assignment assign(Graph graph, int[] group) {
        return Assignment.byArcs(graph.unweighted(), group, PerNode.constant(1).of(graph), nodeWeights(graph));
    }

    /** "shared with 2 other nodes". */
    static String sharedWith(int others) {
        return others == 0 ? "which no other node does" : "shared with " + Wording.count(others, "other node");
    }

    /** How many of each node's in-neighbours a group holds. */
    static int[] inNeighbours(Graph graph, BitSet group) {
        Adjacency out = graph.out();
        int[] counts = new int[graph.nodeCount()];
        group.stream().forEach(u -> countHeads(out, out.start(u), out.end(u), counts));
        return counts;
    }

    static int[] indegrees(Graph graph) {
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

    /** The same on all threads, where there are arcs enough to share. */
    static int[] indegrees(Graph graph, Options options) {
        return graph.isDirected() && graph.out().arcCount() > IndegreeJob.ARCS_PER_BLOCK
                ? options.locally().run("Counting arcs", new IndegreeJob(graph.out()))
                : indegrees(graph);
    }

    static void countHeads(Adjacency out, int from, int to, int[] counts) {
        for (int arc = from; arc < to; arc++) {
            counts[out.neighbour(arc)]++;
        }
    }
}
