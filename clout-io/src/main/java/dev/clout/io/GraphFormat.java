package dev.clout.io;

import dev.clout.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The kinds of file that {@link GraphFiles} reads. */
public enum GraphFormat {
    EDGELIST("edge list", "edges", "snap", "konect", "ncol"),
    CSV("CSV", "tsv"),
    XLSX("xlsx"),
    MATRIX("adjacency matrix"),
    ADJLIST("adjacency list"),
    GML("GML"),
    GRAPHML("GraphML"),
    GEXF("GEXF"),
    PAJEK("Pajek", "net"),
    MTX("Matrix Market", "matrixmarket"),
    METIS("METIS"),
    DIMACS("DIMACS", "gr"),
    SIF("SIF"),
    DOT("DOT", "gv"),
    JSON("JSON"),
    DL("UCINET DL", "ucinet"),
    GDF("GDF"),
    XGMML("XGMML"),
    CX("CX"),
    CX2("CX2"),
    TNTP("TNTP");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> aliases;

    GraphFormat(String title, String... aliases) {
        this.title = title;
        this.aliases = List.of(aliases);
    }

    /** The format with this name, in any case; an IllegalArgumentException lists the names if there is none. */
    public static GraphFormat named(String name) {
        String wanted = name.toLowerCase(Locale.ROOT).replace("-", "");
        StringJoiner names = new StringJoiner(", ");
        for (GraphFormat format : values()) {
            String own = format.name().toLowerCase(Locale.ROOT);
            if (own.equals(wanted) || format.aliases.contains(wanted)) {
                return format;
            }
            names.add(own);
        }
        throw new IllegalArgumentException(
                "no input format is named " + Spelling.quote(name) + "; use one of " + names);
    }

    String title() {
        return title;
    }
}
