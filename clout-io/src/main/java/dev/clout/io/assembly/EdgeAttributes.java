package dev.clout.io.assembly;

import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.graph.GraphBuilder;
import dev.clout.graph.InputException;
import dev.clout.graph.Weights;
import dev.clout.io.text.LocalNumbers;
import dev.clout.io.text.Numbers;
import dev.clout.io.text.Report;
import dev.clout.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that a file gives its edges. They are gathered for each record of the file, and at the end put in the
 * order of the graph's {@link EdgeList}, in which loops are gone and repeats are one edge.
 */
public final class EdgeAttributes {
    /** The name of weights that have none in their file. */
    public static final String WEIGHT = "weight";

    private final Map<String, List<@Nullable String>> columns = new LinkedHashMap<>();
    private final Set<String> declaredText = new HashSet<>();
    private final Set<String> wanted = new LinkedHashSet<>();
    private boolean wantsAll;
    private @Nullable String costs;
    private @Nullable LocalNumbers numbers;

    EdgeAttributes() {}

    /** Asks for every attribute. */
    public void wantAll() {
        wantsAll = true;
    }

    /** Asks for an attribute that must be there. It will bear this name, whatever the case of its letters in the file. */
    public void want(String name) {
        wanted.add(name);
    }

    /** The same for an attribute that holds costs, which add up where repeats merge. */
    public void wantAsCosts(String name) {
        want(name);
        costs = name;
    }

    /** Of the attributes that there are, those that were asked for by name. */
    public List<String> wantedAmong(Collection<String> names) {
        return wanted.stream().map(name -> find(name, names)).toList();
    }

    private static String find(String name, Collection<String> names) {
        if (names.contains(name)) {
            return name;
        }
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("the edges have no attribute " + Spelling.quote(name)
                        + "; they have " + (names.isEmpty() ? "none at all" : Spelling.list(names))));
    }

    /** Says that an attribute is text, even if all its values look like numbers. */
    public void declareText(String name) {
        declaredText.add(name);
    }

    /** Says how the file writes its numbers. */
    public void readNumbersAs(LocalNumbers numbers) {
        this.numbers = numbers;
    }

    public void remove(String name) {
        columns.remove(name);
    }

    void set(int record, String name, String value) {
        if (!value.isEmpty()) {
            if (!columns.containsKey(name)) {
                NodeAttributes.requireRoom("edges", columns.size());
            }
            NodeAttributes.put(columns.computeIfAbsent(name, absent -> new ArrayList<>()), record, value);
        }
    }

    void copy(int record, int to) {
        for (List<@Nullable String> column : columns.values()) {
            String value = record < column.size() ? column.get(record) : null;
            if (value != null) {
                NodeAttributes.put(column, to, value);
            }
        }
    }

    void dropFirstRecord() {
        columns.values().forEach(column -> column.remove(0));
    }

    /**
     * Each wanted attribute's value for each edge. Of repeats that differ, the shortest counts if the weights are lengths,
     * and else the first; but costs add up.
     *
     * @param weightName the attribute that gave the graph its weights, if it has any
     */
    Map<String, List<@Nullable Object>> byEdge(GraphBuilder records, Graph graph, String weightName, Report report) {
        Map<String, List<@Nullable Object>> attributes = new LinkedHashMap<>();
        EdgeList edges = EdgeList.of(graph);
        int[] edgeOf = new int[records.edgeCount()];
        Arrays.setAll(edgeOf, record -> edges.find(records.source(record), records.target(record)));
        String inUse = columns.containsKey(weightName) ? weightName : WEIGHT;
        boolean byLength = graph.weights() == Weights.LENGTH;
        List<String> differing = new ArrayList<>();
        UnaryOperator<String> withPoint = numbers == null ? UnaryOperator.identity() : numbers::withPoint;
        selection(graph, inUse).forEach((name, inFile) -> {
            boolean isWeight = graph.weights() != Weights.NONE && inFile.equals(inUse);
            if (name.equals(costs)) {
                attributes.put(name, EdgeCosts.sum(records, graph, edgeOf, costsIn(inFile, isWeight, records), report));
                return;
            }
            @Nullable Object[] values = new Object[edges.count()];
            if (!isWeight) {
                List<@Nullable Object> typed = AttributeType.parse(
                        Objects.requireNonNull(columns.get(inFile)), declaredText.contains(inFile), withPoint);
                if (merge(typed, edgeOf, byLength ? records : null, values)) {
                    differing.add(inFile);
                }
            } else if (wanted.contains(name) || !name.equalsIgnoreCase(WEIGHT)) {
                Arrays.setAll(values, edges::weight);
            }
            if (wanted.contains(name) || Arrays.stream(values).anyMatch(value -> value != null)) {
                attributes.put(name, Collections.unmodifiableList(Arrays.asList(values)));
            }
        });
        if (!differing.isEmpty()) {
            report.warn("some repeated edges differ in " + Spelling.list(differing) + "; the merged edge keeps the "
                    + (byLength ? "shortest" : "first") + " one's value");
        }
        return Collections.unmodifiableMap(attributes);
    }

    /** The names of the wanted attributes, each with its name in the file. */
    private Map<String, String> selection(Graph graph, String weightName) {
        Map<String, String> inFile = new LinkedHashMap<>();
        if (wantsAll) {
            columns.keySet().forEach(name -> inFile.put(name, name));
        }
        Set<String> names = new LinkedHashSet<>(columns.keySet());
        if (graph.weights() != Weights.NONE) {
            names.add(weightName);
        }
        wanted.forEach(name -> inFile.put(name, find(name, names)));
        return inFile;
    }

    /** Each record's cost, as {@link EdgeCosts#sum} takes it. Weights in use may be in no column. */
    private IntFunction<@Nullable Object> costsIn(String name, boolean isWeight, GraphBuilder records) {
        List<@Nullable String> column = columns.get(name);
        if (column == null) {
            return records::weight;
        }
        LocalNumbers local = numbers;
        if (local != null) {
            column.stream().filter(Objects::nonNull).forEach(local::learn);
        }
        return record -> {
            String text = Objects.requireNonNullElse(record < column.size() ? column.get(record) : null, "")
                    .strip();
            if (GraphAssembler.isMissing(text)) {
                return null;
            }
            if (isWeight) {
                return records.weight(record);
            }
            if (!(local == null ? Numbers.isNumber(text) : LocalNumbers.isNumber(text))) {
                return text;
            }
            double cost = local == null ? Numbers.weight(text) : local.weight(text);
            return Double.isFinite(cost) ? (Object) cost : text;
        };
    }

    /** Fills in each edge's value from its records, and says whether any of them disagree. */
    private static boolean merge(
            List<@Nullable Object> byRecord, int[] edgeOf, @Nullable GraphBuilder lengths, @Nullable Object[] byEdge) {
        int[] chosen = new int[byEdge.length];
        boolean differ = false;
        for (int record = 0; record < byRecord.size(); record++) {
            Object value = byRecord.get(record);
            int edge = edgeOf[record];
            if (value != null && edge >= 0) {
                Object earlier = byEdge[edge];
                differ |= earlier != null && !earlier.equals(value);
                if (earlier == null || (lengths != null && lengths.weight(record) < lengths.weight(chosen[edge]))) {
                    byEdge[edge] = value;
                    chosen[edge] = record;
                }
            }
        }
        return differ;
    }
}
