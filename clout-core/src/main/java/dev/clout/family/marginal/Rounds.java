package dev.clout.family.marginal;

import dev.clout.game.Ranking;
import dev.clout.note.Note;
import dev.clout.note.Setting;
import dev.clout.reduction.RareEvents;
import dev.clout.reduction.SamplingLoop;
import dev.clout.reduction.Steadiness;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import dev.clout.work.WorkLimit;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The permutations drawn so far, and the scores and standard errors that they give.
 *
 * <p>Unless the options fix their number, permutations are drawn until the top is sharp in the sense of {@link
 * Steadiness}, since there is no exact method to turn to for more digits. Tied scores never get there, so the work has
 * a limit, which grows as the square root of a permutation's cost.
 */
final class Rounds {
    static final long LEAST_BATCHES = 128;

    /** The first round takes at least this much work, so that a small game is not judged on a few orders. */
    static final WorkLimit FIRST_ROUND = WorkLimit.ofSteps(1 << 23);

    /** Sampling stops after this much work, times the square root of the steps that one order takes. */
    static final WorkLimit SAMPLING = WorkLimit.ofSteps(8e6);

    /** A large round is cut into blocks of about this much work. */
    static final WorkLimit BLOCK = WorkLimit.ofSteps(1 << 24);

    private static final long MOST_BLOCKS = 1 << 24;
    private static final double MOST_GROWTH = 8;

    private final Sweeps game;
    private final long stepsPerSample;
    private final Options options;
    private final Function<Round, Job<Tally>> jobs;
    private Tally tally = new Tally(0);
    private long samples;
    private long batches;

    Rounds(Sweeps game, long stepsPerSample, Options options, Function<Round, Job<Tally>> jobs) {
        this.game = game;
        this.stepsPerSample = stepsPerSample;
        this.options = options;
        this.jobs = jobs;
    }

    private boolean isApproximate() {
        return options.isApproximate() && game.mayApproximate();
    }

    /** The fewest samples that a run draws if it chooses their number. */
    long fewest() {
        return isApproximate() ? Steadiness.LEAST_SAMPLES : LEAST_BATCHES;
    }

    /** Draws until the top of each of these estimates is sharp, or steady in an approximation, or the work is at its limit. */
    void drawEnough(Supplier<List<Ranking>> estimates) {
        long first = Math.max(fewest(), (long) options.steps(FIRST_ROUND) / stepsPerSample);
        new SamplingLoop(first, MOST_GROWTH).run(new SamplingLoop.Sample() {
            @Override
            public long growTo(long size) {
                draw(size - samples);
                return samples;
            }

            @Override
            public double sizeWanted() {
                return estimates.get().stream()
                        .map(Rounds.this::steadiness)
                        .mapToDouble(isApproximate() ? Steadiness::sizeForSteady : Steadiness::sizeForSharp)
                        .max()
                        .orElse(0);
            }

            @Override
            public long largestSize() {
                return (long) (options.steps(SAMPLING) / Math.sqrt((double) stepsPerSample));
            }
        });
    }

    private Steadiness steadiness(Ranking ranking) {
        return new Steadiness(ranking, options.top(), samples);
    }

    void draw(long count) {
        long shortBlocks = Math.min(MOST_BLOCKS, count / Math.max(1, (long) options.steps(BLOCK) / stepsPerSample));
        int blocks = (int) Math.min(count, Math.max(LEAST_BATCHES, shortBlocks));
        long seed = Streams.derive(options.seed(), "permutations");
        Tally round = options.run(
                "Sampling " + game.describe(samples + count), jobs.apply(new Round(seed, batches, blocks, count)));
        tally = samples == 0 ? round : tally.absorb(round);
        samples += count;
        batches += blocks;
    }

    /**
     * The quantities from {@code first} on, one for each name.
     *
     * @param exact the part of each that was not sampled
     * @param isSteep whether a few rare marginals outweigh the rest, so that any player may have missed one
     * @param rareMarginal by quantity, as {@link Sweeps#rareMarginal}
     */
    Ranking estimate(List<String> names, int first, double[] exact, boolean isSteep, IntToDoubleFunction rareMarginal) {
        int n = names.size();
        double[] scores = new double[n];
        double[] errors = new double[n];
        for (int player = 0; player < n; player++) {
            int cell = 2 * (first + player);
            double mean = tally.get(cell) / (double) samples;
            double meanSquare = tally.get(cell + 1) / (double) samples;
            scores[player] = mean;
            errors[player] = Math.sqrt(Math.max(0, meanSquare - mean * mean) / (double) (batches - 1));
        }
        IntPredicate varied =
                player -> errors[player] > RareEvents.ROUNDING * (Math.abs(scores[player]) + Math.abs(exact[player]));
        // A player whose samples never varied is as uncertain as one whose samples did so rarely, or least.
        double unseen = Math.max(
                RareEvents.size(scores, errors, exact),
                IntStream.range(0, n)
                        .filter(varied)
                        .mapToDouble(player -> errors[player])
                        .min()
                        .orElse(0));
        double outsize = RareEvents.outsize(scores, errors, exact);
        for (int player = 0; player < n; player++) {
            errors[player] = varied.test(player) ? Math.max(errors[player], isSteep ? unseen : 0) : unseen;
            double rare = rareMarginal.applyAsDouble(player) / (double) samples;
            errors[player] = Math.hypot(errors[player], Math.max(outsize, rare));
            scores[player] += exact[player];
        }
        return Ranking.sampled(names, scores, errors).withSamples(samples);
    }

    /** A sentence on how many were drawn. */
    String drawn() {
        return "Estimated from " + game.describe(samples) + ".";
    }

    /** An estimate, with a note on how far it can be trusted. */
    Ranking report(Ranking ranking) {
        if (IntStream.rangeClosed(1, ranking.size())
                .allMatch(rank -> ranking.standardError(ranking.nodeAt(rank)) == 0)) {
            return ranking.withTypedNote(Note.warning(
                            Note.Kind.SAMPLING,
                            "all " + Wording.count(samples, "random order")
                                    + " that were sampled gave the same scores, so the standard errors show nothing. Groups too rare to be"
                                    + " drawn may decide the true scores and their order.")
                    .advising("Raise ", Setting.SAMPLES, ".")
                    .advising("Or try another choice of ", Setting.VALUE, "."));
        }
        return ranking.withTypedNote(steadiness(ranking).note(drawn()));
    }
}
