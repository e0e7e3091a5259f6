package dev.clout.cli.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.clout.assignment.Assignment;
import dev.clout.game.Estimate;
import dev.clout.game.PlayerKind;
import dev.clout.game.Ranking;
import dev.clout.graph.Adjacency;
import dev.clout.graph.Graph;
import dev.clout.insight.Comparison;
import dev.clout.text.FlagValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a page's views as JSON. A player appears as its row. */
final class ViewData {
    private static final int MOVERS_FROM_TOP = 20;
    private static final int LEADERS_PER_COMMUNITY = 3;

    private final JsonGenerator json;
    private final Page page;
    private final int[] nodes;
    private final @Nullable Summary summary;
    private final int[] rows;
    private final int[] rowOf;

    ViewData(JsonGenerator json, Page page, Selection selection, @Nullable Summary summary) {
        this.json = json;
        this.page = page;
        this.summary = summary;
        nodes = selection.nodes();
        boolean ofEdges = page.players() == PlayerKind.EDGES;
        rows = Arrays.copyOf(ofEdges ? selection.edges() : nodes, selection.rows());
        rowOf = Selection.placesIn(
                rows, ofEdges ? page.graph().edgeCount() : page.graph().nodeCount());
    }

    void write() throws IOException {
        json.writeArrayFieldStart("views");
        for (View view : page.views()) {
            json.writeStartObject();
            json.writeStringField("name", view.name());
            json.writeStringField("question", view.question());
            json.writeStringField("account", view.account());
            if (view instanceof View.Scores scores) {
                writeScores(scores);
            } else if (view instanceof View.Picks picks) {
                writePicks(picks.nodes(), List.of(), picks.quantity(), picks.curve());
            } else if (view instanceof View.Group group) {
                writeGroup(group);
            } else if (view instanceof View.Groups communities) {
                writeCommunities(communities.regions(page.graph().nodeCount()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeScores(View.Scores view) throws IOException {
        Ranking ranking = view.ranking();
        int[] ranks = ranking.sharedRanks();
        json.writeStringField("kind", "scores");
        json.writeBooleanField("lowestFirst", ranking.isLowestFirst());
        json.writeBooleanField("classic", view.isClassic());
        json.writeNumberField("counterpart", view.counterpart());
        JsonFields.numbers(json, "scores", Arrays.stream(rows).mapToDouble(ranking::score));
        JsonFields.wholes(json, "ranks", Arrays.stream(rows).map(player -> ranks[player]));
        if (!ranking.isExact()) {
            JsonFields.numbers(json, "errors", Arrays.stream(rows).mapToDouble(ranking::standardError));
        }
        if (!view.isClassic()) {
            Comparison comparison = Comparison.of(
                    ranking, ((View.Scores) page.views().get(view.counterpart())).ranking(), MOVERS_FROM_TOP);
            json.writeNumberField("correlation", comparison.correlation());
            json.writeNumberField("top", comparison.top());
            json.writeNumberField("overlap", comparison.overlap());
            JsonFields.wholes(json, "risers", comparison.risers().stream().mapToInt(move -> rowOf[move.node()]));
            JsonFields.wholes(json, "fallers", comparison.fallers().stream().mapToInt(move -> rowOf[move.node()]));
        }
    }

    private void writePicks(List<Integer> picks, List<Integer> given, String quantity, List<Estimate> curve)
            throws IOException {
        json.writeStringField("kind", "picks");
        json.writeStringField("quantity", quantity);
        JsonFields.wholes(json, "picks", picks.stream().mapToInt(player -> rowOf[player]));
        JsonFields.wholes(json, "given", given.stream().mapToInt(player -> rowOf[player]));
        JsonFields.numbers(json, "curve", curve.stream().mapToDouble(Estimate::value));
        if (!curve.stream().allMatch(Estimate::isExact)) {
            JsonFields.numbers(json, "errors", curve.stream().mapToDouble(Estimate::standardError));
        }
    }

    private void writeGroup(View.Group group) throws IOException {
        writePicks(group.members(), group.given(), "worth", group.curve());
        View.Claim claim = group.claim();
        if (Double.isFinite(claim.bound().orElse(Double.NaN))) {
            json.writeNumberField("bound", claim.bound().getAsDouble());
            json.writeStringField("rivals", claim.rivals());
        }
        if (claim.count().isPresent()) {
            json.writeNumberField("count", claim.count().getAsInt());
        }
        if (group.effect() != Assignment.Kind.NONE) {
            json.writeStringField("effect", FlagValues.spelling(group.effect()));
            writeRegions(group.regions());
        }
    }

    private void writeRegions(Regions regions) throws IOException {
        JsonFields.wholes(json, "regions", Arrays.stream(nodes).map(regions::of));
        JsonFields.wholes(json, "sizes", IntStream.range(0, regions.count()).map(regions::size));
        if (summary != null) {
            JsonFields.wholes(
                    json, "discRegions", Arrays.stream(summary.clusters().majorities(regions)));
        }
    }

    /** A community's leaders are its members with most neighbours. */
    private void writeCommunities(Regions communities) throws IOException {
        json.writeStringField("kind", "communities");
        writeRegions(communities);
        Graph plain = page.graph().undirected();
        Adjacency links = plain.out();
        JsonFields.wholes(json, "degrees", Arrays.stream(nodes).map(links::degree));
        List<List<String>> leaders = IntStream.range(0, communities.count())
                .<List<String>>mapToObj(community -> new ArrayList<>())
                .toList();
        for (int node : Selection.byDegree(plain)) {
            List<String> own = leaders.get(communities.of(node));
            if (own.size() < LEADERS_PER_COMMUNITY) {
                own.add(plain.name(node));
            }
        }
        json.writeArrayFieldStart("leaders");
        for (List<String> names : leaders) {
            json.writeArray(names.toArray(new String[0]), 0, names.size());
        }
        json.writeEndArray();
    }
}
