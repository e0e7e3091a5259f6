package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.PeekableStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** Reads METIS: a header "n m [fmt [ncon]]", then for each node a line of its neighbours, blank if it has none. */
public final class MetisReader {
    /** How many rows are sampled to tell lists of neighbours, which vary in width, from the rows of a table. */
    private static final int SAMPLE = 2000;
    /** With this many edges, each listed at both its ends, the file is taken for METIS and not for an edge list. */
    private static final int CONVINCING_EDGES = 16;

    private final long nodes;
    private final long edges;
    private final int sizes;
    private final int nodeWeights;
    private final int step;

    private MetisReader(LineScanner header) {
        nodes = header.whole(0, "the number of nodes");
        edges = header.whole(1, "the number of edges");
        long format = header.count() > 2 ? header.whole(2, "the format code") : 0;
        sizes = format / 100 % 10 == 1 ? 1 : 0;
        nodeWeights = format / 10 % 10 == 1 ? (int) Math.max(1, Math.min(1 << 20, header.whole(3))) : 0;
        step = format % 10 == 1 ? 2 : 1;
    }

    /** Whether the lines, which stand at the header, list neighbours rather than edges. */
    public static boolean fits(LineScanner lines, boolean whole, boolean hinted) throws IOException {
        if (lines.whole(0) < 1 || lines.whole(1) < 0 || lines.count() > 4) {
            return false;
        }
        for (int i = 0; i < lines.text(2).length(); i++) {
            if (i == 3 || "01".indexOf(lines.text(2).charAt(i)) < 0) {
                return false;
            }
        }
        return new MetisReader(lines).fitsRows(lines, whole, hinted);
    }

    /**
     * Rows of unequal width speak for METIS. Those of a regular graph look like a table's, and there the test is that
     * every edge is listed at both its ends.
     */
    private boolean fitsRows(LineScanner lines, boolean whole, boolean hinted) throws IOException {
        // The edges seen at their lower end alone, as higher * (nodes + 1) + lower.
        Set<Long> open = new HashSet<>();
        boolean mirrored = nodes <= Integer.MAX_VALUE;
        long node = 0;
        long rows = 0;
        long arcs = 0;
        long closed = 0;
        int narrowest = Integer.MAX_VALUE;
        int widest = 0;
        while ((rows < SAMPLE || mirrored) && lines.next()) {
            node += lines.first() == '%' ? 0 : 1;
            if (lines.first() == '%' || lines.count() == 0) {
                continue;
            }
            for (int field = sizes + nodeWeights; field < lines.count(); field += step) {
                long neighbour = lines.whole(field);
                if ((neighbour < 1 || neighbour > nodes) && rows < SAMPLE) {
                    return false;
                }
                if (mirrored && neighbour > node) {
                    open.add(neighbour * (nodes + 1) + node);
                } else if (mirrored) {
                    mirrored = open.remove(node * (nodes + 1) + neighbour);
                    closed++;
                }
                arcs++;
            }
            if (rows++ < SAMPLE) {
                narrowest = Math.min(narrowest, lines.count());
                widest = Math.max(widest, lines.count());
            }
        }
        if (mirrored) {
            for (long edge : open) {
                mirrored &= edge / (nodes + 1) > node;
            }
        }
        boolean ragged = narrowest < widest;
        if (whole && rows <= nodes && arcs == 2 * edges) {
            return rows > 0 && (hinted || ragged || mirrored);
        }
        if (ragged && (hinted || widest > 3)) {
            return true;
        }
        boolean regular = !whole && rows > 0 && arcs % rows == 0 && arcs / rows * nodes == 2 * edges;
        return mirrored && (closed >= CONVINCING_EDGES || (regular && (hinted || closed > 0 || widest > 2)));
    }

    public static void read(PeekableStream text, GraphAssembler assembler) throws IOException {
        LineScanner lines = new LineScanner(text, assembler.report());
        if (lines.nextData("%#")) {
            new MetisReader(lines).readRows(lines, assembler);
        }
    }

    private void readRows(LineScanner lines, GraphAssembler assembler) throws IOException {
        assembler.declareNumbered(nodes);
        int node = 0;
        int first = sizes + nodeWeights;
        while (lines.next()) {
            if (lines.first() == '%' || (node == nodes && lines.count() == 0)) {
                continue;
            }
            if (node == nodes) {
                throw new InputException("there are more lines than the " + nodes + " nodes that the header declares");
            }
            if (lines.count() > 0 && (lines.count() < first || (lines.count() - first) % step != 0)) {
                throw new InputException("this line lacks a weight that the header's format code calls for");
            }
            for (int field = 0; field < Math.min(first, lines.count()); field++) {
                String key = field < sizes ? "size" : nodeWeights == 1 ? "weight" : "weight" + (field - sizes + 1);
                assembler.attributes().set(node, key, lines.text(field));
            }
            for (int field = first; field < lines.count(); field += step) {
                int neighbour = assembler.numbered(lines.whole(field, "a node's number"));
                assembler.edge(node, neighbour, step == 2 ? assembler.weight(lines, field + 1) : Double.NaN);
            }
            node++;
        }
        assembler.report().checkCount("edges", edges, assembler.nodes().edgeCount() / 2);
    }
}
