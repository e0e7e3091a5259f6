package dev.clout.family.path;

import dev.clout.structure.CompressedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;

/**
 * All shortest paths from one source to a few targets in turn, in a graph without lengths. Searches from both ends meet
 * after seeing little of a small-world graph (KADABRA, Borassi and Natale 2016). Here the source's side is larger, and
 * serves all its targets.
 */
final class PairSearch {
    final PathBall near;
    final PathBall far;

    /** Whether some pair had too many paths to count. */
    boolean overflowed;

    private final CompressedRows in;

    /** The source's side grows until more arcs than this leave it. It then costs about as much as all the targets'. */
    private final double mostRimArcs;

    /** The arcs on which the two sides meet: a place in the near one, and a place in the far one. */
    private final IntArrayList meetings = new IntArrayList();

    /** The number of shortest paths to the last target. */
    private double paths;

    private long scanned;

    /** For sources with about so many targets each. */
    PairSearch(CompressedRows out, CompressedRows in, int targets) {
        this.in = in;
        near = new PathBall(out, in);
        far = new PathBall(in, out);
        mostRimArcs = Math.sqrt((double) targets * out.arcCount()) / 4;
    }

    void from(int source) {
        near.start(source);
        while (near.rimArcs > 0 && near.rimArcs <= mostRimArcs) {
            near.grow();
        }
        near.markHalo();
    }

    /** Finds the shortest paths to a target. False if there are none, or it is the source. */
    boolean to(int target) {
        if (target == near.order[0] || (near.rimArcs == 0 && !near.reaches(target))) {
            return false;
        }
        far.start(target);
        meetings.clear();
        while (far.rimArcs > 0 && !meets(target)) {
            far.grow();
        }
        paths = 0;
        for (int i = 0; i < meetings.size(); i += 2) {
            paths += pathsThrough(i);
        }
        overflowed |= paths > LevelSearch.MOST_PATHS;
        return !meetings.isEmpty();
    }

    /** The distance to the last target. */
    int distance() {
        return near.level[meetings.getInt(0)] + 1 + far.level[far.rim];
    }

    /** Divides an amount among the paths to the last target, for each side to {@link PathBall#payBack}. */
    void share(double amount) {
        double ofPath = amount / paths;
        for (int i = 0; i < meetings.size(); i += 2) {
            near.onward[meetings.getInt(i)] += ofPath * far.paths[meetings.getInt(i + 1)];
            far.onward[meetings.getInt(i + 1)] += ofPath * near.paths[meetings.getInt(i)];
        }
    }

    /** Lists the nodes of one shortest path, from the last target back to the source. Each path is as likely. */
    void drawPath(SplittableRandom random, IntArrayList nodes) {
        int i = 0;
        double left = random.nextDouble() * paths;
        while (i + 2 < meetings.size() && left >= pathsThrough(i)) {
            left -= pathsThrough(i);
            i += 2;
        }
        nodes.clear();
        far.drawPath(meetings.getInt(i + 1), random, nodes);
        IntArrays.reverse(nodes.elements(), 0, nodes.size());
        near.drawPath(meetings.getInt(i), random, nodes);
    }

    /** About how many arcs it has scanned in all its searches. */
    long steps() {
        return near.steps + far.steps + scanned;
    }

    private double pathsThrough(int meeting) {
        return near.paths[meetings.getInt(meeting)] * far.paths[meetings.getInt(meeting + 1)];
    }

    /** Lists the arcs from the near side into the far side's outermost level that are on shortest paths, if any. */
    private boolean meets(int target) {
        int targetLevel = near.reaches(target) ? near.level[near.placeOf(target)] : Integer.MAX_VALUE;
        scanned += far.rimArcs;
        for (int place = far.rim; place < far.count; place++) {
            listMeetings(place, targetLevel);
        }
        return !meetings.isEmpty();
    }

    private void listMeetings(int place, int targetLevel) {
        for (int arc = in.start[far.order[place]], end = in.start[far.order[place] + 1]; arc < end; arc++) {
            int u = in.target[arc];
            if (near.reaches(u) && near.level[near.placeOf(u)] < targetLevel) {
                meetings.add(near.placeOf(u));
                meetings.add(place);
            }
        }
    }
}
