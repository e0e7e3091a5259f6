package dev.clout.game.marginal;

import dev.clout.game.Ranking;
import dev.clout.reduction.RareEvents;
import dev.clout.reduction.Streams;
import dev.clout.reduction.Tally;
import dev.clout.run.Options;
import dev.clout.text.Wording;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Estimates semivalues from random permutations, without bias and with standard errors.
 *
 * <p>Unless the options fix their number, permutations are drawn in rounds until the top is steady: each of its scores
 * has a standard error within 1% of its lead over the median score, or of the mean distance from the median if that is
 * more. Tied scores never get there, so the work has a limit, which grows as the square root of a permutation's cost.
 */
public final class Sampler {
    private static final double STEADY = 0.01;
    private static final long LEAST_BATCHES = 128;
    private static final long FIRST_ROUND_STEPS = 1 << 23;
    private static final long BLOCK_STEPS = 1 << 24;
    private static final long MOST_BLOCKS = 1 << 24;
    private static final double LIMIT_AT_UNIT_COST = 8e6;

    /** Errors beyond this share of the lead leave the order of the top in doubt, which is worth a warning. */
    private static final double DOUBTFUL = 0.25;

    private final List<String> names;
    private final Marginals game;
    private final Options options;
    private final List<SamplePlan> plans;
    private final List<double[]> known;
    private final long stepsPerSample;
    private Tally tally = new Tally(0);
    private long samples;
    private long batches;

    private Sampler(List<String> names, Marginals game, List<Semivalue> values, Options options) {
        this.names = names;
        this.game = game;
        this.options = options;
        plans = values.stream().map(value -> new SamplePlan(game, value)).toList();
        known = IntStream.range(0, values.size())
                .mapToObj(i -> knownPart(game, values.get(i), plans.get(i)))
                .toList();
        long passes = 1 + plans.stream().mapToLong(plan -> plan.strata.size()).sum();
        stepsPerSample = passes * Math.max(game.steps(), 16);
    }

    /** One ranking for each value. It is exact if the value weighs only the game's fixed sizes. */
    public static List<Ranking> rank(List<String> names, Marginals game, List<Semivalue> values, Options options) {
        Sampler sampler = new Sampler(names, game, values, options);
        if (options.samples().isPresent()) {
            sampler.draw(sampler.permutationsFor(options.samples().getAsLong()));
        } else if (!sampler.plans.stream().allMatch(SamplePlan::isEmpty)) {
            sampler.drawUntilSteady();
        }
        return IntStream.range(0, values.size()).mapToObj(sampler::report).toList();
    }

    /** What needs no sampling: the fixed sizes, and the baselines of the snapshots. */
    private static double[] knownPart(Marginals game, Semivalue value, SamplePlan plan) {
        int n = game.players();
        double[] beta = value.sizeWeights(n);
        double baselines = plan.strata.stream()
                .flatMapToInt(stratum -> Arrays.stream(stratum.sizes))
                .mapToDouble(size -> beta[size] * game.baseline(size))
                .sum();
        double[] part = new double[n];
        Arrays.fill(part, baselines);
        int[] order = IntStream.range(0, n).toArray();
        double[] marginals = new double[n];
        Marginals.Kernel kernel = game.newKernel();
        for (int size = 0; size < n; size++) {
            if (beta[size] > 0 && game.isFixed(size)) {
                kernel.snapshot(order, size, marginals);
                for (int player = 0; player < n; player++) {
                    part[player] += beta[size] * marginals[player];
                }
            }
        }
        return part;
    }

    /** All values share one sweep, but those that take snapshots of their own divide the work among them. */
    private long permutationsFor(long work) {
        long takers = plans.stream().filter(plan -> !plan.strata.isEmpty()).count();
        return Math.max(Math.min(work, LEAST_BATCHES), work / Math.max(1, takers));
    }

    private void drawUntilSteady() {
        long first = Math.max(LEAST_BATCHES, FIRST_ROUND_STEPS / stepsPerSample);
        long limit = (long) (LIMIT_AT_UNIT_COST / Math.sqrt((double) stepsPerSample));
        draw(first);
        while (samples < limit) {
            double worst = IntStream.range(0, plans.size())
                    .mapToDouble(value -> unsteadiness(estimate(value).ranking))
                    .max()
                    .orElse(0);
            if (worst <= STEADY) {
                return;
            }
            double shortfall = worst / STEADY;
            double growth = Math.min(8, 1.2 * shortfall * shortfall);
            draw(Math.min(limit, (long) (growth * (double) samples)) - samples);
        }
    }

    private void draw(long count) {
        long shortBlocks = Math.min(MOST_BLOCKS, count / Math.max(1, BLOCK_STEPS / stepsPerSample));
        int blocks = (int) Math.min(count, Math.max(LEAST_BATCHES, shortBlocks));
        long seed = Streams.derive(options.seed(), "permutations");
        Tally round = options.run(
                "sampling permutations to " + (samples + count),
                new SampleJob(game, plans, seed, batches, blocks, count));
        tally = samples == 0 ? round : tally.absorb(round);
        samples += count;
        batches += blocks;
    }

    /** A ranking, and whether any player's samples varied. */
    private record Sampled(Ranking ranking, boolean varied) {}

    private Sampled estimate(int value) {
        int n = names.size();
        double[] scores = new double[n];
        double[] errors = new double[n];
        for (int player = 0; player < n; player++) {
            int cell = SampleJob.cell(value, n, player);
            double mean = tally.get(cell) / (double) samples;
            double meanSquare = tally.get(cell + 1) / (double) samples;
            scores[player] = mean;
            errors[player] = Math.sqrt(Math.max(0, meanSquare - mean * mean) / (double) (batches - 1));
        }
        double[] exact = known.get(value);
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
            errors[player] = varied.test(player) ? errors[player] : unseen;
            scores[player] += exact[player];
        }
        return new Sampled(Ranking.sampled(names, scores, errors), unseen > 0);
    }

    /** The largest standard error at the top, as a share of the lead that it blurs. */
    private double unsteadiness(Ranking ranking) {
        if (ranking.size() == 0) {
            return 0;
        }
        double median = ranking.score(ranking.nodeAt(ranking.size() / 2 + 1));
        double spread = Arrays.stream(ranking.scores())
                .map(score -> Math.abs(score - median))
                .average()
                .orElse(0);
        double worst = 0;
        for (Ranking.Entry entry : ranking.top(options.top())) {
            if (entry.standardError() > RareEvents.ROUNDING * Math.abs(entry.score())) {
                worst = Math.max(worst, entry.standardError() / Math.max(entry.score() - median, spread));
            }
        }
        return worst;
    }

    private Ranking report(int value) {
        if (plans.get(value).isEmpty() && options.samples().isEmpty()) {
            return Ranking.exact(names, known.get(value));
        }
        Sampled sampled = estimate(value);
        Ranking ranking = sampled.ranking.withSamples(samples);
        String drawn = "Sampled " + Wording.count(samples, "permutation") + ". ";
        if (plans.get(value).isEmpty()) {
            return ranking.withNote(drawn + "This value leaves nothing to chance.");
        }
        if (!sampled.varied) {
            return ranking.withNote(
                    "Warning: all " + Wording.count(samples, "sampled permutation")
                            + " gave the same, so the standard errors show nothing. Groups too rare to be drawn may decide the true scores and their order. Raise --samples, or try another --value.");
        }
        double reached = unsteadiness(ranking);
        String errors = Double.isFinite(reached)
                ? "standard errors are within " + Wording.number(Math.ceil(1000 * reached) / 10)
                        + "% of the scores' lead over the median"
                : "its scores have no lead over the median";
        String top = "The top " + Math.min(options.top(), ranking.size());
        if (reached <= STEADY) {
            return ranking.withNote(drawn + top + " is steady: " + errors + ".");
        }
        return ranking.withNote((reached > DOUBTFUL ? "Warning: the order is in doubt. " : "") + drawn + top
                + " is not steady: " + errors + ", and the aim is 1%. Raise --samples for more.");
    }
}
