package dev.clout.family.component;

import dev.clout.family.context.NodeWeights;
import dev.clout.family.marginal.Enumeration.Pay;
import dev.clout.game.ConnectedWorth.SizeFunction;
import dev.clout.game.Worth;
import dev.clout.search.Largest;
import dev.clout.structure.CompressedRows;
import java.util.stream.IntStream;

/** A {@link ConnectivityGame} on one graph, where a component's worth follows from its size or from its load. */
interface ConnectedRule extends ComponentRule {
    Pay pay();

    /** The edges without direction. Their lengths are what they add to a load. */
    CompressedRows rows();

    /** v(C), computed from scratch for each group. */
    default Worth asFunction() {
        return group -> {
            IncrementalComponents parts = new IncrementalComponents(rows(), this);
            group.members().forEach(parts::add);
            return parts.total();
        };
    }

    @Override
    default double total(double sum, int components, int size) {
        return pay() == Pay.COMPONENTS || components == 1 ? sum : 0;
    }

    @Override
    default boolean isOfRest() {
        return false;
    }

    /** In a sparse graph, only groups of nearly none or nearly all of the nodes are likely to be connected. */
    @Override
    default boolean isSteep(int size) {
        int n = rows().nodeCount();
        return pay() == Pay.WHOLE && Math.min(size, n - 1 - size) < n / 4;
    }

    /** A component is worth a function of its size. */
    record BySize(Pay pay, CompressedRows rows, SizeFunction function) implements ConnectedRule {
        @Override
        public double term(int size, double load) {
            return function.of(size);
        }

        /** No component is worth more for each of its nodes than one of the size with the best such ratio. */
        @Override
        public double bound(int size) {
            return pay == Pay.WHOLE
                    ? Math.max(0, function.of(size))
                    : IntStream.rangeClosed(1, size)
                            .mapToDouble(part -> function.of(part) * size / part)
                            .max()
                            .orElse(0);
        }
    }

    /**
     * A component of two or more nodes is worth its load.
     *
     * @param weights the loads of the nodes; if there are none, the edges carry the load
     * @param whole whether every load is a whole number
     */
    record ByLoad(Pay pay, CompressedRows rows, NodeWeights weights, boolean directed, boolean whole)
            implements ConnectedRule {
        @Override
        public double term(int size, double load) {
            return size > 1 ? load : 0;
        }

        @Override
        public boolean hasLoads() {
            return true;
        }

        @Override
        public double nodeLoad(int node) {
            return weights.isNone() ? 0 : weights.of(node);
        }

        @Override
        public double edgeLoad(int arc) {
            return weights.isNone() ? rows.length(arc) : 0;
        }

        /** A member brings at most its own load, and half that of its heaviest edges, which it shares with others. */
        @Override
        public double bound(int size) {
            int mostEdges = (size - 1) * (directed ? 2 : 1);
            double[] shares = IntStream.range(0, rows.nodeCount())
                    .mapToDouble(node -> nodeLoad(node) + heaviestEdges(node, mostEdges) / 2)
                    .toArray();
            double bound = Largest.sum(shares, size);
            return whole ? Math.floor(bound) : bound;
        }

        private double heaviestEdges(int node, int count) {
            double[] loads = IntStream.range(rows.start(node), rows.end(node))
                    .mapToDouble(this::edgeLoad)
                    .toArray();
            return Largest.sum(loads, Math.min(count, loads.length));
        }
    }
}
