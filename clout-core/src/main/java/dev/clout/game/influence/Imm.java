package dev.clout.game.influence;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import java.util.Arrays;

/**
 * IMM (Tang, Shi and Xiao 2015): seeds that reach 1 − 1/e − ε of the best spread with probability 1 − 1/n^ℓ. The seeds
 * are chosen on fresh sets, which the proof needs (Chen 2018).
 */
final class Imm {
    private static final double GREEDY_SHARE = 1 - 1 / Math.E;

    private final Triggers triggers;
    private final int n;
    private final Accuracy accuracy;
    private final Options options;
    private final int[] seeds;

    /** ln of the number of seed sets. */
    private final double logChoices;

    /** ln of the odds against each of the two phases failing. */
    private final double logOdds;

    private double meanSize = 1;

    Imm(Triggers triggers, int n, int count, Accuracy accuracy, Options options) {
        this.triggers = triggers;
        this.n = n;
        this.accuracy = accuracy;
        this.options = options;
        this.seeds = new int[count];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += StrictMath.log((double) (n - i) / (i + 1));
        }
        this.logChoices = Math.max(0, sum);
        this.logOdds = accuracy.ell() * StrictMath.log(n) + StrictMath.log(2);
    }

    Influence.Choice choose() {
        long wanted = options.samples().orElseGet(this::setsNeeded);
        StoredSets sets = new StoredSets(n);
        sets.growTo(wanted, meanSize, triggers, Streams.derive(options.seed(), "seeds"), options);
        sets.cover(seeds);
        double share = GREEDY_SHARE - accuracy.epsilon();
        String promise = options.samples().isPresent() || share <= 0
                ? "with no guarantee"
                : "to reach at least " + Wording.number(100 * share) + "% of the best possible spread, "
                        + accuracy.confidence(n);
        return new Influence.Choice(
                Arrays.stream(seeds).boxed().toList(),
                "IMM chose the seeds on " + wanted + " reverse-reachable sets, " + promise + ".");
    }

    private long setsNeeded() {
        double alpha = Math.sqrt(logOdds + StrictMath.log(2));
        double beta = Math.sqrt(GREEDY_SHARE * (logChoices + logOdds + StrictMath.log(2)));
        double root = (GREEDY_SHARE * alpha + beta) / accuracy.epsilon();
        return Accuracy.whole(2.0 * n * root * root / lowerBound());
    }

    /** At most the best spread, which the seeds alone make at least their number. */
    private double lowerBound() {
        double loose = accuracy.loose();
        StoredSets sets = new StoredSets(n);
        for (int round = 1; round <= Accuracy.rounds(n) && n >> round >= seeds.length; round++) {
            double guess = Math.scalb((double) n, -round);
            long wanted = Accuracy.sets(n, logChoices + logOdds + Accuracy.logLog2(n), loose, guess);
            sets.growTo(wanted, meanSize, triggers, Streams.derive(options.seed(), "seed round " + round), options);
            meanSize = sets.meanSize();
            double spread = (double) n * (double) sets.cover(seeds) / (double) sets.count();
            if (spread >= (1 + loose) * guess) {
                return spread / (1 + loose);
            }
        }
        return seeds.length;
    }
}
