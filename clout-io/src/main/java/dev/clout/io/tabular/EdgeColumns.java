package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.ReadSettings;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.Numbers;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which columns of an edge table hold what; -1 for one that is absent. */
final class EdgeColumns {
    private static final String[] PAIRS = {
        "source",
        "target",
        "from",
        "to",
        "node1",
        "node2",
        "src",
        "dst",
        "src",
        "dest",
        "src",
        "tgt",
        "source",
        "destination",
        "origin",
        "destination",
        "sender",
        "receiver",
        "sender",
        "recipient",
        "id1",
        "id2",
        "nodea",
        "nodeb",
        "vertex1",
        "vertex2",
        "protein1",
        "protein2",
        "ego",
        "alter",
        "start",
        "end"
    };
    private static final String[] SUFFIXES = {"", "id", "node", "nodeid", "name"};

    final @Nullable Cells header;
    final int source;
    final int target;
    final int weight;
    final int type;

    /** Takes the header, if there is one, off the rows. */
    EdgeColumns(RowReader rows, int headerRow, ReadSettings settings) throws IOException {
        List<Cells> sample = rows.sample();
        header = (settings.header() != null ? settings.header() : headerRow >= 0 || opensWithHeadings(sample))
                ? aligned(sample.remove(0), sample)
                : null;
        List<String> headings = header == null ? List.of() : header.texts();
        int[] pair = pair(headings);
        int first = 0;
        while (header != null ? first < headings.size() && headings.get(first).isEmpty() : isEmpty(sample, first)) {
            first++;
        }
        int from = settings.sourceColumn() != null
                ? named(headings, settings.sourceColumn())
                : pair != null ? pair[0] : first;
        int to = settings.targetColumn() != null
                ? named(headings, settings.targetColumn())
                : pair != null ? pair[1] : -1;
        source = from;
        target = to >= 0 ? to : from == first ? first + 1 : first;
        if (source == target) {
            throw new InputException("source and target are one column; give --source-column and --target-column");
        }
        if (header != null && headerRow < 0) {
            rows.report.warn("edges were read from the column " + Spelling.quote(header.get(source)) + " to "
                    + Spelling.quote(header.get(target))
                    + "; to change that, give --source-column and --target-column, or --no-header");
        }
        weight = weight(headings, sample, settings);
        type = Math.max(find(headings, "type"), find(headings, "directed"));
    }

    /** R writes no heading at all above its column of row numbers. */
    private static Cells aligned(Cells header, List<Cells> rows) {
        for (Cells row : rows) {
            if (row.width() != header.size() + 1 || Numbers.whole(row.get(0)) < 0) {
                return header;
            }
        }
        List<String> headings = new ArrayList<>(header.texts());
        headings.add(0, "");
        return new Cells(headings, header.line());
    }

    private static boolean isEmpty(List<Cells> sample, int column) {
        for (Cells row : sample) {
            if (!row.get(column).isEmpty()) {
                return false;
            }
        }
        return !sample.isEmpty();
    }

    /** The first row with headings for source and target, or -1. */
    static int headerRow(List<Cells> sample, ReadSettings settings) {
        for (int i = 0; i < sample.size() && !Boolean.FALSE.equals(settings.header()); i++) {
            List<String> headings = sample.get(i).texts();
            String named = settings.sourceColumn() != null ? settings.sourceColumn() : settings.targetColumn();
            if (named != null && Numbers.whole(named) < 0 && find(headings, named) >= 0) {
                return i;
            }
            int[] pair = pair(headings);
            if (pair != null && !namesNodes(sample, sample.get(i), pair[0], pair[1])) {
                return i;
            }
        }
        return -1;
    }

    private static int @Nullable [] pair(List<String> headings) {
        if (headings.isEmpty() || Numbers.whole(headings.get(headings.size() - 1) + headings.get(0)) >= 0) {
            return null;
        }
        List<String> keys = new ArrayList<>();
        for (String heading : headings) {
            keys.add(key(heading));
        }
        for (int i = 0; i < PAIRS.length; i += 2) {
            for (String suffix : SUFFIXES) {
                int source = keys.indexOf(PAIRS[i] + suffix);
                int target = keys.indexOf(PAIRS[i + 1] + suffix);
                if (source >= 0 && target >= 0) {
                    return new int[] {source, target};
                }
            }
        }
        return null;
    }

    /** Whether what look like headings, such as node1 and node2, are names like those in other rows. */
    private static boolean namesNodes(List<Cells> sample, Cells row, int source, int target) {
        String from = row.get(source);
        String to = row.get(target);
        for (int column = 0; column < row.size(); column++) {
            if (LocalNumbers.isNumber(row.get(column))) {
                return true;
            }
        }
        if (key(from).equals("source") || key(from).equals("from")) {
            return false;
        }
        String stem = from.endsWith("1") ? from.substring(0, from.length() - 1) : null;
        for (Cells other : sample) {
            List<String> ends = List.of(other.get(source), other.get(target));
            boolean numbered = stem != null && ends.get(0).startsWith(stem);
            if (!ends.equals(List.of(from, to)) && (numbered || ends.contains(from) || ends.contains(to))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the first row has a blank above an index, or only words that name no node, one of them above numbers. */
    private static boolean opensWithHeadings(List<Cells> sample) {
        Cells first = sample.get(0);
        if (first.get(0).isEmpty() && !isEmpty(sample, 0)) {
            return true;
        }
        boolean aboveNumbers = false;
        for (int column = 0; column < first.size(); column++) {
            aboveNumbers |=
                    !GraphAssembler.isMissing(first.get(column)) && isNumeric(sample.subList(1, sample.size()), column);
        }
        return aboveNumbers && !namesNodes(sample, first, 0, 1);
    }

    static boolean isNumeric(List<Cells> rows, int column) {
        boolean any = false;
        for (Cells row : rows) {
            if (!GraphAssembler.isMissing(row.get(column))) {
                if (!LocalNumbers.isNumber(row.get(column))) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    private int weight(List<String> headings, List<Cells> sample, ReadSettings settings) {
        int afterEnds = Math.max(source, target) + 1;
        if (settings.weightColumn() != null) {
            boolean inBraces = !sample.isEmpty() && sample.get(0).get(afterEnds).startsWith("{");
            return inBraces ? afterEnds : named(headings, settings.weightColumn());
        }
        if (header == null) {
            return afterEnds;
        }
        List<String> others = new ArrayList<>();
        List<String> numeric = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            String key = column == source || column == target ? "" : key(headings.get(column));
            others.add(key);
            if (!key.isEmpty() && !key.equals("id") && isNumeric(sample, column)) {
                numeric.add(headings.get(column));
            }
        }
        String usual = WeightAttribute.choose(others, settings);
        if (usual == null && !numeric.isEmpty() && settings.weights() != Weights.NONE) {
            throw new InputException(
                    "no column is headed 'weight'; name one of " + Spelling.list(numeric) + " with --weight-column");
        }
        return usual == null ? -1 : others.indexOf(usual);
    }

    private static int named(List<String> headings, String name) {
        int column = find(headings, name);
        if (column < 0) {
            throw new InputException("there is no column " + Spelling.quote(name) + "; "
                    + (headings.isEmpty()
                            ? "no header was found, so give the column's number, or --header"
                            : "the headings are " + Spelling.list(headings)));
        }
        return column;
    }

    /** The place of a name: as written, or in any case, or as a number from 1. Else -1. */
    static int find(List<String> names, String name) {
        int index = names.indexOf(name);
        for (int i = 0; index < 0 && i < names.size(); i++) {
            index = names.get(i).equalsIgnoreCase(name) ? i : -1;
        }
        return index >= 0 ? index : (int) Math.max(-1, Math.min(1 << 20, Numbers.whole(name)) - 1);
    }

    /** A heading's letters and digits, in lower case, up to any bracket. */
    private static String key(String heading) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < heading.length() && heading.charAt(i) != '('; i++) {
            if (Character.isLetterOrDigit(heading.charAt(i))) {
                key.append(heading.charAt(i));
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }
}
