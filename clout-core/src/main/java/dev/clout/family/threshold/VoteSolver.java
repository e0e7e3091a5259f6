package dev.clout.family.threshold;

import dev.clout.family.diagram.Diagram;
import dev.clout.family.diagram.OverlapChances;
import dev.clout.reduction.Streams;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares out the vote for one node: by a formula, on a diagram, or by sampling. For one thread at a time. */
final class VoteSolver {
    private final OverlapChances overlaps;
    private final VoteBudget budget;

    /** By value and player; {@code variances} are those of the estimates, and null where the means are exact. */
    @SuppressWarnings("ArrayRecordComponent")
    record Shares(double[][] means, double @Nullable [][] variances) {}

    VoteSolver(List<Semivalue> values, int n, VoteBudget budget) {
        this.overlaps = new OverlapChances(values, n);
        this.budget = budget;
    }

    Shares solve(Vote vote) {
        int sizes = vote.sureSize();
        double[][] chances = overlaps.among(vote.neighbours(), sizes);
        if (sizes == vote.players() || (!budget.forced() && vote.isHeadCount())) {
            return byHeadCount(vote, chances, sizes);
        }
        Diagram diagram = budget.forced() ? null : vote.diagram(budget.diagramLimit(vote));
        return diagram == null ? bySampling(vote, chances, sizes) : new Shares(diagram.shares(chances, sizes), null);
    }

    private static Shares byHeadCount(Vote vote, double[][] chances, int needed) {
        double[][] means = new double[chances.length][vote.players()];
        for (int value = 0; value < means.length; value++) {
            if (needed == vote.players()) {
                means[value][0] = 1;
            } else {
                Arrays.fill(means[value], chances[value][needed - 1] * (vote.players() - needed) / vote.neighbours());
                means[value][0] = Arrays.stream(chances[value], 0, needed).sum();
            }
        }
        return new Shares(means, null);
    }

    /**
     * Lets the d neighbours arrive in random order until one carries the vote. If j came before it, that one is paid
     * (d − j) times the chance that a group holds j neighbours, and the node itself the chance of j or fewer.
     */
    private Shares bySampling(Vote vote, double[][] chances, int sizes) {
        int d = vote.neighbours();
        int values = chances.length;
        double[][] atMost = new double[values][];
        for (int value = 0; value < values; value++) {
            atMost[value] = Arrays.copyOf(chances[value], sizes);
            for (int j = 1; j < sizes; j++) {
                atMost[value][j] += atMost[value][j - 1];
            }
        }
        double[][] sums = new double[values][vote.players()];
        double[][] squares = new double[values][vote.players()];
        int[] order = IntStream.rangeClosed(1, d).toArray();
        SplittableRandom random = Streams.of(budget.seed(), vote.node(0));
        for (long sample = 0; sample < budget.samples(); sample++) {
            int before = shuffleToPivot(vote, order, sizes, random);
            for (int value = 0; value < values; value++) {
                record(sums[value], squares[value], order[before], chances[value][before] * (d - before));
                record(sums[value], squares[value], 0, atMost[value][before]);
            }
        }
        for (int value = 0; value < values; value++) {
            toMeansAndVariances(sums[value], squares[value]);
            allowForUnseen(squares[value], chances[value], d, sizes);
        }
        return new Shares(sums, squares);
    }

    /** A neighbour that never tipped the vote is as uncertain as if it had done so once, for the largest pay. */
    private void allowForUnseen(double[] variances, double[] chances, int d, int sizes) {
        double largest = 0;
        for (int before = 0; before < sizes; before++) {
            largest = Math.max(largest, chances[before] * (d - before));
        }
        double once = largest / (double) budget.samples();
        for (int player = 1; player < variances.length; player++) {
            variances[player] = variances[player] == 0 ? once * once : variances[player];
        }
    }

    /** Shuffles the front of {@code order} until it carries the vote, and returns the place of the last to arrive. */
    private static int shuffleToPivot(Vote vote, int[] order, int sureSize, SplittableRandom random) {
        double sum = 0;
        int place = 0;
        for (; sum < Vote.QUOTA && place < sureSize; place++) {
            int drawn = place + (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * (order.length - place));
            int player = order[drawn];
            order[drawn] = order[place];
            order[place] = player;
            sum += vote.weight(player);
        }
        return place - 1;
    }

    private static void record(double[] sums, double[] squares, int player, double pay) {
        sums[player] += pay;
        squares[player] += pay * pay;
    }

    private void toMeansAndVariances(double[] sums, double[] squares) {
        long samples = budget.samples();
        for (int player = 0; player < sums.length; player++) {
            sums[player] /= samples;
            squares[player] = Math.max(0, squares[player] / samples - sums[player] * sums[player]) / (samples - 1);
        }
    }
}
