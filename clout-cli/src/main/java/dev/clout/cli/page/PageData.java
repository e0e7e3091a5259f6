package dev.clout.cli.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.clout.Clout;
import dev.clout.Games;
import dev.clout.game.Estimate;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.insight.Comparison;
import dev.clout.value.Semivalue;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a page's script reads, as JSON. Players appear as rows: those drawn first, then others while there is room. */
final class PageData {
    /** With the scripts, this keeps a page under 5 MB. */
    private static final int MOST_BYTES = 3_800_000;

    private static final int BYTES_PER_NUMBER = 8;
    private static final int MOVERS_FROM_TOP = 20;
    private static final MathContext DIGITS = new MathContext(6);

    private final Page page;
    private final Graph graph;
    private final Selection selection;
    private final List<String> names;

    /** The players that are drawn, in the order of the drawing. */
    private final List<Integer> drawn;

    private final int[] rows;
    private final int[] rowOf;

    PageData(Page page) {
        this.page = page;
        this.graph = page.graph();
        int[] byImportance = byImportance();
        if (page.players() == PlayerKind.EDGES) {
            EdgeList edges = EdgeList.of(graph);
            selection = Selection.aroundEdges(graph, edges, byImportance);
            drawn = selection.edges().stream()
                    .map(ends -> edges.find(ends[0], ends[1]))
                    .toList();
            names = IntStream.range(0, edges.count())
                    .mapToObj(edge -> graph.name(edges.source(edge))
                            + (graph.isDirected() ? " → " : " – ")
                            + graph.name(edges.target(edge)))
                    .toList();
        } else {
            selection = new Selection(graph, byImportance, List.of());
            drawn = List.copyOf(selection.nodes());
            names = graph.names();
        }
        this.rows = rows(byImportance);
        this.rowOf = new int[names.size()];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < rows.length; row++) {
            rowOf[rows[row]] = row;
        }
    }

    /** The first of each view, then the second of each, and so on. */
    private int[] byImportance() {
        List<int[]> orders = page.views().stream().map(this::order).toList();
        int longest = orders.stream().mapToInt(order -> order.length).max().orElse(0);
        BitSet listed = new BitSet();
        IntStream.Builder merged = IntStream.builder();
        for (int place = 0; place < longest; place++) {
            for (int[] order : orders) {
                if (place < order.length && !listed.get(order[place])) {
                    listed.set(order[place]);
                    merged.add(order[place]);
                }
            }
        }
        return merged.build().toArray();
    }

    private int[] order(View view) {
        if (view instanceof View.Scores scores) {
            Ranking ranking = scores.ranking();
            return IntStream.concat(
                            IntStream.range(0, page.players().names(graph).size())
                                    .filter(node -> !ranking.isRanked(node)),
                            IntStream.rangeClosed(1, ranking.size()).map(ranking::nodeAt))
                    .toArray();
        }
        if (view instanceof View.Picks picks) {
            return picks.nodes().stream().mapToInt(Integer::intValue).toArray();
        }
        Ranking byDegree = Clout.rank(graph, Games.degree(), Semivalue.solo());
        return IntStream.rangeClosed(1, graph.nodeCount()).map(byDegree::nodeAt).toArray();
    }

    private int[] rows(int[] byImportance) {
        int numbers = page.views().stream()
                .mapToInt(view ->
                        view instanceof View.Scores scores ? scores.ranking().isExact() ? 2 : 3 : 1)
                .sum();
        Set<Integer> kept = new LinkedHashSet<>(drawn);
        long bytes = 0;
        for (int i = 0; i < byImportance.length && bytes < MOST_BYTES; i++) {
            kept.add(byImportance[i]);
            bytes += names.get(byImportance[i]).getBytes(StandardCharsets.UTF_8).length
                    + 3
                    + (long) numbers * BYTES_PER_NUMBER;
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    /** JSON with no '<', so that no label can end the script element that holds it. */
    String json() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("title", page.title());
            json.writeStringField("source", page.source());
            json.writeStringField("command", page.command());
            writeStrings(json, "notes", page.notes());
            json.writeNumberField("nodeCount", graph.nodeCount());
            json.writeNumberField("edgeCount", graph.edgeCount());
            json.writeBooleanField("directed", graph.isDirected());
            writeStrings(json, "names", Arrays.stream(rows).mapToObj(names::get).toList());
            json.writeStringField("player", page.players().noun());
            writeStrings(
                    json, "nodes", selection.nodes().stream().map(graph::name).toList());
            json.writeNumberField("drawn", drawn.size());
            json.writeStringField("caption", selection.caption());
            Map<Integer, Integer> places = new HashMap<>();
            selection.nodes().forEach(node -> places.put(node, places.size()));
            writeWholes(
                    json,
                    "edges",
                    selection.edges().stream().flatMapToInt(Arrays::stream).map(node -> places.getOrDefault(node, -1)));
            json.writeArrayFieldStart("views");
            for (View view : page.views()) {
                writeView(json, view);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void writeView(JsonGenerator json, View view) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", view.name());
        json.writeStringField("question", view.question());
        json.writeStringField("account", view.account());
        if (view instanceof View.Scores scores) {
            writeScores(json, scores);
        } else if (view instanceof View.Picks picks) {
            json.writeStringField("kind", "picks");
            json.writeStringField("quantity", picks.quantity());
            writeWholes(json, "picks", picks.nodes().stream().mapToInt(node -> rowOf[node]));
            writeNumbers(json, "curve", picks.curve().stream().mapToDouble(Estimate::value), DIGITS);
            if (!picks.curve().stream().allMatch(Estimate::isExact)) {
                writeNumbers(
                        json,
                        "errors",
                        picks.curve().stream().mapToDouble(Estimate::standardError),
                        new MathContext(2));
            }
        } else if (view instanceof View.Groups groups) {
            json.writeStringField("kind", "groups");
            writeWholes(json, "groups", Arrays.stream(rows).map(groups.communityOf()));
            Map<Integer, Integer> sizes = new TreeMap<>();
            IntStream.range(0, graph.nodeCount())
                    .map(groups.communityOf())
                    .forEach(group -> sizes.merge(group, 1, Integer::sum));
            List<Integer> largest = sizes.keySet().stream()
                    .sorted(Comparator.comparing(sizes::get).reversed())
                    .limit(1000)
                    .toList();
            json.writeNumberField("groupCount", sizes.size());
            writeWholes(json, "largest", largest.stream().mapToInt(Integer::intValue));
            writeWholes(json, "sizes", largest.stream().mapToInt(sizes::get));
        }
        json.writeEndObject();
    }

    private void writeScores(JsonGenerator json, View.Scores view) throws IOException {
        Ranking ranking = view.ranking();
        int[] ranks = ranking.sharedRanks();
        json.writeStringField("kind", "scores");
        json.writeBooleanField("lowestFirst", ranking.isLowestFirst());
        json.writeBooleanField("classic", view.isClassic());
        json.writeNumberField("counterpart", view.counterpart());
        writeNumbers(json, "scores", Arrays.stream(rows).mapToDouble(ranking::score), DIGITS);
        writeWholes(json, "ranks", Arrays.stream(rows).map(node -> ranks[node]));
        if (!ranking.isExact()) {
            writeNumbers(json, "errors", Arrays.stream(rows).mapToDouble(ranking::standardError), new MathContext(2));
        }
        if (!view.isClassic()) {
            Comparison comparison = Comparison.of(
                    ranking, ((View.Scores) page.views().get(view.counterpart())).ranking(), MOVERS_FROM_TOP);
            json.writeNumberField("correlation", comparison.correlation());
            json.writeNumberField("top", comparison.top());
            json.writeNumberField("overlap", comparison.overlap());
            writeWholes(json, "risers", comparison.risers().stream().mapToInt(move -> rowOf[move.node()]));
            writeWholes(json, "fallers", comparison.fallers().stream().mapToInt(move -> rowOf[move.node()]));
        }
    }

    private static void writeStrings(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(new String[0]), 0, texts.size());
    }

    private static void writeWholes(JsonGenerator json, String name, IntStream numbers) throws IOException {
        int[] array = numbers.toArray();
        json.writeFieldName(name);
        json.writeArray(array, 0, array.length);
    }

    private static void writeNumbers(JsonGenerator json, String name, DoubleStream numbers, MathContext digits)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (double number : numbers.toArray()) {
            json.writeNumber(BigDecimal.valueOf(number)
                    .round(digits)
                    .stripTrailingZeros()
                    .toString());
        }
        json.writeEndArray();
    }
}
