package dev.clout.io.assembly;

import java.util.Collection;
import java.util.List;

/**
 * The names of two node attributes that together give a place.
 *
 * @param areDegrees whether they are a longitude and a latitude
 */
public record CoordinateNames(String x, String y, boolean areDegrees) {
    /** The attributes that hold the positions of a file's own drawing. */
    public static final CoordinateNames PLANE = new CoordinateNames(NodeAttributes.X, NodeAttributes.Y, false);

    /** Every pair that Clout knows, the likeliest first. Letter case does not matter. */
    public static final List<CoordinateNames> ALL = List.of(
            PLANE,
            new CoordinateNames("longitude", "latitude", true),
            new CoordinateNames("lon", "lat", true),
            new CoordinateNames("lng", "lat", true),
            new CoordinateNames("long", "lat", true));

    /** Whether any of these words, in lower case, names a coordinate. */
    public static boolean includeAnyOf(Collection<String> words) {
        for (CoordinateNames names : ALL) {
            if (words.contains(names.x) || words.contains(names.y)) {
                return true;
            }
        }
        return false;
    }
}
