package dev.clout.search;

import dev.clout.game.Objective;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;

/** Builds a group by adding, each time, the candidate that adds most; where money matters, most for its cost. */
public final class Greedy {
    /** After this much work, a group of open size takes several members at a time, the more the larger it is. */
    static final WorkLimit ONE_BY_ONE = WorkLimit.ofSteps(1e9);

    private static final int FEWEST_SINGLE_CHOICES = 20;

    /** A group of open size stops growing once it has doubled, and gained this many, without getting better. */
    private static final int PATIENCE = 20;

    /** Gains that come from single worths are shared among the threads in runs of this many candidates. */
    private static final int RUN = 256;

    private Greedy() {}

    /** What each outsider of a group would add, or a stand-in for that which guides the choice better. */
    @FunctionalInterface
    public interface Guide {
        double[] gains(BitSet group, int[] outsiders);
    }

    /** The members in the order chosen, after those of the problem's start that the limits allow. */
    public static int[] choose(Objective objective, Problem problem, String task, Options options) {
        return choose(
                objective, problem, (group, outsiders) -> gains(objective, group, outsiders, options), task, options);
    }

    /**
     * The same by any guide. Members may be worth something only together, so a group of open size grows on through
     * choices that gain nothing, and is then cut back to where it was best.
     */
    public static int[] choose(Objective objective, Problem problem, Guide guide, String task, Options options) {
        Budget budget = new Budget(task, problem.plannedSize(), options);
        Roster roster = Roster.of(problem, problem.start());
        boolean isOpen = !problem.limits.isOneSize();
        double singleChoices = isOpen
                ? Math.max(
                        FEWEST_SINGLE_CHOICES,
                        options.effort() * options.steps(ONE_BY_ONE) / objective.steps(problem.candidates().length))
                : Double.POSITIVE_INFINITY;
        int bestSize = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int round = 0; ; round++) {
            double worth = isOpen && roster.size() > 0 ? objective.worth(roster.group(), options.locally()) : best;
            if (!isOpen || bestSize == 0 || Solution.beats(worth, best)) {
                bestSize = roster.size();
                best = worth;
            }
            int[] outsiders = roster.joiners();
            boolean isHopeless = problem.target().isEmpty() && roster.size() > 2 * bestSize + PATIENCE;
            if (outsiders.length == 0 || problem.isMet(best) || isHopeless) {
                budget.finish();
                return Arrays.copyOf(roster.members(), bestSize);
            }
            double[] promises = outsiders.length == 1
                    ? new double[1]
                    : promises(problem, outsiders, guide.gains(roster.group(), outsiders));
            for (int player : Largest.players(
                    outsiders, promises, 1 + (round < singleChoices ? 0 : (int) (roster.size() / singleChoices)))) {
                if (roster.admits(player)) {
                    roster.add(player);
                    budget.spend(1);
                }
            }
        }
    }

    /** Each player's {@link Problem#promise}. */
    public static double[] promises(Problem problem, int[] players, double[] gains) {
        double[] promises = new double[players.length];
        Arrays.setAll(promises, i -> problem.promise(players[i], gains[i]));
        return promises;
    }

    /** The candidates that are worth most alone, the best first, as far as the limits allow. */
    public static int[] bestAlone(Problem problem, double[] gains) {
        int[] candidates = problem.candidates();
        int listed = problem.isPlainCount() ? problem.limits.most() : candidates.length;
        return Roster.of(problem, Largest.players(candidates, gains, listed)).members();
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
