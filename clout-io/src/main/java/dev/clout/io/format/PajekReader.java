package dev.clout.io.format;

import dev.clout.graph.InputException;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.NodeAttributes;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.Locale;

/** Reads Pajek networks: pairs, lists and matrices, with one mode or two. All relations go into one graph. */
public final class PajekReader {
    private final LineScanner lines;
    private final GraphAssembler assembler;
    private String section = "";
    private int firstMode;
    private long cell;

    private PajekReader(PeekableStream text, GraphAssembler assembler) {
        this.assembler = assembler;
        lines = new LineScanner(text, assembler.report());
    }

    public static void read(PeekableStream text, GraphAssembler assembler) throws IOException {
        new PajekReader(text, assembler).readSections();
    }

    private void readSections() throws IOException {
        while (lines.nextData("%#")) {
            if (lines.first() == '*') {
                if (!startSection()) {
                    assembler
                            .report()
                            .warn("what follows the first network, from line " + lines.number() + ", was ignored");
                    return;
                }
                continue;
            }
            // A line may open with its relation, as in "3: 1 2".
            int first = lines.text(0).endsWith(":") ? 1 : 0;
            switch (section) {
                case "*vertices" -> readVertex();
                case "*arcs", "*edges" -> {
                    boolean drawing = !Numbers.isNumber(lines.text(first + 2)) && lines.count() != first + 3;
                    add(node(first), node(first + 1), drawing ? Double.NaN : assembler.weight(lines, first + 2));
                }
                case "*arcslist", "*edgeslist" -> {
                    for (int field = first + 1; field < lines.count(); field++) {
                        add(node(first), node(field), Double.NaN);
                    }
                }
                case "*matrix" -> readCells();
                default -> throw new InputException("expected *Vertices, *Arcs, *Edges or *Matrix before this line");
            }
        }
        checkMatrix();
    }

    private boolean startSection() {
        checkMatrix();
        section = lines.text(0).toLowerCase(Locale.ROOT).replaceFirst(":.*", "");
        boolean started = assembler.nodes().nodeCount() > 0;
        switch (section) {
            case "*vertices" -> {
                long count = lines.whole(1, "the number of vertices");
                assembler.declareNumbered(count);
                firstMode = lines.whole(2) > 0 && lines.whole(2) < count ? (int) lines.whole(2) : 0;
            }
            case "*network", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
                return !started;
            }
            case "*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix" -> cell = 0;
            default -> throw new InputException("there is no Pajek section " + Spelling.quote(section));
        }
        return true;
    }

    private void readVertex() {
        String label = lines.text(1);
        assembler
                .attributes()
                .set(node(0), NodeAttributes.LABEL, label.contains("&") ? CharacterEntities.decode(label) : label);
    }

    private void readCells() {
        int columns = assembler.nodes().nodeCount() - firstMode;
        for (int field = 0; field < lines.count(); field++, cell++) {
            if (cell >= cellCount()) {
                throw new InputException(
                        "the matrix has more than the " + cellCount() + " cells that its vertices need");
            }
            if (lines.weight(field) != 0) {
                add((int) (cell / columns), firstMode + (int) (cell % columns), assembler.weight(lines, field));
            }
        }
    }

    private long cellCount() {
        long n = assembler.nodes().nodeCount();
        return firstMode == 0 ? n * n : firstMode * (n - firstMode);
    }

    private void checkMatrix() {
        if (section.equals("*matrix") && cell < cellCount()) {
            throw new InputException("the matrix ends after " + cell + " of " + cellCount() + " cells; is it cut off?");
        }
    }

    private int node(int field) {
        return assembler.numbered(lines.whole(field, "a vertex's number"));
    }

    private void add(int source, int target, double weight) {
        assembler.edge(
                source, target, weight, section.startsWith("*arcs") || (section.equals("*matrix") && firstMode == 0));
    }
}
