package dev.clout.family.influence;

import dev.clout.family.context.NodeWeights;
import dev.clout.game.Estimate;
import dev.clout.note.Note;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import dev.clout.search.cover.SampledCover;
import dev.clout.search.cover.SetObjective;
import dev.clout.search.cover.StoredSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Influence for the search: a cover of stored reverse-reachable sets. Spreads are reported from fresh simulations. */
final class InfluenceObjective implements Searchable {

    private final Spreading model;
    private final NodeWeights weights;
    private final SampledCover sample;
    private final SetObjective sets;
    private final double total;

    /** The spread that one set stands for. */
    private final double unit;

    InfluenceObjective(Spreading model, NodeWeights weights, StoredSets stored, double total) {
        this.model = model;
        this.weights = weights;
        this.total = total;
        unit = total / stored.count();
        sample = new SampledCover(stored.toSystem(null), unit, 1);
        sets = sample.sets();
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
        return sample.search(problem, total, options);
    }

    @Override
    public Solution cheapest(Problem problem, Options options) {
        return sample.cheapest(problem, total, options);
    }

    @Override
    public int[] order(Problem problem, int[] members, Options options) {
        return sets.order(problem, members, options);
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        int[] seeds =
                IntStream.concat(problem.given().stream(), Arrays.stream(order)).toArray();
        List<Estimate> worths = new ArrayList<>(List.of(Estimate.exact(0)));
        worths.addAll(model.spreads(weights, seeds, options.withoutSamples()));
        return new Account(
                worths.subList(seeds.length - order.length, worths.size()),
                List.of(Note.info(
                        Note.Kind.SAMPLING,
                        "The group was chosen on " + sets.system().items()
                                + " simulated spreads. The worths shown come from fresh simulations.")));
    }
}
