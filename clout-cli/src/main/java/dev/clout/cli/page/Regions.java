package dev.clout.cli.page;

import dev.clout.assignment.Assignment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A graph's nodes sorted into regions, numbered from 0, which a page gives a colour each. A node may be in none. */
public final class Regions {
    public static final int NONE = Assignment.NONE;

    private final int[] regionOf;
    private final int[] sizes;

    /** Takes over each node's region. */
    public Regions(int[] regionOf, int count) {
        this.regionOf = regionOf;
        sizes = new int[count];
        for (int region : regionOf) {
            if (region != NONE) {
                sizes[region]++;
            }
        }
    }

    /** The same regions, numbered from the largest to the smallest, without the empty ones. */
    public Regions largestFirst() {
        int[] bySize = IntStream.range(0, count())
                .filter(region -> sizes[region] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(region -> -sizes[region]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] placeOf = new int[count()];
        for (int place = 0; place < bySize.length; place++) {
            placeOf[bySize[place]] = place;
        }
        return new Regions(
                Arrays.stream(regionOf)
                        .map(region -> region == NONE ? NONE : placeOf[region])
                        .toArray(),
                bySize.length);
    }

    /** The same regions, but with the last of {@code most} holding all those after it too. */
    Regions atMost(int most) {
        return new Regions(
                Arrays.stream(regionOf)
                        .map(region -> Math.min(region, most - 1))
                        .toArray(),
                Math.min(count(), most));
    }

    /** For each region, the one among {@code others} that holds over half of its nodes, or {@link #NONE}. */
    int[] majorities(Regions others) {
        // Boyer and Moore's vote finds the only one that can have a majority, and a second pass counts its nodes.
        int[] leader = new int[count()];
        int[] lead = new int[count()];
        for (int node = 0; node < regionOf.length; node++) {
            int region = regionOf[node];
            leader[region] = lead[region] == 0 ? others.of(node) : leader[region];
            lead[region] += leader[region] == others.of(node) ? 1 : -1;
        }
        int[] votes = new int[count()];
        for (int node = 0; node < regionOf.length; node++) {
            votes[regionOf[node]] += leader[regionOf[node]] == others.of(node) ? 1 : 0;
        }
        return IntStream.range(0, count())
                .map(region -> 2L * votes[region] > sizes[region] ? leader[region] : NONE)
                .toArray();
    }

    public int count() {
        return sizes.length;
    }

    public int of(int node) {
        return regionOf[node];
    }

    public int size(int region) {
        return sizes[region];
    }
}
