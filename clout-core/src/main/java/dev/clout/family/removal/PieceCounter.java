package dev.clout.family.removal;

import dev.clout.search.Lazy;
import dev.clout.structure.CompressedRows;
import java.util.BitSet;

/** Counts the weight of the heaviest component, for the dismantling game. */
final class PieceCounter implements Counter {
    private final Percolation model;
    private final PairCounter pieces;
    private final Lazy<CutSearch> cutSearch;

    PieceCounter(Percolation model) {
        this.model = model;
        pieces = new PairCounter(model);
        cutSearch = new Lazy<>(() -> new CutSearch(model));
    }

    @Override
    public double startWithout(CompressedRows rows, BitSet removed) {
        pieces.startWithout(rows, removed);
        return pieces.largest;
    }

    @Override
    public double putBack(CompressedRows rows, int player) {
        double before = pieces.largest;
        pieces.putBack(rows, player);
        return pieces.largest - before;
    }

    @Override
    public double wouldAdd(CompressedRows rows, int player) {
        pieces.wouldAdd(rows, player);
        return Math.max(0, pieces.joined - pieces.largest);
    }

    /** Only a site of the heaviest component can lower the count, and no further than to the second heaviest. */
    @Override
    public void addLosses(CompressedRows rows, BitSet removed, double factor, double[] byPlayer) {
        CutSearch cuts = cutSearch.get();
        cuts.reset(removed);
        int root = -1;
        double largest = 0;
        double second = 0;
        for (int site = 0; site < model.sites; site++) {
            if (cuts.isNew(site)) {
                cuts.search(rows, site);
                second = Math.max(second, Math.min(largest, cuts.weight(site)));
                root = cuts.weight(site) > largest ? site : root;
                largest = Math.max(largest, cuts.weight(site));
            }
        }
        cuts.reset(removed);
        for (int i = root < 0 ? -1 : cuts.search(rows, root) - 1; i >= 0; i--) {
            if (cuts.reached[i] >= model.firstPlayer) {
                byPlayer[cuts.reached[i] - model.firstPlayer] +=
                        factor * (largest - Math.max(second, cuts.largestPiece(cuts.reached[i], root)));
            }
        }
    }
}
