package dev.clout.game.influence;

import dev.clout.graph.InputException;
import dev.clout.run.Options;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reverse-reachable sets kept for greedy cover. Each block is one array: a set's size, its members, the next set. */
final class StoredSets {
    /** A member takes an int in its set and one in the index, and the rest must fit too. */
    private static final int BYTES_PER_MEMBER = 10;

    private final int n;
    private final List<int[]> blocks = new ArrayList<>();
    private long count;
    private long members;

    StoredSets(int n) {
        this.n = n;
    }

    long count() {
        return count;
    }

    double meanSize() {
        return count == 0 ? 1 : (double) members / (double) count;
    }

    /** Draws sets until there are {@code wanted}, after checking that so many, of that mean size, can be held. */
    void growTo(long wanted, double meanSize, Triggers triggers, long seed, Options options) {
        double needed = (double) wanted * (meanSize + 2);
        if (needed
                > Math.min(
                        0.9 * Integer.MAX_VALUE, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_MEMBER)) {
            throw new InputException(
                    "IMM would store " + wanted + " sets, about " + (long) (needed * BYTES_PER_MEMBER / 1e6)
                            + " MB, which is too much. Raise --epsilon or JAVA_OPTS=-Xmx, or use --method shapley, which stores none.");
        }
        for (int[] block : options.run("Drawing reverse-reachable sets", new Keep(triggers, n, wanted - count, seed))
                .values()) {
            blocks.add(block);
            members += block.length;
        }
        members -= wanted - count;
        count = wanted;
    }

    /** Fills {@code seeds} greedily with the node in most sets not yet covered, and returns how many sets they cover. */
    long cover(int[] seeds) {
        int[] uncovered = new int[n];
        int[] blockOf = new int[(int) count];
        int[] offsetOf = new int[(int) count];
        list(uncovered, blockOf, offsetOf);
        int[] start = new int[n + 1];
        int[] setsOf = index(uncovered, blockOf, offsetOf, start);
        long[] keys = new long[n];
        Arrays.setAll(keys, v -> key(uncovered[v], v));
        LongHeapPriorityQueue candidates = new LongHeapPriorityQueue(keys);
        BitSet covered = new BitSet();
        for (int chosen = 0; chosen < seeds.length; ) {
            long key = candidates.dequeueLong();
            int v = (int) key;
            if (key != key(uncovered[v], v)) {
                candidates.enqueue(key(uncovered[v], v));
                continue;
            }
            seeds[chosen++] = v;
            for (int i = start[v]; i < start[v + 1]; i++) {
                int set = setsOf[i];
                if (!covered.get(set)) {
                    covered.set(set);
                    countMembers(blocks.get(blockOf[set]), offsetOf[set], uncovered, -1);
                }
            }
        }
        return covered.cardinality();
    }

    /** Least for the most sets, and then for the first node. */
    private static long key(int sets, int node) {
        return (long) -sets << Integer.SIZE | node;
    }

    private void list(int[] setsPerNode, int[] blockOf, int[] offsetOf) {
        int set = 0;
        for (int b = 0; b < blocks.size(); b++) {
            int[] block = blocks.get(b);
            for (int offset = 0; offset < block.length; offset += block[offset] + 1) {
                blockOf[set] = b;
                offsetOf[set++] = offset;
                countMembers(block, offset, setsPerNode, 1);
            }
        }
    }

    private static void countMembers(int[] block, int offset, int[] counts, int change) {
        for (int i = offset + 1; i <= offset + block[offset]; i++) {
            counts[block[i]] += change;
        }
    }

    /** The sets of each node v, from start[v] up to start[v + 1]. */
    private int[] index(int[] setsPerNode, int[] blockOf, int[] offsetOf, int[] start) {
        for (int v = 0; v < n; v++) {
            start[v + 1] = Math.addExact(start[v], setsPerNode[v]);
        }
        int[] next = start.clone();
        int[] setsOf = new int[start[n]];
        for (int set = 0; set < blockOf.length; set++) {
            int[] block = blocks.get(blockOf[set]);
            for (int i = offsetOf[set] + 1, last = offsetOf[set] + block[offsetOf[set]]; i <= last; i++) {
                setsOf[next[block[i]]++] = set;
            }
        }
        return setsOf;
    }

    /** Draws sets and keeps them, by block. */
    private static final class Keep extends SetJob<Map<Integer, int[]>> {
        private static final long serialVersionUID = 1L;

        Keep(Triggers triggers, int n, long sets, long seed) {
            super(triggers, n, sets, seed);
        }

        @Override
        public Worker<Map<Integer, int[]>> newWorker() {

            Map<Integer, int[]> kept = new TreeMap<>();
            IntArrayList sets = new IntArrayList();
            SetLanes lanes = newLanes(new long[n], 1, (members, size) -> {
                sets.add(size);
                sets.addElements(sets.size(), members, 0, size);
            });
            return new Worker<>() {
                @Override
                public void run(int block) {
                    sets.clear();
                    draw(block, lanes);
                    kept.put(block, sets.toIntArray());
                }

                @Override
                public Map<Integer, int[]> result() {
                    return kept;
                }
            };
        }

        @Override
        public Map<Integer, int[]> merge(Map<Integer, int[]> left, Map<Integer, int[]> right) {
            left.putAll(right);
            return left;
        }
    }
}
