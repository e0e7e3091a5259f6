package dev.clout.family.diagram;

/**
 * A decision diagram in layers. Every node of layer i asks whether player i is in the group, and leads to a node of
 * layer i + 1. The root is node 0 of layer 0, and the nodes after the last layer hold the worths.
 *
 * <p>Semivalues follow Aadithya, Michalak and Jennings (2011), in one pass down and one up, with chances in place of
 * counts so that nothing overflows. O(nodes × group sizes) for all players together.
 */
public final class Diagram {
    /** A limit on memory. If the downward rows of some layers have more cells, each half is done in turn, from recomputed rows. */
    private static final long KEPT_CHANCES = 1 << 21;

    private final int[][] without;
    private final int[][] with;
    private final double[] worths;

    /** Takes over the arrays: by layer and node, the next node without the player and with it. */
    public Diagram(int[][] without, int[][] with, double[] worths) {
        this.without = without;
        this.with = with;
        this.worths = worths;
    }

    /**
     * Each player's mean marginal contribution, by value and layer.
     *
     * @param overlaps by value, the chances that the group joined holds exactly 0, 1, … of the diagram's other players
     * @param sizes how many of those chances to read: no player may change the worth of a group of this many others
     */
    public double[][] shares(double[][] overlaps, int sizes) {
        Sweep sweep = new Sweep(overlaps, sizes);
        sweep.settle(0, with.length, new double[] {1});
        return sweep.shares;
    }

    /** The number of nodes in a layer, or after the last one. */
    public int width(int layer) {
        return layer == with.length ? worths.length : with[layer].length;
    }

    /** The node of the next layer that a node leads to, if its player is in the group or is not. */
    public int next(int layer, int node, boolean present) {
        return (present ? with : without)[layer][node];
    }

    /**
     * Both passes hold a row for each node of a layer, over the number j of earlier players in the group. Going down, a
     * row has the chance that j such players lead to the node. Going up, it has the mean worth from the node on, times
     * the chance of j.
     */
    private final class Sweep {
        private final int sizes;
        private final double[][] shares;

        /** By value, the upward rows of the layer after the one whose shares are being set. */
        private final double[][] outlooks;

        /** For the layer at hand, by j: the chances that its player is out of, or in, a random group of that size. */
        private final double[] stays;

        private final double[] joins;

        Sweep(double[][] overlaps, int sizes) {
            this.sizes = sizes;
            stays = new double[sizes];
            joins = new double[sizes];
            shares = new double[overlaps.length][with.length];
            outlooks = new double[overlaps.length][worths.length * sizes];
            for (int value = 0; value < overlaps.length; value++) {
                for (int cell = 0; cell < outlooks[value].length; cell++) {
                    outlooks[value][cell] = worths[cell / sizes] * overlaps[value][cell % sizes];
                }
            }
        }

        /** Sets the shares of layers {@code from} up to {@code to}, the last first. {@code arrivals} are the downward rows of {@code from}. */
        void settle(int from, int to, double[] arrivals) {
            long cells = 0;
            for (int layer = from; layer < to; layer++) {
                cells += (long) width(layer) * row(layer);
            }
            if (cells > KEPT_CHANCES && to - from > 1) {
                int middle = (from + to) >>> 1;
                double[] later = arrivals;
                for (int layer = from; layer < middle; layer++) {
                    later = descend(layer, later);
                }
                settle(middle, to, later);
                settle(from, middle, arrivals);
                return;
            }
            double[][] kept = new double[to - from][];
            kept[0] = arrivals;
            for (int layer = from; layer + 1 < to; layer++) {
                kept[layer + 1 - from] = descend(layer, kept[layer - from]);
            }
            for (int layer = to - 1; layer >= from; layer--) {
                splitAmong(layer);
                for (int value = 0; value < shares.length; value++) {
                    shares[value][layer] = share(layer, kept[layer - from], outlooks[value]);
                    outlooks[value] = ascend(layer, outlooks[value]);
                }
            }
        }

        /** The length of a layer's downward rows, and of the next layer's upward rows. */
        private int row(int layer) {
            return Math.min(layer + 1, sizes);
        }

        private void splitAmong(int players) {
            double each = 1.0 / Math.max(players, 1);
            for (int j = 0; j < Math.min(players, sizes); j++) {
                stays[j] = (players - j) * each;
                joins[j] = (j + 1) * each;
            }
        }

        private double[] descend(int layer, double[] arrivals) {
            splitAmong(layer + 1);
            int row = row(layer);
            int nextRow = row(layer + 1);
            double[] next = new double[width(layer + 1) * nextRow];
            for (int node = 0; node < width(layer); node++) {
                int here = node * row;
                int out = without[layer][node] * nextRow;
                int in = with[layer][node] * nextRow + 1;
                for (int j = 0; j < row; j++) {
                    next[out + j] += arrivals[here + j] * stays[j];
                }
                for (int j = 0; j < nextRow - 1; j++) {
                    next[in + j] += arrivals[here + j] * joins[j];
                }
            }
            return next;
        }

        private double share(int layer, double[] arrivals, double[] outlook) {
            int row = row(layer);
            double sum = 0;
            for (int node = 0; node < width(layer); node++) {
                int out = without[layer][node] * row;
                int in = with[layer][node] * row;
                for (int j = 0; j < row && in != out; j++) {
                    sum += arrivals[node * row + j] * (outlook[in + j] - outlook[out + j]);
                }
            }
            return sum;
        }

        private double[] ascend(int layer, double[] outlook) {
            int nextRow = row(layer);
            int row = row(layer - 1);
            double[] earlier = new double[width(layer) * row];
            for (int node = 0; node < width(layer); node++) {
                int here = node * row;
                int out = without[layer][node] * nextRow;
                int in = with[layer][node] * nextRow + 1;
                for (int j = 0; j < row; j++) {
                    earlier[here + j] = outlook[out + j] * stays[j];
                }
                for (int j = 0; j < nextRow - 1; j++) {
                    earlier[here + j] += outlook[in + j] * joins[j];
                }
            }
            return earlier;
        }
    }
}
