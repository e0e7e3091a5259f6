package dev.clout.family.path;

import dev.clout.structure.CompressedRows;
import java.io.Serializable;
import java.util.Arrays;

/**
 * How the searches from a path's two ends divide what its inner nodes or its edges are paid. With sampled sources, each
 * gets more the farther it is from the source (Geisberger, Sanders and Schultes 2008), and almost nothing right beside
 * it. A score then does not jump when a neighbour is drawn, and its errors are nearly normal.
 *
 * @param margin the length at either end that does not count; less than the distance from an end to any player
 */
record Lean(boolean isOn, double margin) implements Serializable {
    static final Lean NONE = new Lean(false, 0);

    /** For players that are never nearer to an end than so many of the shortest arc. */
    static Lean on(CompressedRows rows, double arcs) {
        return new Lean(true, 0.9 * arcs * Arrays.stream(rows.length).min().orElse(1));
    }

    /** A player at this distance from the source gets the price times this, over {@link #ofPath}. */
    double ofPlayer(double distance) {
        return isOn ? distance - margin : 1;
    }

    /** The sum of {@link #ofPlayer} from the two ends of a path. A path too short to hold a player gets any number. */
    double ofPath(double length) {
        return isOn && length > 2 * margin ? length - 2 * margin : 1;
    }
}
