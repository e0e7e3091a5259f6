package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.SizeFactor;
import dev.clout.run.Options;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.cover.SampledBound;
import dev.clout.search.cover.SetObjective;
import dev.clout.search.cover.StoredSets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Influence for the search: a cover of stored reverse-reachable sets. Spreads are reported from fresh simulations. */
final class InfluenceObjective implements Searchable {
    private static final double SEARCH_STEPS = 1e9;

    private final Spreading model;
    private final NodeWeights weights;
    private final SetObjective sets;
    private final double total;

    /** The spread that one set stands for. */
    private final double unit;

    InfluenceObjective(Spreading model, NodeWeights weights, StoredSets stored, double total) {
        this.model = model;
        this.weights = weights;
        this.total = total;
        sets = new SetObjective(stored.toSystem(null), SizeFactor.one(), SEARCH_STEPS);
        unit = total / stored.count();
    }

    @Override
    public double worth(BitSet group, Options options) {
        return unit * sets.worth(group, options);
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        return Arrays.stream(sets.gains(group, outsiders, options))
                .map(gain -> unit * gain)
                .toArray();
    }

    @Override
    public double steps(int outsiders) {
        return sets.steps(outsiders);
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public Solution search(Problem problem, Options options) {
        Solution found = sets.search(problem, options);
        double bound = unit * SampledBound.of(found.bound(), 1);
        return bound < total
                ? new Solution(found.members(), bound, SampledBound.CONFIDENCE)
                : new Solution(found.members(), total, 1);
    }

    @Override
    public int[] order(Problem problem, int[] members, Options options) {
        return sets.order(problem, members, options);
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        int[] seeds =
                IntStream.concat(problem.given().stream(), Arrays.stream(order)).toArray();
        return new Account(
                model.spreads(weights, seeds, options.withoutSamples())
                        .subList(seeds.length - order.length, seeds.length),
                List.of("The group was chosen on " + sets.system().items()
                        + " simulated spreads. The worths shown come from fresh simulations."));
    }
}
