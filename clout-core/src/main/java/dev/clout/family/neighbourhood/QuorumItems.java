package dev.clout.family.neighbourhood;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.PrefixSweeps;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;

/**
 * The items of any {@link NeighbourhoodGame} in one form. Node v's item is worth a prize once the group holds a quorum
 * of v's in-neighbours, or perhaps v itself; and a fee on top, which may be negative, when the group holds v.
 */
final class QuorumItems implements PrefixSweeps {
    private static final long serialVersionUID = 1L;

    /** One more than the indegree where the in-neighbours cannot win the prize. */
    final int[] quorums;

    final double[] prizes;
    final double[] fees;
    final boolean[] winsItself;

    private final Adjacency out;
    private final SizeFactor factor;

    QuorumItems(NeighbourhoodGame game, Graph graph) {
        int n = graph.nodeCount();
        out = graph.out();
        factor = game.factor();
        quorums = new int[n];
        prizes = new double[n];
        fees = new double[n];
        winsItself = new boolean[n];
        int[] indegrees = NeighbourhoodGame.indegrees(graph);
        double[] parameters = game.parameters(graph, indegrees);
        NodeWeights weights = game.nodeWeights(graph);
        for (int v = 0; v < n; v++) {
            double prize = game.worthOfItem(parameters[v], false, indegrees[v]);
            double alone = game.worthOfItem(parameters[v], true, 0);
            int quorum = 1;
            while (quorum <= indegrees[v] && game.worthOfItem(parameters[v], false, quorum) == 0) {
                quorum++;
            }
            quorums[v] = quorum;
            winsItself[v] = alone == game.worthOfItem(parameters[v], true, indegrees[v]);
            prizes[v] = weights.of(v) * prize;
            fees[v] = weights.of(v) * (winsItself[v] ? alone - prize : alone);
        }
    }

    @Override
    public int players() {
        return quorums.length;
    }

    @Override
    public long steps() {
        return (long) quorums.length + out.arcCount();
    }

    /** A factor such as 1/|C| changes most at the smallest or the largest groups. */
    @Override
    public boolean isSteep(int size) {
        return !factor.equals(SizeFactor.one());
    }

    @Override
    public Sweeper newKernel() {
        int[] lacking = new int[quorums.length];
        return (order, bySize) -> {
            System.arraycopy(quorums, 0, lacking, 0, lacking.length);
            double sum = 0;
            double factorBefore = 0;
            for (int size = 0; size < order.length; size++) {
                double added = join(order[size], lacking);
                double factorAfter = factor.of(size + 1, quorums.length);
                bySize[size] = factorAfter * added + (factorAfter - factorBefore) * sum;
                sum += added;
                factorBefore = factorAfter;
            }
        };
    }

    private double join(int node, int[] lacking) {
        double added = fees[node];
        if (winsItself[node] && lacking[node] > 0) {
            lacking[node] = 0;
            added += prizes[node];
        }
        for (int arc = out.start(node), end = out.end(node); arc < end; arc++) {
            int v = out.neighbour(arc);
            added += --lacking[v] == 0 ? prizes[v] : 0;
        }
        return added;
    }
}
