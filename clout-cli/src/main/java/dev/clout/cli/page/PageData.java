package dev.clout.cli.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.clout.graph.EdgeList;
import dev.clout.graph.Graph;
import dev.clout.layout.Points;
import dev.clout.run.Options;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What a page's script reads, as JSON. It knows nodes and edges by their places in the {@link Selection}. */
final class PageData {
    /** Places are whole numbers up to this, which is finer than the deepest zoom. */
    private static final double EXTENT = 999_999;

    private final Page page;
    private final EdgeList edges;
    private final Selection selection;
    private final Drawing drawing;

    PageData(Page page, Options options) {
        this.page = page;
        edges = EdgeList.of(page.graph());
        selection = Selection.of(page.graph(), edges, page.players(), page.views());
        drawing = Drawing.of(page, selection, options);
    }

    /** JSON with no '<', so that no label can end the script element that holds it. */
    String json() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("title", page.title());
            json.writeStringField("source", page.source());
            json.writeStringField("command", page.command());
            JsonFields.strings(json, "notes", page.notes());
            json.writeBooleanField("guardsFormulas", page.guardsFormulas());
            json.writeStringField("player", page.players().noun());
            json.writeNumberField("rows", selection.rows());
            writeGraph(json);
            writeDrawing(json);
            new ViewData(json, page, selection, drawing.summary()).write();
            json.writeEndObject();
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void writeGraph(JsonGenerator json) throws IOException {
        Graph graph = page.graph();
        json.writeNumberField("nodeCount", graph.nodeCount());
        json.writeNumberField("edgeCount", graph.edgeCount());
        json.writeBooleanField("directed", graph.isDirected());
        JsonFields.strings(
                json,
                "nodes",
                Arrays.stream(selection.nodes()).mapToObj(graph::name).toList());
        int[] placeOf = Selection.placesIn(selection.nodes(), graph.nodeCount());
        int[] sources = Arrays.stream(selection.edges())
                .map(edge -> placeOf[edges.source(edge)])
                .toArray();
        // Sources are written as differences from the one before. Most are 0, which keeps the page small.
        JsonFields.wholes(
                json,
                "sourceSteps",
                IntStream.range(0, sources.length).map(i -> sources[i] - (i == 0 ? 0 : sources[i - 1])));
        JsonFields.wholes(json, "targets", Arrays.stream(selection.edges()).map(edge -> placeOf[edges.target(edge)]));
        json.writeNumberField("drawnEdges", selection.drawnEdges());
    }

    private void writeDrawing(JsonGenerator json) throws IOException {
        Summary summary = drawing.summary();
        Points.Box box = (summary == null ? drawing.points() : summary.centres()).box();
        double extent = Math.max(box.width(), box.height()) + (summary == null ? 0 : 2 * summary.radii()[0]);
        double scale = extent > 0 ? EXTENT / extent : 1;
        json.writeStringField("origin", drawing.origin());
        json.writeStringField("caption", drawing.caption());
        writeScaled(json, "x", drawing.points().x, box.left(), scale);
        writeScaled(json, "y", drawing.points().y, box.top(), scale);
        if (summary != null) {
            json.writeObjectFieldStart("discs");
            json.writeNumberField("rest", summary.rest());
            writeScaled(json, "x", summary.centres().x, box.left(), scale);
            writeScaled(json, "y", summary.centres().y, box.top(), scale);
            writeScaled(json, "radii", summary.radii(), 0, scale);
            JsonFields.wholes(
                    json,
                    "sizes",
                    IntStream.range(0, summary.clusters().count()).map(summary.clusters()::size));
            JsonFields.wholes(json, "ones", summary.links().stream().mapToInt(Summary.Link::one));
            JsonFields.wholes(json, "others", summary.links().stream().mapToInt(Summary.Link::other));
            JsonFields.wholes(json, "edges", summary.links().stream().mapToInt(Summary.Link::edges));
            json.writeEndObject();
        }
    }

    private static void writeScaled(JsonGenerator json, String name, double[] numbers, double origin, double scale)
            throws IOException {
        JsonFields.wholes(json, name, Arrays.stream(numbers).mapToInt(number ->
                (int) Math.rint((number - origin) * scale)));
    }
}
