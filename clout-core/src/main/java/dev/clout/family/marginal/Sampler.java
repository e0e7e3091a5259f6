package dev.clout.family.marginal;

import dev.clout.game.Ranking;
import dev.clout.note.Note;
import dev.clout.run.Options;
import dev.clout.value.Semivalue;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Estimates semivalues from random permutations, without bias and with standard errors. */
public final class Sampler {
    private final List<String> names;
    private final Marginals game;
    private final Options options;
    private final List<SamplePlan> plans;
    private final List<double[]> known;
    private final Rounds rounds;

    private Sampler(List<String> names, Marginals game, List<Semivalue> values, Options options) {
        this.names = names;
        this.game = game;
        this.options = options;
        plans = values.stream().map(value -> new SamplePlan(game, value)).toList();
        known = IntStream.range(0, values.size())
                .mapToObj(i -> knownPart(game, values.get(i), plans.get(i)))
                .toList();
        long passes = 1 + plans.stream().mapToLong(plan -> plan.strata.size()).sum();
        rounds = new Rounds(
                game, passes * Math.max(game.steps(), 16), options, round -> new SampleJob(game, plans, round));
    }

    /** One ranking for each value. It is exact if the value weighs only the game's fixed sizes. */
    public static List<Ranking> rank(List<String> names, Marginals game, List<Semivalue> values, Options options) {
        Sampler sampler = new Sampler(names, game, values, options);
        if (options.samples().isPresent()) {
            sampler.rounds.draw(sampler.permutationsFor(options.samples().getAsLong()));
        } else if (!sampler.plans.stream().allMatch(SamplePlan::isEmpty)) {
            sampler.rounds.drawEnough(() -> IntStream.range(0, values.size())
                    .mapToObj(sampler::estimate)
                    .toList());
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

    /**
     * The permutations for so much work. All values share one sweep, but those that need snapshots divide the work.
     */
    private long permutationsFor(long work) {
        long takers = plans.stream().filter(plan -> !plan.strata.isEmpty()).count();
        return Math.max(Math.min(work, Rounds.LEAST_BATCHES), work / Math.max(1, takers));
    }

    private Ranking estimate(int value) {
        IntToDoubleFunction rare = plans.get(value).isEmpty() ? player -> 0 : game::rareMarginal;
        return rounds.estimate(names, value * names.size(), known.get(value), false, rare);
    }

    private Ranking report(int value) {
        if (!plans.get(value).isEmpty()) {
            return rounds.report(estimate(value));
        }
        return options.samples().isEmpty()
                ? Ranking.exact(names, known.get(value))
                : estimate(value)
                        .withTypedNote(Note.info(
                                Note.Kind.SAMPLING,
                                rounds.drawn(),
                                " Under this value, every order gives the same scores."));
    }
}
