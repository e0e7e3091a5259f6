package dev.clout.structure;

import java.util.Optional;
import java.util.ServiceLoader;

/**
 * The inner loops of Brandes' betweenness algorithm, run from eight sources at once so that they can use vector
 * instructions. A table has eight numbers side by side for each node: one lane for each source. Every method works on
 * the nodes of one breadth-first {@link Level}. A node's size is the number of equivalent nodes that it stands for.
 *
 * <p>An implementation must round as {@link PlainLanes} does, step for step, so that no result depends on the
 * processor.
 */
public interface Lanes {
    int WIDTH = 8;

    /**
     * The vector implementation if a {@link Provider} has one, or else the plain one. Looking it up slows a short run.
     */
    static Lanes fastest() {
        return ServiceLoader.load(Provider.class, Lanes.class.getClassLoader())
                .findFirst()
                .flatMap(Provider::load)
                .orElseGet(PlainLanes::new);
    }

    /** Sets each node's sums to the total of its neighbours' terms. */
    void gather(CompressedRows rows, Level level, double[] terms, double[] sums);

    /** Adds each node's terms to its neighbours' sums. */
    void scatter(CompressedRows rows, Level level, double[] terms, double[] sums);

    void clear(Level level, double[] table);

    /**
     * The forward pass: adds the path counts that reached each node, times its size, to {@code paths}, in the lanes of
     * its mask.
     */
    void keep(Level level, double[] sums, int[] size, double[] paths);

    /**
     * The backward pass, which accumulates dependencies. In the lanes of each node's mask, it sets {@code onward}, the
     * term for its predecessors, to size · (sum + price / paths), and adds sum · paths to its gain. The price is what
     * the paths that end at the node, or at its leaves, pay: see {@link Prices}.
     */
    void passBack(
            Level level, double[] sums, int[] size, double[] paths, Prices prices, double[] onward, double[] gains);

    /**
     * One level of the eight searches: {@code nodes} from {@code first} up to {@code end}. A node's mask has a bit for
     * each source that reaches it at this level.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Level(int[] nodes, byte[] masks, int first, int end) {
        /** At WIDTH · mask + lane, 1 if the mask holds the lane, and else 0. Not to be changed. */
        public static final double[] IN_MASK = inMask();

        public int mask(int entry) {
            return masks[entry] & 0xFF;
        }

        private static double[] inMask() {
            double[] table = new double[WIDTH << WIDTH];
            for (int i = 0; i < table.length; i++) {
                table[i] = ((i / WIDTH) >> (i % WIDTH)) & 1;
            }
            return table;
        }
    }

    /**
     * What shortest paths pay in one level. Those that end at node v in a lane pay weight[v] · ofLane[lane], and those
     * that end at the leaves folded into v pay leafWeight[v] · ofLeaves[lane].
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Prices(double[] weight, double[] leafWeight, double[] ofLane, double[] ofLeaves) {}

    /** The sum of one node's lanes. */
    static double total(double[] lanes) {
        return ((lanes[0] + lanes[1]) + (lanes[2] + lanes[3])) + ((lanes[4] + lanes[5]) + (lanes[6] + lanes[7]));
    }

    /** A service that may have faster lanes than the plain ones. */
    interface Provider {
        Optional<Lanes> load();
    }
}
