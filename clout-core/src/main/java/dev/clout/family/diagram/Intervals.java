package dev.clout.family.diagram;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Disjoint intervals (above, upTo] of longs, numbered from 0 as they are added. They are kept in order in a B-tree of two
 * levels, which has far fewer cache misses than a TreeMap, and far less to shift than one sorted array.
 */
final class Intervals {
    static final int NONE = -1;

    private static final int PAGE_SIZE = 128;

    /** Some neighbouring intervals, in order. */
    private static final class Page {
        final LongArrayList ends = new LongArrayList();
        final IntArrayList numbers = new IntArrayList();
    }

    /** By number, an interval's two bounds side by side. */
    private final LongArrayList bounds = new LongArrayList();

    private final List<Page> pages = new ArrayList<>(List.of(new Page()));

    /** For each page but the last, the end of its last interval. */
    private final LongArrayList pageEnds = new LongArrayList();

    long above(int interval) {
        return bounds.getLong(2 * interval);
    }

    long upTo(int interval) {
        return bounds.getLong(2 * interval + 1);
    }

    /** The interval that holds a point, or {@link #NONE}. */
    int find(long point) {
        Page page = pages.get(ceiling(pageEnds, point));
        int place = ceiling(page.ends, point);
        return place < page.ends.size() && above(page.numbers.getInt(place)) < point
                ? page.numbers.getInt(place)
                : NONE;
    }

    /**
     * Adds an interval around a point that is in none, and returns its number. Bounds that come from rounded sums may be
     * slightly off, so they are moved if need be, to hold the point and to end before the next interval.
     */
    int add(long point, long above, long upTo) {
        int index = ceiling(pageEnds, point);
        Page page = pages.get(index);
        int place = ceiling(page.ends, point);
        long room = place < page.ends.size() ? above(page.numbers.getInt(place)) : Long.MAX_VALUE;
        int interval = bounds.size() / 2;
        bounds.add(Math.min(above, point - 1));
        bounds.add(Math.min(Math.max(upTo, point), room));
        page.ends.add(place, upTo(interval));
        page.numbers.add(place, interval);
        if (page.ends.size() == PAGE_SIZE) {
            split(index);
        }
        return interval;
    }

    private void split(int index) {
        Page lower = pages.get(index);
        Page upper = new Page();
        int half = PAGE_SIZE / 2;
        upper.ends.addElements(0, lower.ends.elements(), half, half);
        upper.numbers.addElements(0, lower.numbers.elements(), half, half);
        lower.ends.size(half);
        lower.numbers.size(half);
        pages.add(index + 1, upper);
        pageEnds.add(index, lower.ends.getLong(half - 1));
    }

    /** The first place whose entry is no less than the point. */
    private static int ceiling(LongArrayList sorted, long point) {
        int place = Arrays.binarySearch(sorted.elements(), 0, sorted.size(), point);
        return place < 0 ? -place - 1 : place;
    }
}
