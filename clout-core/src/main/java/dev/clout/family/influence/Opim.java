package dev.clout.family.influence;

import dev.clout.note.Note;
import dev.clout.reduction.SamplingLoop;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.cover.Cover;
import dev.clout.search.cover.CoverSearch;
import dev.clout.search.cover.SetCover;
import dev.clout.search.cover.SetSystem;
import dev.clout.search.cover.StoredSets;
import dev.clout.text.Wording;
import dev.clout.work.WorkLimit;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Seeds that reach at least 1 − 1/e − ε of the best spread with probability 1 − 1/n^ℓ, after OPIM-C (Tang, Tang, Xiao
 * and Yuan 2018). One collection of reverse-reachable sets chooses the seeds, and bounds the best spread from above. An
 * independent one bounds the seeds' spread from below. Both grow until the ratio of the bounds is high enough.
 */
final class Opim {
    private static final double GREEDY_SHARE = 1 - 1 / Math.E;

    /** The checking collection has one set for this many in the choosing one. */
    private static final int CHOOSING_PER_CHECKING = 4;

    /** The search may take so many steps for each member of a set. */
    private static final double SEARCH_COST_PER_MEMBER = 20;

    /** Seeds cover a smaller share of a larger collection, so a forecast is raised by this factor. */
    private static final double MARGIN = 1.1;

    private static final double MOST_GROWTH = 16;

    /** A longer search draws up to this many sets, as far as {@link #EXTRA_SETS} allows. */
    private static final double PLENTY_SETS = 500_000;

    /** The work that a longer search may put into sets beyond those that it needs, at one step for each member. */
    static final WorkLimit EXTRA_SETS = WorkLimit.ofSteps(1e7);

    private final Triggers triggers;
    private final Roots roots;
    private final int n;
    private final Accuracy accuracy;
    private final Options options;
    private final Problem problem;
    private int checksMade;

    /** Seeds that cover so many sets of a system, of which no seeds cover more than {@code bound}. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Covering(SetSystem system, int[] seeds, double covered, double bound) {
        int sets() {
            return system.items();
        }

        long checks() {
            return Math.max(1, sets() / CHOOSING_PER_CHECKING);
        }
    }

    /** Seeds whose spread is at least {@code ratio} times the best. */
    private record Proved(Covering covering, double ratio) {}

    Opim(Triggers triggers, Roots roots, int count, Accuracy accuracy, Options options) {
        this.triggers = triggers;
        this.roots = roots;
        this.n = roots.n;
        this.accuracy = accuracy;
        this.options = options;
        problem = Problem.exactly(count, new BitSet(), IntStream.range(0, n).toArray());
    }

    Spreading.ProvedSeeds choose() {
        Proved proved = options.samples().isPresent()
                ? check(cover(draw(options.samples().getAsLong(), 1)))
                : growUntilProved(new StoredSets(n));
        Covering covering = proved.covering;
        Problem ordering = problem.among(covering.seeds);
        Cover cover = new SetCover(covering.system, ordering, options);
        int[] order = new CoverSearch(cover, ordering, covering.sets(), options.locally()).greedy();
        return new Spreading.ProvedSeeds(
                Arrays.stream(order).boxed().toList(),
                proved.ratio,
                Note.info(
                        Note.Kind.PROOF,
                        "The seeds were chosen on " + covering.sets() + " simulated spreads and checked on "
                                + covering.checks() + " more. They reach at least "
                                + Wording.percent(proved.ratio, RoundingMode.FLOOR) + " of the best possible spread. "
                                + accuracy.confidence(n)));
    }

    /**
     * Sets for a longer search: twice as many as {@link #choose} takes, or more where they are cheap. They are fresh,
     * since that search's bound is for a number of sets that was fixed beforehand.
     */
    StoredSets drawPlenty() {
        if (options.samples().isPresent()) {
            return draw(options.samples().getAsLong(), 1);
        }
        StoredSets pilot = new StoredSets(n);
        long needed = 2L * growUntilProved(pilot).covering.sets();
        double meanSize = pilot.meanSize();
        double cheap = options.effort() * Math.min(PLENTY_SETS, options.steps(EXTRA_SETS) / meanSize);
        return draw(Math.max(needed, (long) cheap), meanSize);
    }

    private StoredSets draw(long wanted, double meanSize) {
        StoreJob.checkRoom(wanted, meanSize);
        StoredSets sets = new StoredSets(n);
        StoreJob.grow(sets, wanted, triggers, roots, Streams.derive(options.seed(), "seeds"), options);
        return sets;
    }

    private Proved growUntilProved(StoredSets sets) {
        Choosing choosing = new Choosing(sets);
        new SamplingLoop(SetJob.firstBatch(n), MOST_GROWTH).run(choosing);
        return Objects.requireNonNull(choosing.proved);
    }

    /** The collection that chooses the seeds. It is enough once they pass a check on fresh sets. */
    private final class Choosing implements SamplingLoop.Sample {
        private final StoredSets sets;
        private @Nullable Proved proved;

        Choosing(StoredSets sets) {
            this.sets = sets;
        }

        @Override
        public long growTo(long size) {
            long seed = Streams.derive(options.seed(), "seeds after " + sets.count());
            StoreJob.grow(sets, size, triggers, roots, seed, options);
            return size;
        }

        @Override
        public double sizeWanted() {
            double enough = enoughCovered();
            Covering covering = cover(sets);
            double growth = MARGIN * enough / covering.covered;
            if (covering.covered >= enough) {
                proved = check(covering);
                if (proved.ratio >= GREEDY_SHARE - accuracy.epsilon()) {
                    return sets.count();
                }
                growth = 2;
            }
            long wanted = Accuracy.whole(sets.count() * growth);
            StoreJob.checkRoom(wanted, sets.meanSize());
            return (double) wanted;
        }
    }

    /**
     * The sets that the seeds must cover before they are checked. The guarantee is met long before, but by seeds that
     * fit the noise of their sets, and the more so the more groups there are to choose from. The constants are measured
     * ones, and no part of the proof.
     */
    private double enoughCovered() {
        double logGroups = 0;
        for (int i = 0; i < problem.plannedSize(); i++) {
            logGroups += StrictMath.log((double) (n - i) / (i + 1));
        }
        return (40 + 2 * logGroups / 3) / (accuracy.epsilon() * accuracy.epsilon());
    }

    private Covering cover(StoredSets sets) {
        SetSystem system = sets.toSystem(null);
        Cover cover = new SetCover(system, problem, options);
        double steps = SEARCH_COST_PER_MEMBER * system.itemsOf().arcCount();
        Solution found = new CoverSearch(cover, problem, steps, options.locally()).swapped();
        double covered = cover.worth();
        return new Covering(system, found.members(), covered, Math.min(found.bound(), covered / GREEDY_SHARE));
    }

    /** The upper bound holds at all sizes at once, and takes half the risk. Check i takes 1/(i² + i) of the rest. */
    private Proved check(Covering covering) {
        checksMade++;
        long seed = Streams.derive(options.seed(), "seed check " + checksMade);
        HitJob job = new HitJob(triggers, roots, problem.with(covering.seeds), covering.checks(), seed);
        double hits = (double) options.run("Checking the seeds", job);
        double logOdds = accuracy.logOdds(n) + StrictMath.log(2);
        double logOddsOfCheck = logOdds + StrictMath.log(checksMade * (checksMade + 1.0));
        double best = new EmpiricalBernstein(accuracy.epsilon(), logOdds).upper(covering.bound, covering.bound);
        double least = new EmpiricalBernstein(accuracy.epsilon(), logOddsOfCheck).lower(hits, hits);
        double ratio = least / (double) covering.checks() / Math.min(1, best / covering.sets());
        return new Proved(covering, Math.min(1, ratio));
    }
}
