package dev.clout.io;

import dev.clout.graph.InputException;
import dev.clout.io.text.Bytes;
import dev.clout.io.text.Lines;
import dev.clout.text.Spelling;
import java.io.IOException;

/** Reads the DIMACS challenges' files: a problem line, then arcs ("a") or edges ("e"). */
final class DimacsReader {
    private DimacsReader() {}

    static void read(Bytes text, Draft draft) throws IOException {
        Lines lines = new Lines(text, draft.report);
        if (!lines.nextData("c#%") || lines.first() != 'p') {
            throw new InputException("expected a problem line such as 'p sp 5 7'");
        }
        // A minimum-cost flow arc has its bounds before its cost.
        int weightField = lines.text(1).equals("min") ? 5 : 3;
        long declared = lines.whole(3, "the number of edges");
        draft.declareNumbered(lines.whole(2, "the number of nodes"));
        while (lines.nextData("c#%nvd")) {
            if (lines.first() != 'a' && lines.first() != 'e') {
                throw new InputException(
                        "expected an arc ('a') or an edge ('e'), but found " + Spelling.quote(lines.text()));
            }
            int source = draft.numbered(lines.whole(1, "a node's number"));
            int target = draft.numbered(lines.whole(2, "a node's number"));
            draft.edge(source, target, draft.weight(lines, weightField), lines.first() == 'a');
        }
        draft.report.checkCount("edges", declared, draft.nodes().edgeCount());
    }
}
