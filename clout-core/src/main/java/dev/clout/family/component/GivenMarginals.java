package dev.clout.family.component;

import dev.clout.family.marginal.Marginals;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import java.util.Arrays;

/** The marginals of a {@link ComponentRule} on groups that start from some given nodes. Each pass is O(n + m). */
@SuppressWarnings("ArrayRecordComponent")
record GivenMarginals(CompressedRows rows, ComponentRule rule, int[] given, int[] nodes) implements Marginals {
    @Override
    public int players() {
        return nodes.length;
    }

    @Override
    public long steps() {
        return (long) rows.nodeCount() + rows.arcCount();
    }

    @Override
    public boolean isSteep(int size) {
        return rule.isSteep(size) || rule.isSteep(given.length + size);
    }

    @Override
    public Kernel newKernel() {
        IncrementalComponents parts = new IncrementalComponents(rows, rule);
        Snapshots snapshots = new Snapshots(rows, rule, parts);
        int[] arrivals = Arrays.copyOf(given, rows.nodeCount());
        double[] byNode = new double[rows.nodeCount()];
        return new Kernel() {
            @Override
            public void sweep(int[] order, double[] bySize) {
                parts.clear();
                for (int node : given) {
                    parts.add(node);
                }
                for (int size = 0; size < order.length; size++) {
                    double before = parts.total();
                    parts.add(nodes[order[size]]);
                    bySize[size] = parts.total() - before;
                }
            }

            @Override
            public void snapshot(int[] order, int size, double[] byPlayer) {
                for (int place = 0; place < order.length; place++) {
                    arrivals[given.length + place] = nodes[order[place]];
                }
                snapshots.takeFirst(arrivals, given.length + size, byNode);
                for (int player = 0; player < nodes.length; player++) {
                    byPlayer[player] = byNode[nodes[player]];
                }
            }
        };
    }
}
