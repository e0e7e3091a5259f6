package dev.clout.io.tabular;

import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Cells;
import dev.clout.io.text.Report;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import dev.clout.text.Wording;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The column that says of each edge whether it is directed: Kumu's {@code Direction}, a {@code directed} flag, or
 * Gephi's {@code Type} in any of its languages. Other tools put the kind of tie under {@code Type}, which says nothing.
 */
final class DirectionColumn {
    private enum Meaning {
        ARC,
        EDGE,
        UNKNOWN
    }

    private static final Set<String> DIRECTION_HEADINGS =
            Set.of("directed", "isdirected", "direction", "directionality", "directedness", "edgedirection");
    private static final Set<String> TYPE_HEADINGS =
            Set.of("type", "edgetype", "typ", "tipo", "tipus", "típus", "tip", "tür", "тип", "类型", "類型");
    /** The ways to say "directed", in lower case and without accents. */
    private static final List<String> DIRECTED = List.of(("directed dirige dirigee oriente orientee gerichtet gericht"
                    + " dirigida dirigido dirigit direcionado direcionada orientato orientata orientat diretto rizene"
                    + " orientovana skierowana skierowany iranyitott yonlu ориентированное направленное 有向 有向的")
            .split(" "));
    /** What turns one of those into "undirected". */
    private static final List<String> NEGATIONS = List.of("un", "non", "no", "not", "nao", "ne", "nie", "on", "не");

    private static final Set<String> UNDIRECTED =
            Set.of("mutual", "bidirectional", "iranyitatlan", "yonsuz", "无向", "无向的", "無向", "無向的");
    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "1");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "0");
    private static final int REMEMBERED = 1000;

    private final TableHeader header;
    private final int column;
    private final boolean flag;
    private final Map<String, Meaning> meanings = new HashMap<>();
    /** Whether the column is known to be about direction. */
    private boolean certain;

    private long unknown;
    private String firstUnknown = "";

    DirectionColumn(EdgeColumns columns, List<Cells> sample) {
        header = columns.header;
        int best = -1;
        int most = 0;
        for (int i = 0; i < header.headings().size(); i++) {
            String key = i == columns.source || i == columns.target ? "" : Headings.key(header.get(i));
            int rank = DIRECTION_HEADINGS.contains(key) ? 2 : TYPE_HEADINGS.contains(key) ? 1 : 0;
            rank += rank > 0 && hasKnownWord(sample, i) ? 2 : 0;
            if (rank > most) {
                most = rank;
                best = i;
            }
        }
        column = best;
        String key = Headings.key(header.get(column));
        flag = key.endsWith("directed");
        certain = most > 1 || (most == 1 && looksLikeGephi(columns, sample));
    }

    private static boolean hasKnownWord(List<Cells> sample, int column) {
        for (Cells row : sample) {
            if (isTelling(row.get(column), meaning(row.get(column), false))) {
                return true;
            }
        }
        return false;
    }

    /** Gephi writes its type after the ends and before an id, as one capitalised word or phrase for most graphs. */
    private boolean looksLikeGephi(EdgeColumns columns, List<Cells> sample) {
        String word = sample.isEmpty() ? "" : sample.get(0).get(column);
        boolean constant = true;
        for (Cells row : sample) {
            constant &= row.get(column).equals(word);
        }
        return Spelling.closest(plain(word), List.of("directed", "undirected")).isPresent()
                || (column == columns.target + 1
                        && header.get(column).matches("\\p{Lu}.*|\\p{Lo}+")
                        && word.matches("\\p{Lu}\\p{Ll}.*|\\p{Lo}+")
                        && (constant || header.get(column + 1).equals("Id")));
    }

    /** Its place, or -1. */
    int column() {
        return column;
    }

    /** Whether it says only what the graph's direction does, and so is no attribute of the edges. */
    boolean isOnlyDirection() {
        return certain && unknown == 0;
    }

    boolean isPresent() {
        return column >= 0;
    }

    /** Whether the edge in this row is directed. */
    boolean isArc(Cells row) {
        String word = row.get(column);
        if (GraphAssembler.isMissing(word)) {
            return false;
        }
        Meaning meaning = meanings.get(word);
        if (meaning == null) {
            meaning = meaning(word, flag);
            if (meanings.size() < REMEMBERED) {
                meanings.put(word, meaning);
            }
        }
        certain |= isTelling(word, meaning);
        if (meaning == Meaning.UNKNOWN && unknown++ == 0) {
            firstUnknown = Spelling.quote(word) + " on line " + row.line();
        }
        return meaning == Meaning.ARC;
    }

    /** Whether a word shows its column to be about direction. "Mutual" is also a kind of tie. */
    private static boolean isTelling(String word, Meaning meaning) {
        return meaning != Meaning.UNKNOWN && !word.equalsIgnoreCase("mutual");
    }

    private static Meaning meaning(String text, boolean flag) {
        String word = plain(text);
        if (DIRECTED.contains(word) || (flag && YES.contains(word))) {
            return Meaning.ARC;
        }
        for (String negation : NEGATIONS) {
            if (word.startsWith(negation) && DIRECTED.contains(word.substring(negation.length()))) {
                return Meaning.EDGE;
            }
        }
        return UNDIRECTED.contains(word) || (flag && NO.contains(word)) ? Meaning.EDGE : Meaning.UNKNOWN;
    }

    /** The letters and digits of a text, in lower case and without accents. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
        for (int i = 0; i < decomposed.length(); i++) {
            if (Character.isLetterOrDigit(decomposed.charAt(i))) {
                plain.append(decomposed.charAt(i));
            }
        }
        return plain.toString().toLowerCase(Locale.ROOT);
    }

    /** To be called after the last edge, unless the user has settled the direction. */
    void warnOfUnknownWords(Report report) {
        if (certain && unknown > 0) {
            report.warn(Report.fault("the column " + Spelling.quote(header.get(column)) + " has no known direction for "
                            + Wording.count(unknown, "edge") + ", such as " + firstUnknown
                            + ", which was read as undirected; write 'directed' or 'undirected' there")
                    .advising(", or give ", Setting.DIRECTED.is("true"), " or ", Setting.DIRECTED.is("false")));
        }
    }
}
