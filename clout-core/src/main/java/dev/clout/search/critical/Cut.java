package dev.clout.search.critical;

import java.util.Arrays;
import java.util.BitSet;

/** Some connected nodes, and the wall of sites whose removal cuts them off from the rest. A wall may enclose nothing. */
final class Cut {
    /** Ascending. */
    final int[] wall;

    private final BitSet inside;

    /** What the nodes inside weigh. */
    final double weight;

    /** The last round of a search in which it was found or nearly chosen. */
    int lastUseful;

    Cut(int[] wall, BitSet inside, double weight) {
        this.wall = wall;
        this.inside = inside;
        this.weight = weight;
    }

    /** Whether nothing inside is removed, so that the wall would cut off exactly {@link #weight}. */
    boolean isWhole(Fragments left, Network network) {
        for (int i = 0; i < left.count; i++) {
            int site = left.members[i];
            if (network.firstEdge() == 0 ? inside.get(site) : hasBothEndsInside(site, network)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasBothEndsInside(int edge, Network network) {
        int arc = network.rows().start(edge);
        return network.rows().degree(edge) > 0
                && inside.get(network.rows().neighbour(arc))
                && inside.get(network.rows().neighbour(arc + 1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Cut cut && Arrays.equals(wall, cut.wall) && inside.equals(cut.inside);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(wall);
    }
}
