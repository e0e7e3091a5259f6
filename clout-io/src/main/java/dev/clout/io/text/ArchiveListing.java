package dev.clout.io.text;

import dev.clout.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Picks the graph among the files of a zip or tar, by their names. */
final class ArchiveListing {
    private static final Pattern SYSTEM_FILE =
            Pattern.compile("(.*/)?(__macosx/.*|\\._[^/]*|\\.ds_store|thumbs\\.db|desktop\\.ini)");
    private static final Pattern DOCUMENT = Pattern.compile("(.*[-_. ])?read[-_ ]?me([-_. ].*)?"
            + "|(licen[cs]e|copying|copyright|notice|changelog|(md5|sha\\d+)sums?)(\\.txt)?|citation|authors"
            + "|\\..*|.*\\.(md|rst|html?|pdf|rtf|docx?|bib|cff|png|jpe?g|svg|md5|sha\\d+)");
    private static final Pattern GRAPH_FILE =
            Pattern.compile(".+\\.(gml|graphml|gexf|net|paj|mtx|dl|gdf|xgmml|cx2?|sif|dot|gv)");

    private ArchiveListing() {}

    /** The place of the one graph in a list of paths; {@code kind} names the archive for messages. */
    static int choose(List<String> paths, String kind, Report report) throws UnreadableException {
        List<String> files = paths.stream()
                .filter(path -> !SYSTEM_FILE.matcher(plain(path)).matches())
                .toList();
        List<String> data = files.stream()
                .filter(path ->
                        files.size() == 1 || !DOCUMENT.matcher(name(path)).matches())
                .toList();
        for (String graph : data) {
            if (data.stream().allMatch(path -> path.equals(graph) || accompanies(name(path), name(graph)))
                    && data.indexOf(graph) == data.lastIndexOf(graph)) {
                if (data.size() > 1) {
                    report.warn("of the " + data.size() + " files in the " + kind + ", only " + Spelling.quote(graph)
                            + " was read; to read another, unpack it");
                } else if (files.size() > 1) {
                    report.note(Spelling.quote(graph) + " taken from the " + kind);
                }
                return paths.indexOf(graph);
            }
        }
        if (data.isEmpty()) {
            throw new UnreadableException(
                    "the " + kind + " holds no graph: it is empty, or has only read-me and" + " system files");
        }
        throw new UnreadableException("a " + kind + " must hold just one graph, but this has " + data.size()
                + " files (" + Spelling.list(data) + "); unpack the one you want");
    }

    /**
     * Whether a file is one that a collection ships beside a graph: KONECT's meta.x and ent.x beside out.x,
     * SuiteSparse's x_coord.mtx and x_nodename.txt beside x.mtx, or a description x.txt beside x.gml.
     */
    private static boolean accompanies(String file, String graph) {
        if (graph.startsWith("out.")) {
            return file.startsWith("meta.") || file.startsWith("ent.") || file.startsWith("rel.");
        }
        if (!GRAPH_FILE.matcher(graph).matches()) {
            return false;
        }
        String stem = graph.substring(0, graph.lastIndexOf('.'));
        return file.equals(stem + ".txt") || (graph.endsWith(".mtx") && file.startsWith(stem + "_"));
    }

    private static String plain(String path) {
        return path.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    private static String name(String path) {
        String plain = plain(path);
        return plain.substring(plain.lastIndexOf('/') + 1);
    }
}
