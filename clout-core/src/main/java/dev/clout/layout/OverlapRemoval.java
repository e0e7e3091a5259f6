package dev.clout.layout;

import java.util.Arrays;

/** Pushes discs apart until few overlap. Each round looks only in the neighbouring cells of a grid. */
final class OverlapRemoval {
    /** An overlap of less than this share of the distance wanted is left alone. */
    private static final double TOLERANCE = 0.02;

    private final Points points;
    private final double[] radii;
    private final double cellSide;

    /** The cells are hashed into lists, so that a far outlier costs nothing. */
    private final int[] firstInBucket;

    private final int[] nextInBucket;

    private OverlapRemoval(Points points, double[] radii) {
        this.points = points;
        this.radii = radii;
        cellSide = 2 * Arrays.stream(radii).max().orElse(1);
        firstInBucket = new int[4 * Integer.highestOneBit(radii.length)];
        nextInBucket = new int[radii.length];
    }

    static void remove(Points points, double[] radii, int mostRounds) {
        OverlapRemoval overlaps = new OverlapRemoval(points, radii);
        boolean moved = true;
        for (int round = 0; round < mostRounds && moved; round++) {
            moved = overlaps.sweep();
        }
    }

    private boolean sweep() {
        boolean moved = false;
        Arrays.fill(firstInBucket, -1);
        for (int disc = 0; disc < radii.length; disc++) {
            int column = (int) Math.floor(points.x[disc] / cellSide);
            int row = (int) Math.floor(points.y[disc] / cellSide);
            for (int near = 0; near < 9; near++) {
                int bucket = bucket(column - 1 + near % 3, row - 1 + near / 3);
                for (int other = firstInBucket[bucket]; other >= 0; other = nextInBucket[other]) {
                    moved |= separate(disc, other);
                }
            }
            nextInBucket[disc] = firstInBucket[bucket(column, row)];
            firstInBucket[bucket(column, row)] = disc;
        }
        return moved;
    }

    private int bucket(int column, int row) {
        return (column + 40_503 * row) & (firstInBucket.length - 1);
    }

    /** The smaller disc gives way more. */
    private boolean separate(int one, int other) {
        double wanted = radii[one] + radii[other];
        double distance = points.distance(one, other);
        if (distance >= (1 - TOLERANCE) * wanted) {
            return false;
        }
        double towardsX = distance == 0 ? 1 : (points.x[other] - points.x[one]) / distance;
        double towardsY = distance == 0 ? 0 : (points.y[other] - points.y[one]) / distance;
        double back = (wanted - distance) * radii[other] / wanted;
        double forth = wanted - distance - back;
        points.set(one, points.x[one] - back * towardsX, points.y[one] - back * towardsY);
        points.set(other, points.x[other] + forth * towardsX, points.y[other] + forth * towardsY);
        return true;
    }
}
