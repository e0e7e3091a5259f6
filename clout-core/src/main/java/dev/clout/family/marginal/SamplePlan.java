package dev.clout.family.marginal;

import dev.clout.value.Semivalue;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Which estimator serves each group size of one value.
 *
 * <p>A sweep credits each player at one size, so it suits a value that is spread over many. A snapshot credits every
 * player at the same size: it serves concentrated values, and the sizes where marginals are steep. Snapshot sizes are
 * cut into strata that grow fourfold from either end, and each permutation draws one size from each stratum.
 */
final class SamplePlan implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A value is swept if no size has more than this many times its even share. */
    private static final double WIDEST_SWEEP = 4.5;

    /** A stratum with less than this much of one size's even share joins the next. */
    private static final double LIGHTEST_STRATUM = 0.01;

    /** n·β(k) at the sizes swept, and 0 elsewhere; empty if there are none. */
    final double[] sweepWeights;

    final List<Stratum> strata = new ArrayList<>();

    SamplePlan(Marginals game, Semivalue value) {
        int n = game.players();
        double[] beta = value.sizeWeights(n);
        Arrays.setAll(beta, k -> game.isFixed(k) ? 0 : beta[k]);
        boolean spread = Arrays.stream(beta).allMatch(weight -> weight * n <= WIDEST_SWEEP);
        double[] swept = new double[n];
        for (int k = 0; k < n; k++) {
            if (spread && !game.isSteep(k)) {
                swept[k] = n * beta[k];
                beta[k] = 0;
            }
        }
        sweepWeights = Arrays.stream(swept).anyMatch(weight -> weight > 0) ? swept : new double[0];
        stratify(game, beta);
    }

    private void stratify(Marginals game, double[] beta) {
        int n = beta.length;
        int[] sizes = IntStream.range(0, n).filter(k -> beta[k] > 0).toArray();
        double lightest = LIGHTEST_STRATUM / n;
        double left = Arrays.stream(beta).sum();
        double mass = 0;
        int start = 0;
        for (int end = 1; end <= sizes.length; end++) {
            int size = sizes[end - 1];
            mass += beta[size];
            left -= beta[size];
            if (end == sizes.length || (mass >= lightest && left >= lightest && differ(game, size, sizes[end]))) {
                strata.add(new Stratum(Arrays.copyOfRange(sizes, start, end), beta));
                start = end;
                mass = 0;
            }
        }
    }

    private static boolean differ(Marginals game, int size, int next) {
        int last = game.players() - 1;
        return next - size > last / 4
                || scale(Math.min(size, last - size)) != scale(Math.min(next, last - next))
                || (game.baseline(size) == 0) != (game.baseline(next) == 0);
    }

    private static int scale(int distanceFromEnd) {
        return Integer.numberOfLeadingZeros(distanceFromEnd) / 2;
    }

    /** Whether fixed sizes carry the whole value. */
    boolean isEmpty() {
        return sweepWeights.length == 0 && strata.isEmpty();
    }

    /** Sizes of which one is drawn, in proportion to β, to stand for all. */
    static final class Stratum implements Serializable {
        private static final long serialVersionUID = 1L;

        final int[] sizes;
        private final double[] cumulative;

        Stratum(int[] sizes, double[] beta) {
            this.sizes = sizes;
            cumulative = new double[sizes.length];
            double sum = 0;
            for (int i = 0; i < sizes.length; i++) {
                sum += beta[sizes[i]];
                cumulative[i] = sum;
            }
        }

        double mass() {
            return cumulative[sizes.length - 1];
        }

        int draw(SplittableRandom random) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * mass());
            return sizes[found < 0 ? -found - 1 : found];
        }
    }
}
