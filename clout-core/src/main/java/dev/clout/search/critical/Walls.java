package dev.clout.search.critical;

import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;

/**
 * The removed nodes that keep two parts apart form a wall. Putting back the first joins the parts, and the rest then
 * come back cheaply, so a wall must be judged whole.
 */
final class Walls {
    private static final long NONE = -1;

    private final CompressedRows rows;
    private final Fragments left;
    private final Long2DoubleOpenHashMap savings = new Long2DoubleOpenHashMap();

    Walls(CompressedRows rows, Fragments left) {
        this.rows = rows;
        this.left = left;
    }

    /** Puts back the wall that is least worth its nodes at this price, if any is not worth them. */
    void dropWeakest(double price) {
        savings.clear();
        int[] members = left.removed();
        long[] wallOf = new long[members.length];
        long weakest = NONE;
        double mostSaved = 1;
        for (int i = 0; i < members.length; i++) {
            long wall = heaviestTwoParts(members[i]);
            double across =
                    wall == NONE ? 0 : left.partWeight[(int) (wall >>> Integer.SIZE)] * left.partWeight[(int) wall];
            double saving = across == 0
                    ? 0
                    : price * left.cost[members[i]] - (left.pairsOnReturn(members[i], Double.MAX_VALUE) - across);
            wallOf[i] = saving > 0 ? wall : NONE;
            double savedPerPair = saving > 0 ? (savings.addTo(wall, saving) + saving) / across : 0;
            if (savedPerPair > mostSaved) {
                mostSaved = savedPerPair;
                weakest = wall;
            }
        }
        for (int i = 0; i < members.length && weakest != NONE; i++) {
            if (wallOf[i] == weakest) {
                left.putBack(members[i]);
            }
        }
    }

    /** The two parts in one long, the lower number first; {@link #NONE} if the node has fewer beside it. */
    private long heaviestTwoParts(int member) {
        int first = Fragments.REMOVED;
        int second = Fragments.REMOVED;
        for (int arc = rows.start(member); arc < rows.end(member); arc++) {
            int part = left.partOf[rows.neighbour(arc)];
            if (part == Fragments.REMOVED || part == first || part == second) {
                continue;
            }
            if (first == Fragments.REMOVED || left.partWeight[part] > left.partWeight[first]) {
                second = first;
                first = part;
            } else if (second == Fragments.REMOVED || left.partWeight[part] > left.partWeight[second]) {
                second = part;
            }
        }
        return second == Fragments.REMOVED
                ? NONE
                : (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
    }
}
