package dev.clout.search;

import dev.clout.game.Estimate;
import dev.clout.game.Game;
import dev.clout.game.Objective;
import dev.clout.graph.Graph;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Wraps an objective that has no special search, so that it gets the general one.
 *
 * @param sampled gives a group's v(C) from fresh samples; null if worths are exact
 */
record PlainObjective(Objective objective, @Nullable Function<BitSet, Estimate> sampled) implements Searchable {
    static PlainObjective of(Objective objective, Game game, Graph graph, Problem problem, Options options) {
        Options fresh = options.withSeed(Streams.derive(options.seed(), "reported worths"));
        boolean isExact = game.worth(graph, problem.with(Arrays.copyOf(problem.candidates(), 1)), options)
                .isExact();
        return new PlainObjective(objective, isExact ? null : group -> game.worth(graph, group, fresh));
    }

    @Override
    public boolean isExact() {
        return sampled == null;
    }

    @Override
    public Account account(Problem problem, int[] order, Options options) {
        if (sampled == null) {
            return Searchable.super.account(problem, order, options);
        }
        List<Estimate> worths = new ArrayList<>();
        for (int size = 0; size <= order.length; size++) {
            BitSet group = problem.with(Arrays.copyOf(order, size));
            double scale = group.isEmpty() ? 0 : scale(group.cardinality());
            worths.add(
                    group.isEmpty() ? Estimate.exact(0) : sampled.apply(group).times(scale == 0 ? 0 : 1 / scale));
        }
        return new Account(worths, List.of());
    }

    @Override
    public double worth(BitSet group, Options options) {
        return objective.worth(group, options);
    }

    @Override
    public double[] gains(BitSet group, int[] outsiders, Options options) {
        return objective.gains(group, outsiders, options);
    }

    @Override
    public double steps(int outsiders) {
        return objective.steps(outsiders);
    }

    @Override
    public double scale(int size) {
        return objective.scale(size);
    }
}
