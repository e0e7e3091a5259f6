package dev.clout.io.tabular;

import dev.clout.io.text.Cells;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.io.text.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rows of an edge list: fields between blanks, and the comments in which SNAP and KONECT describe the graph. */
final class EdgeListRowReader extends RowReader {
    final LineScanner lines;
    final boolean tabs;
    boolean directed;
    boolean bipartite;
    boolean konect;
    long declaredEdges = -1;
    long comments;
    final MarkedLines marked;
    /** The last comment above the first edge that could hold headings. */
    @Nullable
    Cells lastComment;

    boolean commentHasTabs;
    private boolean started;

    EdgeListRowReader(PeekableStream text, boolean tabs, Report report) throws IOException {
        super(report);
        this.tabs = tabs && !mixesBlanks(text);
        marked = new MarkedLines(LineScanner.ofHead(text), this.tabs);
        lines = new LineScanner(text, report);
        lines.splitByTabs(this.tabs);
    }

    /**
     * Whether the first line has a space between its two ids but a tab further on, so that tabs alone would split it
     * wrongly.
     */
    private static boolean mixesBlanks(PeekableStream text) throws IOException {
        LineScanner head = LineScanner.ofHead(text);
        return head.nextData("#%")
                && head.hasInnerTab()
                && head.whole(1) >= 0
                && head.text().startsWith(head.whole(0) + " " + head.whole(1));
    }

    @Override
    @Nullable
    Cells fetch() throws IOException {
        while (!started && lines.next()) {
            if (MarkedLines.isMark(lines.first()) && !marked.isEdge(lines, true)) {
                if (lines.count() > 1 && hasLetter(lines.text())) {
                    lastComment = lines.cells();
                    commentHasTabs = tabs && lines.hasInnerTab();
                }
                describe(lines.text().strip().substring(1).strip().toLowerCase(Locale.ROOT));
            } else if (lines.count() > 0) {
                started = true;
                return cells(lines);
            }
        }
        return fetch(lines);
    }

    /** The next row among these lines, which come after the opening comments. */
    @Nullable
    Cells fetch(LineScanner from) throws IOException {
        while (from.next()) {
            if (!MarkedLines.isMark(from.first()) || marked.isEdge(from, false)) {
                return cells(from);
            }
            comments++;
        }
        return null;
    }

    private static boolean hasLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private Cells cells(LineScanner line) {
        Cells cells = line.cells();
        marked.sawTarget(cells.get(1));
        for (int field = 2; field < cells.size(); field++) {
            String text = cells.get(field);
            if (text.equals("#") || text.startsWith("{")) {
                List<String> kept = new ArrayList<>(cells.texts().subList(0, field));
                if (text.startsWith("{")) {
                    kept.add(line.text().substring(line.text().indexOf(text)));
                }
                return new Cells(kept, line.number());
            }
        }
        return cells;
    }

    private void describe(String comment) {
        String words = comment.replace('\t', ' ') + " ";
        if (lines.first() == '%'
                && (words.startsWith("sym ") || words.startsWith("asym ") || words.startsWith("bip "))) {
            konect = true;
            directed = words.startsWith("asym");
            bipartite = words.startsWith("bip");
        } else if (konect && lines.number() == 2) {
            declaredEdges = Numbers.whole(words.substring(0, words.indexOf(' ')));
        } else if (words.startsWith("directed ")) {
            directed = !words.contains("false");
        } else if (words.startsWith("nodes: ") && words.contains(" edges: ")) {
            declaredEdges =
                    Numbers.whole(words.substring(words.indexOf(" edges: ") + 8).strip());
        }
    }
}
