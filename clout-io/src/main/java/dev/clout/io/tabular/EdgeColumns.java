package dev.clout.io.tabular;

import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.io.assembly.EdgeAttributes;
import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.assembly.ReadSettings;
import dev.clout.io.assembly.WeightAttribute;
import dev.clout.io.tabular.TableHeader.Origin;
import dev.clout.io.text.Cells;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which columns of an edge table hold what; -1 for one that is absent. */
final class EdgeColumns {
    /** Words that mark a heading as that of the weights, the surest first. */
    private static final List<String> WEIGHT_WORDS = List.of("weight", "combinedscore");

    private static final List<String> GEPHI_WEIGHTS = List.of("poids", "gewicht", "peso", "váha", "вес", "权重");

    final TableHeader header;
    final int source;
    final int target;
    final int weight;

    /** The heading or number of the column of weights, or else the headings of those that could be it. */
    final List<String> weightNames = new ArrayList<>();
    /** The id of a row that describes a node, in a table such as Neo4j's that lists nodes and edges together. */
    final int nodeId;

    /** Chooses among the columns of rows that have no header left. What the user named stands. */
    EdgeColumns(RowReader rows, TableHeader header, ReadSettings settings) throws IOException {
        this.header = header;
        int from = settings.sourceColumn() == null ? -1 : named(settings.sourceColumn());
        int to = settings.targetColumn() == null ? -1 : named(settings.targetColumn());
        if (from < 0 || to < 0) {
            boolean konect = rows instanceof EdgeListRowReader list && list.konect;
            EndColumns.Choice choice = konect ? EndColumns.leading(0) : EndColumns.choose(header.headings(), rows);
            boolean free = from < 0 && to < 0;
            from = from >= 0 ? from : choice.ends().sourceFor(to);
            to = to >= 0 ? to : choice.ends().targetFor(from);
            warnOfDoubt(choice, free, from, to, rows.report);
        }
        source = from;
        target = to;
        if (source == target) {
            throw new InputException(Report.fault("source and target are one column")
                    .advising("; give ", Setting.SOURCE_COLUMN, " and ", Setting.TARGET_COLUMN));
        }
        weight = weight(rows.sample(), settings, rows.report);
        if (weight >= 0 && (!header.get(weight).isEmpty() || isNumeric(rows.sample(), weight))) {
            weightNames.clear();
            weightNames.add(header.get(weight).isEmpty() ? Integer.toString(weight + 1) : header.get(weight));
        }
        nodeId = header.headings().indexOf("_id");
    }

    private void warnOfDoubt(EndColumns.Choice choice, boolean free, int from, int to, Report report) {
        EndColumns.Pair rival = free ? choice.rival() : null;
        boolean unknownHeadings = header.isRow() && !DefaultNames.numberAll(header.headings());
        boolean guessed = !choice.ends().headed()
                && (unknownHeadings ? free || header.origin() == Origin.INFERRED : free && !choice.leading());
        if (guessed || rival != null) {
            Note doubt = Report.fault("edges were read from the column " + title(from) + " to " + title(to)
                            + (rival == null
                                    ? ""
                                    : ", though " + title(rival.source()) + " and " + title(rival.target())
                                            + " could be the ends too"))
                    .advising("; to change that, give ", Setting.SOURCE_COLUMN, " and ", Setting.TARGET_COLUMN);
            report.warn(
                    header.origin() == Origin.INFERRED ? doubt.advising(", or ", Setting.HEADER.is("false")) : doubt);
        }
    }

    /** A row's cells besides its ends, by their headings. Without one, the weights are "weight" and others "column4". */
    Map<String, String> attributes(Cells row) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int column = 0; column < row.width(); column++) {
            String name = header.get(column);
            if (column == weight && row.get(column).startsWith("{")) {
                values.putAll(PythonDict.parse(row.get(column)));
            } else if (column == weight && name.isEmpty() && !weightNames.isEmpty()) {
                values.put(EdgeAttributes.WEIGHT, row.get(column));
            } else if (column != source && column != target) {
                values.put(
                        name.isEmpty() || values.containsKey(name) ? "column" + (column + 1) : name, row.get(column));
            }
        }
        return values;
    }

    private String title(int column) {
        return header.get(column).isEmpty() ? Integer.toString(column + 1) : Spelling.quote(header.get(column));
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

    private int weight(List<Cells> sample, ReadSettings settings, Report report) {
        int afterEnds = Math.max(source, target) + 1;
        if (settings.weightColumn() != null) {
            boolean inBraces = !sample.isEmpty() && sample.get(0).get(afterEnds).startsWith("{");
            return inBraces ? afterEnds : named(settings.weightColumn());
        }
        if (header.origin() == Origin.ABSENT) {
            return afterEnds;
        }
        List<String> keys = new ArrayList<>();
        List<String> numeric = new ArrayList<>();
        for (int column = 0; column < header.headings().size(); column++) {
            String heading = header.get(column);
            boolean other = column != source && column != target && !Headings.isIndex(heading);
            keys.add(other ? Headings.key(heading) : "");
            if (other && !Headings.isId(heading) && isNumeric(sample, column)) {
                numeric.add(heading);
            }
        }
        String usual = WeightAttribute.choose(keys, settings);
        if (usual != null) {
            return keys.indexOf(usual);
        }
        int likeliest = header.headings().indexOf(likeliestWeight(numeric));
        weightNames.addAll(header.get(likeliest).isEmpty() ? numeric : List.of(header.get(likeliest)));
        boolean weighted = settings.weights() != Weights.NONE;
        if (weighted && !header.get(likeliest).isEmpty()) {
            report.note("weights from " + title(likeliest));
            return likeliest;
        }
        if (header.origin() == Origin.COMMENT && !Headings.isId(header.get(afterEnds))) {
            if (weighted && numeric.size() > 1 && !Headings.isTime(numeric.get(1))) {
                report.warn(Report.fault("weights were read from the column " + title(afterEnds))
                        .advising("; to change that, give ", Setting.WEIGHT_COLUMN));
            }
            return afterEnds;
        }
        if (weighted && !numeric.isEmpty()) {
            throw new InputException(Report.fault("no column is headed 'weight'")
                    .advising("; name one of " + Spelling.list(numeric) + " with ", Setting.WEIGHT_COLUMN));
        }
        return -1;
    }

    /** Of the headings above numbers, the only one that speaks of weights, or the only one at all; else empty. */
    private static String likeliestWeight(List<String> numeric) {
        for (String word : WEIGHT_WORDS) {
            List<String> found = new ArrayList<>();
            for (String heading : numeric) {
                String key = Headings.key(heading);
                if (key.endsWith(word) || GEPHI_WEIGHTS.contains(key)) {
                    found.add(heading);
                }
            }
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        return numeric.size() == 1 && !Headings.isTime(numeric.get(0)) ? numeric.get(0) : "";
    }

    private int named(String name) {
        int column = find(header.headings(), name);
        if (column < 0) {
            String lack = "there is no column " + Spelling.quote(name) + "; ";
            throw new InputException(
                    header.headings().isEmpty()
                            ? Report.fault(lack + "no header was found, so give the column's number")
                                    .advising(", or ", Setting.HEADER.is("true"))
                            : Report.fault(lack + "the headings are " + Spelling.list(header.headings())));
        }
        return column;
    }

    /** The place of a name: as written, or in any case and without a comment mark, or as a number from 1. Else -1. */
    static int find(List<String> names, String name) {
        int index = names.indexOf(name);
        String bare = TableHeader.withoutMark(name);
        for (int i = 0; index < 0 && !bare.isEmpty() && i < names.size(); i++) {
            index = TableHeader.withoutMark(names.get(i)).equalsIgnoreCase(bare) ? i : -1;
        }
        return index >= 0 ? index : (int) Math.max(-1, Math.min(1 << 20, Numbers.whole(name)) - 1);
    }
}
