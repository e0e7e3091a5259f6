package dev.clout.search;

import dev.clout.game.Objective;
import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.work.WorkLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Simulated annealing by swaps, for a game in which one member's coming or going changes the worth only nearby. It tries
 * millions of swaps, and so finds members that are worth something only together, which {@link SwapSearch} misses. Short
 * runs, each at a heat of its own, start from the best group so far until they stop improving on it.
 */
public final class SwapAnnealing {
    /** A run takes this much for each member and each step of one worth, up to the limit below. */
    static final WorkLimit EACH_MEMBER = WorkLimit.ofSteps(100);

    static final WorkLimit LONGEST_RUN = WorkLimit.ofSteps(3e7);

    /** No batch of runs begins after this much work, at an effort of 1. */
    static final WorkLimit LONGEST_SEARCH = WorkLimit.ofSteps(1.5e9);

    private static final int BATCH = 4;

    /** The search ends after this many batches without a gain. */
    private static final int PATIENCE = 3;

    /** The temperature is set anew this many times in a run. */
    private static final int ROUNDS = 100;

    /** The first temperature is drawn from this range, as a share of what a member adds on average. It then falls tenfold. */
    private static final double LEAST_HEAT = 0.02;

    private static final double MOST_HEAT = 0.6;
    private static final double COOLING = 0.1;

    /** This share of the newcomers is drawn from all the candidates, and the rest from near a member. */
    private static final double EXPLORING = 0.25;

    /** Follows the worth of a group as it changes. It begins with the empty group. For one thread. */
    public interface Tracker {
        /** Returns what the worth gains, or a stand-in that rises with it. The group has already changed. */
        double change(int player, boolean joins, BitSet group);

        /** A random player that might work well with this member. */
        int near(int member, SplittableRandom random);

        /** Whether the group has the worth that the changes add up to. If not, it is worth nothing. */
        default boolean counts(BitSet group) {
            return true;
        }

        /** The steps taken so far. */
        long steps();
    }

    private final Objective objective;
    private final Supplier<Tracker> trackers;
    private final Problem problem;
    private final Options options;
    private final BitSet isCandidate = new BitSet();

    public SwapAnnealing(Objective objective, Supplier<Tracker> trackers, Problem problem, Options options) {
        this.objective = objective;
        this.trackers = trackers;
        this.problem = problem;
        this.options = options;
        Arrays.stream(problem.candidates()).forEach(isCandidate::set);
    }

    /** A group at least as good as this one, which the limits must allow. The search ends early if it reaches {@code bound}. */
    public int[] from(int[] start, double bound) {
        Budget budget = new Budget("Annealing the group", options.steps(LONGEST_SEARCH) * options.effort(), options);
        double steps = Math.sqrt(options.effort())
                * Math.min(options.steps(LONGEST_RUN), options.steps(EACH_MEMBER) * start.length * objective.steps(0));
        long seed = Streams.derive(options.seed(), "annealed swaps");
        int[] best = start;
        double highest = objective.worth(problem.with(start), options.locally());
        for (int batch = 0, idle = 0;
                idle < PATIENCE * Math.sqrt(options.effort())
                        && budget.left() > 0
                        && start.length > 0
                        && Solution.beats(bound, highest);
                batch++) {
            int[] from = best;
            long first = (long) batch * BATCH;
            int[][] found = new int[BATCH][];
            double[] worths = new double[BATCH];
            Workers.of(options).forEach(BATCH, (inner, i) -> {
                found[i] = new Run(from, Streams.of(seed, first + i)).anneal(i, steps, budget);
                worths[i] = objective.worth(problem.with(found[i]), inner);
            });
            int winner = Largest.index(worths);
            idle = Solution.beats(worths[winner], highest) ? 0 : idle + 1;
            if (worths[winner] >= highest) {
                best = found[winner];
                highest = worths[winner];
            }
        }
        budget.finish();
        return best;
    }

    private final class Run {
        private final Tracker tracker = trackers.get();
        private final BitSet group = new BitSet();
        private final Roster roster;
        private final SplittableRandom random;

        /** What the members add to the given players. */
        private double worth;

        private double highest;
        private int[] best;

        Run(int[] start, SplittableRandom random) {
            this.random = random;
            roster = Roster.of(problem, start);
            problem.given().stream().forEach(this::flip);
            for (int member : start) {
                worth += flip(member);
            }
            best = start;
            highest = worth;
        }

        private double flip(int player) {
            group.flip(player);
            return tracker.change(player, group.get(player), group);
        }

        /** The runs of a batch share the range of heats among them. */
        int[] anneal(int place, double steps, Budget budget) {
            double heat = LEAST_HEAT * StrictMath.pow(MOST_HEAT / LEAST_HEAT, (place + random.nextDouble()) / BATCH);
            double usual = worth > 0 ? worth / roster.size() : 1;
            long moves = 0;
            for (int round = 1; round <= ROUNDS; round++) {
                double temperature = usual * heat * StrictMath.pow(COOLING, (double) round / ROUNDS);
                for (; (double) (tracker.steps() + 20 * moves) < steps * round / ROUNDS; moves++) {
                    move(temperature * random.nextExponential());
                }
                budget.spend(steps / ROUNDS);
            }
            return best;
        }

        /** Tries one swap, or one more member if there is room, and keeps it unless it loses more than the slack. */
        private void move(double slack) {
            int joining = random.nextDouble() < EXPLORING
                    ? problem.candidates()[random.nextInt(problem.candidates().length)]
                    : tracker.near(roster.member(random.nextInt(roster.size())), random);
            int leaving = roster.member(random.nextInt(roster.size()));
            boolean swaps = !roster.admits(joining) || random.nextBoolean();
            if (!isCandidate.get(joining) || group.get(joining) || (swaps && !roster.admits(joining, leaving))) {
                return;
            }
            double gain = (swaps ? flip(leaving) : 0) + flip(joining);
            if (gain < -slack || !tracker.counts(group)) {
                flip(joining);
                if (swaps) {
                    flip(leaving);
                }
                return;
            }
            if (swaps) {
                roster.remove(leaving);
            }
            roster.add(joining);
            worth += gain;
            if (Solution.beats(worth, highest)) {
                highest = worth;
                best = roster.members();
            }
        }
    }
}
