package dev.clout.traversal;

import dev.clout.game.Ranking;
import dev.clout.reduction.RareEvents;
import dev.clout.reduction.Tally;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the sources drawn so far have paid, and the estimates that follow. Errors come from the spread between blocks. */
final class SourceSample {
    /**
     * In an approximation, and wherever some sources matter far more than others, the errors allow for an unseen event
     * as large as this quantile of the rare ones that were seen.
     */
    private static final double LARGE_EVENT = 0.99;

    /**
     * With uneven sources, no error is taken to be below this quantile of all errors. A top score may then be nearly all
     * exact, with a small sampled part whose few large terms were not drawn.
     */
    private static final double LEAST_ERROR = 0.8;

    private final SourceSums sums;
    private final SourceDraws draws;
    private final Kernel.Factory kernels;
    private final int sourcesAtOnce;
    private final List<double[]> known;
    private final boolean isFixedBySource;
    private final IntArrayList sources = new IntArrayList();
    private SourceJob.Result paid = new SourceJob.Result(new Tally[0], false);
    private int blocks;

    /**
     * An empty sample.
     *
     * @param sourcesAtOnce how many sources, of several blocks, the kernels can search from together
     * @param known by value, the part of each score that was summed exactly
     * @param isFixedBySource whether a source pays the same each time that it is drawn
     */
    SourceSample(
            SourceSums sums,
            SourceDraws draws,
            Kernel.Factory kernels,
            int sourcesAtOnce,
            List<double[]> known,
            boolean isFixedBySource) {
        this.sums = sums;
        this.draws = draws;
        this.kernels = kernels;
        this.sourcesAtOnce = sourcesAtOnce;
        this.known = known;
        this.isFixedBySource = isFixedBySource;
    }

    int size() {
        return sources.size();
    }

    int[] sources() {
        return sources.toIntArray();
    }

    /** Whether a kernel gave up, so that there are no estimates. */
    boolean gaveUp() {
        return paid.gaveUp();
    }

    void draw(String task, int count, int blockSize) {
        int[] more = draws.next(count, blockSize);
        int together = Math.max(1, sourcesAtOnce / blockSize);
        SourceJob job = new SourceJob(kernels, sums.cells, sums.values, more, blockSize, together, true);
        SourceJob.Result round = sums.options.run(task, job);
        paid = sources.isEmpty() ? round : job.merge(paid, round);
        sources.addElements(sources.size(), more);
        blocks += (count + blockSize - 1) / blockSize;
    }

    /** One ranking for each value. */
    List<Ranking> estimates(List<String> names) {
        Tally[] tallies = paid.tallies();
        List<Ranking> rankings = new ArrayList<>();
        for (int value = 0; value < sums.values; value++) {
            double[] exact = known.get(value);
            double[] scores = totals(tallies[2 * value]);
            double[] errors = errors(tallies[2 * value]);
            // Any score may owe a part to a few sources that were not drawn.
            double[] gains = totals(tallies[2 * value + 1]);
            double[] gainErrors = errors(tallies[2 * value + 1]);
            double unseen = (sums.options.isApproximate() && isFixedBySource) || !draws.isUniform()
                    ? RareEvents.size(gains, gainErrors, exact, LARGE_EVENT)
                    : RareEvents.size(gains, gainErrors, exact);
            double least = draws.isUniform() ? 0 : quantile(errors, LEAST_ERROR);
            for (int node = 0; node < scores.length; node++) {
                scores[node] += exact[node];
                errors[node] = Math.max(least, Math.sqrt(errors[node] * errors[node] + unseen * unseen));
            }
            rankings.add(Ranking.sampled(names, scores, errors).withSamples(size()));
        }
        return rankings;
    }

    private static double quantile(double[] numbers, double share) {
        double[] rising = numbers.clone();
        Arrays.sort(rising);
        return rising.length == 0 ? 0 : rising[(int) (share * (rising.length - 1))];
    }

    private double[] totals(Tally tally) {
        double[] totals = sums.cells(tally, 0);
        for (int node = 0; node < totals.length; node++) {
            totals[node] = sums.relabelled.nodeCount() * (totals[node] / size());
        }
        return totals;
    }

    private double[] errors(Tally tally) {
        int n = sums.relabelled.nodeCount();
        int size = size();
        double[] totals = sums.cells(tally, 0);
        double[] errors = sums.cells(tally, 1);
        int left = isFixedBySource && draws.isUniform() ? n - size : n;
        // A spread between b blocks is itself uncertain, by 1/√(2b − 2) of its size, and more often too low where what
        // sources pay is skewed. With uneven sources the error is taken two such steps higher.
        double margin = draws.isUniform() ? 1 : 1 + 2 / Math.sqrt(2.0 * blocks - 2);
        for (int node = 0; node < errors.length; node++) {
            double variance = Math.max(0, errors[node] - totals[node] / size * totals[node]) / (blocks - 1);
            errors[node] = margin * Math.sqrt(variance * n * left / size);
        }
        return errors;
    }
}
