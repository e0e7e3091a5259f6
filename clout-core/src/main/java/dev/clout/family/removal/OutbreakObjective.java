package dev.clout.family.removal;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Allowance;
import dev.clout.search.Greedy;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import dev.clout.search.SwapSearch;
import dev.clout.search.critical.CriticalNodes;
import dev.clout.search.critical.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * An outbreak for the search, judged on stored live graphs and reported from fresh ones. Gains are dear, so the swaps run
 * on an {@link OutbreakCore} of the most promising players. All players are then priced again, for a new core.
 */
final class OutbreakObjective extends RemovalObjective {
    /** The search starts from the critical nodes of this many random graphs, each found with a share of the usual effort. */
    private static final int STARTS = 4;

    private static final double CRITICAL_SHARE = 0.012;

    /** Each may remove this many times what the goal allows, so that more walls stand than will be kept. */
    private static final double SURPLUS = 2;

    /** In those graphs each edge is this many times as likely, so a wall there stands in most outbreaks. */
    private static final double OVERLAID = 10;

    /** One in so many of the members that are too many goes at a time. */
    private static final int DROPS = 8;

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
        int[] best = start(problem, options);
        double worth = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < MOST_CORES * Math.sqrt(options.effort()); round++) {
            Options inner = options.withEffort(CORE_SHARE * options.effort())
                    .withSeed(Streams.derive(options.seed(), "core " + round));
            int[] core = core(problem, best, round == 0, inner);
            OutbreakCore objective = new OutbreakCore(model, worlds, problem.given(), core, options);
            SwapSearch swaps = new SwapSearch(objective, problem.onlyAmong(core), most, inner);
            best = round == 0 ? swaps.fromGreedy(best) : swaps.from(weakestLast(objective, problem, best, options));
            double before = worth;
            worth = objective.worth(problem.with(best), options);
            if (worth - before <= NOTABLE / options.effort() * (worth + offset()) || !Solution.beats(most, worth)) {
                break;
            }
        }
        return best;
    }

    /** Swaps begin with the last members. */
    private static int[] weakestLast(OutbreakCore core, Problem problem, int[] members, Options options) {
        double[] losses = core.losses(problem.with(members), members, options);
        return Largest.players(members, Greedy.promises(problem, members, losses), members.length);
    }

    /**
     * A wall between two dense parts gains little until most of it stands, so adding players one by one misses it. This
     * takes the critical nodes of several graphs together, and lets the weakest go.
     */
    private int[] start(Problem problem, Options options) {
        Allowance allowance = Allowance.of(problem);
        BitSet walls = new BitSet();
        for (int i = 0; i < STARTS * Math.sqrt(options.effort()); i++) {
            long seed = Streams.derive(options.seed(), "start " + i);
            SplittableRandom random = new SplittableRandom(seed);
            Network network =
                    scaledNetwork(problem, allowance, edge -> random.nextDouble() < OVERLAID * model.chance(edge));
            Options brief = options.withSeed(seed).withEffort(CRITICAL_SHARE * Math.sqrt(options.effort()));
            Arrays.stream(players(CriticalNodes.choose(network, SURPLUS * allowance.amount(), brief)))
                    .forEach(walls::set);
        }
        if (walls.isEmpty()) {
            return Greedy.choose(this, problem, "Building a group", options);
        }
        int[] members = walls.stream().toArray();
        OutbreakCore core = new OutbreakCore(model, worlds, problem.given(), members, options);
        for (int excess = members.length; excess > 0; ) {
            int[] ranked = weakestLast(core, problem, members, options);
            excess = ranked.length - Roster.of(problem, ranked).size();
            members = Arrays.copyOf(ranked, ranked.length - (excess + DROPS - 1) / DROPS);
        }
        return Greedy.choose(this, problem.withStart(members), "Building a group", options);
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
