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

/** An objective that knows better ways than the general ones to search, to bound, or to report. */
public interface Searchable extends Objective {
    /** A game's objective, with the general ways where it has none. Sampled worths are reported from a fresh seed. */
    static Searchable of(Game game, Graph graph, Problem problem, Options options) {
        Objective objective = game.objective(graph, options);
        if (objective instanceof Searchable own) {
            return own;
        }
        Options fresh = options.withSeed(Streams.derive(options.seed(), "reported worths"));
        boolean isExact = game.worth(graph, problem.with(Arrays.copyOf(problem.candidates(), 1)), options)
                .isExact();
        return new Plain(objective, isExact ? null : group -> game.worth(graph, group, fresh));
    }

    /** A good group, and what is known of the best. */
    default Solution search(Problem problem, Options options) {
        double bound = bound(problem, options);
        return new Solution(new SwapSearch(this, problem, bound, options).fromGreedy(), bound, 1);
    }

    /** A worth that no group can pass; infinite if none is known. */
    default double bound(Problem problem, Options options) {
        return Double.POSITIVE_INFINITY;
    }

    /** False if {@link #worth} is a mean over samples, so that trying every group proves nothing. */
    default boolean isExact() {
        return true;
    }

    /** The members, each being the one that adds most to those before it. */
    default int[] order(Problem problem, int[] members, Options options) {
        return Greedy.choose(this, problem.among(members), "Ordering the group", options);
    }

    /** The worths of the given players with the first 1, 2, … of the order. Any samples are fresh. */
    default Account account(Problem problem, int[] order, Options options) {
        List<Estimate> worths = new ArrayList<>();
        for (int size = 1; size <= order.length; size++) {
            worths.add(Estimate.exact(worth(problem.with(Arrays.copyOf(order, size)), options)));
        }
        return new Account(worths, List.of());
    }

    /**
     * What is reported of a group.
     *
     * @param notes how the worths were found, and what else a reader should know
     */
    record Account(List<Estimate> worths, List<String> notes) {}

    /**
     * An objective with no ways of its own.
     *
     * @param sampled gives a group's v(C) with its error; null if worths are exact
     */
    record Plain(Objective objective, @Nullable Function<BitSet, Estimate> sampled) implements Searchable {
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
            for (int size = 1; size <= order.length; size++) {
                BitSet group = problem.with(Arrays.copyOf(order, size));
                double scale = scale(group.cardinality());
                worths.add(sampled.apply(group).times(scale == 0 ? 0 : 1 / scale));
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
}
