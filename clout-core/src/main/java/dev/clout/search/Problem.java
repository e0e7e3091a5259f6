package dev.clout.search;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What a search looks for: {@code count} of the candidates, to join the given players.
 *
 * @param candidates ascending, at least {@code count}, and none of them given
 */
@SuppressWarnings("ArrayRecordComponent")
public record Problem(int count, BitSet given, int[] candidates) {
    /** The given players and these, as a new set. */
    public BitSet with(int[] members) {
        BitSet group = (BitSet) given.clone();
        for (int member : members) {
            group.set(member);
        }
        return group;
    }

    /** The candidates that a group does not hold. */
    public int[] outside(BitSet group) {
        int[] outsiders = new int[candidates.length];
        int size = 0;
        for (int candidate : candidates) {
            outsiders[size] = candidate;
            size += group.get(candidate) ? 0 : 1;
        }
        return Arrays.copyOf(outsiders, size);
    }

    /** The problem of putting these members in order. */
    public Problem among(int[] members) {
        int[] ascending = members.clone();
        Arrays.sort(ascending);
        return new Problem(members.length, given, ascending);
    }

    /** The size of the whole group. */
    public int size() {
        return given.cardinality() + count;
    }
}
