package dev.clout.game.rules;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;

/**
 * A weighted vote: the votes present sum to the quota or more, or they do not.
 *
 * @param voters distinct players, by falling votes
 * @param votes whole numbers of 0 or more, which sum to at most {@code QuotaDiagram.MOST_VOTES}
 * @param quota from 0 to one more than all the votes
 * @param met false for the negation
 */
@SuppressWarnings("ArrayRecordComponent")
record Quota(int[] voters, long[] votes, long quota, boolean met) implements Pattern {
    @Override
    public boolean holds(BitSet group) {
        long present = 0;
        for (int i = 0; i < voters.length; i++) {
            present += group.get(voters[i]) ? votes[i] : 0;
        }
        return (present >= quota) == met;
    }

    @Override
    public int length() {
        return voters.length;
    }

    @Override
    public boolean hasQuota() {
        return true;
    }

    @Override
    public void addPlayersTo(IntSet players) {
        for (int voter : voters) {
            players.add(voter);
        }
    }
}
