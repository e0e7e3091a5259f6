package dev.clout.traversal;

import dev.clout.structure.CompressedRows;
import java.util.Arrays;

/**
 * Breadth-first search from 256 sources at once, one bit for each (Then et al. 2014). A small level pushes its bits
 * along its arcs; after a large one, each node pulls from its neighbours until it lacks nothing. The result is a log:
 * for each level, the nodes that some source first reached there, and which sources did.
 */
public final class MultiSourceBfs {
    public static final int WORDS = 4;
    public static final int SOURCES = WORDS * Long.SIZE;
    public static final int MOST_LEVELS = 2048;

    /**
     * The search gives up beyond this many log entries a node, since the sources then share too little to gain from
     * being searched together. It also bounds the memory.
     */
    private static final int MOST_ENTRIES_PER_NODE = 40;

    /** How many arcs can be pulled in the time that one is pushed. */
    private static final int PUSH_COST = 4;

    private final CompressedRows along;
    private final CompressedRows against;
    private final int n;
    private final long[] seen;

    /** Where each node was last logged. */
    private final int[] entryOf;

    private long pullCost;

    public int[] nodes;
    public long[] bits;
    public int size;
    public int levels;

    /** Level l is the entries from levelStart[l] up to levelStart[l + 1]. */
    public final int[] levelStart = new int[MOST_LEVELS + 2];

    public MultiSourceBfs(CompressedRows along, CompressedRows against) {
        this.along = along;
        this.against = against;
        this.n = along.nodeCount();
        this.seen = new long[Math.multiplyExact(WORDS, n)];
        this.entryOf = new int[n];
        this.nodes = new int[n + SOURCES];
        this.bits = new long[WORDS * nodes.length];
    }

    /** Searches as far as {@code horizon}. False if the graph is too long and thin for the log. */
    public boolean from(int[] sources, int from, int to, double horizon) {
        clear();
        for (int i = 0; i < to - from; i++) {
            nodes[i] = sources[from + i];
            Arrays.fill(bits, WORDS * i, WORDS * (i + 1), 0);
            bits[WORDS * i + i / Long.SIZE] = 1L << (i % Long.SIZE);
        }
        size = to - from;
        markSeen(0, size);
        pullCost = (long) n + against.target.length;
        for (levels = 0; size > levelStart[levels]; levels++) {
            int first = levelStart[levels];
            int end = size;
            levelStart[levels + 1] = end;
            if (levels == MOST_LEVELS || !makeRoom()) {
                return false;
            }
            if (levels + 1 <= horizon) {
                expand(first, end);
            }
        }
        return true;
    }

    /**
     * Prunes the log to the targets, which are the nodes with a nonzero {@code isTarget}, and the nodes on shortest
     * paths to them. An entry may be left with no sources.
     */
    public void keepPathsTo(double[] isTarget) {
        clear();
        for (int level = levels - 1; level > 0; level--) {
            for (int entry = levelStart[level]; entry < levelStart[level + 1]; entry++) {
                if (isTarget[nodes[entry]] == 0) {
                    keepLeadingOn(entry);
                }
            }
            markSeen(levelStart[level], levelStart[level + 1]);
        }
    }

    /**
     * Keeps only those of an entry's sources whose shortest paths go on to a node that was kept. Levels are pruned from
     * the deepest up, so any neighbour that is marked already is a successor.
     */
    private void keepLeadingOn(int entry) {
        long kept0 = 0;
        long kept1 = 0;
        long kept2 = 0;
        long kept3 = 0;
        for (int arc = along.start[nodes[entry]], end = along.start[nodes[entry] + 1]; arc < end; arc++) {
            int at = WORDS * along.target[arc];
            kept0 |= seen[at];
            kept1 |= seen[at + 1];
            kept2 |= seen[at + 2];
            kept3 |= seen[at + 3];
        }
        bits[WORDS * entry] &= kept0;
        bits[WORDS * entry + 1] &= kept1;
        bits[WORDS * entry + 2] &= kept2;
        bits[WORDS * entry + 3] &= kept3;
    }

    private void clear() {
        if (size > n / 2) {
            Arrays.fill(seen, 0);
        } else {
            for (int entry = 0; entry < size; entry++) {
                Arrays.fill(seen, WORDS * nodes[entry], WORDS * (nodes[entry] + 1), 0);
            }
        }
    }

    /** Makes room for one more level. */
    private boolean makeRoom() {
        long needed = (long) size + n;
        if (needed > nodes.length) {
            long most = Math.min((long) MOST_ENTRIES_PER_NODE * n, Integer.MAX_VALUE / WORDS - SOURCES);
            if (needed > most) {
                return false;
            }
            nodes = Arrays.copyOf(nodes, (int) Math.min(most, needed + needed / 2));
            bits = Arrays.copyOf(bits, WORDS * nodes.length);
        }
        return true;
    }

    private void expand(int first, int end) {
        long arcs = 0;
        long alive0 = 0;
        long alive1 = 0;
        long alive2 = 0;
        long alive3 = 0;
        for (int entry = first; entry < end; entry++) {
            arcs += along.degree(nodes[entry]);
            alive0 |= bits[WORDS * entry];
            alive1 |= bits[WORDS * entry + 1];
            alive2 |= bits[WORDS * entry + 2];
            alive3 |= bits[WORDS * entry + 3];
        }
        if (arcs * PUSH_COST > pullCost) {
            pullCost = n;
            for (int v = 0; v < n; v++) {
                pull(v, alive0, alive1, alive2, alive3);
            }
            markSeen(end, size);
        } else {
            for (int entry = first; entry < end; entry++) {
                push(entry, end);
            }
        }
    }

    private void push(int entry, int levelEnd) {
        long[] seen = this.seen;
        long[] bits = this.bits;
        long bits0 = bits[WORDS * entry];
        long bits1 = bits[WORDS * entry + 1];
        long bits2 = bits[WORDS * entry + 2];
        long bits3 = bits[WORDS * entry + 3];
        int u = nodes[entry];
        for (int arc = along.start[u], end = along.start[u + 1]; arc < end; arc++) {
            int v = along.target[arc];
            int at = WORDS * v;
            long new0 = bits0 & ~seen[at];
            long new1 = bits1 & ~seen[at + 1];
            long new2 = bits2 & ~seen[at + 2];
            long new3 = bits3 & ~seen[at + 3];
            if ((new0 | new1 | new2 | new3) != 0) {
                add(seen, at, new0, new1, new2, new3);
                int logged = entryOf[v];
                if (logged >= levelEnd && logged < size && nodes[logged] == v) {
                    add(bits, WORDS * logged, new0, new1, new2, new3);
                } else {
                    entryOf[v] = size;
                    log(v, new0, new1, new2, new3);
                }
            }
        }
    }

    /** Logs which of the sources still searching have reached a neighbour of v, but not v. */
    private void pull(int v, long alive0, long alive1, long alive2, long alive3) {
        long[] seen = this.seen;
        int[] target = against.target;
        long lacks0 = alive0 & ~seen[WORDS * v];
        long lacks1 = alive1 & ~seen[WORDS * v + 1];
        long lacks2 = alive2 & ~seen[WORDS * v + 2];
        long lacks3 = alive3 & ~seen[WORDS * v + 3];
        long left0 = lacks0;
        long left1 = lacks1;
        long left2 = lacks2;
        long left3 = lacks3;
        int arc = against.start[v];
        for (int end = against.start[v + 1]; arc < end && (left0 | left1 | left2 | left3) != 0; arc++) {
            int at = WORDS * target[arc];
            left0 &= ~seen[at];
            left1 &= ~seen[at + 1];
            left2 &= ~seen[at + 2];
            left3 &= ~seen[at + 3];
        }
        pullCost += arc - against.start[v];
        if (((lacks0 ^ left0) | (lacks1 ^ left1) | (lacks2 ^ left2) | (lacks3 ^ left3)) != 0) {
            log(v, lacks0 ^ left0, lacks1 ^ left1, lacks2 ^ left2, lacks3 ^ left3);
        }
    }

    private void log(int v, long word0, long word1, long word2, long word3) {
        int at = WORDS * size;
        bits[at] = word0;
        bits[at + 1] = word1;
        bits[at + 2] = word2;
        bits[at + 3] = word3;
        nodes[size++] = v;
    }

    private void markSeen(int first, int end) {
        for (int entry = first; entry < end; entry++) {
            int at = WORDS * entry;
            add(seen, WORDS * nodes[entry], bits[at], bits[at + 1], bits[at + 2], bits[at + 3]);
        }
    }

    private static void add(long[] words, int at, long word0, long word1, long word2, long word3) {
        words[at] |= word0;
        words[at + 1] |= word1;
        words[at + 2] |= word2;
        words[at + 3] |= word3;
    }
}
