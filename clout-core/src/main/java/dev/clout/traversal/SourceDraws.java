package dev.clout.traversal;

import dev.clout.reduction.Cumulative;
import dev.clout.reduction.Streams;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Chooses the sources of a sample, so that n times the mean of what they pay has no bias. For one use.
 *
 * <p>Where all sources matter about equally, they are drawn uniformly without replacement. Otherwise that would mostly
 * miss the few that decide the scores, and the spread of the sample would not show it. So the <i>heavy</i> sources, which
 * a sample drawn by importance would be certain to hold, are set apart to be summed exactly. The <i>light</i> ones are
 * drawn in proportion to their importance by systematic sampling (Madow 1949), and weighted by the inverse of that chance.
 */
final class SourceDraws {
    /** Sources are drawn uniformly unless one is more than this many times as important as the mean. */
    private static final double MOST_EVEN = 2;

    private final double[] weights;
    private final double[] importance;
    private final int[] shuffled;
    private final SplittableRandom random;

    /** A systematic sample of up to this many light sources holds none twice. */
    private final int capacity;

    /** The importance from which a source is heavy. */
    private final double heavyFrom;

    /** The running sum of the light sources' importance, in shuffled order; empty for uniform draws. */
    private final double[] cumulative;

    private int drawn;

    /** Prepares a first sample of {@code capacity} sources. The arrays are by label. */
    SourceDraws(double[] weights, double[] importance, int capacity, long seed) {
        int n = weights.length;
        this.weights = weights;
        this.importance = importance;
        this.capacity = capacity;
        shuffled = SourceSampler.drawSources(n, n, seed);
        random = Streams.of(Streams.derive(seed, "sources by importance"), 0);
        boolean isEven = isEven(importance);
        heavyFrom = isEven ? Double.POSITIVE_INFINITY : heavyFrom(importance, capacity);
        cumulative = new double[isEven ? 0 : n];
        double sum = 0;
        for (int i = 0; i < cumulative.length; i++) {
            sum += isLight(shuffled[i]) ? importance[shuffled[i]] : 0;
            cumulative[i] = sum;
        }
    }

    private static boolean isEven(double[] importance) {
        double sum = 0;
        double most = 0;
        for (double each : importance) {
            sum += each;
            most = Math.max(most, each);
        }
        return most > 0 && most <= MOST_EVEN * sum / importance.length;
    }

    /** Takes off the most important source for as long as it holds a whole draw's share of those that are left. */
    private static double heavyFrom(double[] importance, int draws) {
        double[] rising = importance.clone();
        Arrays.sort(rising);
        double[] sums = rising.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = rising.length - 1; i >= 0 && rising[i] > 0 && rising[i] * draws >= sums[i]; i--) {
            least = rising[i];
        }
        return least;
    }

    /** Whether the draws are uniform and without replacement, so that their error vanishes as they near all sources. */
    boolean isUniform() {
        return cumulative.length == 0;
    }

    private boolean isLight(int label) {
        return importance[label] > 0 && importance[label] < heavyFrom;
    }

    /** How many sources there are to draw from. */
    int population() {
        return isUniform()
                ? weights.length
                : (int) IntStream.range(0, weights.length).filter(this::isLight).count();
    }

    int[] heavy() {
        return IntStream.range(0, weights.length)
                .filter(label -> importance[label] >= heavyFrom)
                .toArray();
    }

    /** The true weights of the light nodes, and 0 for the heavy ones. */
    EndWeights light() {
        if (isUniform()) {
            return EndWeights.of(weights);
        }
        double[] light = new double[weights.length];
        Arrays.setAll(light, label -> isLight(label) ? weights[label] : 0);
        return EndWeights.of(light);
    }

    /** As {@link #light}, with each source's weight divided by how many times likelier than 1/n it is to be drawn. */
    EndWeights scaled() {
        if (isUniform()) {
            return light();
        }
        double mean = cumulative[weights.length - 1] / weights.length;
        double[] scaled = new double[weights.length];
        Arrays.setAll(scaled, label -> isLight(label) ? weights[label] * (mean / importance[label]) : 0);
        return new EndWeights(scaled, light().target());
    }

    /** The next {@code count} sources. No block of {@code blockSize}, which is at most the capacity, holds one twice. */
    int[] next(int count, int blockSize) {
        if (isUniform()) {
            drawn += count;
            return Arrays.copyOfRange(shuffled, drawn - count, drawn);
        }
        int[] sources = new int[count];
        int batch = count <= capacity ? count : capacity / blockSize * blockSize;
        for (int from = 0; from < count; from += batch) {
            drawSystematically(sources, from, Math.min(batch, count - from));
        }
        return sources;
    }

    /** Takes the sources at evenly spaced points of the running sum, from a random start, and shuffles them. */
    private void drawSystematically(int[] sources, int from, int count) {
        int last = cumulative.length - 1;
        double start = random.nextDouble();
        for (int i = 0; i < count; i++) {
            double point = (start + i) / count * cumulative[last];
            sources[from + i] = shuffled[Cumulative.firstAbove(cumulative, 0, last, point)];
            IntArrays.swap(sources, from + i, from + random.nextInt(i + 1));
        }
    }
}
