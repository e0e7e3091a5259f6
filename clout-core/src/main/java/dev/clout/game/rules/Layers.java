package dev.clout.game.rules;

import dev.clout.family.diagram.Diagram;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** One diagram of {@link Nodes}, laid out so that every path asks about every player. Arrays are by layer and node. */
final class Layers {
    final int[] players;
    final int[][] without;
    final int[][] with;
    final double[][] gains;
    private final double[] ends;

    Layers(Nodes nodes, int root) {
        players = nodes.order();
        without = new int[players.length][];
        with = new int[players.length][];
        gains = new double[players.length][];
        IntList layer = IntList.of(root);
        int count = 0;
        for (int level = 0; level < players.length; level++) {
            count += layer.size();
            nodes.requireWithinLimit(count);
            layer = layOut(nodes, level, layer);
        }
        ends = layer.intStream().asDoubleStream().toArray();
    }

    /** Fills one layer, and returns the nodes of the next. */
    private IntList layOut(Nodes nodes, int level, IntList layer) {
        IntList next = new IntArrayList();
        Int2IntMap places = new Int2IntOpenHashMap(2 * layer.size());
        without[level] = new int[layer.size()];
        with[level] = new int[layer.size()];
        gains[level] = new double[layer.size()];
        for (int i = 0; i < layer.size(); i++) {
            int node = layer.getInt(i);
            without[level][i] = place(nodes.without(node, level), next, places);
            with[level][i] = place(nodes.with(node, level), next, places);
            gains[level][i] = nodes.gain(node, level);
        }
        return next;
    }

    private static int place(int node, IntList layer, Int2IntMap places) {
        int place = places.getOrDefault(node, layer.size());
        if (place == layer.size()) {
            places.put(node, place);
            layer.add(node);
        }
        return place;
    }

    int width(int level) {
        return level == players.length ? ends.length : with[level].length;
    }

    /** A condition as a game that is worth 1 where it holds. */
    Diagram asGame() {
        return new Diagram(without, with, ends);
    }
}
