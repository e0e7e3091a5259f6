package dev.clout.family.distance;

import dev.clout.family.marginal.PrefixSweeps;
import dev.clout.game.SizeFactor;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.LocalSearch;
import java.util.Arrays;

/**
 * What each node adds to those before it in a {@link ClosenessGame}. A newcomer's search enters only the nodes that it is
 * nearer to than the group is, so a random order takes about log n whole searches.
 *
 * @param labels each node's label in the rows
 */
@SuppressWarnings("ArrayRecordComponent")
record DistanceSweeps(CompressedRows out, int[] labels, TruncatedDecay truncated, SizeFactor factor)
        implements PrefixSweeps {
    @Override
    public int players() {
        return labels.length;
    }

    @Override
    public long steps() {
        return (long) ((2 + Math.log(labels.length)) * (labels.length + (double) out.arcCount()));
    }

    /** A factor such as 1/(n − |C|) changes most at the smallest or the largest groups. */
    @Override
    public boolean isSteep(int size) {
        return true;
    }

    @Override
    public boolean mayApproximate() {
        return true;
    }

    @Override
    public Sweeper newKernel() {
        return new Growth();
    }

    private final class Growth implements Sweeper {
        private final LocalSearch search = LocalSearch.on(out);
        private final double horizon = truncated.widest();

        /** By label, the distance from the group, and what the node is worth at that distance. */
        private final double[] gaps = new double[labels.length];

        private final double[] worths = new double[labels.length];

        @Override
        public void sweep(int[] order, double[] bySize) {
            Arrays.fill(gaps, Double.POSITIVE_INFINITY);
            Arrays.fill(worths, 0);
            double sum = 0;
            double before = 0;
            for (int size = 0; size < order.length; size++) {
                sum += join(labels[order[size]]);
                double after = sum * factor.of(size + 1, labels.length);
                bySize[size] = after - before;
                before = after;
            }
        }

        private double join(int member) {
            int count = search.below(member, horizon, gaps);
            double added = 0;
            for (int i = 0; i < count; i++) {
                int v = search.order[i];
                gaps[v] = search.sorted[i];
                double worth = gaps[v] <= truncated.horizon(v) ? truncated.weight(v) * truncated.decay.at(gaps[v]) : 0;
                added += worth - worths[v];
                worths[v] = worth;
            }
            return added;
        }
    }
}
