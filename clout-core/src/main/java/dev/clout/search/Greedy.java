package dev.clout.search;

import dev.clout.game.Objective;
import dev.clout.run.Options;
import java.util.Arrays;
import java.util.BitSet;

/** Builds a group by adding, each time, the candidate that adds most. */
public final class Greedy {
    /** Gains that come from single worths are shared among the threads in runs of this many candidates. */
    private static final int RUN = 256;

    private Greedy() {}

    /** The members in the order chosen. */
    public static int[] choose(Objective objective, Problem problem, String task, Options options) {
        Budget budget = new Budget(task, problem.count(), options);
        BitSet group = problem.with(new int[0]);
        int[] members = new int[problem.count()];
        for (int size = 0; size < members.length; size++) {
            int[] outsiders = problem.outside(group);
            members[size] =
                    outsiders[outsiders.length == 1 ? 0 : Largest.index(gains(objective, group, outsiders, options))];
            group.set(members[size]);
            budget.spend(1);
        }
        budget.finish();
        return members;
    }

    /** {@link Objective#gains} on all cores. One whose cost does not grow with the outsiders is left to use them itself. */
    public static double[] gains(Objective objective, BitSet group, int[] outsiders, Options options) {
        if (objective.steps(2 * RUN) < 1.5 * objective.steps(RUN)) {
            return objective.gains(group, outsiders, options.locally());
        }
        double[] gains = new double[outsiders.length];
        Workers.of(options).forEach((outsiders.length + RUN - 1) / RUN, (inner, block) -> {
            int[] run = Arrays.copyOfRange(outsiders, block * RUN, Math.min(outsiders.length, (block + 1) * RUN));
            System.arraycopy(objective.gains(group, run, inner), 0, gains, block * RUN, run.length);
        });
        return gains;
    }
}
