package dev.clout.family.marginal;

import dev.clout.game.Coalition;
import dev.clout.game.Worth;
import dev.clout.graph.InputException;
import java.util.Arrays;
import java.util.BitSet;

/** A coalition that a kernel changes in place. */
public final class Members implements Coalition {
    private final long[] words;
    private int size;

    Members(int players) {
        words = new long[players / Long.SIZE + 1];
    }

    /** The players in this set, which is copied. */
    public static Members of(BitSet players) {
        Members coalition = new Members(players.length());
        long[] given = players.toLongArray();
        System.arraycopy(given, 0, coalition.words, 0, given.length);
        coalition.size = players.cardinality();
        return coalition;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean contains(int player) {
        int word = player >>> 6;
        return word < words.length && (words[word] >>> player & 1) != 0;
    }

    @Override
    public long bits() {
        return words[0];
    }

    @Override
    public BitSet toBitSet() {
        return BitSet.valueOf(words);
    }

    /**
     * What {@code worth} gives this coalition; 0, without asking, if it is empty.
     *
     * @throws InputException if that is not a finite number
     */
    public double worth(Worth worth) {
        double value = size == 0 ? 0 : worth.of(this);
        if (!Double.isFinite(value)) {
            throw notFinite(value, toString());
        }
        return value;
    }

    /** The error for a worth that is not finite. */
    public static InputException notFinite(double value, String players) {
        return new InputException(
                "the worth of players " + players + " is " + value + ". Give every coalition a finite worth.");
    }

    void setBits(long bits) {
        words[0] = bits;
        size = Long.bitCount(bits);
    }

    void clear() {
        Arrays.fill(words, 0);
        size = 0;
    }

    /** Adds an outsider, or removes a member. */
    void flip(int player) {
        size += contains(player) ? -1 : 1;
        words[player >>> 6] ^= 1L << player;
    }

    @Override
    public String toString() {
        return toBitSet().toString();
    }
}
