package dev.clout.family.component;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.Enumeration.Pay;
import dev.clout.game.ConnectedWorth;
import dev.clout.game.Worth;
import dev.clout.search.Largest;
import dev.clout.structure.CompressedRows;
import java.util.stream.IntStream;

/**
 * A {@link ConnectivityGame} on one graph. Where the worth is any function, only {@link #asFunction} applies.
 *
 * @param rows with as their lengths what the edges count
 * @param weights those of the nodes, if the worth sums them
 */
record ConnectedRule(Pay pay, ConnectedWorth worth, CompressedRows rows, NodeWeights weights, boolean directed)
        implements ComponentRule {
    /** v(C), from scratch. */
    Worth asFunction() {
        if (worth instanceof ConnectedWorth.Any any) {
            return new WorthMarginals(rows, pay, any.worth())::worthOf;
        }
        return group -> {
            IncrementalComponents parts = new IncrementalComponents(rows, this);
            group.members().forEach(parts::add);
            return parts.total();
        };
    }

    @Override
    public double term(int size, double load) {
        if (worth instanceof ConnectedWorth.BySize sized) {
            return sized.function().of(size);
        }
        return size > 1 ? load : 0;
    }

    @Override
    public boolean hasLoads() {
        return !(worth instanceof ConnectedWorth.BySize);
    }

    @Override
    public double nodeLoad(int node) {
        return weights.isNone() ? 0 : weights.of(node);
    }

    @Override
    public double edgeLoad(int arc) {
        return weights.isNone() ? rows.length(arc) : 0;
    }

    @Override
    public double total(double sum, int components, int size) {
        return pay == Pay.COMPONENTS || components == 1 ? sum : 0;
    }

    @Override
    public boolean isOfRest() {
        return false;
    }

    /** No component earns more a node than the best size. An edge inside takes a place in the rows of two members. */
    @Override
    public double bound(int size) {
        if (worth instanceof ConnectedWorth.BySize sized) {
            return pay == Pay.WHOLE
                    ? Math.max(0, sized.function().of(size))
                    : IntStream.rangeClosed(1, size)
                            .mapToDouble(part -> sized.function().of(part) * size / part)
                            .max()
                            .orElse(0);
        }
        int mostEdges = (size - 1) * (directed ? 2 : 1);
        double[] shares = IntStream.range(0, rows.nodeCount())
                .mapToDouble(node -> nodeLoad(node) + heaviestEdges(node, mostEdges) / 2)
                .toArray();
        double bound = Largest.sum(shares, size);
        return worth instanceof ConnectedWorth.Edges ? Math.floor(bound) : bound;
    }

    private double heaviestEdges(int node, int count) {
        double[] loads = IntStream.range(rows.start(node), rows.end(node))
                .mapToDouble(this::edgeLoad)
                .toArray();
        return Largest.sum(loads, Math.min(count, loads.length));
    }

    /** In a sparse graph, only groups of nearly none or nearly all of the nodes are likely to be connected. */
    @Override
    public boolean isSteep(int size) {
        return pay == Pay.WHOLE && Math.min(size, rows.nodeCount() - 1 - size) < rows.nodeCount() / 4;
    }
}
