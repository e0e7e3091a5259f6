package dev.clout.io.tabular;

import dev.clout.graph.GraphBuilder;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.Report;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides whether a line of an edge list that opens with {@code #} or {@code %} is a comment, or an edge from a name
 * such as a hashtag. It is an edge if it has the shape of one, and the file has such names in its second column too.
 */
final class MarkedLines {
    private record Line(String first, String second, long number, boolean likeEdge) {}

    private static final int REMEMBERED = 10_000;

    private final LineScanner head;
    private final boolean tabs;
    private final Set<String> tagsAsTargets = new HashSet<>();
    private final List<Line> skipped = new ArrayList<>();
    private boolean surveyed;
    /** The most fields on a line that has no mark; 0 if there is none. */
    private int width;

    private boolean textSources;
    private boolean textWeights;
    private int tagLines;
    private long guessed;
    private long firstGuessed;

    /** @param head the first lines of the file, which are surveyed if a line needs it */
    MarkedLines(LineScanner head, boolean tabs) {
        this.head = head;
        this.tabs = tabs;
        head.splitByTabs(tabs);
    }

    static boolean isMark(char c) {
        return c == '#' || c == '%';
    }

    /** Whether a text is a mark with a word joined to it. */
    static boolean isTag(String text) {
        return text.length() > 1
                && isMark(text.charAt(0))
                && (Character.isLetterOrDigit(text.codePointAt(1)) || text.charAt(1) == '_');
    }

    /** Takes note of the second name of an edge. */
    void sawTarget(String name) {
        if (isTag(name)) {
            tagsAsTargets.add(name);
        }
    }

    /**
     * Whether the current line, which opens with a mark, is an edge.
     *
     * @param opening whether it comes before the first edge, where headings stand
     */
    boolean isEdge(LineScanner line, boolean opening) throws IOException {
        String first = line.text(0);
        if (line.count() < 2 || !isTag(first)) {
            return false;
        }
        survey();
        boolean byTabs = tabs && line.hasInnerTab();
        if (byTabs && !opening && first.charAt(0) == '#' && Character.isLetter(first.codePointAt(1))) {
            return true;
        }
        boolean attributes = line.text(2).startsWith("{");
        boolean shaped = attributes
                || line.count() == 2
                || ((line.count() <= width || width == 0) && (textWeights || LocalNumbers.isNumber(line.text(2))));
        if (shaped && (tagsAsTargets.contains(first) || isTag(line.text(1)))) {
            return true;
        }
        boolean likeEdge = shaped && byTabs == tabs && !(opening && hasHeadings(line));
        if (likeEdge && (!tagsAsTargets.isEmpty() || (width == 0 && tagLines > 1))) {
            if (!attributes && !byTabs && guessed++ == 0) {
                firstGuessed = line.number();
            }
            return true;
        }
        if (shaped && skipped.size() < REMEMBERED) {
            boolean toNumber = !opening && Character.isLetter(first.codePointAt(1)) && line.whole(1) >= 0;
            skipped.add(new Line(first, line.text(1), line.number(), likeEdge && (textSources || toNumber)));
        }
        return false;
    }

    private static boolean hasHeadings(LineScanner line) {
        List<String> cells = line.cells().texts();
        return !line.cells().hasNumber()
                && (!Headings.usualPairs(cells).isEmpty()
                        || (cells.get(0).length() > 2
                                && !TableHeader.pairs(cells).isEmpty()));
    }

    private void survey() throws IOException {
        while (!surveyed && head.next()) {
            boolean marked = isMark(head.first());
            if (head.count() < 2 || (marked && !isTag(head.text(0)))) {
                continue;
            }
            if (marked) {
                tagLines++;
            } else {
                width = Math.max(width, head.count());
                textSources |= head.whole(0) < 0;
                textWeights |= head.count() > 2 && !LocalNumbers.isNumber(head.text(2));
            }
            if (!marked || head.count() == 2 || head.text(2).startsWith("{") || LocalNumbers.isNumber(head.text(2))) {
                sawTarget(head.text(1));
            }
        }
        surveyed = true;
    }

    /**
     * Warns of the lines that may have been misjudged, after the last edge.
     *
     * @param headerLine the line that was read as headings, or 0
     */
    void warn(GraphBuilder graph, long headerLine, Report report) {
        List<Line> lost = new ArrayList<>();
        for (Line line : skipped) {
            boolean headings = line.number() == headerLine && graph.indexOf(line.second()) < 0;
            if (!headings && (line.likeEdge() || graph.indexOf(line.first()) >= 0)) {
                lost.add(line);
            }
        }
        if (!lost.isEmpty()) {
            report.warn(Wording.count(lost.size(), "line")
                    + " with the shape of an edge skipped as a comment, such as line "
                    + lost.get(0).number() + ", which opens with "
                    + Spelling.quote(lost.get(0).first())
                    + "; put such a name in double quotes, or a space after a comment's mark");
        }
        if (guessed > 0) {
            report.warn(Wording.count(guessed, "line") + " opening with # or % read as an edge, such as line "
                    + firstGuessed + "; if that is a comment, put a space after its mark");
        }
    }
}
