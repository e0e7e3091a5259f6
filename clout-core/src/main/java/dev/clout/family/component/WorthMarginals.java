package dev.clout.family.component;

import dev.clout.family.marginal.Enumeration.Pay;
import dev.clout.family.marginal.Marginals;
import dev.clout.family.marginal.Members;
import dev.clout.game.Coalition;
import dev.clout.game.Worth;
import dev.clout.structure.CompressedRows;
import dev.clout.structure.UnionFind;
import dev.clout.traversal.Kernel;
import java.util.BitSet;

/** Marginals where a connected group has any worth. A sweep asks only about the component that each node makes. */
record WorthMarginals(CompressedRows rows, Pay pay, Worth worth) implements Marginals {
    @Override
    public int players() {
        return rows.nodeCount();
    }

    @Override
    public long steps() {
        return (long) players() * players();
    }

    /** v(group), from scratch. */
    double worthOf(Coalition group) {
        BitSet left = group.toBitSet();
        int[] queue = new int[group.size()];
        double sum = 0;
        while (!left.isEmpty()) {
            BitSet component = takeComponent(left, queue);
            if (pay == Pay.WHOLE && !left.isEmpty()) {
                return 0;
            }
            sum += Members.of(component).worth(worth);
        }
        return sum;
    }

    private BitSet takeComponent(BitSet left, int[] queue) {
        BitSet component = new BitSet();
        queue[0] = left.nextSetBit(0);
        left.clear(queue[0]);
        for (int head = 0, tail = 1; head < tail; head++) {
            component.set(queue[head]);
            for (int arc = rows.start(queue[head]); arc < rows.end(queue[head]); arc++) {
                if (left.get(rows.neighbour(arc))) {
                    left.clear(rows.neighbour(arc));
                    queue[tail++] = rows.neighbour(arc);
                }
            }
        }
        return component;
    }

    @Override
    public Kernel newKernel() {
        return new Growth();
    }

    private final class Growth implements Kernel {

        private final Kernel fromScratch =
                Marginals.of(players(), WorthMarginals.this::worthOf).newKernel();

        private final UnionFind sets = new UnionFind(players());
        private final BitSet present = new BitSet();

        /** By root. */
        private final BitSet[] members = new BitSet[players()];

        private final double[] worths = new double[players()];

        @Override
        public void sweep(int[] order, double[] bySize) {
            present.clear();
            int components = 0;
            double before = 0;
            for (int size = 0; size < order.length; size++) {
                int node = order[size];
                int top = node;
                sets.isolate(node);
                present.set(node);
                BitSet joined = new BitSet();
                joined.set(node);
                components++;
                double merged = 0;
                for (int arc = rows.start(node); arc < rows.end(node); arc++) {
                    int root = present.get(rows.neighbour(arc)) ? sets.find(rows.neighbour(arc)) : top;
                    if (root != top) {
                        members[root].or(joined);
                        joined = members[root];
                        top = sets.link(top, root);
                        merged += worths[root];
                        components--;
                    }
                }
                boolean paid = pay == Pay.COMPONENTS || components == 1;
                members[top] = joined;
                worths[top] = paid ? Members.of(joined).worth(worth) : 0;
                bySize[size] = worths[top] - (pay == Pay.COMPONENTS ? merged : before);
                before = worths[top];
            }
        }

        @Override
        public void snapshot(int[] order, int size, double[] byPlayer) {
            fromScratch.snapshot(order, size, byPlayer);
        }
    }
}
