package dev.clout.game.influence;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.cover.Cover;
import dev.clout.search.cover.CoverSearch;
import dev.clout.search.cover.SetCover;
import dev.clout.search.cover.SetSystem;
import dev.clout.search.cover.StoredSets;
import dev.clout.text.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * IMM (Tang, Shi and Xiao 2015): seeds that reach 1 − 1/e − ε of the best spread with probability 1 − 1/n^ℓ. The seeds
 * are chosen on fresh sets, which the proof needs (Chen 2018).
 */
final class Imm {
    private static final double GREEDY_SHARE = 1 - 1 / Math.E;
    private static final double PLENTY_SETS = 500_000;
    private static final double PLENTY_MEMBERS = 1e7;

    private final Triggers triggers;
    private final Roots roots;
    private final int n;
    private final Accuracy accuracy;
    private final Options options;
    private final int count;

    /** ln of the number of seed sets. */
    private final double logChoices;

    /** ln of the odds against each of the two phases failing. */
    private final double logOdds;

    private double meanSize = 1;

    Imm(Triggers triggers, Roots roots, int count, Accuracy accuracy, Options options) {
        this.triggers = triggers;
        this.roots = roots;
        this.n = roots.n;
        this.accuracy = accuracy;
        this.options = options;
        this.count = count;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += StrictMath.log((double) (n - i) / (i + 1));
        }
        this.logChoices = Math.max(0, sum);
        this.logOdds = accuracy.ell() * StrictMath.log(n) + StrictMath.log(2);
    }

    Influence.Choice choose() {
        long wanted = options.samples().orElseGet(this::setsNeeded);
        int[] seeds = greedy(draw(wanted).toSystem(null)).seeds();
        double share = GREEDY_SHARE - accuracy.epsilon();
        String promise = options.samples().isPresent() || share <= 0
                ? "with no guarantee"
                : "to reach at least " + Wording.number(100 * share) + "% of the best possible spread, "
                        + accuracy.confidence(n);
        return new Influence.Choice(
                Arrays.stream(seeds).boxed().toList(),
                "IMM chose the seeds on " + wanted + " reverse-reachable sets, " + promise + ".");
    }

    /** Sets for a search that goes beyond greedy: as many as IMM needs, or more where they are cheap. */
    StoredSets drawPlenty() {
        if (options.samples().isPresent()) {
            return draw(options.samples().getAsLong());
        }
        long needed = setsNeeded();
        return draw(Math.max(needed, (long) (options.effort() * Math.min(PLENTY_SETS, PLENTY_MEMBERS / meanSize))));
    }

    private StoredSets draw(long wanted) {
        StoredSets sets = new StoredSets(n);
        StoreJob.grow(sets, wanted, meanSize, triggers, roots, Streams.derive(options.seed(), "seeds"), options);
        return sets;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Covering(int[] seeds, double sets) {}

    private Covering greedy(SetSystem system) {
        Problem problem = new Problem(count, new BitSet(), IntStream.range(0, n).toArray());
        Cover cover = new SetCover(system, problem, options);
        int[] seeds = new CoverSearch(cover, problem, system.items(), options.locally()).greedy();
        return new Covering(seeds, cover.worth());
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
        for (int round = 1; round <= Accuracy.rounds(n) && n >> round >= count; round++) {
            double guess = Math.scalb((double) n, -round);
            long wanted = Accuracy.sets(n, logChoices + logOdds + Accuracy.logLog2(n), loose, guess);
            StoreJob.grow(
                    sets,
                    wanted,
                    meanSize,
                    triggers,
                    roots,
                    Streams.derive(options.seed(), "seed round " + round),
                    options);
            meanSize = sets.meanSize();
            double spread = n * greedy(sets.toSystem(null)).sets() / sets.count();
            if (spread >= (1 + loose) * guess) {
                return spread / (1 + loose);
            }
        }
        return count;
    }
}
