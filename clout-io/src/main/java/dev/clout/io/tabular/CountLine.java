package dev.clout.io.tabular;

import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.ReadSettings;
import dev.clout.io.text.Cells;
import dev.clout.io.text.Limits;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A first row "n m" (or "n n m"), which is an edge unless the rest of the file proves it to be the counts. */
final class CountLine {
    /** With this many edges, a count that matches is no coincidence. */
    private static final int MANY = 20;

    private final long nodes;
    private final long edges;
    private final long line;
    private final boolean certain;
    private final boolean oddWidth;

    private CountLine(List<Cells> sample, boolean certain) {
        Cells row = sample.get(0);
        nodes = Numbers.whole(row.get(0));
        edges = Numbers.whole(row.get(row.width() - 1));
        line = row.line();
        this.certain = certain;
        oddWidth = sample.size() > 1 && sample.get(1).width() != row.width();
    }

    static @Nullable CountLine of(List<Cells> sample, ReadSettings settings) {
        Cells row = sample.get(0);
        CountLine counts = new CountLine(sample, Boolean.TRUE.equals(settings.countLine()));
        boolean shaped = counts.nodes > 0
                && counts.edges >= 0
                && (row.width() == 2 || (row.width() == 3 && row.get(0).equals(row.get(1))));
        if (counts.certain && !shaped) {
            throw new InputException(Report.fault(
                    Setting.COUNT_LINE.is("true"),
                    " expects the numbers of nodes and of edges on this line; leave it out if the line is an edge"));
        }
        return shaped && !Boolean.FALSE.equals(settings.countLine()) ? counts : null;
    }

    boolean isCertain() {
        return certain;
    }

    /**
     * Decides, once all rows are read, whether the first held the counts. Unless the user said so, it was added as an
     * edge, which is then taken back.
     */
    void settle(GraphAssembler assembler) {
        if (!certain) {
            if (!isProved(assembler)) {
                return;
            }
            assembler.dropFirstEdge();
        }
        GraphBuilder graph = assembler.nodes();
        assembler
                .report()
                .note(
                        "line " + line + " read as the counts of nodes and edges (",
                        Setting.COUNT_LINE.is("false"),
                        " makes it an edge)");
        assembler.report().checkCount("edges", edges, graph.edgeCount());
        int first = graph.indexOf("0") >= 0 ? 0 : 1;
        if (graph.nodeCount() < nodes && largestId(graph, 0) < nodes + first) {
            for (int id = first, end = Limits.declaredNodes(nodes) + first; id < end; id++) {
                graph.nodeNamed(id);
            }
        }
        assembler.report().checkCount("nodes", nodes, graph.nodeCount());
    }

    private boolean isProved(GraphAssembler assembler) {
        GraphBuilder graph = assembler.nodes();
        boolean edgesMatch = graph.edgeCount() - 1 == edges;
        if (graph.edgeCount() < 2 || (!edgesMatch && (nodes > graph.nodeCount() || nodes < graph.nodeCount() - 2))) {
            return false;
        }
        int own = graph.target(0) + 1;
        boolean[] recurs = new boolean[2];
        for (int edge = 1; edge < graph.edgeCount(); edge++) {
            recurs[0] |= graph.source(edge) == 0 || graph.target(edge) == 0;
            recurs[1] |= own == 2 && (graph.source(edge) == 1 || graph.target(edge) == 1);
        }
        int others = graph.nodeCount() - own + (recurs[0] ? 1 : 0) + (recurs[1] ? 1 : 0);
        if (edgesMatch && (others == nodes || (others < nodes && (oddWidth || edges >= MANY)))) {
            return true;
        }
        if ((edgesMatch && largestId(graph, own) <= nodes) || (others == nodes && (oddWidth || !recurs[1]))) {
            assembler
                    .report()
                    .warn(Report.fault("line " + line
                                    + " was read as an edge, but may hold the numbers of nodes and edges")
                            .advising("; if it does, give ", Setting.COUNT_LINE.is("true")));
        }
        return false;
    }

    /** The largest id from this node on, where one that is no number counts as larger than any. */
    private static long largestId(GraphBuilder graph, int from) {
        long largest = 0;
        for (int node = from; node < graph.nodeCount(); node++) {
            long id = Numbers.whole(graph.name(node));
            largest = Math.max(largest, id < 0 ? Long.MAX_VALUE : id);
        }
        return largest;
    }
}
