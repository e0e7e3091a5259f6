package dev.clout.cli.page;

import dev.clout.game.PlayerKind;
import dev.clout.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/**
 * One self-contained web page. Users' text reaches it only as JSON, which its script sets as text, and its content
 * security policy allows no other script and no request.
 *
 * @param source the name of the file read
 * @param command the command line that reproduces it
 * @param notes what was read, and how it was sampled
 * @param players whom the views score
 */
public record Page(
        String title,
        String source,
        String command,
        List<String> notes,
        Graph graph,
        List<View> views,
        PlayerKind players) {
    /** Folder and file of each drawing library, in the order of loading. */
    private static final List<List<String>> LIBRARIES = List.of(
            List.of("cytoscape", "dist/cytoscape.min.js"),
            List.of("layout-base", "layout-base.js"),
            List.of("cose-base", "cose-base.js"),
            List.of("cytoscape-fcose", "cytoscape-fcose.js"));

    private static final List<String> OWN_SCRIPTS =
            List.of("dom.js", "looks.js", "drawing.js", "charts.js", "table.js", "page.js");

    /** A page about nodes. */
    public Page(String title, String source, String command, List<String> notes, Graph graph, List<View> views) {
        this(title, source, command, notes, graph, views, PlayerKind.NODES);
    }

    public void writeTo(OutputStream out) throws IOException {
        String script = script();
        String html = read("page.html").replace("@HASH@", sha256(script)).replace("@STYLE@", read("page.css"));
        int data = html.indexOf("@DATA@");
        int code = html.indexOf("@SCRIPT@");
        String whole = html.substring(0, data)
                + new PageData(this).json()
                + html.substring(data + "@DATA@".length(), code)
                + script
                + html.substring(code + "@SCRIPT@".length());
        out.write(whole.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private static String script() throws IOException {
        StringBuilder script = new StringBuilder();
        for (List<String> library : LIBRARIES) {
            String name = library.get(0);
            Properties pom = new Properties();
            pom.load(new StringReader(read("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties")));
            String folder = "/META-INF/resources/webjars/" + name + "/" + pom.getProperty("version") + "/";
            script.append("/* ")
                    .append(name)
                    .append('\n')
                    .append(read(folder + "LICENSE"))
                    .append("*/\n");
            script.append(read(folder + library.get(1))).append("\n;\n");
        }
        for (String name : OWN_SCRIPTS) {
            script.append(read(name));
        }
        // A browser hashes the script after it has made all line ends alike.
        return script.toString().replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String read(String resource) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
