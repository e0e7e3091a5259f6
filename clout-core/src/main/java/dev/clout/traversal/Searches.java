package dev.clout.traversal;

import dev.clout.structure.CompressedRows;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Makes each worker the search that suits a graph, sharing any preparation between them. */
public final class Searches implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A hierarchy costs about as much to build as a few hundred searches. */
    private static final int SOURCES_WORTH_A_HIERARCHY = 500;

    private static final int PROBES = 8;

    private final CompressedRows rows;
    private final @Nullable Hierarchy hierarchy;

    /** Prepares for about {@code sources} searches, none of them further than {@code horizon}. */
    public Searches(CompressedRows rows, long sources, double horizon) {
        this.rows = rows;
        boolean promising = rows.hasLengths()
                && Math.min(sources, rows.nodeCount()) >= SOURCES_WORTH_A_HIERARCHY
                && reachesFar(rows, horizon);
        this.hierarchy = promising ? Contraction.of(rows) : null;
    }

    public Search newSearch() {
        return hierarchy == null ? LocalSearch.on(rows) : new HierarchySearch(hierarchy);
    }

    /** A hierarchy's search visits every node, so it loses where a search reaches few. */
    private static boolean reachesFar(CompressedRows rows, double horizon) {
        Search search = LocalSearch.on(rows);
        long reached = 0;
        for (long probe = 0; probe < PROBES; probe++) {
            reached += search.from((int) (probe * rows.nodeCount() / PROBES), horizon);
        }
        return reached >= (long) PROBES * rows.nodeCount() / 4;
    }
}
