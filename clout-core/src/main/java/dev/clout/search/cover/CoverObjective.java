package dev.clout.search.cover;

import dev.clout.game.Estimate;
import dev.clout.run.Options;
import dev.clout.search.Account;
import dev.clout.search.Problem;
import dev.clout.search.Searchable;
import dev.clout.search.Solution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** An objective that is a {@link Cover}, and is searched and bounded as one. */
public interface CoverObjective extends Searchable {
    /** A group of the problem's given players. */
    Cover newCover(Problem problem, Options options);

    /** The steps that a search may take at an effort of 1. */
    double searchSteps(Problem problem, Options options);

    @Override
    default boolean provesQuickly() {
        return true;
    }

    @Override
    default double worth(BitSet group, Options options) {
        return newCover(Problem.exactly(0, group, new int[0]), options).worth();
    }

    @Override
    default double[] gains(BitSet group, int[] outsiders, Options options) {
        Cover cover = newCover(Problem.exactly(1, group, outsiders), options);
        double[] gains = new double[outsiders.length];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = cover.gain(outsiders[i]);
        }
        return gains;
    }

    @Override
    default Solution search(Problem problem, Options options) {
        double steps = searchSteps(problem, options) * options.effort();
        return new CoverSearch(newCover(problem, options), problem, steps, options).solve();
    }

    /** Limits can stop a greedy choice short of a target that some other group meets, which then serves as a start. */
    @Override
    default Solution cheapest(Problem problem, Options options) {
        Solution found = search(problem, options);
        if (!found.missesTarget()) {
            return found;
        }
        Solution nearest = search(problem.withoutTarget(), options);
        return problem.isMet(worth(problem.with(nearest.members()), options.locally()))
                ? search(problem.withStart(nearest.members()), options)
                : nearest.missingTarget();
    }

    @Override
    default int[] order(Problem problem, int[] members, Options options) {
        Problem among = problem.among(members);
        return new CoverSearch(newCover(among, options), among, searchSteps(among, options) / 4, options).greedy();
    }

    @Override
    default Account account(Problem problem, int[] order, Options options) {
        Cover cover = newCover(problem, options);
        // Summing all the items anew keeps rounding errors from adding up, but a long list cannot afford it each time.
        int stride = (int) Math.ceil(order.length * (cover.items() + 1.0) / 2e6);
        return new Account(worthsAlong(cover, problem, order, stride), List.of());
    }

    /** The worth of the given players, and then with each member. It is summed anew after every so many. */
    static List<Estimate> worthsAlong(Cover cover, Problem problem, int[] order, int stride) {
        List<Estimate> worths =
                new ArrayList<>(List.of(Estimate.exact(problem.given().isEmpty() ? 0 : cover.worth())));
        double worth = 0;
        for (int place = 0; place < order.length; place++) {
            boolean anew = place % stride == 0 || place == order.length - 1;
            worth += anew ? 0 : cover.gain(order[place]);
            cover.add(order[place]);
            worth = anew ? cover.worth() : worth;
            worths.add(Estimate.exact(worth));
        }
        return worths;
    }
}
