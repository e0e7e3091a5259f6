package dev.clout.io.tabular;

import dev.clout.graph.GraphBuilder;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Warns of names in a table that may not be the nodes that they seem to be. */
final class DoubtfulNames {
    private static final double EXACT_INTEGERS = 0x1p53;

    private DoubtfulNames() {}

    /** In a database's wide export, a placeholder among the ends would join all the edges that lack that id. */
    static void warnOfPlaceholders(GraphBuilder graph, Report report) {
        for (String name : ColumnProfile.PLACEHOLDERS) {
            if (graph.indexOf(name) >= 0) {
                report.warn(Report.fault(Spelling.quote(name)
                                + " was read as a node; if it stands for a missing name, delete those rows")
                        .advising(
                                ", or give other columns with ",
                                Setting.SOURCE_COLUMN,
                                " and ",
                                Setting.TARGET_COLUMN));
            }
        }
    }

    /** Finds what is probably one node spelt in two ways: 2 and 2.0, 100000 and 1e+05, or by case or width. */
    static void warnOfTwins(GraphBuilder graph, Report report) {
        Map<String, String> byFolded = new HashMap<>();
        int count = 0;
        String example = "";
        for (int node = 0; node < graph.nodeCount(); node++) {
            String name = graph.name(node);
            String folded = fold(name);
            if (!folded.equals(name)) {
                String twin = graph.indexOf(folded) >= 0 ? folded : byFolded.putIfAbsent(folded, name);
                if (twin != null && count++ == 0) {
                    example = Spelling.quote(twin) + " and " + Spelling.quote(name);
                }
            }
        }
        if (count > 0) {
            report.warn(Wording.count(count, "pair")
                    + " of names that differ only in case, width or the form of a number"
                    + " read as different nodes, such as " + example + "; if they are one node, spell it one way");
        }
    }

    private static String fold(String name) {
        String narrow = name;
        for (int i = 0; i < name.length(); i++) {
            // Only the block of full-width and half-width forms, so that x² stays apart from x2.
            if (name.charAt(i) >= '\uff00' || name.charAt(i) == '\u3000') {
                narrow = Normalizer.normalize(name, Normalizer.Form.NFKC);
                break;
            }
        }
        String folded = narrow.toLowerCase(Locale.ROOT);
        if ((folded.indexOf('.') >= 0 || folded.indexOf('e') >= 0) && Numbers.isNumber(folded)) {
            double number = Double.parseDouble(folded);
            boolean hexadecimal = folded.indexOf('.') < 0 && folded.indexOf('+') < 0 && folded.indexOf('e') > 1;
            if (!hexadecimal && number == Math.rint(number) && Math.abs(number) < EXACT_INTEGERS) {
                return Long.toString((long) number);
            }
        }
        return folded;
    }
}
