package dev.clout.family.threshold;

import dev.clout.family.diagram.Diagram;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds the least layered diagram of a vote. A node stands for the whole interval of weights still needed that the
 * later players meet in the same ways, so a layer is no wider than the number of distinct sums before it, or after it.
 * That is the dynamic program over sums where weights are round, and meet-in-the-middle enumeration where they are not.
 */
final class VoteDiagram {
    private static final int NONE = -1;

    private VoteDiagram() {}

    /** The diagram, with worth 1 where the vote is carried; null if it needs more than {@code limit} nodes. */
    static @Nullable Diagram of(Vote vote, int limit) {
        int players = vote.players();
        Layer[] layers = new Layer[players + 1];
        Arrays.setAll(layers, player -> new Layer());
        layers[players].add(0, Double.NEGATIVE_INFINITY, 0, NONE, NONE);
        layers[players].add(1, 0, Double.POSITIVE_INFINITY, NONE, NONE);
        // Depth first, with this array as the stack: a hub has too many neighbours for recursion.
        double[] needs = new double[players + 1];
        needs[0] = Vote.QUOTA;
        int nodes = 0;
        for (int player = 0; player >= 0; ) {
            Layer next = layers[player + 1];
            double need = needs[player];
            double weight = vote.weight(player);
            int out = next.find(need);
            int in = out == NONE ? NONE : next.find(need - weight);
            if (in == NONE) {
                needs[++player] = out == NONE ? need : need - weight;
            } else if (++nodes > limit) {
                return null;
            } else {
                double above = Math.max(next.above.getDouble(out), next.above.getDouble(in) + weight);
                double upTo = Math.min(next.upTo.getDouble(out), next.upTo.getDouble(in) + weight);
                layers[player--].add(need, above, upTo, next.nodes.getInt(out), next.nodes.getInt(in));
            }
        }
        int[][] without = new int[players][];
        int[][] with = new int[players][];
        Arrays.setAll(without, player -> layers[player].without.toIntArray());
        Arrays.setAll(with, player -> layers[player].with.toIntArray());
        return new Diagram(without, with, new double[] {1, 0});
    }

    /** A layer's intervals (above, upTo] in ascending order, and its nodes in the order that they were made. */
    private static final class Layer {
        final DoubleArrayList above = new DoubleArrayList();
        final DoubleArrayList upTo = new DoubleArrayList();
        final IntArrayList nodes = new IntArrayList();
        final IntArrayList without = new IntArrayList();
        final IntArrayList with = new IntArrayList();

        /** The place of the interval that holds {@code need}, or NONE. */
        int find(double need) {
            int place = place(need);
            return place < nodes.size() && above.getDouble(place) < need ? place : NONE;
        }

        void add(double need, double from, double to, int out, int in) {
            int place = place(need);
            // Whatever the rounding, the interval must hold the need that it was made for, and end before the next.
            double room = place < nodes.size() ? above.getDouble(place) : Double.POSITIVE_INFINITY;
            above.add(place, Math.min(from, Math.nextDown(need)));
            upTo.add(place, Math.min(Math.max(to, need), room));
            nodes.add(place, with.size());
            without.add(out);
            with.add(in);
        }

        private int place(double need) {
            int place = Arrays.binarySearch(upTo.elements(), 0, upTo.size(), need);
            return place < 0 ? -place - 1 : place;
        }
    }
}
