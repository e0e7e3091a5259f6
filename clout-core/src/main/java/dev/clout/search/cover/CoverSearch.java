package dev.clout.search.cover;

import dev.clout.reduction.Streams;
import dev.clout.run.Options;
import dev.clout.search.Budget;
import dev.clout.search.Largest;
import dev.clout.search.Problem;
import dev.clout.search.Roster;
import dev.clout.search.Solution;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The best group of a {@link Cover}: lazy greedy, swaps, and restarts from the groups that a {@link LagrangianBound}
 * suggests as it falls. Where costs or teams bar most swaps, {@link CoverAnnealing} then works on what gap is left.
 */
public final class CoverSearch {
    private static final double GREEDY_SHARE = 0.2;
    private static final double SWAP_SHARE = 0.4;

    /** A pass that proposes swaps takes at most this share of all the steps, and samples the items beyond. */
    static final double PASS_SHARE = 0.04;

    private static final int ITERATIONS_BETWEEN_RESTARTS = 20;

    /** The bound is not worth lowering unless the budget allows this many iterations. */
    private static final int FEWEST_ITERATIONS = 10;

    /** A restart may take this share of the steps, and one is due whenever the bound has taken as much. */
    private static final double RESTART_SHARE = 0.1;

    /** Once the gap is below this share of the worth, at an effort of 1, stop after a third of the budget. */
    private static final double SMALL_GAP = 3e-4;

    /** Annealing, where it is used, is left this share of the steps at least, for this many runs at an effort of 1. */
    static final double ANNEALING_SHARE = 0.4;

    private static final int ANNEALING_RUNS = 8;

    final Budget budget;
    private final Problem problem;
    private final double steps;
    private final Options options;
    private final CoverGroup group;
    private final SplittableRandom random;

    private int[] best = new int[0];
    private double bestWorth = Double.NEGATIVE_INFINITY;
    private double bestCost;

    /** A search of about so many steps. {@code cover} holds only the given players. */
    public CoverSearch(Cover cover, Problem problem, double steps, Options options) {
        this.problem = problem;
        this.steps = steps;
        this.options = options;
        budget = new Budget("Choosing the group", steps, options);
        group = new CoverGroup(cover, problem, budget);
        random = Streams.of(Streams.derive(options.seed(), "restarts"), 0);
    }

    /** Under a target that its first group misses, it gives up at once: a search for the most worth serves better. */
    public Solution solve() {
        return solve(null);
    }

    /** A crossover is for a target that needs every item. Each restart is then crossed with the best cover, and none is annealed. */
    Solution solve(@Nullable CoverCrossover crossover) {
        boolean anneals = crossover == null && !problem.isPlainCount();
        LagrangianBound bound = new LagrangianBound(group.cover, problem);
        begin(steps, crossover);
        if (missesTarget()) {
            budget.finish();
            return Solution.of(best).missingTarget();
        }
        double firstSteps = bound.start(Math.max(budget.left(), SWAP_SHARE * steps), budget);
        double reserve = (anneals ? ANNEALING_SHARE : RESTART_SHARE) * steps;
        boolean goesOn = budget.left() > FEWEST_ITERATIONS * firstSteps;
        double lastRestart = budget.left();
        for (int iteration = 1; goesOn && Solution.beats(bound.value(), reached()); iteration++) {
            goesOn = bound.lower(reached(), budget, options.effort())
                    && budget.left() > reserve
                    && !isCloseEnough(bound);
            if (!goesOn
                    || iteration % ITERATIONS_BETWEEN_RESTARTS == 0
                    || lastRestart - budget.left() > RESTART_SHARE * steps
                    || bound.isExact()) {
                restart(bound, crossover);
                lastRestart = budget.left();
            }
        }
        if (anneals) {
            anneal(bound, budget.left());
        }
        return finish(bound.value());
    }

    /** The best group, with a proved {@link LagrangianBound#value}. */
    Solution finish(double bound) {
        budget.finish();
        return problem.target().isPresent()
                ? Solution.of(best).withLeastCost(0 - bound)
                : Solution.of(best).withBound(bound);
    }

    /** The greedy group after swaps, which the cover then holds, and the first bound that {@link #solve} would find. */
    public Solution swapped() {
        LagrangianBound bound = new LagrangianBound(group.cover, problem);
        begin(steps, null);
        bound.start(Math.max(budget.left(), SWAP_SHARE * steps), budget);
        budget.finish();
        return Solution.of(best).withBound(bound.value());
    }

    /** The greedy group, in the order chosen. */
    public int[] greedy() {
        group.grow(steps);
        budget.finish();
        return group.roster.members();
    }

    /** Finds the first group, as a search of so many steps does. */
    void begin(double planned, @Nullable CoverCrossover crossover) {
        if (problem.hasStart() || problem.weighsCosts()) {
            double[] alone = group.cover.gainEstimates(PASS_SHARE * planned);
            if (problem.limits().hasBudget()) {
                // Greed by gain for cost can spend the money on small things, and miss one large one that is worth
                // more.
                group.moveTo(Largest.among(problem.candidates(), alone, 1));
                settle(RESTART_SHARE * planned, crossover);
            }
            group.moveTo(Roster.of(problem, problem.start()).members());
        }
        group.grow(GREEDY_SHARE * planned);
        settle(SWAP_SHARE * planned, crossover);
    }

    boolean missesTarget() {
        return problem.target().isPresent() && !problem.isMet(bestWorth);
    }

    void returnToBest() {
        group.moveTo(best);
    }

    /** Settles the group that the bound suggests. */
    void restart(LagrangianBound bound, @Nullable CoverCrossover crossover) {
        group.moveTo(bound.suggestion(random));
        settle(RESTART_SHARE * steps, crossover);
    }

    /** Settles the present group, in the steps of a restart. */
    void settle() {
        settle(RESTART_SHARE * steps, null);
    }

    /** Takes the group to a local optimum that the goal allows, and keeps it if it is the best so far. */
    private void settle(double allowed, @Nullable CoverCrossover crossover) {
        group.grow(allowed / 2);
        group.trim();
        group.descend(allowed, PASS_SHARE * steps);
        group.trim();
        group.grow(allowed / 2);
        if (crossover != null && problem.isMet(bestWorth) && problem.isMet(group.cover.worth())) {
            group.moveTo(crossover.of(best, group.members()));
            group.trim();
        }
        double worth = group.cover.worth();
        if (best.length == 0 || problem.prefers(worth, group.roster.cost(), bestWorth, bestCost)) {
            best = group.members();
            bestWorth = worth;
            bestCost = group.roster.cost();
        }
    }

    /** Anneals the best group for about so many steps. */
    void anneal(LagrangianBound bound, double allowed) {
        double reserve = budget.left() - allowed;
        int runs = (int) Math.ceil(ANNEALING_RUNS * Math.sqrt(options.effort()));
        for (int run = 0; run < runs && Solution.beats(bound.value(), reached()) && !isCloseEnough(bound); run++) {
            returnToBest();
            double each = Math.max(budget.left() - reserve, 0) / (runs - run);
            group.moveTo(
                    new CoverAnnealing(group, problem, bound.shares(), random).run(each, options.effort(), budget));
            settle(PASS_SHARE * steps, null);
        }
    }

    /** The best group so far, in the terms of {@link LagrangianBound#value}. */
    double reached() {
        return problem.target().isPresent() ? -bestCost : bestWorth;
    }

    private boolean isCloseEnough(LagrangianBound bound) {
        return budget.left() < 2 * steps / 3
                && (bound.value() - reached()) * options.effort() < SMALL_GAP * Math.abs(reached());
    }
}
