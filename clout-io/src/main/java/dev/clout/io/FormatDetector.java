package dev.clout.io;

import dev.clout.graph.InputException;
import dev.clout.io.format.CxReader;
import dev.clout.io.format.GmlDotTokenizer;
import dev.clout.io.format.MetisReader;
import dev.clout.io.format.PajekReader;
import dev.clout.io.tabular.RowReader;
import dev.clout.io.text.LineScanner;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.PeekableStream;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells a text's format from its first lines. Any kind of table counts as an edge list, for the table's reader. */
final class FormatDetector {
    private FormatDetector() {}

    /** The file's name, and the text's path in the archive that held it, are hints. */
    static GraphFormat of(PeekableStream text, String name, String entry) throws IOException {
        String hint = name.concat("./").concat(entry).concat(".").toLowerCase(Locale.ROOT);
        String head = text.headText(Integer.MAX_VALUE).stripLeading();
        if (head.regionMatches(true, head.startsWith("%%") ? 2 : 1, "MatrixMarket", 0, 12)) {
            return GraphFormat.MTX;
        }
        if (isTntp(head)) {
            return GraphFormat.TNTP;
        }
        if (isXml(head)) {
            return ofRootElement(rootElement(head));
        }
        while (head.startsWith("//") && head.indexOf('\n') > 0) {
            head = head.substring(head.indexOf('\n')).stripLeading();
        }
        if (isJson(head, hint)) {
            int cx = CxReader.version(head);
            return cx == 0 ? GraphFormat.JSON : cx == 1 ? GraphFormat.CX : GraphFormat.CX2;
        }
        LineScanner lines = LineScanner.ofHead(text);
        if (!lines.nextData("#%")) {
            return GraphFormat.EDGELIST;
        }
        String word = lines.text(0).toLowerCase(Locale.ROOT);
        if ((word.startsWith("*") || word.startsWith("/*")) && PajekReader.fits(LineScanner.ofHead(text))) {
            return GraphFormat.PAJEK;
        }
        if (word.startsWith("nodedef>") || word.startsWith("edgedef>")) {
            return GraphFormat.GDF;
        }
        if (word.startsWith("dl") && isDl(lines.text(), head)) {
            return GraphFormat.DL;
        }
        if (word.equals("leda.graph") || hint.contains(".lgl.")) {
            throw new InputException("the LEDA and LGL formats are not read; export the network as Pajek or GraphML");
        }
        if (word.equals("(tlp") || (word.startsWith("*") && lines.text().matches("(?i)\\s*\\*(node|tie) +data\\s*"))) {
            throw new InputException("Tulip's TLP and NetDraw's VNA are not read; export the network as Pajek or GML");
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

    private static boolean isTntp(String head) {
        return (head.startsWith("<") || head.startsWith("~"))
                && head.contains("<NUMBER OF ")
                && !head.startsWith("<?xml");
    }

    private static boolean isXml(String head) {
        return head.startsWith("<") && (head.contains("</") || head.contains("/>") || head.startsWith("<?xml"));
    }

    /** The first element's name without its prefix, past any declaration, comment or DTD; empty if there is none. */
    private static String rootElement(String head) {
        int at = head.indexOf('<');
        while (head.startsWith("<?", at) || head.startsWith("<!", at)) {
            // A DTD's own declarations open with "<!" too, so each is passed over in its turn.
            int end = head.startsWith("<!--", at) ? head.indexOf("-->", at) : at + 1;
            at = end < 0 ? -1 : head.indexOf('<', end);
        }
        int end = at + 1;
        while (at >= 0 && end < head.length() && " \t\r\n/>".indexOf(head.charAt(end)) < 0) {
            end++;
        }
        String name = head.substring(at + 1, end);
        return name.substring(name.indexOf(':') + 1);
    }

    private static GraphFormat ofRootElement(String root) {
        return switch (root) {
            case "graphml" -> GraphFormat.GRAPHML;
            case "gexf" -> GraphFormat.GEXF;
            case "graph" -> GraphFormat.XGMML;
            case "document", "Workbook" ->
                throw new InputException("this looks like a flat OpenDocument file or an Excel 2003 XML workbook,"
                        + " which are not read; save it as .xlsx or as CSV");
            case "" -> throw new InputException("this XML has no element near its start; is it cut off?");
            default ->
                throw new InputException("this is XML or a web page whose root element is " + Spelling.quote(root)
                        + "; export the network as GraphML, GEXF or XGMML");
        };
    }

    /** A name in an edge list may open with a bracket too, so the next character decides. */
    private static boolean isJson(String head, String hint) {
        if (!head.startsWith("{") && !head.startsWith("[")) {
            return false;
        }
        String inside = head.substring(1).strip();
        return inside.isEmpty()
                || "\"'{}[]/".indexOf(inside.charAt(0)) >= 0
                || hint.contains(".json.")
                || inside.matches("[-+.,\\w\\s]*]");
    }

    private static boolean isDl(String firstLine, String head) {
        String line = firstLine.strip().toLowerCase(Locale.ROOT);
        boolean hasData = head.toLowerCase(Locale.ROOT).contains("data:");
        return line.matches("dl(\\s.*=.*)?") || (hasData && line.matches("dl[\\s,:]+(n[rcm]?|format|labels)\\b.*"));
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
