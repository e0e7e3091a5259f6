package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.PeekableStream;
import dev.clout.text.Spelling;
import java.io.IOException;

/** Reads the DIMACS challenges' files: a problem line, then arcs ("a") or edges ("e"). */
public final class DimacsReader {
    private DimacsReader() {}

    public static void read(PeekableStream text, GraphAssembler assembler) throws IOException {
        LineScanner lines = new LineScanner(text, assembler.report());
        if (!lines.nextData("c#%") || lines.first() != 'p') {
            throw new InputException("expected a problem line such as 'p sp 5 7'");
        }
        // A minimum-cost flow arc has its bounds before its cost.
        int weightField = lines.text(1).equals("min") ? 5 : 3;
        long declared = lines.whole(3, "the number of edges");
        assembler.declareNumbered(lines.whole(2, "the number of nodes"));
        while (lines.nextData("c#%nvd")) {
            if (lines.first() != 'a' && lines.first() != 'e') {
                throw new InputException(
                        "expected an arc ('a') or an edge ('e'), but found " + Spelling.quote(lines.text()));
            }
            int source = assembler.numbered(lines.whole(1, "a node's number"));
            int target = assembler.numbered(lines.whole(2, "a node's number"));
            assembler.edge(source, target, assembler.weight(lines, weightField), lines.first() == 'a');
        }
        assembler.report().checkCount("edges", declared, assembler.nodes().edgeCount());
    }
}
