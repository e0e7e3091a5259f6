package dev.clout.game.influence;

import dev.clout.game.Ranking;
import dev.clout.game.SizeFactor;
import dev.clout.graph.Graph;
import dev.clout.reduction.PayoffTables;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * ASV-RR and ASNI-RR (Chen and Teng 2017, algorithm 1), for any semivalue. The first phase finds a lower bound on the
 * k-th score; the second draws the sets that this bound calls for, afresh, so the estimate has no bias.
 */
final class Estimator {
    /** A round costs O(n) whatever it draws, so the first one draws at least one set for this many nodes. */
    private static final int NODES_PER_FIRST_SET = 256;

    private final Graph graph;
    private final Triggers triggers;
    private final Roots roots;
    private final BitSet given;
    private final List<Semivalue> values;
    private final PayoffTables payoffTables;
    private final Accuracy accuracy;
    private final Options options;
    private final int n;
    private final int k;
    private long firstPhaseSets;

    Estimator(
            Graph graph,
            Triggers triggers,
            Roots roots,
            BitSet given,
            List<Semivalue> values,
            Accuracy accuracy,
            Options options) {
        this.graph = graph;
        this.triggers = triggers;
        this.roots = roots;
        this.given = given;
        this.values = values;
        this.accuracy = accuracy;
        this.options = options;
        this.n = graph.nodeCount();
        this.k = Math.min(options.top(), n - given.cardinality());
        this.payoffTables = new PayoffTables(values, SizeFactor.one(), n, given.cardinality());
    }

    List<Ranking> rank() {
        if (options.samples().isPresent()) {
            return estimate(options.samples().getAsLong(), Roulette.NONE);
        }
        double bound = lowerBound();
        Roulette roulette = Roulette.forError(n, accuracy.epsilon(), bound);
        // The roulette's shift is one more estimate that may fail, and takes its share of the error.
        int estimates = roulette.isPlayed() ? n + 1 : n;
        double error = accuracy.epsilon() * (roulette.isPlayed() ? 1 - Roulette.ERROR_SHARE : 1);
        double logOdds = accuracy.ell() * StrictMath.log(n) + StrictMath.log(4.0 * estimates);
        return estimate(Accuracy.sets(n, logOdds, error, bound), roulette);
    }

    private List<Ranking> estimate(long sets, Roulette roulette) {
        ScoreJob job = new ScoreJob(
                triggers, roots, given, payoffTables, roulette, sets, Streams.derive(options.seed(), "scores"));
        long[] result = options.run("Drawing reverse-reachable sets", job);
        List<Ranking> rankings = new ArrayList<>();
        for (int value = 0; value < values.size(); value++) {
            boolean isShifted =
                    roulette.isPlayed() && given.isEmpty() && values.get(value).isShapley(n);
            double shift = isShifted ? 1 - job.total(result, value) / (double) sets : 0;
            double[] scores = new double[n];
            double[] errors = new double[n];
            for (int node = 0; node < n; node++) {
                double sum = job.sum(result, value, node);
                double squares = job.squares(result, value, node);
                // A node that no set held is as uncertain as if one had.
                boolean isUnseen = squares == 0 && (sets < n || !roots.weights.isNone() || roulette.isPlayed());
                double spread = isUnseen ? 1 : Math.max(0, squares - sum * sum / (double) sets);
                scores[node] = roots.meanWeight() * (n * sum / (double) sets + shift);
                errors[node] = roots.meanWeight()
                        * Math.sqrt(spread * n * n / (double) sets / (double) (sets - 1) + shift * shift);
            }
            rankings.add(withNotes(
                    Ranking.sampled(graph.names(), scores, errors).withSamples(sets), values.get(value), sets));
        }
        return rankings;
    }

    /** At most the k-th score under every value, or else 1. Halves a guess until the estimates clear it. */
    private double lowerBound() {
        double loose = accuracy.loose();
        double logOdds = (accuracy.ell() + 1) * StrictMath.log(n) + Accuracy.logLog2(n) + StrictMath.log(2);
        double[][] sums = new double[values.size()][n];
        double estimate = 0;
        for (int round = 1; round <= Accuracy.rounds(n); round++) {
            double guess = Math.scalb((double) n, -round);
            long wanted = Math.max(Accuracy.sets(n, logOdds, loose, guess), n / NODES_PER_FIRST_SET);
            if (wanted > firstPhaseSets) {
                estimate = addRound(round, wanted, sums);
            }
            if (estimate >= (1 + loose) * guess) {
                return estimate / (1 + loose);
            }
        }
        return 1;
    }

    /** Draws until there are {@code wanted} sets, and returns the least k-th estimate among the values. */
    private double addRound(int round, long wanted, double[][] sums) {
        Roulette roulette = Roulette.forError(n, accuracy.epsilon(), Math.scalb((double) n, -round));
        ScoreJob job = new ScoreJob(
                triggers,
                roots,
                given,
                payoffTables,
                roulette,
                wanted - firstPhaseSets,
                Streams.derive(options.seed(), "round " + round));
        long[] result = options.run("Sizing the sample", job);
        firstPhaseSets = wanted;
        double least = Double.MAX_VALUE;
        for (int value = 0; value < sums.length; value++) {
            for (int node = 0; node < n; node++) {
                sums[value][node] += job.sum(result, value, node);
            }
            least = Math.min(least, n * kthLargest(sums[value]) / (double) wanted);
        }
        return least;
    }

    private double kthLargest(double[] numbers) {
        DoubleHeapPriorityQueue largest = new DoubleHeapPriorityQueue(Arrays.copyOf(numbers, k));
        for (int i = k; i < numbers.length; i++) {
            if (numbers[i] > largest.firstDouble()) {
                largest.dequeueDouble();
                largest.enqueue(numbers[i]);
            }
        }
        return largest.firstDouble();
    }

    private Ranking withNotes(Ranking ranking, Semivalue value, long sets) {
        String drawn = "Drew " + sets + " reverse-reachable sets";
        if (options.samples().isPresent()) {
            return ranking.withNote(drawn + ". A chosen number of sets carries no guarantee; see the standard errors.");
        }
        double kth = ranking.score(ranking.nodeAt(k));
        int players = n - given.cardinality();
        boolean isSolo = value.isSolo(players);
        String unit = Wording.number(roots.meanWeight());
        boolean bounded = kth >= roots.meanWeight() || (isSolo && given.isEmpty() && roots.weights.isNone());
        String source = isSolo ? "theorem 4" : value.isShapley(players) ? "theorem 3" : "the argument of theorem 3";
        String percent = Wording.number(100 * accuracy.epsilon()) + "%";
        Ranking noted = ranking.withNote(drawn + ", after " + firstPhaseSets + " to size the sample. By " + source
                + " of Chen and Teng, " + accuracy.confidence(n) + ", every score is off by at most " + percent
                + " of its true value or of " + (bounded ? "the true score at rank " + k : unit)
                + ", whichever is larger.");
        return bounded
                ? noted
                : noted.withNote("Theorem 3's condition fails: the score at rank " + k + " is about "
                        + Wording.number(kth) + ", below " + unit + ". So scores below " + unit
                        + " have only that absolute bound, not a relative one.");
    }
}
