package dev.clout.family.component;

import dev.clout.family.marginal.Marginals;
import dev.clout.family.marginal.Sweeps;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;

/** The marginals of a {@link ComponentRule}. Each sweep or snapshot is O(n + m). */
final class ComponentMarginals implements Marginals {
    private static final long serialVersionUID = 1L;

    private final CompressedRows rows;
    private final ComponentRule rule;

    /** Random sets smaller than this have no giant component, and are mostly lone nodes. */
    private final double scatteredBelow;

    ComponentMarginals(CompressedRows rows, ComponentRule rule) {
        this(rows, rule, percolationThreshold(rows));
    }

    private ComponentMarginals(CompressedRows rows, ComponentRule rule, double scatteredBelow) {
        this.rows = rows;
        this.rule = rule;
        this.scatteredBelow = scatteredBelow;
    }

    /** Sweeps without the control variate {@link #luck}, whose mean is 0 only where all orders are equally likely. */
    static Sweeps forAnyOrder(CompressedRows rows, ComponentRule rule) {
        return new ComponentMarginals(rows, rule, 0);
    }

    private static double percolationThreshold(CompressedRows rows) {
        double squares = 1;
        for (int node = 0; node < rows.nodeCount(); node++) {
            squares += (double) rows.degree(node) * rows.degree(node);
        }
        return rows.nodeCount() * (rows.arcCount() + 1.0) / squares;
    }

    @Override
    public int players() {
        return rows.nodeCount();
    }

    @Override
    public long steps() {
        return (long) rows.nodeCount() + rows.arcCount();
    }

    /** The size of the set that the rule sees, when a node joins a group of this size. */
    private int setSize(int size) {
        return rule.isOfRest() ? players() - 1 - size : size;
    }

    @Override
    public boolean isFixed(int size) {
        return Marginals.super.isFixed(size) || setSize(size) == 1;
    }

    @Override
    public boolean isSteep(int size) {
        return rule.isSteep(setSize(size));
    }

    /** The marginal in a graph with no edges. */
    @Override
    public double baseline(int size) {
        int set = setSize(size);
        return set < scatteredBelow ? loneNodes(set + 1) - loneNodes(set) : 0;
    }

    private double loneNodes(int count) {
        return rule.total(count * rule.term(1, 0), count, count);
    }

    /**
     * A control variate, of mean 0: what a node gains by having more edges into a scattered set than its degree predicts.
     * Such an edge is rare and weighs much, so without this it would carry most of a sweep's variance.
     */
    private double luck(int node, int links, int set) {
        if (set < 2 || set >= scatteredBelow) {
            return 0;
        }
        double withOneEdge = rule.total((set - 1) * rule.term(1, 0) + rule.term(2, 1), set, set + 1);
        double expectedLinks = (double) rows.degree(node) * set / (players() - 1);
        return (withOneEdge - loneNodes(set + 1)) * (links - expectedLinks);
    }

    @Override
    public Kernel newKernel() {
        IncrementalComponents parts = new IncrementalComponents(rows, rule);
        Snapshots snapshots = new Snapshots(rows, rule, parts);
        return new Kernel() {
            @Override
            public void sweep(int[] order, double[] bySize) {
                parts.clear();
                double before = parts.total();
                for (int set = 0; set < order.length; set++) {
                    // setSize is its own inverse, so here it turns the set's size into the group's.
                    int size = setSize(set);
                    if (set % IncrementalComponents.BATCH == 0) {
                        int from = rule.isOfRest() ? size + 1 - IncrementalComponents.BATCH : size;
                        parts.prefetch(order, from, from + IncrementalComponents.BATCH);
                    }
                    int links = parts.add(order[size]);
                    double after = parts.total();
                    bySize[size] = after - before - luck(order[size], links, set);
                    before = after;
                }
            }

            @Override
            public void snapshot(int[] order, int size, double[] byPlayer) {
                snapshots.take(order, setSize(size), byPlayer);
            }
        };
    }
}
