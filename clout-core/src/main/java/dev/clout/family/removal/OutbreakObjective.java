package dev.clout.family.removal;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Greedy;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * An outbreak for the search, judged on stored live graphs and reported from fresh ones. Gains are dear, so the swaps run
 * on an {@link OutbreakCore} of the most promising players. All players are then priced again, for a new core.
 */
final class OutbreakObjective extends RemovalObjective {
    /** The search starts from the critical nodes, which are found with this share of the usual effort. */
    private static final double CRITICAL_SHARE = 0.05;

    /** The swaps on one core have this share of the usual effort. */
    private static final double CORE_SHARE = 0.1;

    /** There is no new core after this many, or once one gains less than this share of the cases averted. */
    private static final int MOST_CORES = 5;

    private static final double NOTABLE = 2.5e-3;

    /** Each pricing adds half as many players to the core as the group has members, and this many more. */
    private static final int SPARE = 20;

    OutbreakObjective(Percolation model, Problem problem, Options options) {
        super(model, problem, options);
    }

    @Override
    int[] choose(Problem problem, double most, Options options) {
        int[] best = critical(problem, options.withEffort(CRITICAL_SHARE * options.effort()));
        double worth = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < MOST_CORES * Math.sqrt(options.effort()); round++) {
            Options inner = options.withEffort(CORE_SHARE * options.effort())
                    .withSeed(Streams.derive(options.seed(), "core " + round));
            int[] core = core(problem, best, round == 0, inner);
            OutbreakCore objective = new OutbreakCore(model, worlds, problem.given(), core, options);
            SwapSearch swaps = new SwapSearch(objective, problem.onlyAmong(core), most, inner);
            best = round == 0 ? swaps.fromGreedy(best) : swaps.from(best);
            double before = worth;
            worth = objective.worth(problem.with(best), options);
            if (worth - before <= NOTABLE / options.effort() * (worth + offset()) || !Solution.beats(most, worth)) {
                break;
            }
        }
        return best;
    }

    /**
     * The members, those who would add most to them, and those who would add most to either half of them, and so might
     * replace some of the other half. The first core also has the problem's start, and those who are worth most alone.
     */
    private int[] core(Problem problem, int[] members, boolean isFirst, Options options) {
        BitSet core = new BitSet();
        BitSet[] halves = {problem.with(new int[0]), problem.with(new int[0])};
        SplittableRandom random = new SplittableRandom(options.seed());
        for (int member : members) {
            core.set(member);
            halves[random.nextInt(2)].set(member);
        }
        if (isFirst) {
            Arrays.stream(problem.start()).forEach(core::set);
            addBest(problem, problem.given(), members.length, core, options);
        }
        for (BitSet group : new BitSet[] {problem.with(members), halves[0], halves[1]}) {
            addBest(problem, group, members.length, core, options);
        }
        return core.stream().toArray();
    }

    private void addBest(Problem problem, BitSet group, int size, BitSet core, Options options) {
        int[] outsiders = Arrays.stream(problem.candidates())
                .filter(player -> !core.get(player))
                .toArray();
        double[] gains = gains(group, outsiders, options);
        int count = size / 2 + SPARE;
        Arrays.stream(Largest.players(outsiders, gains, count)).forEach(core::set);
        if (problem.weighsCosts()) {
            Arrays.stream(Largest.players(outsiders, Greedy.promises(problem, outsiders, gains), count))
                    .forEach(core::set);
        }
    }

    @Override
    public int[] order(Problem problem, int[] members, Options options) {
        Problem among = problem.among(members);
        return worlds.isExact || members.length == 0
                ? super.order(problem, members, options)
                : Greedy.choose(
                        new OutbreakCore(model, worlds, problem.given(), among.candidates(), options),
                        among,
                        "Ordering the group",
                        options);
    }

    @Override
    String summary(Losses losses) {
        return "Expected cases: " + text(losses.whole()) + " with nothing done, and " + text(losses.left())
                + " with this group."
                + (worlds.isExact
                        ? ""
                        : " It was chosen on " + worlds.count()
                                + " simulated outbreaks, and these figures come from fresh ones.");
    }
}
