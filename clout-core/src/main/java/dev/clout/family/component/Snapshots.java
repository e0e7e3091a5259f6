package dev.clout.family.component;

import dev.clout.structure.CompressedRows;
import java.util.Arrays;

/**
 * Estimates what every node adds to a random set of one size, in O(n + m).
 *
 * <p>The permutation is cut into as many disjoint sets of that size as fit, and a node gets its mean marginal over those
 * that do not hold it. To a set that holds none of its neighbours, every node adds the same: one isolated node. So that
 * term is summed once, and each node corrects it only for the sets of its neighbours. Nearly every neighbour is in exactly
 * one set, which lowers the variance for small sets.
 *
 * <p>If only one set fits, its members have no other to join. Each then gets what the set of the first size + 1 nodes would
 * lose without it, from {@link ArticulationPoints}.
 */
final class Snapshots {
    private final CompressedRows rows;
    private final ComponentRule rule;
    private final IncrementalComponents parts;
    private final ArticulationPoints articulationPoints;
    private final int n;

    private final int[] setOf;
    private final int[] rootOf;
    private final int[] rootMetBy;

    private final double[] sums;
    private final int[] components;
    private final double[] withLoneNode;

    /** For the node at hand: the sets that it touches, and what its components in each add up to. */
    private final int[] touched;

    private final int[] metComponents;
    private final int[] metSize;
    private final double[] metLoad;
    private final double[] metSum;

    Snapshots(CompressedRows rows, ComponentRule rule, IncrementalComponents parts) {
        this.rows = rows;
        this.rule = rule;
        this.parts = parts;
        n = rows.nodeCount();
        articulationPoints = new ArticulationPoints(rows, rule, parts);
        setOf = new int[n];
        rootOf = new int[n];
        rootMetBy = new int[n];
        sums = new double[n];
        components = new int[n];
        withLoneNode = new double[n];
        touched = new int[n];
        metComponents = new int[n];
        metSize = new int[n];
        metLoad = new double[n];
        metSum = new double[n];
    }

    void take(int[] order, int size, double[] marginals) {
        take(order, size, n / Math.max(1, size), marginals);
    }

    /** From the first {@code size} nodes alone, for an order whose start is not random. */
    void takeFirst(int[] order, int size, double[] marginals) {
        take(order, size, 1, marginals);
    }

    private void take(int[] order, int size, int sets, double[] marginals) {
        if (size == 0) {
            Arrays.fill(marginals, rule.total(rule.term(1, 0), 1, 1) - rule.total(0, 0, 0));
            return;
        }
        double shared = build(order, size, sets);
        for (int node = 0; node < n; node++) {
            int own = setOf[node];
            if (own < 0) {
                marginals[node] = sets == 1 ? onlyMarginal(node, size) : (shared + corrections(node, size)) / sets;
            } else if (sets > 1) {
                marginals[node] = (shared - loneMarginal(own, size) + corrections(node, size)) / (sets - 1);
            }
        }
        if (sets == 1) {
            parts.add(order[size]);
            articulationPoints.measure(order, size + 1, marginals);
        }
    }

    /** Finds every set's components, and returns the sum of a lone node's marginals. {@link #parts} keeps the last set. */
    private double build(int[] order, int size, int sets) {
        Arrays.fill(setOf, -1);
        Arrays.fill(rootMetBy, -1);
        parts.clear();
        double shared = 0;
        for (int set = 0; set < sets; set++) {
            int from = set * size;
            parts.setAside(order, Math.max(0, from - size), from);
            for (int place = from; place < from + size; place++) {
                if (place % IncrementalComponents.BATCH == 0) {
                    parts.prefetch(order, place, place + IncrementalComponents.BATCH);
                }
                parts.add(order[place]);
            }
            for (int place = from; place < from + size; place++) {
                setOf[order[place]] = set;
                rootOf[order[place]] = parts.root(order[place]);
            }
            sums[set] = parts.sum();
            components[set] = parts.components();
            withLoneNode[set] = rule.total(sums[set] + rule.term(1, 0), components[set] + 1, size + 1);
            shared += loneMarginal(set, size);
        }
        return shared;
    }

    private double loneMarginal(int set, int size) {
        return withLoneNode[set] - rule.total(sums[set], components[set], size);
    }

    private double corrections(int node, int size) {
        double correction = 0;
        for (int i = meet(node) - 1; i >= 0; i--) {
            correction += join(node, touched[i], size) - withLoneNode[touched[i]];
        }
        return correction;
    }

    private double onlyMarginal(int node, int size) {
        meet(node);
        return join(node, 0, size) - rule.total(sums[0], components[0], size);
    }

    /** Gathers the components next to a node, in sets other than its own, and returns the number of sets. */
    private int meet(int node) {
        int own = setOf[node];
        int count = 0;
        for (int arc = rows.start(node), end = rows.end(node); arc < end; arc++) {
            int neighbour = rows.neighbour(arc);
            int set = setOf[neighbour];
            if (set < 0 || set == own) {
                continue;
            }
            int root = rootOf[neighbour];
            metLoad[set] += rule.edgeLoad(arc);
            if (rootMetBy[root] != node) {
                rootMetBy[root] = node;
                if (metComponents[set]++ == 0) {
                    touched[count++] = set;
                }
                metSize[set] += parts.size(root);
                metLoad[set] += parts.load(root);
                metSum[set] += rule.term(parts.size(root), parts.load(root));
            }
        }
        return count;
    }

    /** The rule's function of a set once the node joins it. Uses what {@link #meet} gathered for that set, and clears it. */
    private double join(int node, int set, int size) {
        double sum = sums[set] - metSum[set] + rule.term(metSize[set] + 1, metLoad[set] + rule.nodeLoad(node));
        int count = components[set] - metComponents[set] + 1;
        metComponents[set] = 0;
        metSize[set] = 0;
        metLoad[set] = 0;
        metSum[set] = 0;
        return rule.total(sum, count, size + 1);
    }
}
