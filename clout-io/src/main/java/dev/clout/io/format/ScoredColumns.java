package dev.clout.io.format;

import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import dev.clout.io.assembly.AttributeType;
import dev.clout.io.assembly.CoordinateNames;
import dev.clout.io.assembly.EdgeAttributes;
import dev.clout.io.assembly.NodeAttributes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a scored graph, with their names and types: the graph's own, and then ours. One of the graph's whose
 * name one of ours has, in any letter case, is named "original_NAME".
 */
final class ScoredColumns {
    record Column(String id, String type, IntFunction<@Nullable String> value) {}

    private static final String WEIGHT = EdgeAttributes.WEIGHT;

    private final Graph graph;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, Column> edgeColumns = new LinkedHashMap<>();

    /** The scores and integers belong to the players of this kind. */
    ScoredColumns(
            Graph graph,
            Map<String, List<@Nullable Object>> edgeAttributes,
            PlayerKind kind,
            Map<String, double[]> scores,
            Map<String, int[]> integers) {
        this.graph = graph;
        boolean onEdges = kind == PlayerKind.EDGES;
        Set<String> ofNodes = new HashSet<>(List.of("id", NodeAttributes.LABEL));
        Set<String> ofEdges = new HashSet<>(List.of("id"));
        if (graph.out().hasWeights() || !weightsAreNumbers(edgeAttributes)) {
            ofEdges.add(WEIGHT);
        }
        Set<String> taken = onEdges ? ofEdges : ofNodes;
        Map<String, String> scoreNames = claim(scores.keySet(), taken);
        Map<String, String> integerNames = claim(integers.keySet(), taken);
        addNodeAttributes(ofNodes);
        addEdgeAttributes(edgeAttributes, ofEdges);
        Map<String, Column> scored = onEdges ? edgeColumns : columns;
        scores.forEach((name, values) ->
                add(scored, scoreNames.getOrDefault(name, name), "double", i -> Double.toString(values[i])));
        integers.forEach((name, values) ->
                add(scored, integerNames.getOrDefault(name, name), "int", i -> Integer.toString(values[i])));
    }

    Map<String, Column> ofNodes() {
        return columns;
    }

    Map<String, Column> ofEdges() {
        return edgeColumns;
    }

    private static Map<String, String> claim(Set<String> names, Set<String> taken) {
        Map<String, String> claimed = new LinkedHashMap<>();
        names.forEach(name -> claimed.put(name, claim(name, taken)));
        return claimed;
    }

    /** The name, numbered if need be so that it is not among the lower-case names taken, which it then joins. */
    private static String claim(String name, Set<String> taken) {
        String legal = XmlText.legal(name);
        String free = legal;
        for (int number = 2; !taken.add(lowerCase(free)); number++) {
            free = legal + "_" + number;
        }
        return free;
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** Other tools fail on an edge attribute named "weight" that holds anything else. */
    private static boolean weightsAreNumbers(Map<String, List<@Nullable Object>> edgeAttributes) {
        return edgeAttributes.entrySet().stream()
                .filter(attribute -> attribute.getKey().equalsIgnoreCase(WEIGHT))
                .flatMap(attribute -> attribute.getValue().stream())
                .allMatch(value -> value == null || value instanceof Number);
    }

    private void addNodeAttributes(Set<String> ours) {
        List<String> names = graph.attributeNames().stream()
                .filter(name -> !name.equalsIgnoreCase(NodeAttributes.LABEL)
                        || !graph.attribute(name).equals(graph.names()))
                .toList();
        namesBeside(ours, names).forEach((name, written) -> {
            List<@Nullable String> values = graph.attribute(name);
            add(columns, written, AttributeType.ofTexts(values).toString(), values::get);
        });
    }

    private void addEdgeAttributes(Map<String, List<@Nullable Object>> attributes, Set<String> ours) {
        namesBeside(ours, List.copyOf(attributes.keySet())).forEach((name, written) -> {
            List<@Nullable Object> values = Objects.requireNonNull(attributes.get(name));
            add(
                    edgeColumns,
                    written,
                    AttributeType.of(values).toString(),
                    edge -> Objects.toString(values.get(edge), null));
        });
    }

    /** For each of the graph's own attributes, the name under which it is written. */
    private static Map<String, String> namesBeside(Set<String> ours, List<String> names) {
        List<String> legal = XmlText.distinct(names);
        Set<String> taken = new HashSet<>(ours);
        legal.forEach(name -> taken.add(lowerCase(name)));
        Map<String, String> written = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String folded = lowerCase(legal.get(i));
            written.put(names.get(i), ours.contains(folded) ? claim("original_" + folded, taken) : legal.get(i));
        }
        return written;
    }

    private void add(Map<String, Column> to, String name, String type, IntFunction<@Nullable String> value) {
        to.put(name, new Column("d" + (columns.size() + edgeColumns.size()), type, value));
    }

    /** The columns of the nodes' x and y; empty if they have none. */
    List<Column> coordinates() {
        for (CoordinateNames names : CoordinateNames.ALL) {
            String x = nameLike(names.x(), columns.keySet());
            String y = nameLike(names.y(), columns.keySet());
            if (x != null && y != null) {
                return List.of(Objects.requireNonNull(columns.get(x)), Objects.requireNonNull(columns.get(y)));
            }
        }
        return List.of();
    }

    /** The name itself if it is among these, or else the first that differs only in letter case. */
    private static @Nullable String nameLike(String name, Set<String> names) {
        return names.contains(name)
                ? name
                : names.stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
    }

    /** GEXF has a place of its own for an edge's weight and label, so they leave the declared attributes. */
    Map<String, Column> takeBuiltInEdgeColumns() {
        Map<String, Column> builtIn = new LinkedHashMap<>();
        for (String place : List.of(WEIGHT, NodeAttributes.LABEL)) {
            String name = nameLike(place, edgeColumns.keySet());
            if (name != null) {
                builtIn.put(place, Objects.requireNonNull(edgeColumns.remove(name)));
            }
        }
        return builtIn;
    }
}
