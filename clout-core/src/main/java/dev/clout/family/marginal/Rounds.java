package dev.clout.family.marginal;

import dev.clout.game.Ranking;
import dev.clout.reduction.RareEvents;
import dev.clout.reduction.Steadiness;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Job;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The permutations drawn so far, and the scores and standard errors that they give.
 *
 * <p>Unless the options fix their number, permutations are drawn in rounds until the top is steady: each of its scores
 * has a standard error within 1% of its lead over the median score, or of the mean distance from the median if that is
 * more. Tied scores never get there, so the work has a limit, which grows as the square root of a permutation's cost.
 */
final class Rounds {
    static final long LEAST_BATCHES = 128;

    private static final long FIRST_ROUND_STEPS = 1 << 23;
    private static final long BLOCK_STEPS = 1 << 24;
    private static final long MOST_BLOCKS = 1 << 24;
    private static final double LIMIT_AT_UNIT_COST = 8e6;

    /** Errors beyond this share of the lead leave the order of the top in doubt, which is worth a warning. */
    private static final double DOUBTFUL = 0.25;

    private final long stepsPerSample;
    private final Options options;
    private final Function<Round, Job<Tally>> jobs;
    private Tally tally = new Tally(0);
    private long samples;
    private long batches;

    Rounds(long stepsPerSample, Options options, Function<Round, Job<Tally>> jobs) {
        this.stepsPerSample = stepsPerSample;
        this.options = options;
        this.jobs = jobs;
    }

    /** Draws until the top of each of these estimates is steady, or the work reaches its limit. */
    void drawUntilSteady(Supplier<List<Ranking>> estimates) {
        long first = Math.max(LEAST_BATCHES, FIRST_ROUND_STEPS / stepsPerSample);
        long limit = (long) (LIMIT_AT_UNIT_COST / Math.sqrt((double) stepsPerSample));
        draw(first);
        while (samples < limit) {
            double worst = estimates.get().stream()
                    .mapToDouble(ranking -> Steadiness.blur(ranking, options.top()))
                    .max()
                    .orElse(0);
            if (worst <= Steadiness.SHARP) {
                return;
            }
            double shortfall = worst / Steadiness.SHARP;
            double growth = Math.min(8, 1.2 * shortfall * shortfall);
            draw(Math.min(limit, (long) (growth * (double) samples)) - samples);
        }
    }

    void draw(long count) {
        long shortBlocks = Math.min(MOST_BLOCKS, count / Math.max(1, BLOCK_STEPS / stepsPerSample));
        int blocks = (int) Math.min(count, Math.max(LEAST_BATCHES, shortBlocks));
        long seed = Streams.derive(options.seed(), "permutations");
        Tally round = options.run(
                "Sampling " + (samples + count) + " random orders",
                jobs.apply(new Round(seed, batches, blocks, count)));
        tally = samples == 0 ? round : tally.absorb(round);
        samples += count;
        batches += blocks;
    }

    /**
     * The quantities from {@code first} on, one for each name.
     *
     * @param exact the part of each that was not sampled
     * @param isSteep whether a few rare marginals outweigh the rest, so that any player may have missed one
     */
    Ranking estimate(List<String> names, int first, double[] exact, boolean isSteep) {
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
        for (int player = 0; player < n; player++) {
            errors[player] = varied.test(player) ? Math.max(errors[player], isSteep ? unseen : 0) : unseen;
            scores[player] += exact[player];
        }
        return Ranking.sampled(names, scores, errors).withSamples(samples);
    }

    /** A sentence on how many were drawn, and a space. */
    String drawn() {
        return "Estimated from " + Wording.count(samples, "random order") + " of joining. ";
    }

    /** An estimate, with a note on how far it can be trusted. */
    Ranking report(Ranking ranking) {
        if (IntStream.rangeClosed(1, ranking.size())
                .allMatch(rank -> ranking.standardError(ranking.nodeAt(rank)) == 0)) {
            return ranking.withNote("Warning: all " + Wording.count(samples, "random order")
                    + " that were sampled gave the same scores, so the standard errors show nothing. Groups too rare to be"
                    + " drawn may decide the true scores and their order. Raise --samples, or try another --value.");
        }
        double reached = Steadiness.blur(ranking, options.top());
        String errors = Double.isFinite(reached)
                ? "Its sampling error is at most " + Wording.number(Math.ceil(1000 * reached) / 10)
                        + "% of the gap between a top score and a typical one."
                : "Its scores are no higher than a typical one.";
        String top = "The top " + Math.min(options.top(), ranking.size());
        if (reached <= Steadiness.SHARP) {
            return ranking.withNote(drawn() + top + " is steady: another sample would give much the same. " + errors);
        }
        return ranking.withNote((reached > DOUBTFUL ? "Warning: the order is in doubt. " : "") + drawn() + top
                + " is not steady, so close scores may swap places. " + errors
                + " A higher --samples makes it steadier.");
    }
}
