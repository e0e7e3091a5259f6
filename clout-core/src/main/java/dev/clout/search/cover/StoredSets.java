package dev.clout.search.cover;

import dev.clout.structure.CompressedRows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sampled sets of players, kept to be covered. Each block is one array: a set's size, its players, the next set. */
public final class StoredSets {
    private final int players;
    private final List<int[]> blocks = new ArrayList<>();
    private int count;
    private long members;

    public StoredSets(int players) {
        this.players = players;
    }

    /** Takes over a block. */
    public void add(int[] block) {
        blocks.add(block);
        for (int offset = 0; offset < block.length; offset += block[offset] + 1) {
            count++;
            members += block[offset];
        }
    }

    public int count() {
        return count;
    }

    public double meanSize() {
        return count == 0 ? 1 : (double) members / count;
    }

    /** The sets as items, numbered in the order that they were added; with no weights, each counts 1. */
    public SetSystem toSystem(double @Nullable [] weights) {
        int[] start = new int[players + 1];
        for (int[] block : blocks) {
            for (int offset = 0; offset < block.length; offset += block[offset] + 1) {
                for (int i = offset + 1; i <= offset + block[offset]; i++) {
                    start[block[i] + 1]++;
                }
            }
        }
        for (int player = 0; player < players; player++) {
            start[player + 1] = Math.addExact(start[player + 1], start[player]);
        }
        int[] next = start.clone();
        int[] setsOf = new int[start[players]];
        int set = 0;
        for (int[] block : blocks) {
            for (int offset = 0; offset < block.length; offset += block[offset] + 1, set++) {
                for (int i = offset + 1; i <= offset + block[offset]; i++) {
                    setsOf[next[block[i]]++] = set;
                }
            }
        }
        return new SetSystem(new CompressedRows(start, setsOf), count, weights, null);
    }
}
