package dev.clout.family.path;

import dev.clout.game.Decay;
import dev.clout.graph.InputException;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import java.io.Serializable;

/** What one shortest path between two nodes is worth. */
final class PathWorth implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Leaves room to sum over every pair. */
    private static final double MOST_COUNTED = 1e290;

    /** f of the distance. */
    final Decay decay;

    /** Whether each path is worth f in full, as in stress; otherwise a pair's paths share it. */
    final boolean countsPaths;

    PathWorth(Decay decay, boolean countsPaths) {
        this.decay = decay;
        this.countsPaths = countsPaths;
    }

    /** What all the shortest paths to a place are worth together. */
    double ofPathsTo(PathDag dag, int place) {
        double f = decay.at(dag.search.sorted[place]);
        if (!countsPaths) {
            return f;
        }
        double paths = dag.pathsTo(place);
        if (paths > MOST_COUNTED) {
            throw new InputException(Note.error(
                            Note.Kind.LIMIT,
                            "stress counts shortest paths, and this graph has too many to count"
                                    + " (over 1e290 between two nodes).")
                    .advising("Use ", Setting.GAME.is("betweenness"), ", which takes their shares."));
        }
        return f * paths;
    }

    /** Whether the paths of every pair are worth 1 together. */
    boolean isShare() {
        return !countsPaths && decay.equals(Decay.none());
    }
}
