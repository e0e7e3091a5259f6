package dev.clout.family.distance;

import dev.clout.family.marginal.Marginals;
import dev.clout.family.marginal.PrefixSweeps;
import dev.clout.game.Worth;
import dev.clout.structure.CompressedRows;
import dev.clout.traversal.Kernel;
import dev.clout.traversal.LocalSearch;
import dev.clout.traversal.RelabelledGraph;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What each player adds to the worst distance. A newcomer's search enters only the nodes that it is nearer to than the
 * group is, and the worst distance is looked for anew only if the farthest node was among them.
 *
 * @param labels of the players
 * @param given the labels of the given nodes
 * @param counted the labels of the nodes that count
 */
@SuppressWarnings("ArrayRecordComponent")
record EccentricityMarginals(CompressedRows out, CompressedRows in, int[] labels, int[] given, int[] counted)
        implements Marginals, PrefixSweeps {
    /** A snapshot of a group of k tries this many times k + 1 outsiders, which costs as much as so many whole searches. */
    private static final int OUTSIDERS_PER_MEMBER = 16;

    static EccentricityMarginals of(Demand demand, BitSet given, int[] players) {
        RelabelledGraph relabelled = demand.relabelled();
        return new EccentricityMarginals(
                relabelled.out(),
                relabelled.in(),
                Arrays.stream(players).map(relabelled::label).toArray(),
                relabelled.labels(given),
                IntStream.range(0, relabelled.nodeCount())
                        .filter(demand::counts)
                        .toArray());
    }

    /** What a group of a few players adds to the given nodes, from a table of each player's distances. */
    Worth tabulated() {
        LocalSearch search = LocalSearch.on(out);
        double[][] table = new double[labels.length + 1][];
        for (int row = 0; row < table.length; row++) {
            search.from(row < labels.length ? new int[] {labels[row]} : given);
            table[row] =
                    Arrays.stream(counted).mapToDouble(v -> search.distance[v]).toArray();
        }
        double[] fromGiven = table[labels.length];
        double before = given.length == 0 ? 0 : Arrays.stream(fromGiven).max().orElse(0);
        return group -> {
            double worst = 0;
            for (int v = 0; v < fromGiven.length; v++) {
                double nearest = fromGiven[v];
                for (long bits = group.bits(); bits != 0 && nearest > worst; bits &= bits - 1) {
                    nearest = Math.min(nearest, table[Long.numberOfTrailingZeros(bits)][v]);
                }
                worst = Math.max(worst, nearest);
            }
            return worst - before;
        };
    }

    @Override
    public int players() {
        return labels.length;
    }

    @Override
    public long steps() {
        return (long) ((2 + Math.log(labels.length)) * (2.0 * out.nodeCount() + out.arcCount()));
    }

    @Override
    public Kernel newKernel() {
        return new Passes();
    }

    private final class Passes implements Kernel {
        private final LocalSearch search = LocalSearch.on(out);
        private final LocalSearch backwards = LocalSearch.on(in);

        /** By label, the distance from the group. */
        private final double[] gaps = new double[out.nodeCount()];

        private final int[] byGap = counted.clone();
        private int farthest;

        /** Starts from the given nodes and the first so many of an order, and returns their worth. */
        private double start(int[] order, int size) {
            search.from(members(order, size));
            System.arraycopy(search.distance, 0, gaps, 0, gaps.length);
            double worst = findFarthest();
            return given.length + size == 0 ? 0 : worst;
        }

        private int[] members(int[] order, int size) {
            return IntStream.concat(
                            Arrays.stream(given), Arrays.stream(order, 0, size).map(player -> labels[player]))
                    .toArray();
        }

        private double findFarthest() {
            double worst = 0;
            for (int v : counted) {
                if (gaps[v] >= worst) {
                    worst = gaps[v];
                    farthest = v;
                }
            }
            return worst;
        }

        @Override
        public void sweep(int[] order, double[] bySize) {
            double worst = start(order, 0);
            for (int size = 0; size < order.length; size++) {
                double reach = gaps[farthest];
                Demand.join(search, labels[order[size]], gaps);
                double after = gaps[farthest] < reach ? findFarthest() : worst;
                bySize[size] = after - worst;
                worst = after;
            }
        }

        @Override
        public void snapshot(int[] order, int size, double[] byPlayer) {
            Arrays.fill(byPlayer, 0);
            if (counted.length > 0) {
                creditOutsiders(order, size, byPlayer);
                creditMembers(order, size, byPlayer);
            }
        }

        /** Only an outsider that is nearer to the farthest node can gain. The order is random, so its next few are a sample. */
        private void creditOutsiders(int[] order, int size, double[] byPlayer) {
            double worst = start(order, size);
            DoubleArrays.radixSortIndirect(byGap, gaps, false);
            backwards.from(farthest, Math.min(Double.MAX_VALUE, gaps[farthest]));
            int outsiders = order.length - size;
            int tried = isFixed(size) ? outsiders : (int) Math.min(outsiders, OUTSIDERS_PER_MEMBER * (size + 1L));
            for (int place = size; place < size + tried; place++) {
                if (backwards.distance[labels[order[place]]] < gaps[farthest]) {
                    search.below(labels[order[place]], Double.MAX_VALUE, gaps);
                    double after = 0;
                    for (int i = byGap.length - 1; i >= 0 && gaps[byGap[i]] > after; i--) {
                        after = Math.max(after, Math.min(gaps[byGap[i]], search.distance[byGap[i]]));
                    }
                    byPlayer[order[place]] = (after - worst) * ((double) outsiders / tried);
                }
            }
        }

        /** A member is judged by what the group of one more would lose with it: its nodes fall to their second nearest. */
        private void creditMembers(int[] order, int size, double[] byPlayer) {
            if (size == 0) {
                return;
            }
            NearestMembers nearest = new NearestMembers(out, in, Double.MAX_VALUE);
            nearest.add(members(order, size + 1));
            double worst = 0;
            Arrays.fill(gaps, 0);
            for (int v : counted) {
                worst = Math.max(worst, nearest.toFirst[v]);
                gaps[nearest.first[v]] = Math.max(gaps[nearest.first[v]], nearest.toSecond[v]);
            }
            for (int place = 0; place < size; place++) {
                byPlayer[order[place]] = Math.min(0, worst - gaps[labels[order[place]]]);
            }
        }
    }
}
