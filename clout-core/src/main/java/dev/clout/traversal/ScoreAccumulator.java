package dev.clout.traversal;

import dev.clout.reduction.Tally;

/**
 * What one block of sources pays, for each value: every node's gains and losses, and one amount that all nodes get.
 * It remembers which nodes a block touched, so that small searches in a large graph stay cheap.
 */
public final class ScoreAccumulator {
    private final double[][] gains;
    private final double[][] losses;
    private final double[] everyone;
    private final int[] touched;

    /** How many nodes are listed as touched. A count above the length of the list means that all nodes are. */
    private int touchedCount;

    /** Laid out as the tallies of a sample; empty until a part has ended. */
    private double[][] moments = new double[0][];

    private boolean gaveUp;

    ScoreAccumulator(int n, int values) {
        gains = new double[values][n];
        losses = new double[values][n];
        everyone = new double[values];
        touched = new int[n / 2];
    }

    /** By label. Whoever adds to it must {@link #touch} the node. */
    public double[] gains(int value) {
        return gains[value];
    }

    /** Like {@link #gains}, for negative amounts that should be known apart. */
    public double[] losses(int value) {
        return losses[value];
    }

    public void payEveryone(int value, double amount) {
        everyone[value] += amount;
    }

    /** Says that the kernel's method does not work on this graph. See {@link SourceSums#attempt}. */
    public void giveUp() {

        gaveUp = true;
    }

    boolean gaveUp() {
        return gaveUp;
    }

    /** Declares the first {@code count} of {@code nodes} as paid. */
    public void touch(int[] nodes, int count) {
        if (count <= touched.length - touchedCount) {
            System.arraycopy(nodes, 0, touched, touchedCount, count);
            touchedCount += count;
        } else {
            touchAll();
        }
    }

    /** Declares one node as paid. */
    public void touch(int node) {
        if (touchedCount < touched.length) {
            touched[touchedCount++] = node;
        } else {
            touchAll();
        }
    }

    /** Declares every node as paid. */
    public void touchAll() {
        touchedCount = touched.length + 1;
    }

    /** Moves the scores into a tally: a node's gains to its first cell, and its losses to its second. */
    void moveTo(Tally[] tallies) {
        for (int value = 0; value < tallies.length; value++) {
            int n = gains[value].length;
            boolean all = touchedCount > touched.length;
            for (int i = 0; i < (all ? n : touchedCount); i++) {
                move(value, all ? i : touched[i], tallies[value]);
            }
            tallies[value].add(2 * n, everyone[value]);
            everyone[value] = 0;
        }
        touchedCount = 0;
    }

    private void move(int value, int v, Tally tally) {
        tally.add(2 * v, gains[value][v]);
        tally.add(2 * v + 1, losses[value][v]);
        gains[value][v] = 0;
        losses[value][v] = 0;
    }

    /** Ends one part of a sample, of so many sources. Its moments wait for {@link #moveSampleTo}, which is slower. */
    void endPart(int sources) {
        if (moments.length == 0) {
            moments = new double[2 * gains.length][2 * gains[0].length];
        }
        for (int value = 0; value < gains.length; value++) {
            for (int v = 0; v < gains[value].length; v++) {
                addMoments(moments[2 * value], v, gains[value][v] + losses[value][v] + everyone[value], sources);
                addMoments(moments[2 * value + 1], v, gains[value][v], sources);
                gains[value][v] = 0;
                losses[value][v] = 0;
            }
            everyone[value] = 0;
        }
        touchedCount = 0;
    }

    private static void addMoments(double[] sums, int v, double x, int sources) {
        sums[2 * v] += x;
        sums[2 * v + 1] += x * x / sources;
    }

    /**
     * Moves the ended parts into two tallies for each value, of the totals and then of the gains alone: a node's x to its
     * first cell, and x² per source to its second.
     */
    void moveSampleTo(Tally[] tallies) {
        for (int i = 0; i < moments.length; i++) {
            for (int cell = 0; cell < moments[i].length; cell++) {
                tallies[i].add(cell, moments[i][cell]);
                moments[i][cell] = 0;
            }
        }
    }
}
