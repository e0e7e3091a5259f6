package dev.clout.io;

import dev.clout.graph.InputException;
import dev.clout.io.text.Bytes;
import dev.clout.io.text.Lines;
import java.io.IOException;

/** Reads lines of a node and its neighbours: an adjacency list, or SIF, which has the kind of tie between the two. */
final class NeighbourListReader {
    private NeighbourListReader() {}

    static void read(Bytes text, boolean sif, Draft draft) throws IOException {
        Lines lines = new Lines(text, draft.report);
        lines.splitByTabs(true);
        boolean tabs = text.headText(1 << 16).indexOf('\t') >= 0;
        while (lines.nextData("#")) {
            if (tabs && !lines.hasInnerTab()) {
                draft.node(lines.text().strip());
                continue;
            }
            if (sif && lines.count() == 2) {
                throw new InputException("a SIF line has a node alone, or a node, a kind of tie and its targets");
            }
            int source = draft.node(lines.text(0));
            for (int field = sif ? 2 : 1; field < lines.count(); field++) {
                if (!lines.text(field).isEmpty()) {
                    draft.edge(source, draft.node(lines.text(field)), Double.NaN);
                }
            }
        }
    }
}
