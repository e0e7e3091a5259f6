package dev.clout.family.path;

import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Some drawn paths of a {@link PathSample}.
 *
 * @param sets for each path in turn, how many players lie inside it, and then those players
 * @param ends the players at the two ends of each path in turn
 */
@SuppressWarnings("ArrayRecordComponent")
record PathBlock(int[] sets, int[] ends, double[] weights) {
    /** At an effort of 1: the most paths in a sample, and the most players on them all together. */
    private static final double MOST_PATHS = 2e6;

    private static final double MOST_ENTRIES = 2e7;

    /** How many paths like these a whole sample has memory for. */
    double room(double effort) {
        double entries = Math.max(4, (double) sets.length / Math.max(1, weights.length));
        return Math.min(effort, 8) * Math.min(MOST_PATHS, MOST_ENTRIES / entries);
    }

    /**
     * What these paths bring each of so many prefixes of a list of players. A path counts from the first prefix that meets
     * it until the first that holds one of its ends.
     *
     * @param prefixOf as {@link ShortestPaths#prefixOf} gives it
     */
    double[] worths(int[] prefixOf, int prefixes) {
        double[] worths = new double[prefixes];
        for (int path = 0, at = 0; path < weights.length; path++, at += sets[at] + 1) {
            int from = prefixes;
            for (int i = at + 1; i <= at + sets[at]; i++) {
                from = Math.min(from, prefixOf[sets[i]]);
            }
            int until = ends[2 * path] == PathPlayers.NOBODY
                    ? prefixes
                    : Math.min(prefixOf[ends[2 * path]], prefixOf[ends[2 * path + 1]]);
            for (int prefix = from; prefix < until; prefix++) {
                worths[prefix] += weights[path];
            }
        }
        return worths;
    }

    /** Collects one block after another. For one thread. */
    static final class Builder {
        private final PathPlayers players;
        private final CompressedRows in;
        private final IntArrayList sets = new IntArrayList();
        private final IntArrayList ends = new IntArrayList();
        private final DoubleArrayList weights = new DoubleArrayList();

        Builder(ShortestPaths all) {
            players = all.players;
            in = all.relabelled.in();
        }

        /** Adds the path with these labels, from its target back to its source, unless no player lies inside it. */
        void add(IntArrayList nodes, double weight) {
            int arcs = nodes.size() - 1;
            int target = players.atEnd(nodes.getInt(0));
            int first = target == PathPlayers.NOBODY ? 0 : 1;
            if (first == arcs) {
                return;
            }
            sets.add(arcs - first);
            for (int i = first; i < arcs; i++) {
                sets.add(players.onArc(in, nodes.getInt(i + 1), nodes.getInt(i)));
            }
            ends.add(players.atEnd(nodes.getInt(arcs)));
            ends.add(target);
            weights.add(weight);
        }

        /** The paths that were added since the last block. */
        PathBlock take() {
            PathBlock block = new PathBlock(sets.toIntArray(), ends.toIntArray(), weights.toDoubleArray());
            sets.clear();
            ends.clear();
            weights.clear();
            return block;
        }
    }
}
