package dev.clout.io;

import dev.clout.graph.InputException;
import dev.clout.io.format.GmlDotTokenizer;
import dev.clout.io.format.MetisReader;
import dev.clout.io.tabular.RowReader;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.PeekableStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells a text's format from its first lines. Any kind of table counts as an edge list, for the table's reader. */
final class FormatDetector {
    private FormatDetector() {}

    static GraphFormat of(PeekableStream text, String name) throws IOException {
        String head = text.headText(1 << 16).stripLeading();
        if (head.regionMatches(true, head.startsWith("%%") ? 2 : 1, "MatrixMarket", 0, 12)) {
            return GraphFormat.MTX;
        }
        if (head.startsWith("<") && (head.contains("</") || head.contains("/>") || head.startsWith("<?xml"))) {
            int graphMl = Math.max(head.indexOf("<graphml"), head.indexOf(":graphml"));
            if (graphMl < 0 && !head.contains("<gexf")) {
                throw new InputException("this is XML or a web page, but neither GraphML nor GEXF");
            }
            return graphMl >= 0 ? GraphFormat.GRAPHML : GraphFormat.GEXF;
        }
        while (head.startsWith("//") && head.indexOf('\n') > 0) {
            head = head.substring(head.indexOf('\n')).stripLeading();
        }
        if (head.startsWith("{") || head.startsWith("[")) {
            String inside = head.substring(1).stripLeading();
            if (inside.isEmpty() || "\"'{}[]/".indexOf(inside.charAt(0)) >= 0) {
                return GraphFormat.JSON;
            }
        }
        LineScanner lines = LineScanner.ofHead(text);
        if (!lines.nextData("#%")) {
            return GraphFormat.EDGELIST;
        }
        String word = lines.text(0).toLowerCase(Locale.ROOT);
        if (word.startsWith("*vertices") || word.equals("*network")) {
            return GraphFormat.PAJEK;
        }
        String hint = name.toLowerCase(Locale.ROOT) + ".";
        if ((word.equals("dl") && (lines.count() == 1 || lines.text().contains("=")))
                || word.equals("leda.graph")
                || hint.contains(".lgl.")) {
            throw new InputException(
                    "the DL, LEDA and LGL formats are not read; export the network as Pajek or GraphML");
        }
        if (isDimacs(LineScanner.ofHead(text))) {
            return GraphFormat.DIMACS;
        }
        GmlDotTokenizer.Language bracketed = lines.whole(0) >= 0 ? null : GmlDotTokenizer.languageOf(text);
        if (bracketed != null) {
            return bracketed == GmlDotTokenizer.Language.GML ? GraphFormat.GML : GraphFormat.DOT;
        }

        if (MetisReader.fits(lines, text.headIsAll(), hint.contains(".graph.") || hint.contains(".metis."))) {
            return GraphFormat.METIS;
        }
        if (hint.contains(".adjlist.")) {
            return GraphFormat.ADJLIST;
        }
        return hint.contains(".sif.") || isSif(text) ? GraphFormat.SIF : GraphFormat.EDGELIST;
    }

    private static boolean isDimacs(LineScanner lines) throws IOException {
        return lines.nextData("c#%") && lines.text(0).equals("p") && lines.whole(2) >= 0 && lines.whole(3) >= 0;
    }

    /** Whether the second field is one of a few words that are not nodes, with names after it. */
    private static boolean isSif(PeekableStream text) throws IOException {
        LineScanner lines = LineScanner.ofHead(text);
        lines.splitByTabs(true);
        Set<String> kinds = new HashSet<>();
        Set<String> sources = new HashSet<>();
        Set<String> targets = new HashSet<>();
        while (lines.number() < 1000 && lines.nextData("#%")) {
            if (lines.count() == 2
                    || LocalNumbers.isNumber(lines.text(1))
                    || lines.text(2).startsWith("{")) {
                return false;
            }
            sources.add(lines.text(0));
            if (lines.count() > 2) {
                kinds.add(lines.text(1));
                targets.add(lines.text(2));
            }
        }
        if (!kinds.isEmpty()
                && List.of("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp").containsAll(kinds)) {
            return true;
        }
        int targetCount = targets.size();
        targets.retainAll(sources);
        return !targets.isEmpty()
                && 2 * kinds.size() < targetCount
                && !sources.removeAll(kinds)
                && " \t".indexOf(RowReader.delimiter(text)) >= 0;
    }
}
